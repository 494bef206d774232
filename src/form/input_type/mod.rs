//! Types of input, and what it takes to add one.
//!
//! An [`InputType`] says all that a form needs to know of a type of answer, and [`Input::new`](crate::Input::new) makes
//! a field of one. `docs/new-inputs.md` goes through an example.

mod context;
mod contract;
mod erased;
mod extras;
mod field_view;
mod forms_of_answer;
mod text_box;
mod text_extras;
pub(crate) mod type_names;

pub use context::InputContext;
pub use contract::{Confirmable, InputType, Requirable};
pub(crate) use erased::AnyInputType;
pub(crate) use extras::{Extras, LIMIT, PREFIX, SUFFIX};
pub(crate) use field_view::{Arranger, ERRORS, FieldHost, FieldTexts, FieldTraits};
pub use field_view::{Drawing, FieldView};
pub(crate) use forms_of_answer::without_point;
pub use forms_of_answer::{Saved, Sent, Wording};
pub use text_box::TextBox;
pub(crate) use text_extras::TextExtras;

pub use super::model::RawAnswer;
#[doc(no_inline)]
pub use super::model::kind::{MayBeEmpty, Present};
