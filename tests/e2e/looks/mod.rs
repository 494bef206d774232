//! How headers, themes and presets look.

mod fields;
mod headers;
mod presets;

use serde_json::{Value, json};
use yew_form_stepper::harness::{Key, Locate, Result, by_label, by_role, containing};

use crate::stepper::{button, change_setting, tab};
use crate::support::{Engine, Page};

/// The three themes and the two presets.
const LOOKS: [&str; 5] = ["default", "material", "high-contrast", "bootstrap", "tailwind"];
