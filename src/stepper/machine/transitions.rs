//! Takes requests through the gate and the guards.

use std::mem;
use std::rc::Rc;

use yew::AttrValue;

use super::protocol::{
    Action, Decision, Direction, Due, Effect, Focus, GuardKind, Input, Notice, PastStep, Rules, Ticket, Time,
};
use crate::flow::{Destination, Flow, Move, Reason, Refusal, StepInfo, StepStatus};
use crate::stepper::events::{Cause, RefusedMove, StepChange};
use crate::util::in_use::STEP_DETAILS;

/// A second finish this soon after the first is a double press, not a retry.
const DOUBLE_FINISH_MS: f64 = 1000.0;
/// Nobody has read a step and aimed at its button this soon after it opened.
const DOUBLE_CLICK_MS: f64 = 300.0;

/// An action on its way through the gate and the guards.
#[derive(Clone, Debug)]
struct Request {
    action: Action,
    cause: Cause,
    /// The last guard that has agreed. The gate is asked again after each, since the steps may have changed meanwhile.
    agreed: Option<GuardKind>,
}

/// A request that a guard has been asked about.
#[derive(Debug)]
struct Question {
    request: Request,
    guard: GuardKind,
    ticket: Ticket,
    /// Whether the move would pass the last step.
    finishes: bool,
    /// The last header that focus has reached meanwhile under automatic activation. It is opened next.
    catch_up: Option<Request>,
}

/// What the one request that is under way waits for.
#[derive(Debug, Default)]
enum State {
    #[default]
    Idle,
    /// A step on its way is pending. It is judged again at each render, and a newer request takes its place.
    AwaitingValidity(Request),
    /// A guard is deciding. Other moves are refused.
    AwaitingGuard(Question),
    /// It has been proposed to the owner of a controlled stepper, whose `selected` may or may not follow.
    AwaitingOwner(Request),
}

/// What a render has done so far.
#[derive(Debug, Default)]
struct Render {
    judged_a_request: bool,
}

/// All that a stepper remembers, as a value that only [`handle`](Self::handle) moves on. A driver owns it.
///
/// - A request waits for the owner's next render, so the gate judges it by the steps and validity of the same update.
/// - One request at most is under way, and each guard is asked about it once at most.
/// - The statuses change only at the end of a render, so everything that one render draws agrees.
/// - It calls nothing. What the app must be told comes back as [`Effect`]s.
#[derive(Debug, Default)]
pub(crate) struct Machine {
    state: State,
    queue: Vec<Request>,
    flow: Flow,
    /// Progress through steps that the owner has yet to render, such as those of a draft's rows.
    early_marks: Vec<PastStep>,
    rules: Rules,
    /// Present from [`Input::BeginRender`] to [`Input::EndRender`].
    render: Option<Render>,
    statuses: Rc<Vec<StepStatus>>,
    /// Whether a move awaited validity when the statuses were published.
    published_waiting: bool,
    notice: Option<Notice>,
    notice_count: usize,
    due: Due,
    last_cause: Option<Cause>,
    direction: Option<Direction>,
    last_ticket: Ticket,
    moved_at: Option<Time>,
    finished_at: Option<Time>,
    /// The time of the input that is being handled, and its effects so far.
    now: Time,
    effects: Vec<Effect>,
}

