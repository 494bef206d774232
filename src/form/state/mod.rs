//! The answers of a form as a value: a tree that is changed, judged, and says what follows. It has no DOM.

mod carry;
mod change;
mod effect;
mod evaluate;
mod field;
mod judge;
mod reader;
mod tree;

pub(crate) use carry::carry_over;
pub(crate) use change::{Change, written};
pub(crate) use effect::{Effect, FieldEvent};
pub(crate) use field::{FieldId, GroupId};
pub(crate) use reader::Reader;
pub(crate) use tree::{AnswerTree, FieldRef, GroupRef, Place};
