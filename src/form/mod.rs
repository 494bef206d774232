//! The form engine: erased fields, their answers and their verdicts. It has no DOM and no components.

mod answers;
mod carry;
pub(crate) mod codec;
mod edits;
mod errors;
mod evaluate;
mod job;
mod limits;
mod options;
mod plain;
mod record;
mod rows;
mod schema;
mod steps;
mod store;
mod submission;
mod upload;

pub use answers::{AnswerKey, Answers, FieldKey};
pub use errors::FormErrors;
pub(crate) use job::{Job, Outcome, Work};
pub use limits::Limits;
pub(crate) use limits::char_count;
pub(crate) use options::{Choice, Choices};
pub use options::{Options, OptionsError, spelled_among};
pub(crate) use plain::without_point;
pub use record::Record;
pub(crate) use rows::Rows;
pub(crate) use schema::{Condition, Env, FieldKind, FieldSpec, Probe, Raw, Rule, Schema, StepSpec, Twin, Value};
pub(crate) use store::{Cue, Event, Store};
pub use submission::{OutgoingSubmission, Submission};
pub use upload::Upload;