impl Machine {
    /// Moves on by one input, and returns what must be done about it.
    #[must_use]
    pub fn handle(&mut self, input: Input, now: Time) -> Vec<Effect> {
        self.now = now;
        match input {
            Input::Request(action, cause) => {
                self.queue.push(Request { action, cause, agreed: None });
                self.redraw();
            }
            Input::BeginRender { steps, rules } => self.begin_render(steps, rules),
            Input::JudgeNext => self.judge_next(),
            Input::EndRender => self.end_render(),
            Input::Decide(ticket, decision) => self.decide(ticket, decision),
            Input::MarkPassed(step) => {
                if self.flow.known_steps().any(|known| *known.id == step.id) {
                    self.flow.mark_passed(&step.id, step.left_out);
                } else {
                    self.early_marks.push(step);
                }
                self.redraw();
            }
            #[cfg(feature = "json")]
            Input::Resume { step, current_was_left_out } => self.resume(step, current_was_left_out),
            #[cfg(feature = "server")]
            Input::Serve(flow) => self.flow = flow,
            Input::MarkFailed(id) => self.flow.mark_failed(&id),
            Input::ShowFailure(message) => {
                self.set_notice(Notice::Failed(message));
                self.redraw();
            }
            Input::PlaceFocus(focus) => {
                // Whatever gets focus speaks for itself, so the stepper doesn't explain a refusal as well.
                self.withdraw_refusal();
                self.due.focus = Some(focus);
                self.redraw();
            }
            Input::ContentChanged => {
                // Finishing again is now no double press, and a move that waits was meant for the earlier content.
                self.finished_at = None;
                if self.awaits_validity() {
                    self.state = State::Idle;
                    self.redraw();
                }
            }
            Input::ForgetProgress => self.forget_progress(Cause::StepsChanged),
            Input::Unmount => *self = Self { last_ticket: self.last_ticket, ..Self::default() },
        }
        mem::take(&mut self.effects)
    }

    /// Hands over what was left for after the render.
    pub fn take_due(&mut self) -> Due {
        let mut due = mem::take(&mut self.due);
        // An element in a step that has only been proposed gets focus once that step is open.
        if self.awaits_owner() && matches!(due.focus, Some(Focus::Element(_) | Focus::Error { .. })) {
            self.due.focus = due.focus.take();
        }
        due
    }

    pub fn flow(&self) -> &Flow {
        &self.flow
    }

    /// The steps that were shown at the end of the last render.
    pub fn statuses(&self) -> Rc<Vec<StepStatus>> {
        self.statuses.clone()
    }

    /// The steps as they would be after the move that a guard is deciding on.
    pub fn preview(&self) -> Vec<StepStatus> {
        let mut flow = self.flow.clone();
        if let State::AwaitingGuard(Question { request: Request { action: Action::Move(wanted), .. }, .. }) =
            &self.state
        {
            let _ = flow.go(wanted);
        }
        flow.statuses()
    }

    pub fn has_queue(&self) -> bool {
        !self.queue.is_empty()
    }

    /// Whether a move waits for anything but the person's own decision.
    pub fn is_busy(&self) -> bool {
        match &self.state {
            State::AwaitingValidity(_) => true,
            State::AwaitingGuard(question) => question.guard != GuardKind::LeaveDialog,
            State::Idle | State::AwaitingOwner(_) => false,
        }
    }

    /// Whether the stepper has done its own part of every request.
    pub fn is_settled(&self) -> bool {
        !self.has_queue() && matches!(self.state, State::Idle | State::AwaitingOwner(_))
    }

    pub fn awaits_owner(&self) -> bool {
        matches!(self.state, State::AwaitingOwner(_))
    }

    pub fn awaits_decision(&self, ticket: Ticket) -> bool {
        matches!(&self.state, State::AwaitingGuard(question) if question.ticket == ticket)
    }

    /// The question that the dialog about unsaved changes is to put to the person.
    pub fn leave_question(&self) -> Option<Ticket> {
        match &self.state {
            State::AwaitingGuard(question) if question.guard == GuardKind::LeaveDialog => Some(question.ticket),
            _ => None,
        }
    }

    pub fn notice(&self) -> Option<&Notice> {
        self.notice.as_ref()
    }

    /// How many notices there have been, which tells one from the last even if their words are the same.
    pub fn notice_count(&self) -> usize {
        self.notice_count
    }

    /// What caused the last move that was made.
    pub fn last_cause(&self) -> Option<Cause> {
        self.last_cause
    }

    /// There is none until the first move.
    pub fn direction(&self) -> Option<Direction> {
        self.direction
    }

    pub fn has_just_moved(&self, now: Time) -> bool {
        now.is_within(DOUBLE_CLICK_MS, self.moved_at)
    }

    /// Whether this step's header is refused, whatever the gate says.
    pub fn refuses_header(&self, step: &AttrValue) -> bool {
        STEP_DETAILS.is_on() && self.rules.unselectable.contains(step) && self.flow.current() != Some(step)
    }

