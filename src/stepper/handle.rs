//! Reads and moves a stepper from the app's own code.

use std::fmt;
use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Event, MouseEvent};
use yew::{AttrValue, hook, use_force_update, use_memo};

use super::driver::Driver;
use super::events::Cause;
use super::machine::{Action, Focus, Input, Machine, Notice, PastStep};
use super::plain::Origin;
use crate::flow::{Move, StepStatus};
use crate::strings::Strings;
use crate::util::in_use::SERVED;
use crate::util::watchers::Subscription;

/// Reads and moves a stepper. Get one from [`use_stepper`](super::use_stepper) and pass it as the `handle` prop.
///
/// A move goes through the same gate and guards as a person's, at the stepper's next render. So it sees the steps
/// and validity that were set in the same update, and what the handle reads changes only after that render.
///
/// Every method may be called from any of the stepper's callbacks and guards.
#[derive(Clone, Default)]
pub struct StepperHandle(Rc<Driver>);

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

    /// Forgets all progress and goes to the first step. The owner's `on_reset` starts the content again too.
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
        self.of_current(StepStatus::clone)
    }

    /// The current step's place among those that are shown, from 0.
    pub fn index(&self) -> usize {
        self.of_current(|step| step.index).unwrap_or(0)
    }

    /// How many steps are shown.
    pub fn count(&self) -> usize {
        self.statuses().len()
    }

    /// The current step's label.
    pub fn label(&self) -> AttrValue {
        self.of_current(|step| step.label.clone()).unwrap_or_default()
    }

    /// Whether there is no step to go back to.
    pub fn is_first(&self) -> bool {
        self.of_current(|step| step.first).unwrap_or(true)
    }

    /// Whether [`next`](Self::next) would finish.
    pub fn is_last(&self) -> bool {
        self.of_current(|step| step.last).unwrap_or(false)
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
        self.0.read(Machine::is_busy)
    }

    /// Whether the last move was the one past the final step.
    pub fn is_finished(&self) -> bool {
        self.0.read(|machine| machine.flow().is_finished())
    }

    /// The message of the guard that failed at the last move.
    pub fn error(&self) -> Option<AttrValue> {
        self.0.read(|machine| match machine.notice() {
            Some(Notice::Failed(message)) => Some(message.clone()),
            _ => None,
        })
    }

    /// The stepper's built-in texts, for markup of your own.
    pub fn strings(&self) -> Strings {
        self.0.strings()
    }

    /// Calls `listener` whenever something that the handle reads may have changed.
    pub fn watch(&self, listener: impl Fn() + 'static) -> Subscription {
        self.0.watch(Rc::new(listener))
    }

    fn of_current<T>(&self, read: impl FnOnce(&StepStatus) -> T) -> Option<T> {
        self.statuses().iter().find(|step| step.current).map(read)
    }

    pub(super) fn driver(&self) -> &Rc<Driver> {
        &self.0
    }

    /// Like [`steps`](Self::steps), without the copy.
    pub(crate) fn statuses(&self) -> Rc<Vec<StepStatus>> {
        self.0.read(Machine::statuses)
    }

    /// The steps as they would be after the move that a guard is deciding on.
    pub(crate) fn preview(&self) -> Vec<StepStatus> {
        self.0.read(Machine::preview)
    }

    /// Whether no request waits for a render, a pending step or a guard.
    pub(crate) fn is_settled(&self) -> bool {
        self.0.read(Machine::is_settled)
    }

    /// Whether a controlled stepper has proposed a move, which `selected` may or may not follow.
    pub(crate) fn awaits_its_owner(&self) -> bool {
        self.0.read(Machine::awaits_owner)
    }

    /// Whether this is the rest of a double click whose first click has just put another button under the pointer.
    pub(crate) fn is_stray_click(&self, click: &Event) -> bool {
        click.unchecked_ref::<MouseEvent>().detail() > 1 && self.0.has_just_moved()
    }

    pub(crate) fn request(&self, action: Action, cause: Cause) {
        self.0.request(action, cause);
    }

    /// Counts these steps as gone through, and stays where it is.
    pub(crate) fn mark_passed(&self, steps: &[PastStep]) {
        for step in steps {
            self.0.send(Input::MarkPassed(step.clone()));
        }
    }

    /// Takes up saved progress, and heads for `step` unless a link or the app has asked for a move already.
    #[cfg(feature = "json")]
    pub(crate) fn resume(&self, passed: &[PastStep], step: Option<AttrValue>) {
        self.mark_passed(passed);
        let current = self.0.read(|machine| machine.flow().current().cloned());
        let current_was_left_out = passed.iter().any(|past| past.left_out && Some(&past.id) == current.as_ref());
        self.0.send(Input::Resume { step, current_was_left_out });
    }

    /// Starts from a server's progress, as plain HTML.
    #[cfg(feature = "server")]
    pub(crate) fn serve(&self, flow: crate::flow::Flow) {
        self.0.origin.set(Origin::Plain);
        self.0.send(Input::Serve(flow));
    }

    /// Makes moves in the page from now on.
    #[cfg(feature = "server")]
    pub(crate) fn take_over(&self) {
        self.0.origin.set(Origin::TakenOver);
        self.0.redraw();
    }

    /// Whether a server drew it first, and is to get the answers.
    #[inline]
    pub(crate) fn is_served(&self) -> bool {
        SERVED.is_on() && self.0.origin.get() != Origin::Script
    }

    /// Whether every move is a post, since no script has taken it over.
    #[inline]
    pub(crate) fn is_plain(&self) -> bool {
        SERVED.is_on() && self.0.origin.get() == Origin::Plain
    }

    /// Starts again for other content. Unlike a reset, it tells nobody and moves no focus.
    pub(crate) fn forget_progress(&self) {
        self.0.send(Input::ForgetProgress);
    }

    /// Moves focus after the next render, in place of any words about a refused move.
    pub(crate) fn place_focus(&self, focus: Focus) {
        self.0.send(Input::PlaceFocus(focus));
    }

    /// Shows an alert until the next request.
    pub(crate) fn show_failure(&self, message: AttrValue) {
        self.0.send(Input::ShowFailure(message));
    }

    /// Shows a step as failed, from the next render until it is valid.
    pub(crate) fn mark_failed(&self, id: &AttrValue) {
        self.0.send(Input::MarkFailed(id.clone()));
    }

    /// Says that a person has edited some content. It calls off a move that waits for a pending step.
    pub(crate) fn content_changed(&self) {
        self.0.send(Input::ContentChanged);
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

/// Ties a handle to the component that renders its stepper. Dropping it, at unmount, empties the handle.
pub(super) struct Attachment {
    pub handle: StepperHandle,
}

impl Drop for Attachment {
    fn drop(&mut self) {
        self.handle.0.unmount();
    }
}

/// Renders the component again whenever the stepper changes.
#[hook]
pub(super) fn use_watch(handle: Option<StepperHandle>) {
    let redraw = use_force_update();
    use_memo(handle, |handle| handle.as_ref().map(|handle| handle.watch(move || redraw.force_update())));
}
