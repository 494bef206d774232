//! The gate that every move between steps goes through. It has no DOM and no components.
//!
//! ```
//! use yew_form_stepper::flow::{Flow, Move, Reason, StepInfo, Validity};
//!
//! let mut flow = Flow::new(true);
//! flow.set_steps(vec![StepInfo::new("name").validity(Validity::Invalid), StepInfo::new("pay")]);
//! assert_eq!(flow.go(&Move::Next).unwrap_err().reason, Reason::Invalid);
//! ```

mod gate;
mod moves;
mod status;
mod step;

pub use moves::{Destination, Move, Reason, Refusal};
pub use status::{StepState, StepStatus};
pub use step::{StepInfo, Validity};

pub(crate) use step::FormStep;
use step::Tracked;
use yew::AttrValue;

/// Which step is current, what has happened to each, and which moves are allowed.
#[derive(Clone, Debug, Default)]
pub struct Flow {
    steps: Vec<Tracked>,
    current: Option<usize>,
    linear: bool,
    finished: bool,
    next_serial: usize,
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
            let same = old.get(self.steps.len()).filter(|step| step.info.id == info.id);
            in_place &= same.is_some();
            if !in_place && self.position(&info.id).is_some() {
                continue;
            }
            let step = match same.or_else(|| old.iter().find(|step| step.info.id == info.id)) {
                Some(known) => known.updated(info),
                None => {
                    self.next_serial += 1;
                    Tracked::new(info, self.next_serial)
                }
            };
            self.steps.push(step);
        }

        let was = self.current.take().unwrap_or(0);
        let kept = old.get(was).filter(|step| step.visited).and_then(|step| self.position(&step.info.id));
        self.current = kept.filter(|&index| self.at(index).can_be_shown());
        if self.current.is_none() {
            let before = old.iter().take(was).rev().find_map(|step| self.position(&step.info.id));
            self.land_near(kept.or(before.map(|index| index + 1)).unwrap_or(0));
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

    /// Where a move would lead, or why it would be refused. Nothing changes.
    pub fn check(&self, request: &Move) -> Result<Destination, Refusal> {
        Ok(self.destination(self.target(request)?))
    }

    /// Makes a move if [`check`](Self::check) allows it.
    pub fn go(&mut self, request: &Move) -> Result<Destination, Refusal> {
        let target = self.target(request)?;
        self.arrive(request, target);
        Ok(self.destination(target))
    }

    /// Forgets all progress and returns to the first step, whether or not it is editable.
    pub fn reset(&mut self) {
        for step in &mut self.steps {
            *step = Tracked::new(step.info.clone(), step.serial);
        }
        self.finished = false;
        self.current = None;
        self.land_near(0);
    }

    /// Records that a step was gone through earlier, as in a draft or a form that edits a saved value.
    pub fn mark_passed(&mut self, id: &str, skipped: bool) {
        if let Some(index) = self.position(id) {
            let skipped_now = skipped && self.current != Some(index);
            let step = self.at_mut(index);
            step.visited = true;
            step.skipped = skipped_now && step.info.optional;
            step.passed = !skipped;
        }
    }

    /// Opens a step at the start, or the one in its way, without counting the first step as seen if it wasn't.
    pub(crate) fn start_at(&mut self, id: &AttrValue) {
        if let Ok(target) = self.target(&Move::Toward(id.clone())) {
            if let Some(first) = self.current {
                self.at_mut(first).visited = self.linear;
            }
            self.enter(target);
        }
    }

    pub(crate) fn current_position(&self) -> Option<usize> {
        self.current
    }

    /// Shows a step as failed until it is valid.
    pub(crate) fn mark_failed(&mut self, id: &str) {
        if let Some(index) = self.position(id) {
            self.at_mut(index).failed = true;
        }
    }

    /// Ends the flow without asking the gate again, once a guard has acted on its answer.
    pub(crate) fn finish(&mut self, request: &Move) {
        self.arrive(request, self.steps.len());
    }

    /// Each step, hidden or not: its id, a number that stays with it, and whether it was visited.
    pub(crate) fn visits(&self) -> impl Iterator<Item = (&AttrValue, usize, bool)> {
        self.steps.iter().map(|step| (&step.info.id, step.serial, step.visited))
    }

    // Not inlined: each copy would bring its own check and panic location into every page.
    #[inline(never)]
    fn at(&self, index: usize) -> &Tracked {
        &self.steps[index]
    }

    #[inline(never)]
    fn at_mut(&mut self, index: usize) -> &mut Tracked {
        &mut self.steps[index]
    }

    fn position(&self, id: &str) -> Option<usize> {
        self.steps.iter().position(|step| step.info.id == id)
    }

    fn destination(&self, target: usize) -> Destination {
        self.steps.get(target).map_or(Destination::End, |step| Destination::Step(step.info.id.clone()))
    }

    fn arrive(&mut self, request: &Move, target: usize) {
        let from = self.current.unwrap_or(0);
        let end = target == self.steps.len();
        for index in 0..self.steps.len() {
            let left_behind = if self.linear || end {
                index < target && from < target
            } else {
                index == from && (from < target || (from > target && self.at(from).info.validity == Validity::Valid))
            };
            if left_behind && self.at(index).is_on_route() {
                let counts = self.counts(index, request);
                let step = self.at_mut(index);
                (step.passed, step.skipped) = (counts, !counts);
            }
        }
        // Going back through a skipped step doesn't take its answers in.
        let left = self.at_mut(from);
        if target < from && left.was_skipped && left.info.optional {
            (left.passed, left.skipped) = (false, true);
        }
        self.finished = end;
        if !end {
            self.enter(target);
        }
    }

    fn enter(&mut self, index: usize) {
        self.current = Some(index);
        let step = self.at_mut(index);
        step.visited = true;
        step.was_skipped = std::mem::take(&mut step.skipped);
    }

    fn land_near(&mut self, wanted: usize) {
        let count = self.steps.len();
        let wanted = wanted.min(count);
        let nearest = || (wanted..count).chain((0..wanted).rev());
        let found = nearest()
            .find(|&index| self.at(index).is_on_route() && !self.at(index).is_sealed())
            .or_else(|| nearest().find(|&index| self.at(index).can_be_shown()));
        if let Some(found) = found {
            let blocked = (0..found).find(|&index| self.linear && self.obstacle(index, &Move::Previous).is_some());
            self.enter(blocked.unwrap_or(found));
        }
    }
}
