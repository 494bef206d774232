//! What the types whose value is cleaned text have in common.

use crate::answer::clean_text;
use crate::form::model::RawAnswer;

/// The text after `clean`, or `None` if nothing is left of a blank answer.
pub(super) fn read_cleaned(answer: &RawAnswer, clean: fn(&str) -> String) -> Option<String> {
    let cleaned = clean(answer.text());
    if !cleaned.is_empty() {
        Some(cleaned)
    } else if answer.is_blank() {
        None
    } else {
        // Cleaning must not turn something that was typed into no answer.
        Some(clean_text(answer.text()))
    }
}
