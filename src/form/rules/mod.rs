//! Validators, and pipelines of them.
//!
//! A pipeline is a tuple of validators or of other pipelines, run in order. An `Option` or a `Vec` of one is a
//! pipeline too. It can be stored, cloned and returned, most easily as [`Rules`].
//! An empty answer passes every rule but [`required`], [`required_when`], [`check`] and [`confirm`].
//! Each validator here takes its message last. Its twin in [`auto`] takes none, and has one in the form's language.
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

pub mod auto;
mod background;
mod calendar;
mod choices;
mod file;
mod file_type_names;
mod light_regex;
mod missing;
mod once;
mod own;
mod pipeline;
mod placement;
mod presence;
mod range;
mod stored;
mod text;

pub use background::{Background, Verdict, background};
pub(crate) use calendar::Bound;
pub use calendar::{
    MaxDate, MaxDateTime, MaxTime, MinDate, MinDateTime, MinTime, max_date, max_date_time, max_time, min_date,
    min_date_time, min_time,
};
pub use choices::{MaxChoices, MinChoices, max_choices, min_choices};
pub use file::{FileTypes, MaxFileSize, MaxFiles, MinFiles, file_types, max_file_size, max_files, min_files};
pub use light_regex::{LightRegex, LightRegexError};
pub use own::{Custom, CustomWith, across, across_with, custom, custom_text, custom_with};
pub(crate) use pipeline::Target;
pub use pipeline::{Pipeline, Validates};
pub use placement::{AtMember, Warn, at_member, warn};
pub use presence::{Check, Confirm, Required, RequiredWhen, check, confirm, required, required_when};
pub use range::{Integer, Max, Min, integer, max, min};
pub use stored::{RequiredRules, Rules};
#[cfg(feature = "pattern")]
pub use text::pattern;
pub use text::{
    Email, MaxLength, MinLength, Pattern, Phone, StrongPassword, email, light_pattern, max_length, min_length, phone,
    strong_password,
};
