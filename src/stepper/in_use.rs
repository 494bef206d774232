//! The parts of a stepper that only a page which asks for them downloads.

use crate::util::in_use::Switch;

/// The vertical and stacked layouts.
pub(super) static LAYOUTS: Switch = Switch::off();

/// Headers that only show progress.
pub(super) static PROGRESS: Switch = Switch::off();

/// The app's own indicators and compact header.
pub(super) static TEMPLATES: Switch = Switch::off();

/// Escape going back.
pub(super) static ESCAPE: Switch = Switch::off();

/// Content that has a say in whether its step is valid.
pub(super) static HOLDS: Switch = Switch::off();
