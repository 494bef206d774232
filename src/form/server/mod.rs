//! Answers on their way to a server, and what a form makes of them there.

mod body;
mod encoding;
mod fault;
mod form_encoded;
mod intake;
#[cfg(feature = "json")]
mod json;
#[cfg(feature = "json")]
mod json_syntax;
mod judging;
mod outgoing;
mod path;
#[cfg(feature = "server")]
mod posted;
mod receiver;
mod row_match;
mod submission;

pub(crate) use judging::{judge, run_tasks};
pub use outgoing::OutgoingSubmission;
#[cfg(feature = "server")]
pub(crate) use posted::{decoded_pairs, posted_answer};
pub(crate) use row_match::name_starting_rows;
pub use submission::Submission;
