//! The steps as their headers tell of them, which may differ from what the handle reads.

use std::rc::Rc;

use super::handle::StepperHandle;
use super::machine::Machine;
use crate::flow::{StepState, StepStatus};
use crate::util::in_use::STEP_DETAILS;

impl StepperHandle {
    /// The steps that are shown, for headers and for whatever stands in their place.
    pub(crate) fn header_statuses(&self) -> Rc<Vec<StepStatus>> {
        let mut steps = self.statuses();
        if STEP_DETAILS.is_on() {
            self.driver().read(|machine| Rc::make_mut(&mut steps).iter_mut().for_each(|step| adjust(step, machine)));
        }
        steps
    }
}

fn adjust(step: &mut StepStatus, machine: &Machine) {
    step.locked |= machine.refuses_header(&step.id);
    let hides_error = step.state == StepState::Error && machine.hides_header_errors();
    if hides_error || step.state == StepState::Upcoming {
        step.error = None;
        step.state = state_apart_from_errors(step, machine.flow().is_finished());
    }
}

fn state_apart_from_errors(step: &StepStatus, finished: bool) -> StepState {
    if step.left_out {
        StepState::Skipped
    } else if step.current && !finished {
        StepState::Current
    } else if step.complete {
        StepState::Done
    } else if step.locked {
        StepState::Locked
    } else {
        StepState::Upcoming
    }
}
