//! Answers that are among no fixed options.

use std::fmt::{self, Display};
use std::str::FromStr;

/// Lets a [`Combobox`](crate::Combobox) take text that is no option, which it parses as a `T`.
pub struct FreeText<T> {
    /// The error is a message for the person, if there is one.
    pub(super) parse: fn(&str) -> Result<T, Option<String>>,
    pub(super) spell: fn(&T) -> String,
}

impl<T: FromStr + ToString> FreeText<T> {
    /// Text that can't be parsed shows the parser's error.
    pub fn new() -> Self
    where
        T::Err: Display,
    {
        Self { parse: |text| text.parse().map_err(|error: T::Err| Some(error.to_string())), spell: T::to_string }
    }

    /// Reads keys, which nobody typed, and so has no message of its own.
    pub(super) fn of_keys() -> Self {
        Self { parse: |key| key.parse().map_err(|_| None), spell: T::to_string }
    }
}

impl<T: FromStr<Err: Display> + ToString> Default for FreeText<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T> Clone for FreeText<T> {
    fn clone(&self) -> Self {
        Self { parse: self.parse, spell: self.spell }
    }
}

/// There is one way to parse each type.
impl<T> PartialEq for FreeText<T> {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl<T> fmt::Debug for FreeText<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("FreeText").finish_non_exhaustive()
    }
}
