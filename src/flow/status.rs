//! The flow as headers and apps see it.

use yew::AttrValue;

use super::gate::Gate;
use super::route::{following, preceding};
use super::step::{TaskRole, Validity};
use super::tracked::{Departure, Serial, Steps};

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
    /// Whether it was left behind with its content and is still valid, or the app says that it is complete.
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
    /// Whether it was left behind with its content, valid or not.
    pub(crate) passed: bool,
    /// Whether it is skipped, or would be but for an error.
    pub(crate) left_out: bool,
    pub(crate) serial: Serial,
    pub(crate) task_role: TaskRole,
    /// Counts the tasks that start at or before it, hidden ones too.
    pub(crate) task: usize,
}

/// The status of each step that is shown, in order.
pub(super) fn statuses(steps: &Steps, gate: &Gate<'_>, finished: bool) -> Vec<StepStatus> {
    let blocker = gate.lasting_blocker();
    let (mut statuses, mut task) = (Vec::new(), 0);
    for position in steps.positions() {
        let step = &steps[position];
        task += usize::from(step.info.task_role.applies() && step.info.task_role == TaskRole::First);
        if step.info.hidden {
            continue;
        }
        let current = gate.is_current(position);
        let locked = gate.admit(position, blocker.filter(|blocker| blocker.position < position)).is_some();
        let invalid = step.info.validity == Validity::Invalid && step.info.completed != Some(true);
        let passed = step.departure == Departure::Passed;
        let left_out = (step.departure == Departure::LeftOut || step.is_bypassed()) && (!current || finished);
        let state = if step.info.disabled {
            StepState::Disabled
        } else if step.info.error.is_some() && !step.info.defers_error {
            StepState::Error
        } else if left_out {
            StepState::Skipped
        } else if invalid && (step.failed || (passed && !current)) {
            StepState::Error
        } else if current && !finished {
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
            first: preceding(steps, position).is_none(),
            last: following(steps, position) == steps.end(),
            error: if state == StepState::Error { step.info.error.clone() } else { None },
            note: step.info.note.clone(),
            passed,
            left_out,
            serial: step.serial,
            task_role: step.info.task_role,
            task,
        });
    }
    statuses
}
