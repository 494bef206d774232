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
    let is_label = |label: &str| {
        (1..=LONGEST_LABEL).contains(&label.chars().count())
            && !label.starts_with('-')
            && !label.ends_with('-')
            && label.chars().all(|c| c == '-' || is_name_character(c))
    };
    let is_top_level = |label: &str| label.len() >= 2 && !label.starts_with(|c: char| c.is_ascii_digit());
    text.chars().count() <= LONGEST_DOMAIN
        && text.split('.').all(is_label)
        && text.rsplit_once('.').is_some_and(|(_, last)| is_top_level(last))
}
