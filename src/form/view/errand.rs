//! The trip from the review to change an answer, and back.

use std::cell::Cell;
use std::rc::Rc;

use yew::AttrValue;

use crate::flow::{Move, TaskRole};
use crate::stepper::{Action, Cause, Focus, StepperHandle};
use crate::util::watchers::Subscription;

/// Opens a step, focuses a control in it, and has Next return to the review. It ends at the review or a task list.
///
/// Steps are named by id, so that it survives when the form is made again.
pub(crate) struct Errand {
    review: AttrValue,
    stage: Rc<Cell<Stage>>,
    _watch: Subscription,
}

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Outbound,
    Returning,
    Over,
}

impl Errand {
    pub fn start(stepper: &StepperHandle, step: AttrValue, control: AttrValue, review: AttrValue) -> Self {
        stepper.request(Action::Move(Move::To(step.clone())), Cause::Program);
        Self::at(Stage::Outbound, stepper, step, control, review)
    }

    /// The rest of a trip that a server has begun.
    #[cfg(feature = "server")]
    pub fn returning(stepper: &StepperHandle, review: AttrValue) -> Self {
        Self::at(Stage::Returning, stepper, AttrValue::default(), AttrValue::default(), review)
    }

    fn at(stage: Stage, stepper: &StepperHandle, step: AttrValue, control: AttrValue, review: AttrValue) -> Self {
        let stage = Rc::new(Cell::new(stage));
        let (watched, shared, end) = (stepper.clone(), stage.clone(), review.clone());
        let follow = move || {
            let Some(current) = watched.current() else { return };
            match shared.get() {
                Stage::Outbound if !watched.is_settled() || watched.awaits_its_owner() => {}
                Stage::Outbound if current.id == step => {
                    shared.set(Stage::Returning);
                    watched.place_focus(Focus::Element(control.clone()));
                }
                Stage::Returning if current.task_role == TaskRole::List => shared.set(Stage::Over),
                Stage::Returning if watched.step(&end).is_some_and(|review| current.index < review.index) => {}
                _ => shared.set(Stage::Over),
            }
        };
        Self { review, stage, _watch: stepper.watch(follow) }
    }

    /// The review, while Next is to return to it.
    pub fn way_back(&self) -> Option<AttrValue> {
        (self.stage.get() == Stage::Returning).then(|| self.review.clone())
    }
}
