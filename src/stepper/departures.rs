//! Tells a step that it has been left.

use std::cell::Cell;
use std::rc::Rc;

use super::events::{Cause, StepChange};
use super::handle::StepperHandle;
use super::machine::Machine;
use super::panel::StepPanelProps;
use crate::flow::Destination;

/// Remembers the step that was open, since its listener must be told even if the step has been removed.
#[derive(Default)]
pub(super) struct Departures {
    open: Cell<Option<Rc<StepPanelProps>>>,
}

impl Departures {
    pub fn after_render(&self, steps: &[Rc<StepPanelProps>], handle: &StepperHandle) {
        let find = |id| steps.iter().find(|step| *step.id() == id);
        let Some(open) = handle.current().and_then(|current| find(current.id)) else { return };
        let Some(left) = self.open.replace(Some(open.clone())).filter(|left| left.id() != open.id()) else { return };
        // This render's listener sees the app's present state.
        if let Some(listener) = &find(left.id().clone()).unwrap_or(&left).on_leave {
            listener.emit(StepChange {
                from: left.id().clone(),
                to: Destination::Step(open.id().clone()),
                cause: handle.driver().read(Machine::last_cause).unwrap_or(Cause::StepsChanged),
            });
        }
    }
}
