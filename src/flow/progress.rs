//! The progress through a list of steps.

use yew::AttrValue;

use super::gate::Gate;
use super::moves::{Destination, Move, Refusal};
use super::route::task_list;
use super::status::{StepStatus, statuses};
use super::step::{StepInfo, Validity};
#[cfg(feature = "server")]
use super::tracked::StepHistory;
use super::tracked::{Departure, KnownStep, Position, Serial, Steps, Tracked};

/// Which step is current, what has happened to each, and which moves are allowed.
///
/// It is a plain value. A stepper owns one, and you may own one too. A move that is refused changes nothing.
#[derive(Clone, Debug, Default)]
pub struct Flow {
    steps: Steps,
    current: Option<Position>,
    linear: bool,
    finished: bool,
    last_serial: Serial,
}

impl Flow {
    /// A flow with no steps. A linear one lets nobody past an incomplete required step.
    pub fn new(linear: bool) -> Self {
        Self { linear, ..Self::default() }
    }

    /// Switches between linear and free movement.
    pub fn set_linear(&mut self, linear: bool) {
        self.linear = linear;
    }

    /// Replaces the steps. Progress follows each step's id; of two steps with one id, the first counts.
    ///
    /// If the current step can no longer be shown, the nearest one that the gate allows takes its place.
    pub fn set_steps(&mut self, steps: Vec<StepInfo>) {
        let old = std::mem::take(&mut self.steps);
        let mut in_place = true;
        for info in steps {
            // While ids stand where they stood, they are known to be unique and need no search.
            let same = old.get(self.steps.end()).filter(|step| step.info.id == info.id);
            in_place &= same.is_some();
            if !in_place && self.steps.find(&info.id).is_some() {
                continue;
            }
            let step = match same.or_else(|| old.get(old.find(&info.id)?)) {
                Some(known) => known.updated(info),
                None => {
                    self.last_serial = self.last_serial.next();
                    Tracked::new(info, self.last_serial)
                }
            };
            self.steps.push(step);
        }

        let was = self.current.take().unwrap_or_default();
        let kept = old.get(was).filter(|step| step.visited).and_then(|step| self.steps.find(&step.info.id));
        self.current = kept.filter(|&position| self.steps[position].can_be_shown());
        if self.current.is_none() {
            let before = Position::FIRST.until(was).rev().find_map(|position| self.steps.find(&old[position].info.id));
            self.land_near(task_list(&self.steps).or(kept).or(before.map(Position::next)).unwrap_or_default());
        }
    }

    /// The id of the current step. There is one whenever some step is neither hidden nor disabled.
    pub fn current(&self) -> Option<&AttrValue> {
        Some(&self.steps.get(self.current?)?.info.id)
    }

    /// Whether the last move was the one past the final step.
    pub fn is_finished(&self) -> bool {
        self.finished
    }

    /// The steps that are shown, in order.
    pub fn statuses(&self) -> Vec<StepStatus> {
        statuses(&self.steps, &self.gate(), self.finished)
    }

    /// Where a move would lead, or why it would be refused. Nothing changes.
    pub fn check(&self, request: &Move) -> Result<Destination, Refusal> {
        Ok(self.destination(self.gate().target(request)?))
    }

    /// Makes a move if [`check`](Self::check) allows it.
    pub fn go(&mut self, request: &Move) -> Result<Destination, Refusal> {
        let target = self.gate().target(request)?;
        self.arrive(request, target);
        Ok(self.destination(target))
    }

    /// Forgets all progress and returns to the first step, whether or not it is editable.
    pub fn reset(&mut self) {
        for position in self.steps.positions() {
            let step = &mut self.steps[position];
            *step = Tracked::new(step.info.clone(), step.serial);
        }
        self.finished = false;
        self.current = None;
        let list = task_list(&self.steps);
        self.land_near(list.unwrap_or(Position::FIRST));
        // An exit hides the task list until the answers are reset too. The next steps then land on it.
        if let (None, Some(first)) = (list, self.current)
            && self.steps[first].info.task_role.applies()
        {
            self.steps[first].visited = false;
        }
    }

    /// Records that a step was gone through earlier, as when saved progress is taken up.
    pub fn mark_passed(&mut self, id: &str, skipped: bool) {
        if let Some(position) = self.steps.find(id) {
            let step = &mut self.steps[position];
            step.visited = true;
            step.departure = if !skipped {
                Departure::Passed
            } else if step.info.optional && self.current != Some(position) {
                Departure::LeftOut
            } else {
                Departure::None
            };
        }
    }

