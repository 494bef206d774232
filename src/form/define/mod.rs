//! The typed way to describe a form. Types stop here: under it a form is a [`Definition`](super::view::Definition).

mod arranging;
mod assemble;
mod builder;
mod buttons;
mod field_definition;
mod fields;
mod following;
mod form;
mod input;
mod listing;
mod macros;
mod record;
mod step;
mod step_of;

pub use assemble::{Assembler, Cursor};
pub use builder::{DefinitionError, FormBuilder};
pub use buttons::{ButtonsFor, ClassNamesFor, MultiStepButtons, SingleStepButton};
pub(crate) use field_definition::FieldDefinition;
pub use fields::Fields;
pub use form::{AnyForm, Form};
pub use input::{Field, Input, OptionalField};
pub use record::Record;
pub use step::Step;
pub use step_of::{IsStepOf, StepOf};
