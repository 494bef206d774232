//! Content in a step that follows the answers.

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use super::define::Content;
use super::session::Session;

/// Content that is worked out again, while its step is open, whenever an answer or a step changes.
pub(super) fn content(view: impl Fn(&Rc<Session>, usize) -> Html + 'static) -> Content {
    let view: Content = Rc::new(view);
    Rc::new(move |session, step| html! { <Live session={session.clone()} {step} view={view.clone()} /> })
}

#[derive(Properties)]
struct Props {
    session: Rc<Session>,
    step: usize,
    view: Content,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.session, &other.session) && self.step == other.step && Rc::ptr_eq(&self.view, &other.view)
    }
}

#[component]
fn Live(Props { session, step, view }: &Props) -> Html {
    let redraw = use_force_update();
    let watches = use_ref(RefCell::default);
    let (watched, step) = (Rc::downgrade(session), *step);
    let redraw_if_open = move || {
        if watched.upgrade().and_then(|session| session.status(step)).is_some_and(|status| status.current) {
            redraw.force_update();
        }
    };
    watches.replace(Some([
        session.stepper.watch(redraw_if_open.clone()),
        session.watchers.watch(Rc::new(redraw_if_open)),
    ]));
    view(session, step)
}
