//! The plain values that every other part of a form speaks in.

mod answers;
mod attachment;
mod conventions;
mod errors;
mod index;
mod keys;
pub mod kind;
mod limits;
mod options;
mod raw;
mod sought;
mod upload;
mod upload_job;

pub use answers::Answers;
#[cfg(debug_assertions)]
pub(crate) use answers::ValueType;
pub(crate) use answers::{AnswerSource, Value, value_as};
pub(crate) use attachment::{Attachment, Setback};
pub(crate) use conventions::Conventions;
pub use errors::{AnswerError, FormErrors};
pub(crate) use index::{FieldIndex, PerField, PerStep, SchemaId, StepNumber};
pub(crate) use keys::Address;
pub use keys::{AlwaysAnswered, AnswerKey, FieldKey, FieldPath, TypeProbe, without_raw_marks};
pub use limits::Limits;
pub(crate) use limits::char_count;
pub(crate) use options::{Choice, Choices, key_from};
pub use options::{Options, OptionsError, spelled_among};
pub use raw::RawAnswer;
pub(crate) use raw::{GroupAnswers, RowIdentity};
pub(crate) use sought::Sought;
pub use upload::Upload;
pub(crate) use upload_job::{UPLOADS, Uploader};
pub use upload_job::{UploadError, UploadJob};
