//! The characters of a code or a number, as keyboards and other programs give them.

use crate::answer::simplify;

/// The ASCII character for a digit of any script, a dash or a full-width form, and a space for anything unseen.
pub fn plain(character: char) -> char {
    simplify(character.encode_utf8(&mut [0; 4])).chars().next().unwrap_or(' ')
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
