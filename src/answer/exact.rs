//! Exact decimals, as for money.

use rust_decimal::Decimal as Exact;

use super::decimal::{Decimal, Scanned};
use super::number::sealed::Sealed;
use super::{Locale, Number, ReadError};

/// The number of digits in the largest value.
const MOST_DIGITS: i64 = 29;

impl Sealed for Exact {}

impl Number for Exact {
    const WHOLE: bool = false;
    const SIGNED: bool = true;

    /// It keeps the places that were typed, so `12.50` is written back as `12.50`.
    fn read(text: &str, locale: Locale) -> Result<Self, ReadError> {
        let Scanned { value, places, .. } = Decimal::scan(text, locale.number_style())?;
        if value.magnitude() > MOST_DIGITS {
            return Err(value.out_of_range());
        }
        if value.exponent < -i64::from(Self::MAX_SCALE) {
            return Err(ReadError::TooPrecise);
        }
        let refusal = if value.exponent < 0 { ReadError::TooPrecise } else { value.out_of_range() };
        let mut exact = Self::from_str_exact(&value.write_out()).map_err(|_| refusal)?;
        // This only adds zeros, as many as there is room for.
        exact.rescale(places.clamp(i64::from(exact.scale()), i64::from(Self::MAX_SCALE)) as u32);
        Ok(exact)
    }

    fn write(self, locale: Locale) -> String {
        Decimal::respell(&self.to_string(), locale.number_style())
    }

    fn is_whole(self) -> bool {
        self.is_integer()
    }
}
