//! Numbers as they stand in a sentence.

use super::{Locale, Number, NumberStyle};

/// Four digits stay together, since they may be a year.
const FEWEST_GROUPED_DIGITS: usize = 5;

/// Writes a number with its thousands marked, in a way that the locale reads back: `1900`, `25,000`, `0.5`.
pub(crate) fn describe_number(number: impl Number, locale: Locale) -> String {
    grouped(number.write(locale), locale.number_style())
}

fn grouped(mut number: String, style: NumberStyle) -> String {
    let mark = match style {
        NumberStyle::CommaThenPoint => ',',
        NumberStyle::PointThenComma => '.',
        _ => '\u{a0}',
    };
    let start = usize::from(number.starts_with('-'));
    let digits = number.bytes().skip(start).take_while(u8::is_ascii_digit).count();
    if digits >= FEWEST_GROUPED_DIGITS {
        (1..digits).rev().skip(2).step_by(3).for_each(|position| number.insert(start + position, mark));
    }
    number
}
