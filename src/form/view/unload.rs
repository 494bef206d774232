//! Has the browser ask before a page with unsent answers is left.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::BeforeUnloadEvent;
use yew::prelude::*;

use super::handle::{FormHandle, FormObserver};
use crate::form::model::{PerField, RawAnswer};
use crate::form::state::AnswerTree;

pub(crate) fn view(handle: &FormHandle) -> Html {
    html! { <UnloadWarning handle={handle.clone()} /> }
}

struct Warning {
    handle: FormHandle,
    /// The answers of the last send that succeeded, unless the form has been reset since it began.
    sent: RefCell<Option<PerField<RawAnswer>>>,
    awaits_reply: Cell<bool>,
    /// Absent until there is something to lose, since it can keep a page out of the back-forward cache.
    listener: RefCell<Option<EventListener>>,
}

impl Warning {
    fn has_unsent_answers(&self) -> bool {
        let Some(tree) = self.handle.instance().map(|form| form.tree()) else { return false };
        tree.root().answers() != *self.sent.borrow().as_ref().unwrap_or(tree.start())
    }

    fn follow(self: &Rc<Self>) {
        if self.listener.borrow().is_none() && self.has_unsent_answers() {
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

    fn count_as_sent(&self, answers: Option<PerField<RawAnswer>>) {
        self.sent.replace(answers);
        if !self.has_unsent_answers() {
            self.listener.take();
        }
    }
}

impl FormObserver for Warning {
    fn send_began(&self) {
        self.awaits_reply.set(true);
    }

    fn send_ended(&self, sent: Option<&AnswerTree>) {
        if let (true, Some(sent)) = (self.awaits_reply.take(), sent) {
            self.count_as_sent(Some(sent.root().answers()));
        }
    }

    fn was_reset(&self) {
        self.awaits_reply.set(false);
        self.count_as_sent(None);
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    handle: FormHandle,
}

#[component]
fn UnloadWarning(Props { handle }: &Props) -> Html {
    use_effect_with(handle.clone(), |handle| {
        let warning = Rc::new(Warning {
            handle: handle.clone(),
            sent: RefCell::new(None),
            awaits_reply: Cell::new(false),
            listener: RefCell::new(None),
        });
        handle.add_observer(Rc::<Warning>::downgrade(&warning));
        warning.follow();
        let watched = warning.clone();
        let watch = handle.watch(move || watched.follow());
        move || drop((watch, warning.listener.take()))
    });
    Html::default()
}
