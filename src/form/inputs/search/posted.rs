//! A searchable select in a form with no script, where a text box stands above a select and the server searches.

use super::fetching::Fetcher;
use super::matching::Index;
use super::picked::{Picked, TEXT_BOX};
use crate::answer::clean_text;
use crate::form::model::RawAnswer;
use crate::form::state::FieldRef;

/// The name of the text box of the field with this name.
pub(crate) fn text_box_name(name: &str) -> String {
    [name, TEXT_BOX].concat()
}

/// The answer that a select and its text box come to. Whichever of the two the person has changed counts.
pub(crate) fn with_typed(field: FieldRef<'_>, chosen: &RawAnswer, typed: &str) -> RawAnswer {
    let (before, mut picked) = (Picked::of(field.current_answer()), Picked::of(chosen));
    let has_new_choice = picked.keys.iter().any(|key| !before.has(key));
    if typed != before.typed || !has_new_choice {
        picked.typed = typed.replace('\n', " ");
    }
    match (picked.has_text(), field.spec().takes_lists(&RawAnswer::BLANK)) {
        (true, false) => picked.keys.clear(),
        // A tag leaves the box, to make room for the next.
        (true, true) if !is_fetched(field) => picked.keys.push(clean_text(&std::mem::take(&mut picked.typed)).into()),
        _ => {}
    }
    picked.answer()
}

/// Whether the field's check also finds the labels of its options, so that a page can't be drawn without it.
pub(crate) fn is_fetched(field: FieldRef<'_>) -> bool {
    fetcher(field).is_some()
}

/// Searches for the text in a fetched select's box, once, for its next render to list. If the text is an option's
/// label, this gives the answer with that option chosen.
pub(crate) async fn search(field: FieldRef<'_>) -> Option<RawAnswer> {
    let mut picked = Picked::of(field.current_answer());
    let fetcher = fetcher(field)?;
    if picked.typed.trim().chars().count() < fetcher.min_chars.max(1) || fetcher.found_for(&picked.typed).is_some() {
        return None;
    }
    let found = (fetcher.search)(picked.typed.trim()).await.ok()?;
    if let Some(choice) = Index::new(found.clone()).named(&picked.typed) {
        picked.keys.push(choice.key.clone());
        picked.typed.clear();
        return Some(picked.answer());
    }
    fetcher.found.borrow_mut().push((picked.typed, found));
    None
}

/// How many options a field's select lists for its typed text, if it lists any.
pub(crate) fn found_count(field: FieldRef<'_>) -> Option<usize> {
    Some(fetcher(field)?.found_for(&Picked::of(field.current_answer()).typed)?.len()).filter(|count| *count > 0)
}

fn fetcher(field: FieldRef<'_>) -> Option<&Fetcher> {
    field.spec().demands().next()
}
