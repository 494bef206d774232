//! Takes up the progress in a draft.

use yew::AttrValue;

use super::StepperHandle;
use crate::flow::{Destination, Move};

impl StepperHandle {
    /// `passed` has each step that was left behind, with whether it was skipped. A move that a link or the app has
    /// asked for already wins over `step`.
    pub(crate) fn resume(&self, passed: &[(AttrValue, bool)], step: Option<AttrValue>) {
        self.restore(passed, step.filter(|_| self.is_settled()));
        let moving = !self.is_settled();
        let flow = &mut self.0.state.borrow_mut().flow;
        // Moving on from the open step takes its answers along, which is wrong if it is a first step that was skipped.
        let was_skipped = passed.iter().any(|(id, skipped)| *skipped && flow.current() == Some(id));
        if moving && was_skipped && matches!(flow.check(&Move::Skip), Ok(Destination::Step(_))) {
            let _ = flow.go(&Move::Skip);
        }
    }
}
