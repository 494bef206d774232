//! Floats, converted so that a number is accepted only if it would be written back with the same digits.

use super::decimal::Decimal;
use super::{Locale, NumberStyle, ReadError};

/// Rounds to the precision of the user's type.
pub(super) type Round = fn(f64) -> f64;

/// Magnitudes that are written without an exponent.
const PLAIN_MAGNITUDES: std::ops::RangeInclusive<i64> = -20..=21;

pub(super) fn read(text: &str, locale: Locale, round: Round) -> Result<f64, ReadError> {
    let typed = Decimal::scan(text, locale.number_style())?.value;
    let value = round(nearest(typed.negative, &typed.digits, typed.exponent));
    if value.is_infinite() {
        return Err(typed.out_of_range());
    }
    let written = shortest(value, round);
    if written == typed || lies_midway(value, &written, &typed) { Ok(value) } else { Err(ReadError::TooPrecise) }
}

/// Whether a value lies exactly between two neighbouring spellings. Either is then its shortest, and Rust and browsers
/// choose differently: 70.209503173828125 is written as `…813` by one and `…812` by the other.
fn lies_midway(value: f64, one: &Decimal, other: &Decimal) -> bool {
    if one.exponent != other.exponent || one.digits.len() != other.digits.len() || one.negative != other.negative {
        return false;
    }
    let (low, high) = (significand(one).min(significand(other)), significand(one).max(significand(other)));
    // The midpoint is this many 10^-places. That is a binary fraction only if 5^places divides it.
    let (midpoint, Ok(places)) = (low * 10 + 5, u32::try_from(1 - one.exponent)) else { return false };
    let Some(fives) = 5_u64.checked_pow(places).filter(|fives| midpoint % fives == 0) else { return false };
    let scaled = value.abs() * (1_u64 << places) as f64;
    high - low == 1 && scaled as u64 == midpoint / fives && scaled as u64 as f64 == scaled
}

/// A float's shortest spelling has at most 17 digits, so they fit.
fn significand(decimal: &Decimal) -> u64 {
    decimal.digits.bytes().fold(0, |digits, digit| digits * 10 + u64::from(digit - b'0'))
}

pub(super) fn write(value: f64, locale: Locale, round: Round) -> String {
    if !value.is_finite() {
        return if value.is_nan() {
            "NaN"
        } else if value < 0.0 {
            "-∞"
        } else {
            "∞"
        }
        .to_owned();
    }
    let decimal = shortest(value, round);
    let spell = |decimal: Decimal| Decimal::respell(&decimal.write_out(), locale.number_style());
    if PLAIN_MAGNITUDES.contains(&decimal.magnitude()) {
        return spell(decimal);
    }
    let power = decimal.magnitude() - 1;
    format!("{}e{power}", spell(Decimal { exponent: decimal.exponent - power, ..decimal }))
}

fn nearest(negative: bool, digits: &str, exponent: i64) -> f64 {
    let size = platform::parse(&format!("0{digits}e{exponent}"));
    if negative { -size } else { size }
}

/// The fewest digits that still give this finite value in the user's type.
fn shortest(value: f64, round: Round) -> Decimal {
    let scan = |text: &str| Decimal::scan(text, NumberStyle::CommaThenPoint).map(|scanned| scanned.value);
    let full = scan(&platform::print(value)).unwrap_or_default();
    let digits = significand(&full);
    for dropped in (1..full.digits.len() as u32).rev() {
        let unit = 10_u64.pow(dropped);
        let (fewer, exponent) = (((digits + unit / 2) / unit).to_string(), full.exponent + i64::from(dropped));
        if round(nearest(full.negative, &fewer, exponent)) == value {
            return Decimal { negative: full.negative, ..scan(&format!("{fewer}e{exponent}")).unwrap_or_default() };
        }
    }
    full
}

/// The browser's conversions: Rust's own would add about 18 KB to the page.
#[cfg(all(target_arch = "wasm32", target_os = "unknown"))]
mod platform {
    pub fn parse(text: &str) -> f64 {
        js_sys::parse_float(text)
    }

    pub fn print(value: f64) -> String {
        js_sys::JSON::stringify(&value.into()).ok().and_then(|text| text.as_string()).unwrap_or_default()
    }
}

#[cfg(not(all(target_arch = "wasm32", target_os = "unknown")))]
mod platform {
    pub fn parse(text: &str) -> f64 {
        text.parse().unwrap_or(f64::INFINITY)
    }

    pub fn print(value: f64) -> String {
        format!("{value:e}")
    }
}
