//! Searchable selects, in a form and outside one.

pub use super::choices::OptionLabel;
