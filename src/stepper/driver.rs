//! Takes requests through the gate and the guards.
//!
//! A request waits for its owner's next render, so the gate judges it by the steps and validity of the same update.

use std::cell::{Ref, RefCell, RefMut};
use std::rc::Rc;

use yew::{AttrValue, Callback};

use super::state::{Notice, Request, State, Wiring};
use super::{Action, Activation, Cause, Decision, Focus, RefusedMove, Resume, StepChange};
use crate::flow::{Destination, Move, Reason, Refusal, StepInfo, StepStatus};
use crate::util::watchers::Watchers;

/// A second finish this soon after the first is a double press, not a retry.
const DOUBLE_FINISH_MS: f64 = 1000.0;
/// Nobody has read a step and aimed at its button this soon after it opened.
const DOUBLE_CLICK_MS: f64 = 300.0;

#[derive(Default)]
pub(super) struct Driver {
    pub state: RefCell<State>,
    pub watchers: Watchers,
}

fn emit<T>(callback: &Option<Callback<T>>, value: T) {
    if let Some(callback) = callback {
        callback.emit(value);
    }
}

impl Driver {
    // Not inlined: each copy would bring its own check and panic location into every page.
    #[inline(never)]
    pub fn state(&self) -> Ref<'_, State> {
        self.state.borrow()
    }

    #[inline(never)]
    pub fn state_mut(&self) -> RefMut<'_, State> {
        self.state.borrow_mut()
    }

    fn wiring(&self) -> Rc<Wiring> {
        self.state().wiring.clone()
    }

    fn current(&self) -> Option<AttrValue> {
        self.state().flow.current().cloned()
    }

    pub fn redraw(&self) {
        if !self.state().syncing
            && let Some(redraw) = &self.wiring().redraw
        {
            redraw.force_update();
        }
    }

    pub fn request(&self, action: Action, cause: Cause) {
        self.state_mut().queue.push(Request { action, cause, stage: 0 });
        self.redraw();
    }

    /// Forgets everything, callbacks above all: they often hold the handle, and so the driver.
    pub fn detach(&self) {
        let ticket = self.state().ticket;
        self.state.replace(State { ticket, ..State::default() });
    }

    /// Runs while the owner renders.
    pub fn sync(self: &Rc<Self>, mut steps: Vec<StepInfo>, wiring: Wiring) {
        let wiring = Rc::new(wiring);
        let before = self.current();
        let mut state = self.state_mut();
        let earlier = std::mem::replace(&mut state.wiring, wiring.clone());
        state.syncing = true;
        if let State { loads: Some(loads), flow, .. } = &mut *state {
            loads.apply(&mut steps, flow.current(), &wiring.options);
        }
        state.flow.set_linear(wiring.options.0.linear.unwrap_or(false));
        state.flow.set_steps(steps);
        if let Some(id) = wiring.selected.as_ref().or(wiring.default_step.as_ref()).filter(|_| before.is_none()) {
            state.flow.start_at(id);
        }
        let displaced = before.filter(|before| Some(before) != state.flow.current());
        if displaced.is_some() {
            (state.held, state.deciding) = (None, None);
            state.last_cause = Some(Cause::StepsChanged);
        }
        let held = state.held.take();
        drop(state);

        self.follow_selected(&wiring, earlier.selected != wiring.selected);
        if let Some((from, to)) = displaced.zip(self.current()).filter(|(_, to)| wiring.selected.as_ref() != Some(to)) {
            emit(&wiring.on_change, StepChange { from, to: Destination::Step(to), cause: Cause::StepsChanged });
        }
        let mut worked = held.is_some();
        let mut next = held;
        loop {
            if let Some(request) = next {
                self.advance(request, &wiring);
            }
            next = self.state_mut().next_request();
            if next.is_none() {
                break;
            }
            worked = true;
        }
        self.publish(worked);
    }

    fn publish(&self, worked: bool) {
        let mut state = self.state_mut();
        state.syncing = false;
        let steps = state.flow.statuses();
        let changed = steps != *state.steps;
        if changed && !worked && matches!(state.notice, Some(Notice::Refused(_))) {
            state.notice = None;
        }
        state.steps = Rc::new(steps);
        // Telling watchers that a move still waits would render the owner again, without end.
        let held = state.held.is_some();
        let was_held = std::mem::replace(&mut state.was_held, held);
        let news = changed || held != was_held || (worked && !held);
        drop(state);
        if news {
            self.watchers.notify();
        }
    }

    fn follow_selected(&self, wiring: &Wiring, is_new: bool) {
        let Some(selected) = wiring.selected.clone().filter(|id| Some(id) != self.current().as_ref()) else { return };
        let mut state = self.state_mut();
        let wanted = Ok(Destination::Step(selected.clone()));
        let request = match state.proposed.take() {
            Some(Request { action: Action::Move(proposed), cause, .. }) if state.flow.check(&proposed) == wanted => {
                (proposed, Some(cause))
            }
            _ => (Move::To(selected), None),
        };
        let allowed = state.flow.check(&request.0);
        drop(state);
        match allowed {
            Ok(_) => self.arrive(&request.0, request.1),
            Err(refusal) if is_new => self.refuse(refusal, Cause::Program, wiring),
            Err(_) => {}
        }
    }

    fn advance(self: &Rc<Self>, request: Request, wiring: &Wiring) {
        let Some(from) = self.current() else { return };
        let cause = request.cause;
        if request.action == Action::Reset {
            return self.reset(from, wiring);
        }
        let mut state = self.state_mut();
        if state.deciding.is_some() {
            if cause == Cause::Header && wiring.options.0.activation == Some(Activation::Automatic) {
                return state.catch_up = Some(request);
            }
            drop(state);
            return self.refuse(Reason::Busy.into(), cause, wiring);
        }
        state.held = None;
        if cause != Cause::Errors {
            state.notice = None;
            if state.proposed.take().is_some() {
                state.focus = None;
            }
        }
        let to = match &request.action {
            Action::Move(wanted) => state.flow.check(wanted),
            _ => Ok(Destination::Step(from.clone())),
        };
        let to = match to {
            Ok(to) => to,
            Err(Refusal { reason: Reason::Pending, .. }) => return state.held = Some(request),
            Err(refusal) => {
                drop(state);
                return self.refuse(refusal, cause, wiring);
            }
        };
        let stays = request.action != Action::Cancel && to == Destination::Step(from.clone());
        let repeated = to == Destination::End && state.finished_at.is_some_and(|at| now() - at < DOUBLE_FINISH_MS);
        if stays || repeated {
            return;
        }

        let guards = [&state.leave_guard, &wiring.guards[0], &wiring.guards[1]];
        let asked = match (&request.action, cause) {
            (_, Cause::Errors) => 0,
            (Action::Cancel, _) => 1,
            _ => guards.len(),
        };
        let guard = (request.stage..asked).find_map(|stage| Some((stage, guards[stage].clone()?)));
        let change = StepChange { from, to, cause };
        if let Some((stage, guard)) = guard {
            state.ticket += 1;
            state.deciding = Some(Request { stage, ..request });
            state.deciding_end = change.to == Destination::End;
            let resume = Resume { driver: Rc::downgrade(self), ticket: state.ticket };
            drop(state);
            return guard.0(change, resume);
        }
        let controlled = wiring.selected.is_some();
        let changes_step = request.action != Action::Cancel && change.to != Destination::End;
        state.proposed = (controlled && changes_step).then(|| request.clone());
        drop(state);
        match &request.action {
            Action::Move(wanted) if change.to == Destination::End => self.finish(wanted),
            Action::Move(wanted) => {
                if !controlled {
                    self.arrive(wanted, Some(cause));
                }
                emit(&wiring.on_change, change);
            }
            _ => emit(&wiring.on_cancel, ()),
        }
    }

    pub fn has_just_moved(&self) -> bool {
        now() - self.state().moved_at < DOUBLE_CLICK_MS
    }

    pub fn awaits(&self, ticket: u32) -> bool {
        let state = self.state();
        state.deciding.is_some() && state.ticket == ticket
    }

    pub fn decided(&self, decision: Decision) {
        let wiring = self.wiring();
        let mut state = self.state_mut();
        let Some(mut request) = state.deciding.take() else { return };
        // Guard `n` is stage `n + 1`, so the guards still to ask start at this stage's number.
        let was_last = request.stage > 0 && wiring.guards[request.stage..].iter().all(Option::is_none);
        let reason = match decision {
            // What the last guard did, such as sending the form, stands even if an answer has changed since.
            Decision::Allow if was_last && state.deciding_end => None,
            Decision::Allow => {
                request.stage += 1;
                state.queue.insert(0, request);
                drop(state);
                return self.redraw();
            }
            Decision::Deny => Some(Reason::Denied),
            Decision::Fail(message) => {
                message.into_iter().for_each(|message| state.set_notice(Notice::Failed(message)));
                Some(Reason::Failed)
            }
        };
        drop(state);
        match (reason, &request.action) {
            (None, Action::Move(wanted)) => self.finish(wanted),
            (reason, _) => self.refuse(reason.unwrap_or(Reason::Denied).into(), request.cause, &wiring),
        }
        self.redraw();
        self.watchers.notify();
    }

    /// `cause` is absent when the app has moved the stepper itself, which leaves focus where it is.
    fn arrive(&self, wanted: &Move, cause: Option<Cause>) {
        let mut state = self.state_mut();
        let before = state.flow.current_position();
        if state.flow.go(wanted).is_ok() {
            state.backward = Some(state.flow.current_position() < before);
            (state.finished_at, state.moved_at) = (None, now());
            state.last_cause = cause.or(Some(Cause::Program));
            if !matches!(cause, None | Some(Cause::Header | Cause::Restore)) {
                state.focus.get_or_insert(Focus::Panel);
            }
        }
    }

    fn finish(&self, wanted: &Move) {
        let mut state = self.state_mut();
        state.flow.finish(wanted);
        (state.finished_at, state.just_finished) = (Some(now()), true);
        drop(state);
        emit(&self.wiring().on_complete, ());
    }

    fn reset(&self, from: AttrValue, wiring: &Wiring) {
        let mut state = self.state_mut();
        state.forget_progress();
        (state.focus, state.last_cause) = (Some(Focus::Panel), Some(Cause::Reset));
        drop(state);
        emit(&wiring.on_reset, ());
        if let Some(to) = self.current().filter(|to| *to != from) {
            emit(&wiring.on_change, StepChange { from, to: Destination::Step(to), cause: Cause::Reset });
        }
    }

    fn refuse(&self, Refusal { reason, step }: Refusal, cause: Cause, wiring: &Wiring) {
        let refused = RefusedMove { reason, step, cause };
        let mut state = self.state_mut();
        if let Some(step) = refused.step.as_ref().filter(|_| !matches!(cause, Cause::Restore | Cause::Errors)) {
            if reason == Reason::Invalid && matches!(cause, Cause::Next | Cause::Skip) {
                state.flow.mark_failed(step);
            }
            state.set_notice(Notice::Refused(refused.clone()));
        }
        drop(state);
        emit(&wiring.on_refuse, refused);
    }

    /// Puts a request before those that wait.
    pub fn request_first(&self, action: Action, cause: Cause) {
        self.state_mut().queue.insert(0, Request { action, cause, stage: 0 });
        self.redraw();
    }

    /// The steps as they would be once the move that is being decided has been made.
    pub fn preview(&self) -> Vec<StepStatus> {
        let state = self.state();
        let mut flow = state.flow.clone();
        if let Some(Request { action: Action::Move(wanted), .. }) = &state.deciding {
            let _ = flow.go(wanted);
        }
        flow.statuses()
    }
}

fn now() -> f64 {
    if cfg!(target_arch = "wasm32") { js_sys::Date::now() } else { 0.0 }
}
