//! Lets a step's content hold the step back while it loads.

use std::cell::RefCell;
use std::rc::Rc;

use yew::AttrValue;

use crate::flow::{StepInfo, Validity};
use crate::util::in_use::VARIATIONS;

/// What one piece of content says of its step.
struct Hold {
    step: AttrValue,
    /// The content has the other reference for as long as it is mounted.
    validity: Rc<Validity>,
}

/// The holds on one stepper's steps. They can only make a step less valid than the app says it is.
#[derive(Default)]
pub(super) struct Holds(RefCell<Vec<Hold>>);

impl Holds {
    /// The hold lasts until the result is dropped.
    pub fn add(&self, step: AttrValue, validity: Validity) -> Rc<Validity> {
        VARIATIONS.turn_on();
        let validity = Rc::new(validity);
        self.0.borrow_mut().push(Hold { step, validity: validity.clone() });
        validity
    }

    /// `is_unmounted` tells whether the step with an id has lost its content only because it is not open.
    pub fn apply(&self, steps: &mut [StepInfo], is_unmounted: impl Fn(&AttrValue) -> bool) {
        if !VARIATIONS.is_on() {
            return;
        }
        self.0.borrow_mut().retain(|hold| {
            let validity = if Rc::strong_count(&hold.validity) > 1 {
                *hold.validity
            } else if *hold.validity != Validity::Valid && is_unmounted(&hold.step) {
                // Content that went with its panel before it had loaded is missing until the step is opened again.
                Validity::Invalid
            } else {
                return false;
            };
            if let Some(step) = steps.iter_mut().find(|step| step.id == hold.step) {
                step.validity = step.validity.max(validity);
            }
            true
        });
    }
}
