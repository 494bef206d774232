//! What a stepper remembers between renders.

use std::rc::Rc;

use yew::{AttrValue, Callback};

use super::{Cause, Guard, RefusedMove, StepChange, StepperOptions};
use crate::flow::{Flow, Move, StepInfo, StepStatus, Validity};

#[derive(Clone, PartialEq)]
pub(crate) enum Action {
    Move(Move),
    Reset,
    Cancel,
}

#[derive(Clone)]
pub(super) struct Request {
    pub action: Action,
    pub cause: Cause,
    /// How many guards have agreed.
    pub stage: usize,
}

/// Where focus goes after the next render.
#[derive(Clone, PartialEq)]
pub(crate) enum Focus {
    Panel,
    /// The current header, if there are any.
    Header,
    /// The element with this id. One that shows an error comes with what to say if it has focus already.
    Element(AttrValue, Option<AttrValue>),
}

/// What the stepper has to say of the last request.
#[derive(Clone, PartialEq)]
pub(super) enum Notice {
    Refused(RefusedMove),
    Failed(AttrValue),
}

/// What the owner passes at each render.
#[derive(Default)]
pub(super) struct Wiring {
    pub options: StepperOptions,
    pub selected: Option<AttrValue>,
    pub default_step: Option<AttrValue>,
    /// The ids of the steps with unsaved changes.
    pub unsaved: Vec<AttrValue>,
    pub guards: [Option<Guard>; 2],
    pub on_change: Option<Callback<StepChange>>,
    pub on_refuse: Option<Callback<RefusedMove>>,
    pub on_complete: Option<Callback<()>>,
    pub on_cancel: Option<Callback<()>>,
    pub on_reset: Option<Callback<()>>,
    pub redraw: Option<yew::UseForceUpdateHandle>,
}

pub(super) trait Loads {
    /// What some content says of its step, for as long as that content holds the other reference.
    fn add(&mut self, step: AttrValue, validity: Rc<Validity>);
    fn apply(&mut self, steps: &mut [StepInfo], current: Option<&AttrValue>, options: &StepperOptions);
}

/// No borrow of this is held while the app is called.
#[derive(Default)]
pub(super) struct State {
    pub flow: Flow,
    pub steps: Rc<Vec<StepStatus>>,
    pub wiring: Rc<Wiring>,
    pub notice: Option<Notice>,
    /// Counts notices, so that the same one is spoken again.
    pub notices: usize,
    pub focus: Option<Focus>,
    pub last_cause: Option<Cause>,
    pub backward: Option<bool>,
    pub just_finished: bool,
    /// Asks about unsaved changes, before the other guards.
    pub leave_guard: Option<Guard>,
    /// Lets content that is loading have its say on the steps. It is a pointer so that only its users link it.
    pub loads: Option<Box<dyn Loads>>,
    pub queue: Vec<Request>,
    /// Waits for a pending step.
    pub held: Option<Request>,
    /// Waits for a guard.
    pub deciding: Option<Request>,
    /// The last header that focus reached under automatic activation, while a guard was deciding.
    pub catch_up: Option<Request>,
    /// Waits for the app to set `selected`.
    pub proposed: Option<Request>,
    /// Whether a request was held when watchers were last told.
    pub was_held: bool,
    /// Whether the move that a guard is deciding on would finish.
    pub deciding_end: bool,
    /// Counts questions to guards, so that a late answer is known for one.
    pub ticket: u32,
    pub finished_at: Option<f64>,
    pub moved_at: f64,
    pub syncing: bool,
}

impl State {
    /// Whether a move waits for anything but the person's own answer.
    pub fn is_busy(&self) -> bool {
        self.held.is_some() || self.deciding.as_ref().is_some_and(|request| request.stage > 0)
    }

    pub fn is_settled(&self) -> bool {
        self.queue.is_empty() && self.held.is_none() && self.deciding.is_none()
    }

    pub fn next_request(&mut self) -> Option<Request> {
        if self.queue.is_empty() {
            self.catch_up.take_if(|_| self.deciding.is_none())
        } else {
            Some(self.queue.remove(0))
        }
    }

    pub fn forget_progress(&mut self) {
        self.flow.reset();
        self.catch_up = None;
        (self.held, self.deciding, self.proposed, self.notice, self.finished_at) = (None, None, None, None, None);
    }

    pub fn set_notice(&mut self, notice: Notice) {
        self.notice = Some(notice);
        self.notices += 1;
    }

    /// The answers changed: a waiting move is no longer wanted, and finishing again is no double press.
    pub fn forget_intent(&mut self) -> bool {
        self.finished_at = None;
        self.held.take().is_some()
    }
}
