//! A mask, which puts separators into a text as it is typed.

mod characters;
mod editing;
mod history;
mod masked;
mod pattern;
mod shapes;
mod typing;

pub(in crate::form::inputs) use characters::{is_filler, plain};
pub use shapes::Mask;
