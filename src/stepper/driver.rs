//! Feeds the machine, and carries out its effects.

use std::cell::{Cell, Ref, RefCell};
use std::rc::Rc;

use yew::{Callback, UseForceUpdateHandle};

use super::events::{Cause, RefusedMove, StepChange};
use super::guard::{Guard, PendingDecision};
use super::machine::{Action, Decision, Due, Effect, GuardKind, Input, Machine, Rules, Ticket, Time};
use super::plain::Origin;
use crate::flow::StepInfo;
use crate::strings::Strings;
use crate::util::markup::in_browser;
use crate::util::watchers::{Subscription, Watchers};

/// Listeners that answer every event with another request would hang the page, so they are cut off after this many.
const MOST_REQUESTS_IN_A_ROW: u32 = 1000;

/// What the component that owns a stepper lends to its driver, until its next render.
#[derive(Default)]
pub(super) struct Owner {
    pub before_change: Option<Guard>,
    pub commit_guard: Option<Guard>,
    pub on_change: Option<Callback<StepChange>>,
    pub on_refuse: Option<Callback<RefusedMove>>,
    pub on_complete: Option<Callback<()>>,
    pub on_cancel: Option<Callback<()>>,
    pub on_reset: Option<Callback<()>>,
    pub redraw: Option<UseForceUpdateHandle>,
    pub strings: Strings,
}

/// Joins a [`Machine`] to the clock and to the app. Every clone of a handle shares one.
///
/// The machine is changed in [`send`](Self::send), whose borrow has ended before any effect runs. So the app's code may
/// use the handle from any callback.
#[derive(Default)]
pub(super) struct Driver {
    machine: RefCell<Machine>,
    owner: RefCell<Rc<Owner>>,
    watchers: Watchers,
    /// How many requests there have been since a render last left none behind.
    requests_in_a_row: Cell<u32>,
    pub origin: Cell<Origin>,
}

impl Driver {
    /// Gives the machine an input, and then does what it asks for.
    pub fn send(self: &Rc<Self>, input: Input) {
        let effects = self.machine.borrow_mut().handle(input, now());
        for effect in effects {
            self.run(effect);
        }
    }

    /// Asks the machine a question. `question` must not call the app.
    pub fn read<T>(&self, question: impl FnOnce(&Machine) -> T) -> T {
        question(&self.machine())
    }

    pub fn request(self: &Rc<Self>, action: Action, cause: Cause) {
        let count = self.requests_in_a_row.get();
        if count < MOST_REQUESTS_IN_A_ROW {
            self.requests_in_a_row.set(count + 1);
            self.send(Input::Request(action, cause));
        }
    }

    /// Works through the queue while the owner renders, along with the requests that callbacks add to it meanwhile.
    pub fn render(self: &Rc<Self>, steps: Vec<StepInfo>, mut rules: Rules, owner: Owner) {
        rules.has_before_change = owner.before_change.is_some();
        rules.has_commit_guard = owner.commit_guard.is_some();
        self.owner.replace(Rc::new(owner));
        self.send(Input::BeginRender { steps, rules });
        while self.read(Machine::has_queue) {
            self.send(Input::JudgeNext);
        }
        self.send(Input::EndRender);
        if !self.read(Machine::has_queue) {
            self.requests_in_a_row.set(0);
        }
    }

    /// Forgets everything, and the callbacks above all: they often hold the handle, and so the driver.
    pub fn unmount(self: &Rc<Self>) {
        self.send(Input::Unmount);
        self.owner.take();
        self.origin.take();
    }

    pub fn take_due(&self) -> Due {
        self.machine.borrow_mut().take_due()
    }

    pub fn has_just_moved(&self) -> bool {
        self.machine().has_just_moved(now())
    }

    pub fn strings(&self) -> Strings {
        self.owner().strings.clone()
    }

    pub fn watch(&self, listener: Rc<dyn Fn()>) -> Subscription {
        self.watchers.watch(listener)
    }

    pub fn redraw(&self) {
        if let Some(redraw) = &self.owner().redraw {
            redraw.force_update();
        }
    }

    fn machine(&self) -> Ref<'_, Machine> {
        self.machine.borrow()
    }

    fn owner(&self) -> Rc<Owner> {
        self.owner.borrow().clone()
    }

    fn run(self: &Rc<Self>, effect: Effect) {
        let owner = self.owner();
        match effect {
            Effect::Redraw => self.redraw(),
            Effect::NotifyWatchers => self.watchers.notify(),
            Effect::Ask { guard, change, ticket } => {
                let guard = match guard {
                    // The render that is under way opens the dialog, which replies by itself.
                    GuardKind::LeaveDialog => &None,
                    GuardKind::BeforeChange => &owner.before_change,
                    GuardKind::Commit => &owner.commit_guard,
                };
                if let Some(guard) = guard {
                    guard.ask(change, self.pending_decision(ticket));
                }
            }
            Effect::Changed(change) => emit(&owner.on_change, change),
            Effect::Refused(refused) => emit(&owner.on_refuse, refused),
            Effect::Completed => emit(&owner.on_complete, ()),
            Effect::Cancelled => emit(&owner.on_cancel, ()),
            Effect::WasReset => emit(&owner.on_reset, ()),
        }
    }

    /// A slow guard doesn't keep the driver alive.
    fn pending_decision(self: &Rc<Self>, ticket: Ticket) -> PendingDecision {
        let (asked, told) = (Rc::downgrade(self), Rc::downgrade(self));
        PendingDecision::new(
            move || asked.upgrade().is_some_and(|driver| driver.machine().awaits_decision(ticket)),
            move |decision: Decision| {
                if let Some(driver) = told.upgrade() {
                    driver.send(Input::Decide(ticket, decision));
                }
            },
        )
    }
}

fn emit<T>(callback: &Option<Callback<T>>, value: T) {
    if let Some(callback) = callback {
        callback.emit(value);
    }
}

/// Time stands still on a server, where nobody presses twice.
fn now() -> Time {
    if in_browser() { Time(js_sys::Date::now()) } else { Time::default() }
}
