//! How a number was read, for a number that people elsewhere would read otherwise.

use super::Locale;
use super::decimal::Decimal;

/// A number spelled so that nobody can take it for another.
pub(crate) enum Reading {
    /// Digits with no mark between them.
    Whole(String),
    /// `1.234` still looks like thousands to some, so it comes with the whole numbers on either side.
    Fraction { number: String, below: String, above: String },
}

impl Reading {
    /// `None` unless the text has one point or comma, which could mark either thousands or a fraction.
    pub fn of(text: &str, locale: Locale) -> Option<Self> {
        if !Decimal::has_two_readings(text) {
            return None;
        }
        let value = Decimal::scan(text, locale.number_style()).ok()?.value;
        // An exponent could make it of any length.
        if !(1..=6).contains(&value.magnitude()) {
            return None;
        }
        let plain = value.write_out();
        let Some((whole, _)) = plain.split_once('.') else { return Some(Self::Whole(plain)) };
        let below = whole.parse::<i32>().ok()? - i32::from(value.negative);
        let number = Decimal::respell(&plain, locale.number_style());
        Some(Self::Fraction { number, below: below.to_string(), above: (below + 1).to_string() })
    }
}
