//! Keeps a form's answers and step across a reload.

mod autosave;
mod capture;
mod component;
mod format;
mod merge;
mod refill;
mod remote;
mod settings;

#[cfg(feature = "server")]
pub(crate) use capture::changed_in;
pub(crate) use capture::{Extent, changed_answers, progress};
pub(crate) use component::addon;
pub(crate) use format::{Content, decode, encode, now};
pub(crate) use refill::refill;
pub use settings::Draft;
