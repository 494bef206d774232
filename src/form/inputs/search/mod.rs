//! Searchable selects, in a form and outside one.

mod combobox;
mod constructors;
mod fetching;
mod free_text;
mod matching;
mod picked;
mod picker;
#[cfg(feature = "server")]
pub(crate) mod posted;
mod searchable;
mod settings;
mod widget;

pub use combobox::{Combobox, ComboboxProps};
pub use fetching::OptionSearch;
pub use free_text::FreeText;
