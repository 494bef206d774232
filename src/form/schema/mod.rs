//! A form's definition as plain data, with its types erased and nothing of how it looks.

mod blueprint;
mod fields;
mod rule;
mod task;

pub(crate) use blueprint::Blueprint;
pub(crate) use fields::{Binding, Confirmation, FieldSpec, Schema, StepSpec};
pub(crate) use rule::{Condition, Rule, RuleInput};
pub(crate) use task::{BackgroundTask, Outcome, Work};
