//! The readers of typed answers. The expected values are model-labelled.

mod contact;
mod dates;
mod locales;
mod messages;
mod numbers;
mod phones;
mod properties;
mod spellings;
mod text;
mod urls;
