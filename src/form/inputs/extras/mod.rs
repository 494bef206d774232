//! What a text box can have beside its text: a prefix, a suffix, a count and a mask.

mod affixes;
mod attributes;
mod builder;
mod count;
mod growth;
mod mask;
mod scale;

pub use mask::Mask;
pub(super) use mask::{is_filler, plain};
pub use scale::Slider;
pub(super) use scale::in_html;
