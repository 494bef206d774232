//! The typed way to describe a form. Types stop here: under it a form is a [`Definition`](super::view::Definition).

mod assemble;
mod builder;
mod buttons;
mod form;
mod input;
mod macros;
mod record;
mod step;

pub use assemble::{Assembler, Cursor, Fields};
pub use builder::{DefinitionError, FormBuilder};
pub use buttons::{ButtonsFor, ClassNamesFor, MultiStepButtons, SingleStepButton};
pub use form::{AnyForm, Form};
pub use input::Input;
pub use record::Record;
pub use step::Step;
