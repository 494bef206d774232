//! Free text.

use super::characters::{
    is_debris, is_direction_bracket, is_direction_mark, is_invisible, is_joiner, is_line_break, is_right_to_left,
    is_space, is_word_mark,
};
use super::composition::compose;

/// Whether the text holds nothing but white space and invisible marks.
pub fn is_blank(text: &str) -> bool {
    text.chars().all(is_unseen)
}

/// One line of text without the space around it, and without invisible marks that carry no meaning.
///
/// Joiners stay inside words and emoji, and direction marks stay in right-to-left text. A line break becomes a space.
/// Blank text gives an empty string.
///
/// Accents are composed (NFC), so a name is the same whichever keyboard typed it. CJK compatibility ideographs stay.
///
/// ```
/// use yew_form_stepper::answer::clean_text;
///
/// assert_eq!(clean_text(" Jose\u{301} "), "José");
/// ```
pub fn clean_text(text: &str) -> String {
    compose(clean(text, ' '))
}

/// As [`clean_text`], but each line break of any kind becomes one line feed.
pub fn clean_multiline(text: &str) -> String {
    compose(clean(text, '\n'))
}

/// As [`clean_text`], but with accents as they came, for text that a machine looks up byte for byte.
pub(crate) fn clean_identifier(text: &str) -> String {
    clean(text, ' ')
}

fn is_unseen(c: char) -> bool {
    is_space(c) || is_invisible(c)
}

/// Not Latin, Greek or Cyrillic. The gap holds their composed letters and signs, which must count as their parts do.
fn is_other_script(c: char) -> bool {
    matches!(c, '\u{590}'..'\u{1e00}' | '\u{2300}'..)
}

fn clean(text: &str, line_break: char) -> String {
    let from_start = text.trim_start_matches(is_unseen);
    let visible = from_start.trim_end_matches(is_unseen);
    let start = text.len() - from_start.len();
    let visible_range = start..start + visible.len();

    let inner_marks_matter = visible.chars().any(is_right_to_left);
    // Between two right-to-left letters the direction is settled, unless an outer mark is half of a pair.
    let settled = visible.starts_with(is_right_to_left)
        && visible.ends_with(is_right_to_left)
        && !visible.chars().any(is_direction_bracket);
    let outer_marks_matter = inner_marks_matter && !settled;

    let mut cleaned = String::new();
    let mut previous = ' ';
    let mut after_return = false;
    for (index, c) in text.char_indices() {
        let inside = visible_range.contains(&index);
        let after_other_script = is_other_script(previous) && !is_unseen(previous);
        let keep = if is_direction_mark(c) {
            if inside { inner_marks_matter } else { outer_marks_matter }
        } else if is_joiner(c) {
            // At the end of a word a joiner still chooses the form of the last letter.
            inside || (after_other_script && index == visible_range.end)
        } else if is_word_mark(c) {
            inside && after_other_script
        } else {
            inside && !is_debris(c) && !(c == '\n' && after_return)
        };
        after_return = c == '\r';
        if keep {
            previous = if is_line_break(c) { line_break } else { c };
            cleaned.push(previous);
        }
    }
    cleaned
}
