//! Applies the style sheets in `themes/` to part of a page.

mod adopted;
mod component;
mod definition;
mod scoping;
mod styles;

pub use component::{Themed, ThemedProps};
pub use definition::{Theme, ThemeError};
