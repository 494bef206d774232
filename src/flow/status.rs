//! The flow as headers and apps see it.

use yew::AttrValue;

use super::{Flow, Move, Reason, Validity};

/// The one word that best describes a step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum StepState {
    /// Not complete, and can be opened.
    Upcoming,
    /// Not complete, and an earlier step is in the way.
    Locked,
    /// Open now.
    Current,
    /// Complete.
    Done,
    /// It refused a move, or was left behind and is invalid, or the app gave it an error.
    Error,
    /// Left out.
    Skipped,
    /// Disabled by the app.
    Disabled,
}

impl StepState {
    /// The value of the `data-state` attribute.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Upcoming => "upcoming",
            Self::Locked => "locked",
            Self::Current => "current",
            Self::Done => "done",
            Self::Error => "error",
            Self::Skipped => "skipped",
            Self::Disabled => "disabled",
        }
    }
}

/// Everything that is known of a step that is shown.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct StepStatus {
    /// Its id.
    pub id: AttrValue,
    /// Its label.
    pub label: AttrValue,
    /// Its place among the steps that are shown, from 0.
    pub index: usize,
    /// The one word for it.
    pub state: StepState,
    /// What the app says of its content.
    pub validity: Validity,
    /// Whether it is open now.
    pub current: bool,
    /// Whether it has been open.
    pub visited: bool,
    /// Whether it was left behind with its answers and is still valid, or the app says that it is complete.
    pub complete: bool,
    /// Whether it can be skipped.
    pub optional: bool,
    /// Whether a move to it would be refused. A move that would only wait for a check is not refused.
    pub locked: bool,
    /// Whether no step on the route lies before it.
    pub first: bool,
    /// Whether Next from it finishes the flow.
    pub last: bool,
    /// The app's message, while the state is [`StepState::Error`].
    pub error: Option<AttrValue>,
    /// The app's own words for its state.
    pub note: Option<AttrValue>,
    pub(crate) passed: bool,
    pub(crate) serial: usize,
}

impl Flow {
    /// The steps that are shown, in order.
    pub fn statuses(&self) -> Vec<StepStatus> {
        let by_header = Move::To(AttrValue::Static(""));
        let blocker = self.blocker(self.steps.len(), &by_header).filter(|(_, reason)| *reason != Reason::Pending);
        let mut statuses = Vec::new();
        for (position, step) in self.steps.iter().enumerate().filter(|(_, step)| !step.info.hidden) {
            let current = self.current == Some(position);
            let locked = self.admit(position, blocker.filter(|(index, _)| *index < position)).is_some();
            let invalid = step.info.validity == Validity::Invalid && step.info.completed != Some(true);
            let state = if step.info.disabled {
                StepState::Disabled
            } else if step.info.error.is_some() && !step.info.form_step.error_waits {
                StepState::Error
            } else if (step.skipped || step.is_passed_over()) && (!current || self.finished) {
                StepState::Skipped
            } else if invalid && (step.failed || (step.passed && !current)) {
                StepState::Error
            } else if current && !self.finished {
                StepState::Current
            } else if step.is_complete() {
                StepState::Done
            } else if locked {
                StepState::Locked
            } else {
                StepState::Upcoming
            };
            statuses.push(StepStatus {
                id: step.info.id.clone(),
                label: step.info.label.clone(),
                index: statuses.len(),
                state,
                validity: step.info.validity,
                current,
                visited: step.visited,
                complete: step.is_complete(),
                optional: step.info.optional,
                locked,
                first: self.preceding(position).is_none(),
                last: self.following(position) == self.steps.len(),
                error: step.info.error.clone().filter(|_| state == StepState::Error),
                note: step.info.note.clone(),
                passed: step.passed,
                serial: step.serial,
            });
        }
        statuses
    }
}
