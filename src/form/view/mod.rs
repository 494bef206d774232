//! A form in the page: its components, and what passes between its answers, its stepper and the app.

mod arranger;
mod command;
mod control_sync;
mod definition;
mod dispatcher;
mod errand;
pub(crate) mod exit;
mod field;
mod field_list;
mod handle;
mod held;
mod instance;
mod layout;
pub(crate) mod live;
mod live_answers;
mod mount;
pub(crate) mod note;
mod own_control;
mod presentation;
mod press;
mod problem;
mod render;
pub(crate) mod review;
mod rich_text;
mod sending;
mod step_form;
pub(crate) mod success;
pub(crate) mod summary;
pub(crate) mod task_list;
pub(crate) mod tasks;
pub(crate) mod unload;
pub(crate) mod username;
mod watching;

pub(crate) use command::Command;
pub(crate) use definition::{Content, Definition, StartTasks, StepPresentation, StepsOf};
pub(crate) use field::MountedField;
pub(crate) use field_list::draw_fields;
#[cfg(feature = "json")]
pub(crate) use handle::FormObserver;
pub use handle::{FormHandle, use_form_handle};
#[cfg(feature = "json")]
pub(crate) use instance::FormInstance;
pub use layout::Width;
pub(crate) use layout::{FieldLayout, FollowedOption, Link};
pub use own_control::Control;
pub(crate) use own_control::draw_own_control;
pub use presentation::ButtonTexts;
pub(crate) use presentation::{FieldPresentation, FormPresentation, Listing};
pub(crate) use render::{ErasedProps, use_form_view};
pub use rich_text::RichText;
pub(crate) use rich_text::RichTextParts;
pub use sending::Submit;
pub(crate) use sending::check_first;
pub use watching::{use_answer, use_form_watch};
#[cfg(feature = "server")]
pub(crate) use {definition::Serving, errand::Errand, sending::OnComplete, sending::Sender};
