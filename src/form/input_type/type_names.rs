//! The names of the input types that a server knows more about than [`InputType`](super::InputType) tells.

pub(crate) const NUMBER: &str = "number";
pub(crate) const NATIVE_DATE: &str = "date";
