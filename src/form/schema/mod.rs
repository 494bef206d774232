//! A form's definition as plain data, with its types erased and nothing of how it looks.

mod blueprint;
#[cfg(debug_assertions)]
mod checks;
mod demands;
mod fields;
mod rule;
mod task;
mod terms;

pub(crate) use blueprint::Blueprint;
#[cfg(debug_assertions)]
pub(crate) use checks::check_path;
pub(crate) use demands::FileTest;
pub(crate) use fields::{Binding, Confirmation, FieldSpec, Nesting, Schema, StepSpec, split_at_dot};
pub(crate) use rule::{Condition, Consequence, Rule, RuleInput};
pub(crate) use task::{BackgroundTask, Outcome, Work};
pub(crate) use terms::{SetTerms, Terms};
