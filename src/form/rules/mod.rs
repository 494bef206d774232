//! Validators, and pipelines of them.
//!
//! A pipeline is a tuple of validators or of other pipelines, run in order. It can be stored, cloned and returned.
//! An empty answer passes every rule but [`required`], [`required_when`], [`check`] and [`confirm`].
//!
//! ```
//! use yew_form_stepper::prelude::*;
//! use yew_form_stepper::rules::{MaxLength, Required};
//!
//! fn name_rules() -> (Required, MaxLength) {
//!     (required("Enter a name"), max_length(40, "Use 40 characters or fewer"))
//! }
//!
//! let first = Input::text("First name").validate(name_rules());
//! let last = Input::text("Last name").validate((name_rules(), min_length(2, "Use 2 characters or more")));
//! ```

mod background;
mod file;
mod once;
mod own;
mod pipeline;
mod presence;
mod range;
mod text;

pub use background::{Background, Verdict, background};
pub use file::{FileTypes, MaxFileSize, file_types, max_file_size};
pub use own::{Custom, across, custom};
pub(crate) use pipeline::Target;
pub use pipeline::{Pipeline, Validates};
pub use presence::{Check, Confirm, Required, RequiredWhen, check, confirm, required, required_when};
pub use range::{Integer, Max, MaxDate, Min, MinDate, integer, max, max_date, min, min_date};
#[cfg(feature = "pattern")]
pub use text::pattern;
pub use text::{
    Email, MaxLength, MinLength, Pattern, Phone, StrongPassword, email, max_length, min_length, phone, strong_password,
};
