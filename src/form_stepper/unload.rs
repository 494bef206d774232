//! Has the browser ask before a page with unsent answers is left.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::BeforeUnloadEvent;
use yew::prelude::*;

use super::{Form, FormHandle};
use crate::form::Raw;

impl<T, Steps> Form<T, Steps> {
    /// Has the browser ask before the page is closed, reloaded or left while an answer differs from how it started,
    /// or from how it was last sent. A router's move within the page is not such a case.
    pub fn warn_before_unload(self) -> Self {
        self.with(|settings| settings.addons.push(Rc::new(|form| html! { <UnloadWarning form={form.clone()} /> })))
    }
}

struct Warning {
    form: FormHandle,
    /// The counts of resets and completions when they were last looked at.
    endings: Cell<(u32, u32)>,
    sent: RefCell<Option<Vec<Raw>>>,
    /// Absent until there is something to lose, since it can keep a page out of the back-forward cache.
    listener: RefCell<Option<EventListener>>,
}

impl Warning {
    fn has_unsent_answers(&self) -> bool {
        let Some(session) = self.form.session() else { return false };
        session.store.raws() != *self.sent.borrow().as_ref().unwrap_or(&session.store.initial)
    }

    fn follow(self: &Rc<Self>) {
        let endings = self.form.endings();
        let before = self.endings.replace(endings);
        if before != endings {
            let completed = before.0 == endings.0;
            self.sent.replace(self.form.session().filter(|_| completed).map(|session| session.store.raws()));
            self.listener.take();
        } else if self.listener.borrow().is_none() && self.has_unsent_answers() {
            self.listener.replace(self.listen());
        }
    }

    fn listen(self: &Rc<Self>) -> Option<EventListener> {
        let (warning, options) = (Rc::downgrade(self), EventListenerOptions::enable_prevent_default());
        Some(EventListener::new_with_options(&web_sys::window()?.into(), "beforeunload", options, move |event| {
            if warning.upgrade().is_some_and(|warning| warning.has_unsent_answers()) {
                event.prevent_default();
                // Older browsers look only at this. None shows the text.
                event.unchecked_ref::<BeforeUnloadEvent>().set_return_value("unsent");
            }
        }))
    }
}

impl FormHandle {
    /// How many times the form has been reset, and how many times completed.
    pub(super) fn endings(&self) -> (u32, u32) {
        (self.hub.resets.get(), self.hub.completions.get())
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    form: FormHandle,
}

#[component]
fn UnloadWarning(Props { form }: &Props) -> Html {
    use_effect_with(form.clone(), |form| {
        let warning = Rc::new(Warning {
            form: form.clone(),
            endings: Cell::new(form.endings()),
            sent: RefCell::new(None),
            listener: RefCell::new(None),
        });
        warning.follow();
        let watch = form.watch(move || warning.follow());
        move || drop(watch)
    });
    Html::default()
}
