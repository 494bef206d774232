//! What takes a form's place once it has been sent.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use super::definition::Frame;
use super::handle::{FormHandle, FormObserver};
use super::instance::FormInstance;
use crate::a11y::dom::{focus, may_be_orca, set_tab_stop};
use crate::class_names::Part;
use crate::form::state::AnswerTree;
use crate::util::markup::el;

/// The app's view, with its struct's type erased.
pub(crate) type SuccessView = Rc<dyn Fn(&dyn Any) -> Html>;

pub(crate) fn frame(view: SuccessView) -> Frame {
    Rc::new(move |handle, form| html! { <SuccessOrForm handle={handle.clone()} view={view.clone()} {form} /> })
}

/// Remembers a send that succeeded, until a reset.
struct SendMemory {
    handle: FormHandle,
    /// The form that is on its way. A reset forgets it, since the person has begun another by the time of the reply.
    sending: Cell<Option<Rc<FormInstance>>>,
    sent: RefCell<Option<Sent>>,
    takes_focus: Cell<bool>,
    redraw: UseForceUpdateHandle,
}

#[derive(Clone)]
struct Sent {
    value: Rc<dyn Any>,
    record: Option<AttrValue>,
}

impl SendMemory {
    /// The struct that was sent, unless the form has moved on to another record.
    fn value(&self) -> Option<Rc<dyn Any>> {
        let record = self.handle.instance()?.record.clone();
        let mut sent = self.sent.borrow_mut();
        sent.take_if(|sent| sent.record.is_some() && record.is_some() && sent.record != record);
        Some(sent.as_ref()?.value.clone())
    }
}

impl FormObserver for SendMemory {
    fn forbids_sending(&self) -> bool {
        self.value().is_some()
    }

    fn send_began(&self) {
        self.sending.set(self.handle.instance());
    }

    fn send_ended(&self, sent: Option<&AnswerTree>) {
        let Some((form, answers)) = self.sending.take().zip(sent) else { return };
        let value = form.blueprint.assemble(&answers.root().values());
        self.sent.replace(value.map(|value| Sent { value: value.into(), record: form.record.clone() }));
        self.takes_focus.set(true);
        self.redraw.force_update();
    }

    fn was_reset(&self) {
        self.sending.take();
        self.sent.take();
        self.redraw.force_update();
    }
}

#[derive(Properties)]
struct Props {
    handle: FormHandle,
    view: SuccessView,
    form: Html,
}

/// Never equal, since the form's markup is new at each render.
impl PartialEq for Props {
    fn eq(&self, _: &Self) -> bool {
        false
    }
}

#[component]
fn SuccessOrForm(Props { handle, view, form }: &Props) -> Html {
    let (redraw, container) = (use_force_update(), use_node_ref());
    let memory = use_memo((), |()| {
        let (sending, sent, takes_focus) = Default::default();
        let memory = Rc::new(SendMemory { handle: handle.clone(), sending, sent, takes_focus, redraw });
        handle.add_observer(Rc::<SendMemory>::downgrade(&memory));
        memory
    });
    let (shown, node) = (memory.clone(), container.clone());
    use_effect(move || {
        if let Some(container) = node.cast::<Element>().filter(|_| shown.takes_focus.take()) {
            // A screen reader says a heading, and then reads on from it.
            let start = container.query_selector("h1, h2, h3, h4, h5, h6").ok().flatten().unwrap_or(container);
            set_tab_stop(&start, false);
            focus(&start);
            // Orca 43 has put its caret there as the form went, and so says nothing of the focus.
            if let Some(form) = shown.handle.instance().filter(|_| may_be_orca()) {
                form.around.announcer.announce(start.text_content().unwrap_or_default());
            }
        }
    });
    let Some((value, instance)) = memory.value().zip(handle.instance()) else { return form.clone() };
    let content =
        html! { <ContextProvider<FormHandle> context={handle.clone()}>{ view(&*value) }</ContextProvider<FormHandle>> };
    el!("div", "class" => instance.classes().of(Part::Success)).key("success").node(&container).html(content).into()
}