    pub fn hides_header_errors(&self) -> bool {
        self.rules.hides_header_errors
    }

    fn awaits_validity(&self) -> bool {
        matches!(self.state, State::AwaitingValidity(_))
    }

    fn current(&self) -> Option<AttrValue> {
        self.flow.current().cloned()
    }

    fn emit(&mut self, effect: Effect) {
        self.effects.push(effect);
    }

    /// A render that is under way will draw the change anyway.
    fn redraw(&mut self) {
        if self.render.is_none() {
            self.emit(Effect::Redraw);
        }
    }

    fn set_notice(&mut self, notice: Notice) {
        self.notice = Some(notice);
        self.notice_count += 1;
    }

    fn withdraw_refusal(&mut self) {
        if matches!(self.notice, Some(Notice::Refused(_))) {
            self.notice = None;
        }
    }

    fn put_first(&mut self, request: Request) {
        self.queue.insert(0, request);
    }

    /// Becomes idle, and returns the request that was under way.
    fn stop_waiting(&mut self) -> Option<Request> {
        match mem::take(&mut self.state) {
            State::Idle => None,
            State::AwaitingValidity(request) | State::AwaitingOwner(request) => Some(request),
            State::AwaitingGuard(question) => {
                if let Some(header) = question.catch_up {
                    self.put_first(header);
                }
                Some(question.request)
            }
        }
    }

    fn begin_render(&mut self, steps: Vec<StepInfo>, rules: Rules) {
        let selected_is_new = rules.selected != self.rules.selected;
        self.rules = rules;
        self.render = Some(Render::default());
        let before = self.current();
        self.flow.set_linear(self.rules.linear);
        self.flow.set_steps(steps);
        for step in mem::take(&mut self.early_marks) {
            self.flow.mark_passed(&step.id, step.left_out);
        }
        if before.is_none()
            && let Some(id) = self.rules.selected.as_ref().or(self.rules.default_step.as_ref())
        {
            self.flow.start_at(id);
        }

        let displaced = before.filter(|before| Some(before) != self.flow.current());
        if displaced.is_some() {
            self.last_cause = Some(Cause::StepsChanged);
            self.due.moved = true;
        }
        let dialog_has_gone = self.leave_question().is_some() && !self.rules.confirms_leave;
        if dialog_has_gone || (displaced.is_some() && !self.awaits_owner()) {
            self.stop_waiting();
        } else if self.awaits_validity()
            && let Some(request) = self.stop_waiting()
        {
            self.put_first(request);
        }

        self.follow_selected(selected_is_new);
        if let Some(from) = displaced
            && self.rules.selected.as_ref() != self.flow.current()
        {
            self.report_change(from, Cause::StepsChanged);
        }
    }

    fn end_render(&mut self) {
        let judged = self.render.take().is_some_and(|render| render.judged_a_request);
        let statuses = self.flow.statuses();
        let changed = statuses != *self.statuses;
        if changed && !judged {
            self.withdraw_refusal();
        }
        self.statuses = Rc::new(statuses);
        // Telling watchers that a move still waits would render the owner again, without end.
        let waiting = self.awaits_validity();
        let was_waiting = mem::replace(&mut self.published_waiting, waiting);
        if changed || waiting != was_waiting || (judged && !waiting) {
            self.emit(Effect::NotifyWatchers);
        }
    }

    /// Opens the step that a controlled stepper's owner has selected. No guard is asked.
    fn follow_selected(&mut self, is_new: bool) {
        let Some(selected) = self.rules.selected.clone() else { return };
        if Some(&selected) == self.flow.current() {
            return;
        }
        // If the owner follows a proposal, the move is still the person's, and a Skip is still a Skip.
        if self.awaits_owner()
            && let Some(Request { action: Action::Move(proposed), cause, .. }) = self.stop_waiting()
            && self.flow.check(&proposed) == Ok(Destination::Step(selected.clone()))
        {
            return self.arrive_on_request(&proposed, cause);
        }
        if let Err(refusal) = self.arrive(&Move::To(selected), Cause::Program)
            && is_new
        {
            self.refuse(refusal, Cause::Program);
        }
    }

