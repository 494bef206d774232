//! What can be asked of a flow, and its answers.

use std::fmt;

use yew::AttrValue;

/// A request to change step.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Move {
    /// To the next step, or past the last one.
    Next,
    /// To the previous step.
    Previous,
    /// Like `Next`, leaving the current optional step out.
    Skip,
    /// To the step with this id.
    To(AttrValue),
    /// To the step with this id, or else to the incomplete step that is in the way.
    Toward(AttrValue),
}

/// Where an allowed move leads.
#[derive(Clone, Debug, PartialEq)]
pub enum Destination {
    /// The step with this id.
    Step(AttrValue),
    /// Past the last step: the flow is finished.
    End,
}

/// Why a move was refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reason {
    /// A step on the way is invalid, or is said not to be complete.
    Invalid,
    /// A step on the way is still being checked.
    Pending,
    /// A required step on the way has not been seen.
    Unvisited,
    /// The step is disabled.
    Disabled,
    /// The step is complete and can't be opened again.
    NotEditable,
    /// Only an optional step can be skipped.
    NotOptional,
    /// No step that is shown lies that way, or has that id.
    NoSuchStep,
    /// A guard is still deciding on an earlier move.
    Busy,
    /// A guard said no.
    Denied,
    /// A guard failed.
    Failed,
    /// The step's header doesn't open it.
    NotSelectable,
}

/// A move that was refused.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Refusal {
    /// Why.
    pub reason: Reason,
    /// The id of the step that stood in the way, if one did.
    pub step: Option<AttrValue>,
}

impl From<Reason> for Refusal {
    fn from(reason: Reason) -> Self {
        Self { reason, step: None }
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self.reason {
            Reason::Invalid => "a step is invalid",
            Reason::Pending => "a step is still being checked",
            Reason::Unvisited => "a required step has not been visited",
            Reason::Disabled => "the step is disabled",
            Reason::NotEditable => "the step is not editable",
            Reason::NotOptional => "the step is not optional",
            Reason::NoSuchStep => "there is no such step",
            Reason::Busy => "an earlier move is still being decided",
            Reason::Denied => "a guard denied the move",
            Reason::Failed => "a guard failed",
            Reason::NotSelectable => "the step can't be chosen by its header",
        })?;
        self.step.iter().try_for_each(|step| write!(formatter, ": {step}"))
    }
}

impl std::error::Error for Refusal {}
