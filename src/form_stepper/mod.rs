//! Typed forms on a stepper.

mod component;
mod controls;
mod define;
#[cfg(feature = "json")]
mod draft;
mod field;
mod handle;
mod live;
mod mount;
mod problem;
mod review;
mod rich_text;
mod server;
mod session;
mod step_form;
mod submit;
mod summary;
mod unload;

pub use component::{FormStepper, FormStepperProps, use_form, use_form_with};
pub use controls::Control;
pub use define::{
    AnyForm, Assembler, ButtonsFor, ClassNamesFor, Cursor, DefinitionError, Fields, Form, FormBuilder, Input,
    MultiStepButtons, SingleStepButton, Step,
};
#[cfg(feature = "json")]
pub use draft::Draft;
pub use handle::{AnswerError, FormHandle, use_answer, use_form_handle};
pub use rich_text::RichText;
pub use submit::Submit;
