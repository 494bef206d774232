//! The work that a page does in the background: checks, loads and uploads.

mod runner;
mod uploads;

pub(crate) use runner::TaskRunner;
pub(crate) use uploads::Uploads;
