//! Answers on their way to a server, and what a form makes of them there.

mod body;
mod intake;
#[cfg(feature = "json")]
mod json;
mod judging;
mod outgoing;
mod row_match;
mod submission;

pub(crate) use judging::{judge, run_tasks};
pub use outgoing::OutgoingSubmission;
pub(crate) use row_match::name_starting_rows;
pub use submission::Submission;
