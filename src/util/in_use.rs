//! Keeps the engine's optional parts out of a page that never asks for them.
//!
//! A builder method turns its part on, and the engine tests that before it runs the part. In a program that never
//! calls the method nothing writes the switch, so the optimiser takes it as off and drops the code behind it.
//!
//! Each saving is that of the bench page, with Brotli.
//!
//! A switch changes no behaviour: the code behind it must do nothing for a form that doesn't use the part, since
//! another form may turn it on at any time. So the markup must have the same shape either way.

use std::sync::atomic::{AtomicBool, Ordering};

/// Whether any form has used one part of the engine.
pub(crate) struct Switch(AtomicBool);

impl Switch {
    pub const fn off() -> Self {
        Self(AtomicBool::new(false))
    }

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
/// It saves about 3,250 bytes.
pub(crate) static NESTING: Switch = Switch::off();

/// What earlier answers decide: conditions, exits, titles and the terms of fields.
/// It saves about 700 bytes.
pub(crate) static CONDITIONS: Switch = Switch::off();

/// Reading an earlier answer.
/// It saves about 380 bytes.
pub(crate) static READING: Switch = Switch::off();

/// Background checks, and options that load.
/// It saves about 300 bytes.
pub(crate) static TASKS: Switch = Switch::off();

/// Forms that start from a value.
/// It saves about 580 bytes.
pub(crate) static PREFILL: Switch = Switch::off();

/// What a form has beside its steps: texts, an error summary, a check, a draft, a warning and a success view.
/// It saves about 310 bytes.
pub(crate) static ADDITIONS: Switch = Switch::off();

/// Widths, sections, links in labels, and the other ways to arrange a field.
/// It saves about 9,150 bytes.
pub(crate) static ARRANGING: Switch = Switch::off();

/// Steps that are opened from a task list.
/// It saves about 1,060 bytes.
pub(crate) static TASK_LIST: Switch = Switch::off();

/// The dialog that asks before unsaved changes are lost.
/// It saves about 240 bytes.
pub(crate) static LEAVE_DIALOG: Switch = Switch::off();

/// Any of a stepper's options. Until one is set, there are none to merge.
/// It saves about 530 bytes.
pub(crate) static OPTIONS: Switch = Switch::off();

/// Lists that are laid out as grids.
/// It saves about 330 bytes.
pub(crate) static GRIDS: Switch = Switch::off();

/// A step's spoken label, a header that can't be chosen or shows no errors, and the news that a step was left.
/// It saves about 1,150 bytes.
pub(crate) static STEP_DETAILS: Switch = Switch::off();

/// A stepper's other layouts and headers, its templates, Escape going back, and content that holds a step back.
/// It saves about 1,160 bytes.
pub(crate) static VARIATIONS: Switch = Switch::off();

/// Forms that a server answers step by step, whose first render is plain HTML that posts.
/// It saves about 7,440 bytes.
pub(crate) static SERVED: Switch = Switch::off();
