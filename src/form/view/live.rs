//! Content in a step that follows the answers.

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use super::definition::Content;
use super::instance::FormInstance;
use crate::form::state::StepId;

/// Content that is worked out again, while its step is open, whenever an answer or a step changes.
pub(crate) fn content(view: impl Fn(&Rc<FormInstance>, StepId) -> Html + 'static) -> Content {
    let view: Content = Rc::new(view);
    Rc::new(move |form, step| html! { <Live form={form.clone()} {step} view={view.clone()} /> })
}

#[derive(Properties)]
struct Props {
    form: Rc<FormInstance>,
    step: StepId,
    view: Content,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.form, &other.form) && self.step == other.step && Rc::ptr_eq(&self.view, &other.view)
    }
}

#[component]
fn Live(Props { form, step, view }: &Props) -> Html {
    let redraw = use_force_update();
    let watches = use_ref(RefCell::default);
    let (watched, step) = (Rc::downgrade(form), *step);
    let redraw_if_open = move || {
        if watched.upgrade().is_some_and(|form| form.is_open(step)) {
            redraw.force_update();
        }
    };
    let on_move = form.stepper().watch(redraw_if_open.clone());
    watches.replace(Some([on_move, form.answers.dispatcher().watch(Rc::new(redraw_if_open))]));
    view(form, step)
}
