//! The built-in types of input, one a file, each with its constructor. A page links only those that it calls.

mod calendar;
mod checkbox;
mod checkbox_group;
mod choices;
mod cleaned;
mod constant;
mod date;
mod email;
mod extras;
mod file;
pub(crate) mod files;
mod group;
mod localised;
mod mapped;
mod number;
mod one_of;
mod one_time_code;
mod parsed;
mod password;
mod repeat;
mod row_view;
pub(crate) mod search;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod sheet_tests;
mod slider;
mod switch;
mod tel;
mod text;
mod text_area;
mod tick_box;
mod url;
mod variant;
mod variants;

pub use choices::OptionLabel;
pub use extras::{Mask, Slider};
pub use files::HttpUploader;
pub use search::{Combobox, ComboboxProps, FreeText, OptionSearch};
pub use variants::Variants;
