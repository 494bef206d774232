//! Phone numbers.

mod dialled;
mod pattern;
mod plan;
mod plans;
mod readers;

pub(crate) use readers::national_phone;
pub use readers::{clean_phone, international_phone, is_phone};
