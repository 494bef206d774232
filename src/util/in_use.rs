//! Keeps the engine's optional parts out of a page that never asks for them.
//!
//! A builder method turns its part on, and the engine tests that before it runs the part. In a program that never
//! calls the method nothing writes the switch, so the optimiser takes it as off and drops the code behind it.
//!
//! A switch changes no behaviour: the code behind it must do nothing for a form that doesn't use the part, since
//! another form may have turned it on.

use std::sync::atomic::{AtomicBool, Ordering};

/// Whether any form has used one part of the engine.
pub(crate) struct Switch(AtomicBool);

impl Switch {
    #[inline]
    pub fn turn_on(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    #[inline]
    pub fn is_on(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }
}

/// Groups, variants and rows.
pub(crate) static NESTING: Switch = Switch(AtomicBool::new(false));

/// What earlier answers decide: conditions, exits, titles and the terms of fields.
pub(crate) static CONDITIONS: Switch = Switch(AtomicBool::new(false));

/// Reading an earlier answer.
pub(crate) static READING: Switch = Switch(AtomicBool::new(false));

/// Background checks, and options that load.
pub(crate) static TASKS: Switch = Switch(AtomicBool::new(false));

/// Forms that start from a value.
pub(crate) static PREFILL: Switch = Switch(AtomicBool::new(false));
/// The dialog that asks before unsaved changes are lost.
pub(crate) static LEAVE_DIALOG: Switch = Switch(AtomicBool::new(false));
