//! Reads and moves a stepper from the app's own code.

use std::fmt;
use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Event, MouseEvent};
use yew::AttrValue;

use super::driver::Driver;
use super::state::Notice;
use super::{Action, Cause, Focus};
use crate::flow::{Move, StepStatus};
use crate::strings::Strings;
use crate::util::watchers::Subscription;

/// Reads and moves a stepper. Get one from [`use_stepper`](super::use_stepper) and pass it as the `handle` prop.
///
/// A move goes through the same gate and guards as a person's, at the stepper's next render. So it sees the steps
/// and validity that were set in the same update, and what the handle reads changes only after that render.
#[derive(Clone, Default)]
pub struct StepperHandle(pub(super) Rc<Driver>);

impl StepperHandle {
    /// Goes to the next step, or finishes from the last.
    pub fn next(&self) {
        self.request(Action::Move(Move::Next), Cause::Next);
    }

    /// Goes to the previous step.
    pub fn previous(&self) {
        self.request(Action::Move(Move::Previous), Cause::Previous);
    }

    /// Leaves the current optional step out.
    pub fn skip(&self) {
        self.request(Action::Move(Move::Skip), Cause::Skip);
    }

    /// Goes to the step with this id.
    pub fn go_to(&self, id: impl Into<AttrValue>) {
        self.request(Action::Move(Move::To(id.into())), Cause::Program);
    }

    /// Forgets all progress and goes to the first step. A form's answers return to how they started.
    pub fn reset(&self) {
        self.request(Action::Reset, Cause::Reset);
    }

    /// Moves focus to the current header, or to the current panel if headers take no focus.
    pub fn focus(&self) {
        self.place_focus(Focus::Header);
    }

    /// The steps that are shown, in order.
    pub fn steps(&self) -> Vec<StepStatus> {
        self.statuses().to_vec()
    }

    /// The step with this id, if it is shown.
    pub fn step(&self, id: &str) -> Option<StepStatus> {
        self.statuses().iter().find(|step| step.id == id).cloned()
    }

    /// The current step.
    pub fn current(&self) -> Option<StepStatus> {
        self.read(StepStatus::clone)
    }

    /// The current step's place among those that are shown, from 0.
    pub fn index(&self) -> usize {
        self.read(|step| step.index).unwrap_or(0)
    }

    /// How many steps are shown.
    pub fn count(&self) -> usize {
        self.statuses().len()
    }

    /// The current step's label.
    pub fn label(&self) -> AttrValue {
        self.read(|step| step.label.clone()).unwrap_or_default()
    }

    /// Whether there is no step to go back to.
    pub fn is_first(&self) -> bool {
        self.read(|step| step.first).unwrap_or(true)
    }

    /// Whether [`next`](Self::next) would finish.
    pub fn is_last(&self) -> bool {
        self.read(|step| step.last).unwrap_or(false)
    }

    /// The share of the enabled steps that are complete or skipped, from 0 to 1.
    pub fn progress(&self) -> f64 {
        use crate::flow::StepState::{Disabled, Skipped};
        let steps = self.statuses();
        let enabled = || steps.iter().filter(|step| step.state != Disabled);
        enabled().filter(|step| step.complete || step.state == Skipped).count() as f64 / enabled().count().max(1) as f64
    }

    /// Whether a move waits for a guard or a pending step.
    pub fn is_busy(&self) -> bool {
        self.0.state().is_busy()
    }

    /// Whether the last move was the one past the final step.
    pub fn is_finished(&self) -> bool {
        self.0.state().flow.is_finished()
    }

    /// The message of the guard that failed at the last move.
    pub fn error(&self) -> Option<AttrValue> {
        match &self.0.state().notice {
            Some(Notice::Failed(message)) => Some(message.clone()),
            _ => None,
        }
    }

    /// The stepper's built-in texts, for markup of your own.
    pub fn strings(&self) -> Strings {
        self.0.state().wiring.options.resolved_strings()
    }

    /// Calls `listener` whenever something that the handle reads may have changed.
    pub fn watch(&self, listener: impl Fn() + 'static) -> Subscription {
        self.0.watchers.watch(Rc::new(listener))
    }

    fn read<T>(&self, read: impl FnOnce(&StepStatus) -> T) -> Option<T> {
        self.statuses().iter().find(|step| step.current).map(read)
    }

    pub(crate) fn statuses(&self) -> Rc<Vec<StepStatus>> {
        self.0.state().steps.clone()
    }

    pub(crate) fn request(&self, action: Action, cause: Cause) {
        self.0.request(action, cause);
    }

    /// Takes up earlier progress: each step with whether it was skipped, and the step that was open.
    pub(crate) fn restore(&self, passed: &[(AttrValue, bool)], step: Option<AttrValue>) {
        for (id, skipped) in passed {
            self.0.state_mut().flow.mark_passed(id, *skipped);
        }
        match step {
            // A link names its step after this, and so has the last word.
            Some(step) => self.0.request_first(Action::Move(Move::Toward(step)), Cause::Restore),
            None => self.0.redraw(),
        }
    }

    /// Whether no request is waiting.
    pub(crate) fn is_settled(&self) -> bool {
        self.0.state().is_settled()
    }

    /// Whether a controlled stepper has proposed a move, which `selected` may or may not follow.
    pub(crate) fn awaits_its_owner(&self) -> bool {
        self.0.state().proposed.is_some()
    }

    /// Starts again for other content, which is no reset and tells nobody.
    pub(crate) fn forget_progress(&self) {
        let mut state = self.0.state_mut();
        state.forget_progress();
        state.last_cause = Some(Cause::StepsChanged);
    }

    /// Whether this is the rest of a double click whose first click has just put another button under the pointer.
    pub(crate) fn is_stray_click(&self, click: &Event) -> bool {
        click.unchecked_ref::<MouseEvent>().detail() > 1 && self.0.has_just_moved()
    }

    /// What caused the last move that was made.
    pub(crate) fn last_cause(&self) -> Option<Cause> {
        self.0.state().last_cause
    }

    pub(crate) fn preview(&self) -> Vec<StepStatus> {
        self.0.preview()
    }

    /// Whatever gets focus speaks for itself, so the stepper doesn't explain a refusal as well.
    pub(crate) fn place_focus(&self, focus: Focus) {
        let mut state = self.0.state_mut();
        state.focus = Some(focus);
        state.notice.take_if(|notice| matches!(notice, Notice::Refused(_)));
        drop(state);
        self.0.redraw();
    }

    pub(crate) fn show_failure(&self, message: AttrValue) {
        self.0.state_mut().set_notice(Notice::Failed(message));
        self.0.redraw();
    }

    pub(crate) fn mark_failed(&self, id: &str) {
        self.0.state_mut().flow.mark_failed(id);
    }

    pub(crate) fn answers_changed(&self) {
        if self.0.state_mut().forget_intent() {
            self.0.redraw();
        }
    }
}

impl PartialEq for StepperHandle {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl fmt::Debug for StepperHandle {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("StepperHandle").field(&self.statuses()).finish()
    }
}
