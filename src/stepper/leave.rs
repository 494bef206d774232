//! Asks before a step with unsaved changes is left.

use std::rc::Rc;

use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::addon::{Addon, AddonContext};
use super::handle::StepperHandle;
use super::machine::{Decision, Input, Machine, Ticket};
use crate::class_names::{ClassMap, Part};
use crate::strings::{Phrase, Strings};
use crate::util::markup::{On, el, join};

pub(super) fn addon() -> Addon {
    Rc::new(|context: &AddonContext<'_>| {
        html! {
            <LeaveDialog
                handle={context.handle.clone()}
                question={context.handle.driver().read(Machine::leave_question)}
                strings={context.handle.strings()}
                classes={context.classes.clone()}
                id={context.id}
                on_discard={context.on_discard.cloned()}
            />
        }
    })
}

#[derive(Clone, PartialEq, Properties)]
struct Props {
    handle: StepperHandle,
    /// The dialog is open while there is one.
    question: Option<Ticket>,
    strings: Strings,
    classes: ClassMap,
    id: AttrValue,
    on_discard: Option<Callback<()>>,
}

impl Props {
    fn reply(&self, dialog: &NodeRef, decision: Decision) {
        let driver = self.handle.driver();
        let Some(ticket) = self.question.filter(|ticket| driver.read(|machine| machine.awaits_decision(*ticket)))
        else {
            return;
        };
        // Closing first lets the dialog give focus back before the move takes it on.
        set_open(dialog, false);
        if decision == Decision::Allow
            && let Some(on_discard) = &self.on_discard
        {
            on_discard.emit(());
        }
        driver.send(Input::Decide(ticket, decision));
    }
}

fn set_open(dialog: &NodeRef, open: bool) {
    match dialog.cast::<HtmlDialogElement>() {
        Some(dialog) if open && !dialog.open() => _ = dialog.show_modal(),
        Some(dialog) if !open && dialog.open() => dialog.close(),
        _ => {}
    }
}

/// A native modal dialog, which traps focus, gives it back and closes on Escape by itself.
#[component]
fn LeaveDialog(props: &Props) -> Html {
    let node = use_node_ref();
    use_effect_with((node.clone(), props.question), |(node, question)| set_open(node, question.is_some()));

    let reply = |decision: Decision| {
        let (props, node) = (props.clone(), node.clone());
        move || props.reply(&node, decision.clone())
    };
    let (stay, dismiss, discard) = (reply(Decision::Deny), reply(Decision::Deny), reply(Decision::Allow));
    let closed = node.clone();
    let onclose = move |_| {
        // The event comes late, perhaps when the dialog has opened for the next question.
        if closed.cast::<HtmlDialogElement>().is_some_and(|dialog| !dialog.open()) {
            dismiss();
        }
    };

    let Props { strings, classes, .. } = props;
    let (title_id, text_id) = (join(&[&props.id, "-leave"]), join(&[&props.id, "-leave-text"]));
    let button = |part, phrase| {
        el!("button", "type" => "button", "class" => classes.of_all(&[Some(Part::Button), Some(part)]))
            .text(strings.get(phrase))
    };
    let title = el!("h2", "id" => &title_id, "class" => classes.of(Part::DialogTitle));
    let text = el!("p", "id" => &text_id, "class" => classes.of(Part::DialogText));
    let buttons = el!("div", "class" => classes.of(Part::ButtonContainer))
        .child(button(Part::ButtonPrevious, Phrase::Stay).on(On::Click, move |_| stay()))
        .child(button(Part::ButtonNext, Phrase::Discard).on(On::Click, move |_| discard()));
    html! {
        <dialog ref={node} class={classes.of(Part::Dialog)} role="alertdialog" aria-labelledby={title_id}
            aria-describedby={text_id} {onclose}>
            { Html::from(title.text(strings.get(Phrase::LeaveTitle))) }
            { Html::from(text.text(strings.get(Phrase::LeaveText))) }
            { Html::from(buttons) }
        </dialog>
    }
}
