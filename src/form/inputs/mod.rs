//! The built-in types of input, one a file, each with its constructor. A page links only those that it calls.

mod checkbox;
mod checkbox_group;
mod choices;
mod cleaned;
mod constant;
mod date;
mod email;
mod file;
mod group;
mod localised;
mod mapped;
mod number;
mod one_of;
mod parsed;
mod password;
mod repeat;
mod row_view;
mod step_of;
mod tel;
mod text;
mod text_area;
mod tick_box;
mod url;
mod variant;
mod variants;

pub use step_of::{IsStepOf, StepOf};
pub use variants::Variants;
