//! Decides whether a move is allowed.

use yew::AttrValue;

use super::moves::{Move, Reason, Refusal};
use super::route::{enters_a_task, first_in_the_way, following, preceding};
use super::step::Validity;
use super::tracked::{Departure, Position, Steps};

/// A step that stands in the way of a move.
#[derive(Clone, Copy)]
pub(super) struct Blocker {
    pub position: Position,
    pub reason: Reason,
}

/// The rules of movement, over the steps that a flow lends it for one question. It changes nothing.
///
/// Moves and the headers' looks both ask it, so a header never looks open and then refuses.
pub(super) struct Gate<'a> {
    steps: &'a Steps,
    current: Option<Position>,
    linear: bool,
}

impl<'a> Gate<'a> {
    pub fn new(steps: &'a Steps, current: Option<Position>, linear: bool) -> Self {
        // Beside a task list the order holds within each task, and for the steps after the list.
        let has_tasks = steps.get(Position::FIRST).is_some_and(|step| step.info.task_role.applies());
        Self { steps, current, linear: linear || has_tasks }
    }

    pub fn is_current(&self, position: Position) -> bool {
        self.current == Some(position)
    }

    /// Where a move leads, which may be the end of the steps.
    pub fn target(&self, request: &Move) -> Result<Position, Refusal> {
        let current = self.current.ok_or(Reason::NoSuchStep)?;
        let mut target = match request {
            Move::Skip if !self.steps[current].info.optional => {
                return Err(self.refusal(Blocker { position: current, reason: Reason::NotOptional }));
            }
            Move::Next | Move::Skip => following(self.steps, current),
            Move::Previous => preceding(self.steps, current).ok_or(Reason::NoSuchStep)?,
            Move::To(id) | Move::Toward(id) => match self.steps.find(id) {
                Some(position) if !self.steps[position].info.hidden => position,
                _ => return Err(Refusal { reason: Reason::NoSuchStep, step: Some(id.clone()) }),
            },
        };
        // Nothing stands in the way to a task list, so Next asks of its own step.
        if self.steps[current].info.task_role.applies()
            && *request == Move::Next
            && let Some(reason) = self.obstacle(current, request)
        {
            return Err(self.refusal(Blocker { position: current, reason }));
        }
        loop {
            match self.admit(target, self.blocker(target, request)) {
                None => return Ok(target),
                Some(Blocker { position, reason: Reason::Invalid | Reason::Unvisited })
                    if matches!(request, Move::Toward(_)) && position != current =>
                {
                    target = position;
                }
                Some(blocker) => return Err(self.refusal(blocker)),
            }
        }
    }

    /// What keeps `target` shut, given the step that blocks the way to it.
    pub fn admit(&self, target: Position, blocker: Option<Blocker>) -> Option<Blocker> {
        match self.steps.get(target) {
            None => blocker,
            Some(_) if self.is_current(target) => None,
            Some(step) if step.info.disabled => Some(Blocker { position: target, reason: Reason::Disabled }),
            Some(step) if step.is_sealed() => Some(Blocker { position: target, reason: Reason::NotEditable }),
            Some(_)
                if self.linear
                    && self.current.is_none_or(|from| from < target || enters_a_task(self.steps, from, target)) =>
            {
                blocker.filter(|blocker| blocker.position >= first_in_the_way(self.steps, target))
            }
            Some(_) => None,
        }
    }

    /// The first step that no header can get past, however long it waits.
    pub fn lasting_blocker(&self) -> Option<Blocker> {
        let by_header = Move::To(AttrValue::Static(""));
        self.blocker(self.steps.end(), &by_header).filter(|blocker| blocker.reason != Reason::Pending)
    }

    /// The first step before `target` that refuses outright, or else the first that is pending.
    fn blocker(&self, target: Position, request: &Move) -> Option<Blocker> {
        let mut pending = None;
        for position in first_in_the_way(self.steps, target).until(target) {
            match self.obstacle(position, request) {
                Some(Reason::Pending) => pending = pending.or(Some(Blocker { position, reason: Reason::Pending })),
                Some(reason) => return Some(Blocker { position, reason }),
                None => {}
            }
        }
        pending
    }

    /// Why a move can't pass this step, if it can't.
    pub fn obstacle(&self, position: Position, request: &Move) -> Option<Reason> {
        let step = &self.steps[position];
        if !step.is_on_route() || step.info.completed == Some(true) || !self.counts(position, request) {
            None
        } else if self.linear && !step.visited {
            Some(Reason::Unvisited)
        } else if step.info.validity == Validity::Invalid || step.info.completed == Some(false) {
            Some(Reason::Invalid)
        } else {
            (step.info.validity == Validity::Pending).then_some(Reason::Pending)
        }
    }

    /// Whether a step's content counts once a move has passed it. If not, the step is left out.
    pub fn counts(&self, position: Position, request: &Move) -> bool {
        let step = &self.steps[position];
        match request {
            _ if !step.info.optional => true,
            Move::Next | Move::Toward(_) if self.is_current(position) => true,
            Move::Skip if self.is_current(position) => false,
            _ => match step.departure {
                Departure::Passed => true,
                Departure::LeftOut => false,
                Departure::None => step.visited && step.info.validity != Validity::Invalid,
            },
        }
    }

    fn refusal(&self, blocker: Blocker) -> Refusal {
        Refusal { reason: blocker.reason, step: Some(self.steps[blocker.position].info.id.clone()) }
    }
}
