//! Phone numbers.

use std::ops::RangeInclusive;

use super::characters::{after_prefix, simplify};
use super::clean_text;

const DIGIT_COUNTS: RangeInclusive<usize> = 7..=15;

/// An optional plus and ASCII digits, from digits of any script with ordinary punctuation.
///
/// The `(0)` after a country code is left out. Any other text, such as a number with an extension, is only trimmed,
/// so that nothing is dropped in silence.
pub fn clean_phone(text: &str) -> String {
    dialled(text).unwrap_or_else(|| clean_text(text))
}

/// Whether the text is an optional plus and 7 to 15 digits, ordinary punctuation ignored.
pub fn is_phone(text: &str) -> bool {
    dialled(text).is_some_and(|number| DIGIT_COUNTS.contains(&number.trim_start_matches('+').len()))
}

fn dialled(text: &str) -> Option<String> {
    let text = simplify(text);
    let mut rest = after_prefix(&text, "tel:").unwrap_or(&text).as_bytes();
    let mut number = String::new();
    loop {
        rest = match rest {
            [] => return (!matches!(number.as_bytes(), [] | [b'+'])).then_some(number),
            [b'(', b'0', b')', rest @ ..] if !number.is_empty() => {
                let country = number.strip_prefix('+').or(number.strip_prefix("00")).filter(|code| code.len() <= 3)?;
                // Italy, San Marino and the Vatican dial the zero from abroad too.
                if matches!(country, "39" | "378" | "379") {
                    number.push('0');
                }
                rest
            }
            [byte @ (b'0'..=b'9' | b'+'), rest @ ..] if *byte != b'+' || number.is_empty() => {
                number.push(char::from(*byte));
                rest
            }
            [b' ' | b'-' | b'.' | b'(' | b')', rest @ ..] => rest,
            [b'/', rest @ ..] if could_be_an_area_code(&number) => rest,
            _ => return None,
        };
    }
}

/// A later slash stands before a second number, or another ending.
fn could_be_an_area_code(number: &str) -> bool {
    const LONGEST_COUNTRY_CODE: usize = 3;
    let abroad = number.strip_prefix('+').or(number.strip_prefix("00"));
    abroad.map_or(number.len(), |digits| digits.len().saturating_sub(LONGEST_COUNTRY_CODE)) < *DIGIT_COUNTS.start()
}