    fn judge_next(&mut self) {
        if self.queue.is_empty() {
            return;
        }
        let request = self.queue.remove(0);
        self.render = Some(Render { judged_a_request: true });
        let Some(from) = self.current() else { return };
        let cause = request.cause;
        if request.action == Action::Reset {
            return self.reset(from);
        }
        match &mut self.state {
            State::AwaitingGuard(question) if cause == Cause::Header && self.rules.automatic_activation => {
                question.catch_up = Some(request);
                return;
            }
            State::AwaitingGuard(_) => return self.refuse(Reason::Busy.into(), cause),
            // Opening the step of an error follows from the last request, and so doesn't take its place.
            State::AwaitingOwner(_) if cause == Cause::Errors => {}
            State::AwaitingOwner(_) => {
                self.due.focus = None;
                self.state = State::Idle;
            }
            State::Idle | State::AwaitingValidity(_) => self.state = State::Idle,
        }
        if cause != Cause::Errors {
            self.notice = None;
        }

        let stay = Destination::Step(from.clone());
        let to = match &request.action {
            Action::Move(Move::To(step)) if cause == Cause::Header && self.refuses_header(step) => {
                return self.refuse(Refusal { reason: Reason::NotSelectable, step: Some(step.clone()) }, cause);
            }
            Action::Move(wanted) => match self.flow.check(wanted) {
                Ok(to) if to == stay => return,
                Ok(Destination::End) if self.now.is_within(DOUBLE_FINISH_MS, self.finished_at) => return,
                Ok(to) => to,
                Err(Refusal { reason: Reason::Pending, .. }) => {
                    self.state = State::AwaitingValidity(request);
                    return;
                }
                Err(refusal) => return self.refuse(refusal, cause),
            },
            Action::Cancel | Action::Reset => stay,
        };
        let change = StepChange { from, to, cause };
        match self.next_guard(&request, &change.from) {
            Some(guard) => self.ask(guard, request, change),
            None => self.carry_out(request, change),
        }
    }

    /// The first guard that has a say in the request and has not had it yet.
    fn next_guard(&self, request: &Request, from: &AttrValue) -> Option<GuardKind> {
        let Request { action, cause, agreed } = request;
        let loses_changes = self.rules.unsaved.contains(from) && !matches!(cause, Cause::Next | Cause::Restore);
        if *cause == Cause::Errors {
            None
        } else if agreed.is_none() && self.rules.confirms_leave && loses_changes {
            Some(GuardKind::LeaveDialog)
        } else if *action == Action::Cancel {
            None
        } else if *agreed < Some(GuardKind::BeforeChange) && self.rules.has_before_change {
            Some(GuardKind::BeforeChange)
        } else if *agreed < Some(GuardKind::Commit) && self.rules.has_commit_guard {
            Some(GuardKind::Commit)
        } else {
            None
        }
    }

    fn ask(&mut self, guard: GuardKind, request: Request, change: StepChange) {
        self.last_ticket = self.last_ticket.next();
        let (ticket, finishes) = (self.last_ticket, change.to == Destination::End);
        self.state = State::AwaitingGuard(Question { request, guard, ticket, finishes, catch_up: None });
        self.emit(Effect::Ask { guard, change, ticket });
    }

    fn decide(&mut self, ticket: Ticket, decision: Decision) {
        let (guard, finishes) = match &self.state {
            State::AwaitingGuard(question) if question.ticket == ticket => (question.guard, question.finishes),
            _ => return,
        };
        let Some(request) = self.stop_waiting() else { return };
        let was_last = guard == GuardKind::Commit || (guard == GuardKind::BeforeChange && !self.rules.has_commit_guard);
        match (decision, &request.action) {
            // The last guard may have done what can't be undone, so the gate is not asked again.
            (Decision::Allow, Action::Move(wanted)) if finishes && was_last => self.finish(wanted),
            (Decision::Allow, _) => {
                self.put_first(Request { agreed: Some(guard), ..request });
                return self.redraw();
            }
            (Decision::Deny, _) => self.refuse(Reason::Denied.into(), request.cause),
            (Decision::Fail(message), _) => {
                if let Some(message) = message {
                    self.set_notice(Notice::Failed(message));
                }
                self.refuse(Reason::Failed.into(), request.cause);
            }
        }
        self.redraw();
        self.emit(Effect::NotifyWatchers);
    }

