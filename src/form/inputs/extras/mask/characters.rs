//! The characters of a code or a number, as keyboards and other programs give them.

use crate::answer::{Locale, Number, is_blank};

/// The ASCII character for a digit of any script, a dash or a full-width form, and a space for anything unseen.
pub fn plain(character: char) -> char {
    let alone = String::from(character);
    match character {
        '\u{2010}'..='\u{2015}' | '−' | 'ー' => '-',
        '\u{ff01}'..='\u{ff5e}' => char::from((u32::from(character) - 0xfee0) as u8),
        _ if is_blank(&alone) => ' ',
        _ => u8::read(&alone, Locale::EN_US).map_or(character, |digit| char::from(b'0' + digit)),
    }
}

/// Whether a [`plain`] character only ever groups the others, so that it means nothing wherever it stands.
pub fn is_filler(character: char) -> bool {
    matches!(character, ' ' | '-' | '(' | ')')
}

/// Whether a character is one of those that a mask has places for.
pub fn is_content(character: char) -> bool {
    plain(character).is_ascii_alphanumeric()
}

pub fn content_count(text: &str) -> usize {
    text.chars().filter(|character| is_content(*character)).count()
}
