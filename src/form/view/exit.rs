//! Tells the app when a person has reached an exit.

use std::cell::Cell;
use std::rc::Rc;

use yew::prelude::*;

use super::instance::{FormInstance, Surroundings};
use crate::form::state::StepId;

pub(crate) fn view(form: &Rc<FormInstance>, step: StepId) -> Html {
    let Some(step) = form.tree().step(step).map(|step| step.name().clone()) else { return Html::default() };
    html! { <ExitWatch around={form.around.clone()} {step} /> }
}

#[derive(Clone, Properties)]
struct Props {
    around: Rc<Surroundings>,
    step: AttrValue,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.around, &other.around) && self.step == other.step
    }
}

#[component]
fn ExitWatch(props: &Props) -> Html {
    use_effect_with(props.clone(), |props| {
        let (Props { around, step }, was_open) = (props.clone(), Cell::new(false));
        let follow = move || {
            let is_open = around.stepper.step(&step).is_some_and(|step| step.current);
            let listener = around.on_exit.borrow().clone();
            if !was_open.replace(is_open)
                && is_open
                && let Some(listener) = listener
            {
                listener.emit(step.clone());
            }
        };
        follow();
        let watch = props.around.stepper.watch(follow);
        move || drop(watch)
    });
    Html::default()
}
