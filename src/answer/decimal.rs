//! A typed number as exact decimal digits, before any Rust type limits it.

use super::characters::simplify;
use super::{NumberStyle, ReadError};

const ARABIC_DECIMAL_MARK: char = '\u{66b}';
const ARABIC_GROUP_MARK: char = '\u{66c}';
const ADLAM_GROUP_MARK: char = '\u{2e41}';

/// Far beyond every type's range and every text's length, and safe to add to.
const EXPONENT_LIMIT: i64 = 1 << 40;

/// `digits` × 10^`exponent`. The digits have no zero at either end, so zero has none, and equal numbers are equal.
#[derive(Default, PartialEq)]
pub(super) struct Decimal {
    pub negative: bool,
    pub digits: String,
    pub exponent: i64,
}

/// A number, and what its spelling tells beyond its value.
pub(super) struct Scanned {
    pub value: Decimal,
    /// Under the other decimal mark it would be thousands, as `1.000` is.
    pub resembles_thousands: bool,
    /// How many places were written after the decimal mark, zeros at the end included.
    #[cfg(feature = "decimal")]
    pub places: i64,
}

impl Decimal {
    pub fn scan(text: &str, style: NumberStyle) -> Result<Scanned, ReadError> {
        if style != NumberStyle::Unknown {
            return Self::scan_known(text, style);
        }
        let with_point = Self::scan_known(text, NumberStyle::CommaThenPoint);
        match (with_point, Self::scan_known(text, NumberStyle::PointThenComma)) {
            (Ok(one), Ok(other)) if one.value != other.value => Err(ReadError::ThousandsOrFraction),
            (one, other) => one.or(other),
        }
    }

    /// Whether the text is one number where a point is the decimal mark, and another where a comma is.
    pub fn has_two_readings(text: &str) -> bool {
        matches!(Self::scan(text, NumberStyle::Unknown), Err(ReadError::ThousandsOrFraction))
    }

    /// A number that was written with a point, as the style reads it back.
    pub fn respell(plain: &str, style: NumberStyle) -> String {
        let mut text: String = plain.chars().map(|c| if c == '.' { style.decimal_mark() } else { c }).collect();
        if style == NumberStyle::Unknown && Self::has_two_readings(&text) {
            // Nobody groups thousands in fours.
            text.push('0');
        }
        text
    }

    fn scan_known(text: &str, style: NumberStyle) -> Result<Scanned, ReadError> {
        let text = simplify(text);
        let (negative, unsigned) = split_sign(&text);
        let (mantissa, exponent) = match unsigned.trim_ascii_start().split_once(['e', 'E']) {
            Some((mantissa, exponent)) => (mantissa, Some(read_exponent(exponent)?)),
            None => (unsigned.trim_ascii_start(), None),
        };
        let is_separator =
            |c| matches!(c, '.' | ',' | ' ' | '\'' | ARABIC_DECIMAL_MARK | ARABIC_GROUP_MARK | ADLAM_GROUP_MARK);
        if !mantissa.bytes().any(|byte| byte.is_ascii_digit())
            || !mantissa.chars().all(|c| c.is_ascii_digit() || is_separator(c))
        {
            return Err(ReadError::NotANumber);
        }

        let parts = mantissa.split_once([style.decimal_mark(), ARABIC_DECIMAL_MARK]);
        let (whole, fraction) = parts.unwrap_or((mantissa, ""));
        if !is_digits(fraction) || !(is_digits(whole) || is_grouped(whole, style, parts.is_some())) {
            return Err(ReadError::AmbiguousSeparator);
        }

        let mut digits = String::new();
        for c in mantissa.chars().filter(char::is_ascii_digit).skip_while(|c| *c == '0') {
            digits.push(c);
        }
        let mut scale = exponent.unwrap_or(0) - fraction.len() as i64;
        while digits.as_bytes().last() == Some(&b'0') {
            digits.pop();
            scale += 1;
        }
        Ok(Scanned {
            value: if digits.is_empty() { Self::default() } else { Self { negative, digits, exponent: scale } },
            resembles_thousands: exponent.is_none() && fraction.len() == 3 && is_first_group(whole),
            #[cfg(feature = "decimal")]
            places: fraction.len() as i64 - exponent.unwrap_or(0),
        })
    }

    /// How many digits stand before the decimal mark; negative when zeros follow the mark.
    pub fn magnitude(&self) -> i64 {
        self.digits.len() as i64 + self.exponent
    }

    /// The number written out with a point and without an exponent. The caller bounds the magnitude.
    pub fn write_out(&self) -> String {
        let mut text = String::new();
        if self.negative {
            text.push('-');
        }
        let magnitude = self.magnitude();
        for place in (self.exponent.min(0)..magnitude.max(1)).rev() {
            if place == -1 {
                text.push('.');
            }
            let digit = usize::try_from(magnitude - 1 - place).ok().and_then(|at| self.digits.as_bytes().get(at));
            text.push(digit.map_or('0', |digit| char::from(*digit)));
        }
        text
    }

    /// The error for a number whose magnitude is beyond its type.
    pub fn out_of_range(&self) -> ReadError {
        if self.negative { ReadError::TooSmall } else { ReadError::TooLarge }
    }
}

fn split_sign(text: &str) -> (bool, &str) {
    match text.strip_prefix('-') {
        Some(rest) => (true, rest),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    }
}

fn read_exponent(text: &str) -> Result<i64, ReadError> {
    let (negative, digits) = split_sign(text);
    if digits.is_empty() || !is_digits(digits) {
        return Err(ReadError::NotANumber);
    }
    let size = digits.bytes().fold(0, |size, digit| EXPONENT_LIMIT.min(size * 10 + i64::from(digit - b'0')));
    Ok(if negative { -size } else { size })
}

fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

fn is_first_group(text: &str) -> bool {
    matches!(text.as_bytes(), [b'1'..=b'9', ..]) && text.len() <= 3 && is_digits(text)
}

/// Whether one separator divides the digits into thousands, or into lakhs and crores (`12,34,567`).
fn is_grouped(whole: &str, style: NumberStyle, has_decimal_mark: bool) -> bool {
    let Some(separator) = whole.chars().find(|c| !c.is_ascii_digit()) else { return false };
    let mut groups = whole.split(separator);
    let Some(first) = groups.next().filter(|first| is_first_group(first)) else { return false };
    let (mut count, mut last) = (0, 0);
    let (mut thousands, mut lakhs) = (true, first.len() <= 2 && matches!(separator, ',' | ARABIC_GROUP_MARK));
    for group in groups {
        if !is_digits(group) {
            return false;
        }
        thousands &= group.len() == 3;
        lakhs &= count == 0 || last == 2;
        (count, last) = (count + 1, group.len());
    }
    // In French `1.234` may well come from a keypad whose decimal key types a point.
    let could_be_decimal_mark =
        matches!(separator, '.' | ',') && !style.groups_with_punctuation() && count == 1 && !has_decimal_mark;
    (thousands || (lakhs && last == 3)) && !could_be_decimal_mark
}
