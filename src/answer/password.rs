//! Password strength.

use super::characters::{digit, is_invisible, is_joiner, is_space, is_symbol, narrow};
use super::graphemes::count_up_to;

const FEWEST_CHARACTERS: usize = 8;

/// Whether a password has 8 or more characters, with lower case, upper case, a digit and a symbol, in any script.
///
/// A letter of a script without case, such as Arabic, Hebrew, Devanagari or Chinese, counts as both lower and upper
/// case: otherwise nobody could choose a password in those scripts. White space counts towards the length only.
///
/// Characters are counted as a person sees them: a letter with its accents is one, and so is a flag or a family emoji.
pub fn is_strong_password(password: &str) -> bool {
    let (mut lower, mut upper, mut digits, mut symbol) = (false, false, false, false);
    for c in password.chars().map(narrow) {
        if digit(c).is_some() {
            digits = true;
        } else if is_symbol(c) {
            symbol = true;
        } else if c.is_uppercase() {
            upper = true;
        } else if c.is_lowercase() && !is_georgian(c) {
            lower = true;
        } else if is_caseless_letter(c) {
            (lower, upper) = (true, true);
        }
    }
    lower && upper && digits && symbol && is_long_enough(password)
}

fn is_long_enough(password: &str) -> bool {
    // A joiner stays, since it makes one character of several emoji.
    let seen: String = password.chars().filter(|c| is_joiner(*c) || !is_invisible(*c)).collect();
    count_up_to(FEWEST_CHARACTERS, seen.trim_start_matches(is_joiner)) == FEWEST_CHARACTERS
}

/// Unicode calls these lower case, but Georgian is written, and typed, without capitals.
fn is_georgian(c: char) -> bool {
    matches!(c, '\u{10d0}'..='\u{10ff}')
}

/// For a character that is no digit, symbol or cased letter. Scripts without case start at Hebrew.
fn is_caseless_letter(c: char) -> bool {
    let only_modifies = matches!(c, '\u{2000}'..='\u{209f}' | '\u{fe00}'..='\u{fe2f}' | '\u{e0000}'..);
    c >= '\u{5d0}' && !is_space(c) && !is_invisible(c) && !only_modifies
}
