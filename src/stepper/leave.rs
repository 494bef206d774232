//! Asks before a step with unsaved changes is left.

use std::cell::RefCell;
use std::rc::Rc;

use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::options::{Addon, AddonContext};
use super::{Cause, Decision, Guard, Resume, StepChange, StepperHandle, StepperOptions};
use crate::class_names::Part;
use crate::strings::Phrase;
use crate::util::markup::{On, el, join};

impl StepperOptions {
    /// Asks in a dialog before a step with [unsaved](super::StepPanelProps::unsaved) changes is left by any move but
    /// Next. A form knows its unsaved steps, and discarding restores the answers that the step was last left with.
    pub fn confirm_leave(self, confirm: bool) -> Self {
        let addon: Addon = if confirm { Rc::new(dialog) } else { Rc::new(|_| Html::default()) };
        self.with(|settings| settings.leave = Some(addon))
    }
}

fn dialog(context: &AddonContext<'_>) -> Html {
    html! {
        <LeaveDialog
            handle={context.handle.clone()}
            options={context.options.clone()}
            id={context.id}
            on_discard={context.step.and_then(|step| step.on_discard.clone())}
        />
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    handle: StepperHandle,
    options: StepperOptions,
    id: AttrValue,
    on_discard: Option<Callback<()>>,
}

/// A native modal dialog, which traps focus, gives it back and closes on Escape by itself.
#[component]
fn LeaveDialog(props: &Props) -> Html {
    let node = use_node_ref();
    let asking = use_ref(|| RefCell::new(None::<Resume>));
    let redraw = use_force_update();

    use_effect_with(props.handle.clone(), {
        let asking = asking.clone();
        move |handle| {
            let driver = Rc::downgrade(&handle.0);
            let guard = move |change: StepChange, resume: Resume| {
                let unsaved =
                    driver.upgrade().is_some_and(|driver| driver.state().wiring.unsaved.contains(&change.from));
                if !unsaved || matches!(change.cause, Cause::Next | Cause::Restore) {
                    return resume.decide(Decision::Allow);
                }
                asking.replace(Some(resume));
                redraw.force_update();
            };
            handle.0.state_mut().leave_guard = Some(Guard(Rc::new(guard)));
            let handle = handle.clone();
            move || handle.0.state_mut().leave_guard = None
        }
    });

    let open = asking.borrow().as_ref().is_some_and(Resume::is_awaited);
    use_effect({
        let node = node.clone();
        move || match node.cast::<HtmlDialogElement>() {
            Some(dialog) if open && !dialog.open() => _ = dialog.show_modal(),
            Some(dialog) if !open && dialog.open() => dialog.close(),
            _ => {}
        }
    });

    let answer = |discard: bool| {
        let (node, asking, on_discard) = (node.clone(), asking.clone(), props.on_discard.clone());
        move || {
            let Some(resume) = asking.take() else { return };
            // Closing first lets the dialog give focus back before the move takes it on.
            node.cast::<HtmlDialogElement>().inspect(|dialog| dialog.close());
            on_discard.iter().filter(|_| discard).for_each(|restore| restore.emit(()));
            resume.decide(if discard { Decision::Allow } else { Decision::Deny });
        }
    };
    let (stay, dismiss, discard) = (answer(false), answer(false), answer(true));
    let closed = node.clone();
    // The event comes late, perhaps when the dialog has opened for the next question.
    let onclose = move |_| closed.cast::<HtmlDialogElement>().filter(|dialog| !dialog.open()).map_or((), |_| dismiss());

    let (strings, classes) = (props.options.resolved_strings(), props.options.resolved_classes());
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
