//! Domain names, for email and web addresses.

use super::characters::{is_invisible, is_joiner, is_space, is_symbol};

const LONGEST_DOMAIN: usize = 253;
const LONGEST_LABEL: usize = 63;

/// A letter or digit of any script, or a mark that is part of one.
pub(super) fn is_name_character(c: char) -> bool {
    c.is_ascii_alphanumeric() || is_joiner(c) || (c > '\u{a0}' && !is_symbol(c) && !is_space(c) && !is_invisible(c))
}

/// Whether the text is two or more labels of any script, the last of which could be a top-level domain.
pub(super) fn is_dotted_domain(text: &str) -> bool {
    is_dotted(text, is_strict_label)
}

/// As [`is_dotted_domain`], with what browsers open though mail can't reach it: an underscore, an emoji, a hyphen at
/// the end of a label, and the root's dot.
pub(super) fn is_web_domain(text: &str) -> bool {
    let is_emoji = |c| matches!(c, '\u{2600}'..='\u{27bf}' | '\u{1f300}'..='\u{1faff}');
    let is_label = |label: &str| label.chars().all(|c| is_label_character(c) || c == '_' || is_emoji(c));
    is_dotted(text.strip_suffix('.').unwrap_or(text), is_label)
}

fn is_dotted(text: &str, is_label: impl Fn(&str) -> bool) -> bool {
    let is_top_level =
        |label: &str| label.len() >= 2 && !label.starts_with(|c: char| c.is_ascii_digit()) && is_strict_label(label);
    text.chars().count() <= LONGEST_DOMAIN
        && text.split('.').all(|label| could_be_a_label(label) && is_label(label))
        && text.rsplit_once('.').is_some_and(|(_, last)| is_top_level(last))
}

fn could_be_a_label(label: &str) -> bool {
    let is_accent = |c| matches!(c, '\u{300}'..='\u{36f}');
    (1..=LONGEST_LABEL).contains(&label.chars().count()) && !label.starts_with(is_accent)
}

fn is_strict_label(label: &str) -> bool {
    !label.starts_with('-') && !label.ends_with('-') && label.chars().all(is_label_character)
}

/// Catalan, Hebrew and Japanese spell words with these marks, so their domains may have them.
fn is_label_character(c: char) -> bool {
    is_name_character(c) || matches!(c, '-' | '·' | '\u{5f3}' | '\u{5f4}' | '・')
}
