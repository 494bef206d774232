//! What goes into a machine, and what comes out.

use yew::AttrValue;

use crate::flow::{Move, StepInfo};
use crate::stepper::events::{Cause, RefusedMove, StepChange};

/// Milliseconds from any fixed moment.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Time(pub f64);

impl Time {
    pub fn is_within(self, milliseconds: f64, of: Option<Self>) -> bool {
        of.is_some_and(|earlier| self.0 - earlier.0 < milliseconds)
    }
}

/// What a person or the app asks of a stepper.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Action {
    Move(Move),
    Reset,
    /// Leaves the stepper altogether, which is up to the app.
    Cancel,
}

/// Who may stop a move that the gate allows, in the order in which they are asked.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub(crate) enum GuardKind {
    /// The person, in the dialog about unsaved changes.
    LeaveDialog,
    /// The app's `before_change`.
    BeforeChange,
    /// A guard that acts on the move, and so must know that no other will stop it.
    Commit,
}

/// Names one question to a guard, so that a late decision is not taken for that of a later question.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Ticket(u32);

impl Ticket {
    pub fn next(self) -> Self {
        Self(self.0.wrapping_add(1))
    }
}

/// A guard's reply.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Decision {
    Allow,
    Deny,
    /// With a message to show, unless the guard has shown its own.
    Fail(Option<AttrValue>),
}

/// Where focus goes after the next render.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Focus {
    Panel,
    /// The current header, or the panel if headers take no focus.
    Header,
    /// The element with this id.
    Element(AttrValue),
    /// An element that has just begun to show an error. If it has focus already, `words` are spoken instead.
    Error {
        id: AttrValue,
        words: AttrValue,
    },
}

/// A step that was left behind in an earlier visit.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct PastStep {
    pub id: AttrValue,
    /// Whether the person skipped it, so that its content doesn't count.
    pub left_out: bool,
}

/// What the stepper has to say of the last request.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Notice {
    Refused(RefusedMove),
    Failed(AttrValue),
}

/// Which way a move went.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Direction {
    Forward,
    Backward,
}

/// The owner's settings that bear on moves, as of one render.
#[derive(Clone, Debug, Default)]
pub(crate) struct Rules {
    pub linear: bool,
    /// With this the stepper is controlled, and only proposes moves.
    pub selected: Option<AttrValue>,
    pub default_step: Option<AttrValue>,
    /// Whether a header opens its step as soon as it has focus.
    pub automatic_activation: bool,
    /// Whether there is a dialog to ask in before an `unsaved` step is left.
    pub confirms_leave: bool,
    /// The ids of the steps with unsaved changes.
    pub unsaved: Vec<AttrValue>,
    /// The ids of the steps that their headers don't open.
    pub unselectable: Vec<AttrValue>,
    pub hides_header_errors: bool,
    pub has_before_change: bool,
    pub has_commit_guard: bool,
}

/// Everything that can happen to a machine.
#[derive(Debug)]
pub(crate) enum Input {
    /// Joins the queue, which is worked through at the next render.
    Request(Action, Cause),
    /// The owner has begun to render.
    BeginRender {
        steps: Vec<StepInfo>,
        rules: Rules,
    },
    /// Takes the first request in the queue to the gate.
    JudgeNext,
    /// The queue is empty, so the steps' statuses can be published.
    EndRender,
    Decide(Ticket, Decision),
    /// Takes up a step's progress from an earlier visit.
    MarkPassed(PastStep),
    /// Goes back to where an earlier visit ended, unless a move has been asked for already.
    #[cfg(feature = "json")]
    Resume {
        step: Option<AttrValue>,
        current_was_left_out: bool,
    },
    /// Takes up the progress that a server has made, before the first render.
    #[cfg(feature = "server")]
    Serve(crate::flow::Flow),
    /// Shows a step as failed until it is valid.
    MarkFailed(AttrValue),
    ShowFailure(AttrValue),
    PlaceFocus(Focus),
    /// A person has edited some step's content.
    ContentChanged,
    /// The steps now hold other content, so progress starts again. Unlike a reset, it is reported to nobody.
    ForgetProgress,
    Unmount,
}

/// What must be done after an input, in order. Each of these may run the app's code.
#[derive(Debug, PartialEq)]
pub(crate) enum Effect {
    /// The owner must render.
    Redraw,
    NotifyWatchers,
    /// The guard must reply with [`Input::Decide`], now or later.
    Ask {
        guard: GuardKind,
        change: StepChange,
        ticket: Ticket,
    },
    Changed(StepChange),
    Refused(RefusedMove),
    Completed,
    Cancelled,
    WasReset,
}

/// What can only be done once a render has reached the page.
#[derive(Debug, Default)]
pub(crate) struct Due {
    pub focus: Option<Focus>,
    /// Whether a step has been opened, or opened anew by a reset.
    pub moved: bool,
    /// Whether the last step has been passed.
    pub finished: bool,
}
