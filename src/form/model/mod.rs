//! The plain values that every other part of a form speaks in.

mod answers;
mod conventions;
mod errors;
mod index;
pub mod kind;
mod limits;
mod options;
mod raw;
mod upload;

pub(crate) use answers::{Address, AnswerSource, Value};
pub use answers::{AnswerKey, Answers, FieldKey};
pub(crate) use conventions::Conventions;
pub use errors::{AnswerError, FormErrors};
pub(crate) use index::{FieldIndex, PerField, PerStep, SchemaId, StepNumber};
pub use limits::Limits;
pub(crate) use limits::char_count;
pub(crate) use options::{Choice, Choices};
pub use options::{Options, OptionsError, spelled_among};
pub use raw::RawAnswer;
pub(crate) use raw::{GroupAnswers, RowIdentity};
pub use upload::Upload;
