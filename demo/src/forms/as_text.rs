//! Writes a date or a decimal as its text, for `#[serde(serialize_with)]`.

use std::fmt::Display;

use serde::{Serialize, Serializer};

pub fn required<S: Serializer>(value: &impl Display, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_str(value)
}

pub fn optional<S: Serializer>(value: &Option<impl Display>, serializer: S) -> Result<S::Ok, S::Error> {
    value.as_ref().map(ToString::to_string).serialize(serializer)
}
