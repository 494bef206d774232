//! SVG from text, bytes or a URL, as an element that is safe to put in the page.
//!
//! Bytes go through `decode`, `screen` and `parse`; `cascade` and `rebuild` make a clean copy; `drawing` cuts each
//! icon out of it, with `ids` of its own and a `view_box`. A trusted literal goes through `literal` alone.

mod adjustments;
mod allow_list;
mod bindings;
mod cascade;
mod decode;
mod dom;
mod drawing;
mod fetch;
mod ids;
mod image;
mod inert_styles;
mod limits;
mod literal;
mod parse;
mod rebuild;
mod screen;
mod tags;
mod trusted_types;
mod view_box;

pub use fetch::clear_icon_cache;
pub(super) use fetch::forget_file;
pub use image::Svg;
pub(super) use literal::{fit_trusted, insert_trusted};
