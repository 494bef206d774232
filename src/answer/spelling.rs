//! Compares a typed word with a known one, whatever their case, accents and punctuation.

use super::characters::{digit, is_invisible, is_space};
use super::cldr::words::{ACCENTED, UNACCENTED};

/// A letter without its case or accent, or `None` for a mark that only decorates one.
pub(super) fn fold(c: char) -> Option<char> {
    if c.is_ascii() {
        return Some(c.to_ascii_lowercase());
    }
    Some(match c.to_lowercase().next()? {
        '\u{300}'..='\u{36f}' | '\u{640}' | '\u{64b}'..='\u{655}' => return None,
        // The dot below an Indic letter is often left out.
        '\u{93c}' | '\u{9bc}' | '\u{a3c}' | '\u{b3c}' => return None,
        c if is_invisible(c) => return None,
        c if is_space(c) => ' ',
        '’' | '‘' | 'ʼ' | 'ʻ' | '׳' => '\'',
        '،' => ',',
        // Unicode doesn't relate these, but people type one for the other.
        'ı' => 'i',
        'ł' => 'l',
        'đ' => 'd',
        'ς' => 'σ',
        'ة' => 'ه',
        'ی' | 'ى' => 'ي',
        'ک' => 'ك',
        c => match digit(c) {
            Some(value) => char::from(b'0' + value),
            None => ACCENTED.chars().zip(UNACCENTED.chars()).find(|pair| pair.0 == c).map_or(c, |pair| pair.1),
        },
    })
}

/// Whether a folded character divides the parts of a date.
pub(super) fn is_separator(c: char) -> bool {
    is_within_names(c) || matches!(c, ',' | '(' | ')')
}

/// The punctuation of `segunda-feira`, `d’abril` and `मार्च॰`.
fn is_within_names(c: char) -> bool {
    matches!(c, ' ' | '.' | '-' | '\'' | '/' | '॰')
}

pub(super) fn is_letter(c: char) -> bool {
    !c.is_ascii_digit() && !is_separator(c)
}

/// The start of a text whose characters all pass a test, and the rest.
pub(super) fn split_while(text: &str, passes: fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.find(|c| !passes(c)).unwrap_or(text.len()))
}

/// What is left of a folded text that starts with a name. A number in the name, as in `tháng 3`, must match whole.
pub(super) fn after_name<'a>(text: &'a str, name: &str) -> Option<&'a str> {
    let (mut rest, mut in_number) = (text, false);
    for wanted in letters(name) {
        if !(in_number && wanted.is_ascii_digit()) {
            rest = rest.trim_start_matches(is_within_names);
            rest = rest.strip_prefix('0').filter(|_| wanted.is_ascii_digit()).unwrap_or(rest);
        }
        rest = rest.strip_prefix(wanted)?;
        in_number = wanted.is_ascii_digit();
    }
    let cuts_number = in_number && rest.starts_with(|c: char| c.is_ascii_digit());
    (rest.len() < text.len() && !cuts_number).then_some(rest)
}

/// Whether a folded word is the start of a name.
pub(super) fn abbreviates(word: &str, name: &str) -> bool {
    let mut letters = letters(name);
    word.chars().all(|c| letters.next() == Some(c)) && !letters.any(|c| c.is_ascii_digit())
}

fn letters(name: &str) -> impl Iterator<Item = char> {
    name.chars().filter_map(fold).filter(|c| !is_separator(*c))
}
