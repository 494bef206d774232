//! Rust's integer and float types as answers.

use super::decimal::Decimal;
use super::{Locale, ReadError, float};

pub(super) mod sealed {
    pub trait Sealed {}
}

/// A type that a number input can give: any of Rust's integer and float types, and with the `decimal` feature
/// `rust_decimal::Decimal`. The trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a number type",
    note = "a number input gives one of Rust's integer or float types, such as `u32` or `f64`",
    note = "`rust_decimal::Decimal` needs the `decimal` feature; for a type of your own, see `Input::parsed` and `map`"
)]
pub trait Number: Copy + PartialOrd + sealed::Sealed + 'static {
    /// Whether the type holds whole numbers only.
    const WHOLE: bool;
    /// Whether the type holds negative numbers.
    const SIGNED: bool;

    /// Reads a number as it is typed in the locale, in the digits of any script.
    ///
    /// # Errors
    /// When the text is not a number, could mean two numbers, or would overflow or be rounded.
    fn read(text: &str, locale: Locale) -> Result<Self, ReadError>;

    /// Writes the number with the locale's decimal mark and no grouping. [`Number::read`] gives a finite number back.
    fn write(self, locale: Locale) -> String;

    /// Whether this value has no fraction.
    fn is_whole(self) -> bool;
}

/// The number of digits in `u128::MAX`.
const MOST_INTEGER_DIGITS: i64 = 39;

/// The integer in the spelling that `str::parse` takes, and the error to give if the type can't hold it.
fn plain_integer(text: &str, locale: Locale, signed: bool) -> Result<(String, ReadError), ReadError> {
    let scanned = Decimal::scan(text, locale.number_style())?;
    let value = scanned.value;
    if value.exponent < 0 {
        Err(ReadError::NotWhole)
    } else if scanned.resembles_thousands {
        // Nobody counts to one by typing `1.000`.
        Err(ReadError::AmbiguousSeparator)
    } else if value.negative && !signed {
        Err(ReadError::Negative)
    } else if value.magnitude() > MOST_INTEGER_DIGITS {
        Err(value.out_of_range())
    } else {
        Ok((value.write_out(), value.out_of_range()))
    }
}

macro_rules! integers {
    ($($integer:ty)*) => {$(
        impl sealed::Sealed for $integer {}

        impl Number for $integer {
            const WHOLE: bool = true;
            const SIGNED: bool = <$integer>::MIN != 0;

            fn read(text: &str, locale: Locale) -> Result<Self, ReadError> {
                let (plain, out_of_range) = plain_integer(text, locale, Self::SIGNED)?;
                plain.parse().map_err(|_| out_of_range)
            }

            fn write(self, _: Locale) -> String {
                self.to_string()
            }

            fn is_whole(self) -> bool {
                true
            }
        }
    )*};
}

macro_rules! floats {
    ($($float:ty)*) => {$(
        impl sealed::Sealed for $float {}

        impl Number for $float {
            const WHOLE: bool = false;
            const SIGNED: bool = true;

            fn read(text: &str, locale: Locale) -> Result<Self, ReadError> {
                float::read(text, locale, |value| f64::from(value as Self)).map(|value| value as Self)
            }

            fn write(self, locale: Locale) -> String {
                float::write(f64::from(self), locale, |value| f64::from(value as Self))
            }

            fn is_whole(self) -> bool {
                self.fract() == 0.0
            }
        }
    )*};
}

integers!(u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize);
floats!(f32 f64);
