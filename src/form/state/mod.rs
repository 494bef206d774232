//! The answers of a form as a value: a tree that is changed, judged, and says what follows. It has no DOM.

mod carry;
mod change;
mod cursors;
mod effect;
mod evaluate;
mod field;
mod judge;
mod reader;
#[cfg(feature = "server")]
mod served;
mod status;
mod steps;
mod tree;

pub(crate) use carry::carry_over;
pub(crate) use change::{Change, written};
pub(crate) use cursors::{FieldRef, GroupRef};
pub(crate) use effect::{Effect, FieldEvent};
pub(crate) use field::{FieldId, GroupId, StepId};
pub(crate) use judge::files_to_upload;
pub(crate) use reader::Reader;
pub use status::FieldStatus;
pub(crate) use steps::StepRef;
pub(crate) use tree::{AnswerTree, Place};