    /// Opens a step at the start, or the one in its way, without counting the first step as seen if it wasn't.
    pub(crate) fn start_at(&mut self, id: &AttrValue) {
        if let Ok(target) = self.gate().target(&Move::Toward(id.clone())) {
            if let Some(first) = self.current {
                self.steps[first].visited = self.linear;
            }
            self.enter(target);
        }
    }

    pub(crate) fn current_position(&self) -> Option<Position> {
        self.current
    }

    /// Shows a step as failed until it is valid.
    pub(crate) fn mark_failed(&mut self, id: &str) {
        if let Some(position) = self.steps.find(id) {
            self.steps[position].failed = true;
        }
    }

    /// Ends the flow without asking the gate again, for when a guard has already acted on the gate's answer.
    pub(crate) fn finish(&mut self, request: &Move) {
        self.arrive(request, self.steps.end());
    }

    /// Each step in order, hidden or not.
    pub(crate) fn known_steps(&self) -> impl Iterator<Item = KnownStep<'_>> {
        self.steps.iter().map(|step| KnownStep { id: &step.info.id, serial: step.serial, visited: step.visited })
    }

    /// What has happened to each step, hidden or not.
    #[cfg(feature = "server")]
    pub(crate) fn history(&self) -> impl Iterator<Item = (&AttrValue, StepHistory)> {
        self.steps.iter().map(|step| (&step.info.id, step.history()))
    }

    /// Takes up progress that a server has stored, without asking the gate.
    #[cfg(feature = "server")]
    pub(crate) fn recall(&mut self, history_of: impl Fn(&str) -> StepHistory, current: Option<&str>) {
        for position in self.steps.positions() {
            let step = &mut self.steps[position];
            step.recall(history_of(&step.info.id));
        }
        match current.and_then(|id| self.steps.find(id)) {
            Some(position) if self.steps[position].can_be_shown() => self.current = Some(position),
            gone => self.land_near(task_list(&self.steps).or(gone).unwrap_or_default()),
        }
    }

    fn gate(&self) -> Gate<'_> {
        Gate::new(&self.steps, self.current, self.linear)
    }

    fn destination(&self, target: Position) -> Destination {
        self.steps.get(target).map_or(Destination::End, |step| Destination::Step(step.info.id.clone()))
    }

    fn arrive(&mut self, request: &Move, target: Position) {
        let from = self.current.unwrap_or_default();
        let end = target == self.steps.end();
        let list = task_list(&self.steps);
        let leaves_the_list_behind = list.is_some_and(|list| list < target);
        // Only a move forward completes a step of a task. Going back to the list doesn't, although that stands after it.
        let is_put_aside = list.is_some_and(|list| match request {
            Move::Next | Move::Skip => false,
            Move::Toward(id) => self.steps.find(id) <= Some(list),
            Move::Previous | Move::To(_) => target <= list,
        });
        for position in self.steps.positions() {
            let step = &self.steps[position];
            let left_behind = if self.linear || end || leaves_the_list_behind {
                position < target && from < target
            } else if is_put_aside {
                false
            } else {
                position == from && (from < target || (from > target && step.info.validity == Validity::Valid))
            };
            if left_behind && step.is_on_route() {
                let counts = self.gate().counts(position, request);
                self.steps[position].departure = if counts { Departure::Passed } else { Departure::LeftOut };
            }
        }
        // Going back through a step that was left out doesn't make its content count.
        if (target < from || is_put_aside) && self.steps[from].was_left_out && self.steps[from].info.optional {
            self.steps[from].departure = Departure::LeftOut;
        }
        self.finished = end;
        if !end {
            self.enter(target);
        }
    }

    fn enter(&mut self, position: Position) {
        self.current = Some(position);
        let step = &mut self.steps[position];
        step.visited = true;
        step.was_left_out = step.departure == Departure::LeftOut;
        if step.was_left_out {
            step.departure = Departure::None;
        }
    }

    /// Opens the step nearest to `wanted`, looking forward first, or the earlier one that is in the way to it.
    fn land_near(&mut self, wanted: Position) {
        let nearest = || wanted.until(self.steps.end()).chain(Position::FIRST.until(wanted).rev());
        let found = nearest()
            .find(|&position| self.steps[position].is_open_stop())
            .or_else(|| nearest().find(|&position| self.steps[position].can_be_shown()));
        if let Some(found) = found {
            let blocks =
                |&position: &Position| self.linear && self.gate().obstacle(position, &Move::Previous).is_some();
            let blocked = Position::FIRST.until(found).find(blocks);
            self.enter(blocked.unwrap_or(found));
        }
    }
}
