//! What a stepper reports.

use yew::AttrValue;

use crate::flow::{Destination, Reason};

/// What asked for a move.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Cause {
    /// The forward button, Enter where it presses that button, or the handle's `next`.
    Next,
    /// The Back button, or the handle's `previous`.
    Previous,
    /// The Skip button, or the handle's `skip`.
    Skip,
    /// A header.
    Header,
    /// The Escape key.
    Escape,
    /// The handle's `go_to`, the `selected` prop, or a button in the content that opens a certain step.
    Program,
    /// The browser's Back or Forward.
    History,
    /// Saved progress or a link, as the page loads.
    Restore,
    /// The handle's `reset`. No guard is asked.
    Reset,
    /// The content has an error in another step, and opens that step. No guard is asked.
    Errors,
    /// The current step was removed, hidden or disabled. No guard is asked.
    StepsChanged,
}

/// A move that is about to be made, or was.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct StepChange {
    /// The id of the step that is left.
    pub from: AttrValue,
    /// Where the move leads.
    pub to: Destination,
    /// What asked for it.
    pub cause: Cause,
}

/// A move that was not made.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct RefusedMove {
    /// Why.
    pub reason: Reason,
    /// The id of the step that stood in the way, if one did.
    pub step: Option<AttrValue>,
    /// What asked for it.
    pub cause: Cause,
}
