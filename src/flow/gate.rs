//! Decides whether a move is allowed.

use super::{Flow, Move, Reason, Refusal, Validity};

/// A step that stands in the way, by index.
pub(super) type Blocker = (usize, Reason);

impl Flow {
    /// The index that a move leads to; the number of steps stands for the end.
    pub(super) fn target(&self, request: &Move) -> Result<usize, Refusal> {
        let current = self.current.ok_or(Reason::NoSuchStep)?;
        let target = match request {
            Move::Skip if !self.at(current).info.optional => {
                return Err(self.refusal((current, Reason::NotOptional)));
            }
            Move::Next | Move::Skip => self.following(current),
            Move::Previous => self.preceding(current).ok_or(Reason::NoSuchStep)?,
            Move::To(id) | Move::Toward(id) => self
                .position(id)
                .filter(|&index| !self.at(index).info.hidden)
                .ok_or_else(|| Refusal { reason: Reason::NoSuchStep, step: Some(id.clone()) })?,
        };
        let mut target = target;
        loop {
            match self.admit(target, self.blocker(target, request)) {
                None => return Ok(target),
                Some((index, Reason::Invalid | Reason::Unvisited))
                    if matches!(request, Move::Toward(_)) && index != current =>
                {
                    target = index;
                }
                Some(blocker) => return Err(self.refusal(blocker)),
            }
        }
    }

    pub(super) fn following(&self, from: usize) -> usize {
        let count = self.steps.len();
        (from + 1..count).find(|&index| self.at(index).is_on_route() && !self.at(index).is_sealed()).unwrap_or(count)
    }

    pub(super) fn preceding(&self, from: usize) -> Option<usize> {
        (0..from).rev().find(|&index| self.at(index).is_on_route())
    }

    /// What keeps `target` shut, given the step that blocks the way to it.
    pub(super) fn admit(&self, target: usize, blocker: Option<Blocker>) -> Option<Blocker> {
        match self.steps.get(target) {
            None => blocker,
            Some(_) if self.current == Some(target) => None,
            Some(step) if step.info.disabled => Some((target, Reason::Disabled)),
            Some(step) if step.is_sealed() => Some((target, Reason::NotEditable)),
            Some(_) => blocker.filter(|_| self.linear && self.current < Some(target)),
        }
    }

    /// The first step before `target` that refuses outright, or else the first that is pending.
    pub(super) fn blocker(&self, target: usize, request: &Move) -> Option<Blocker> {
        let mut pending = None;
        for index in 0..target {
            match self.obstacle(index, request) {
                Some(Reason::Pending) => pending = pending.or(Some((index, Reason::Pending))),
                Some(reason) => return Some((index, reason)),
                None => {}
            }
        }
        pending
    }

    pub(super) fn obstacle(&self, index: usize, request: &Move) -> Option<Reason> {
        let step = self.at(index);
        if !step.is_on_route() || step.info.completed == Some(true) || !self.counts(index, request) {
            None
        } else if self.linear && !step.visited {
            Some(Reason::Unvisited)
        } else if step.info.validity == Validity::Invalid || step.info.completed == Some(false) {
            Some(Reason::Invalid)
        } else {
            (step.info.validity == Validity::Pending).then_some(Reason::Pending)
        }
    }

    /// Whether passing a step takes its answers along. If not, it is skipped.
    pub(super) fn counts(&self, index: usize, request: &Move) -> bool {
        let step = self.at(index);
        match request {
            _ if !step.info.optional => true,
            Move::Next | Move::Toward(_) if self.current == Some(index) => true,
            Move::Skip if self.current == Some(index) => false,
            _ => !step.skipped && (step.passed || (step.visited && step.info.validity != Validity::Invalid)),
        }
    }

    fn refusal(&self, (index, reason): Blocker) -> Refusal {
        Refusal { reason, step: Some(self.at(index).info.id.clone()) }
    }
}