    /// Does what the gate and every guard have allowed.
    fn carry_out(&mut self, request: Request, change: StepChange) {
        match &request.action {
            Action::Move(wanted) if change.to == Destination::End => self.finish(wanted),
            Action::Move(wanted) => {
                if self.rules.selected.is_some() {
                    self.state = State::AwaitingOwner(request);
                } else {
                    self.arrive_on_request(wanted, request.cause);
                }
                self.emit(Effect::Changed(change));
            }
            Action::Cancel | Action::Reset => self.emit(Effect::Cancelled),
        }
    }

    fn arrive(&mut self, wanted: &Move, cause: Cause) -> Result<(), Refusal> {
        let before = self.flow.current_position();
        self.flow.go(wanted)?;
        let backward = self.flow.current_position() < before;
        self.direction = Some(if backward { Direction::Backward } else { Direction::Forward });
        self.finished_at = None;
        self.moved_at = Some(self.now);
        self.last_cause = Some(cause);
        self.due.moved = true;
        Ok(())
    }

    /// Focus follows the move, but stays on a header that was chosen, and is never taken as the page loads.
    fn arrive_on_request(&mut self, wanted: &Move, cause: Cause) {
        if self.arrive(wanted, cause).is_ok() && !matches!(cause, Cause::Header | Cause::Restore) {
            self.due.focus.get_or_insert(Focus::Panel);
        }
    }

    fn finish(&mut self, wanted: &Move) {
        self.flow.finish(wanted);
        self.finished_at = Some(self.now);
        self.due.finished = true;
        self.emit(Effect::Completed);
    }

    fn refuse(&mut self, Refusal { reason, step }: Refusal, cause: Cause) {
        let refused = RefusedMove { reason, step, cause };
        if let Some(step) = &refused.step
            && !matches!(cause, Cause::Restore | Cause::Errors)
        {
            if reason == Reason::Invalid && matches!(cause, Cause::Next | Cause::Skip) {
                self.flow.mark_failed(step);
            }
            self.set_notice(Notice::Refused(refused.clone()));
        }
        self.emit(Effect::Refused(refused));
    }

    fn reset(&mut self, from: AttrValue) {
        self.forget_progress(Cause::Reset);
        self.due.focus = Some(Focus::Panel);
        self.due.moved = true;
        self.emit(Effect::WasReset);
        self.report_change(from, Cause::Reset);
    }

    fn forget_progress(&mut self, cause: Cause) {
        self.flow.reset();
        self.state = State::Idle;
        self.notice = None;
        self.finished_at = None;
        self.last_cause = Some(cause);
    }

    /// Reports a change of step that no guard was asked about, if there was one.
    fn report_change(&mut self, from: AttrValue, cause: Cause) {
        if let Some(to) = self.current()
            && to != from
        {
            self.emit(Effect::Changed(StepChange { from, to: Destination::Step(to), cause }));
        }
    }

    #[cfg(feature = "json")]
    fn resume(&mut self, step: Option<AttrValue>, current_was_left_out: bool) {
        if let Some(step) = step
            && self.is_settled()
        {
            self.put_first(Request { action: Action::Move(Move::Toward(step)), cause: Cause::Restore, agreed: None });
        }
        // A move from the open step would make its content count, although the person had skipped it.
        let mut was_left_out = current_was_left_out && !self.is_settled();
        while was_left_out && let Ok(Destination::Step(next)) = self.flow.check(&Move::Skip) {
            was_left_out =
                self.flow.statuses().iter().any(|it| it.id == next && it.state == crate::flow::StepState::Skipped);
            let _ = self.flow.go(&Move::Skip);
        }
        self.redraw();
    }
}
