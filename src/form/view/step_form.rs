//! The `<form>` of one step.

use std::cell::Cell;
use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Element, KeyboardEvent};
use yew::prelude::*;
use yew::virtual_dom::VComp;

use super::definition::Definition;
use super::field::draw_fields;
use super::instance::FormInstance;
use crate::a11y::IME_KEY_CODE;
use crate::class_names::Part;
use crate::flow::Validity;
use crate::form::model::StepNumber;
use crate::stepper::{ButtonKind, step_button};
use crate::strings::Phrase;
use crate::util::listener::DirectListener;
use crate::util::markup::{el, flag, list};
use crate::util::watchers::Subscription;

pub(super) fn view(form: &Rc<FormInstance>, definition: &Rc<Definition>, step: StepNumber) -> Html {
    VComp::new::<StepForm>(Rc::new(Props { form: form.clone(), definition: definition.clone(), step }), None).into()
}

#[derive(Properties)]
struct Props {
    form: Rc<FormInstance>,
    definition: Rc<Definition>,
    step: StepNumber,
}

impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.form, &other.form) && self.step == other.step
    }
}

/// All that the buttons depend on. The step renders again only when this changes.
#[derive(Clone, Copy, PartialEq)]
struct ButtonFacts {
    first: bool,
    last: bool,
    invalid: bool,
    busy: bool,
}

fn button_facts(Props { form, step, .. }: &Props) -> Option<ButtonFacts> {
    let status = form.status(*step)?;
    let (invalid, busy) = (status.validity == Validity::Invalid, status.current && form.stepper().is_busy());
    Some(ButtonFacts { first: status.first, last: status.last, invalid, busy })
}

enum Message {
    StepperChanged,
    Pressed(ButtonKind),
}

struct StepForm {
    shown: Cell<Option<ButtonFacts>>,
    form: NodeRef,
    buttons: NodeRef,
    previous: NodeRef,
    skip: NodeRef,
    events: DirectListener,
    button_events: DirectListener,
    _watch: Subscription,
}

impl Component for StepForm {
    type Message = Message;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let link = context.link().clone();
        Self {
            shown: Cell::new(None),
            form: NodeRef::default(),
            buttons: NodeRef::default(),
            previous: NodeRef::default(),
            skip: NodeRef::default(),
            events: DirectListener::default(),
            button_events: DirectListener::default(),
            _watch: context.props().form.stepper().watch(move || link.send_message(Message::StepperChanged)),
        }
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let Props { form, step, .. } = context.props();
        match message {
            _ if !form.is_open(*step) => {}
            Message::Pressed(ButtonKind::Submit) => form.advance(*step),
            Message::Pressed(ButtonKind::Skip) => form.skip(*step),
            Message::Pressed(kind) => kind.press(form.stepper()),
            Message::StepperChanged => {}
        }
        button_facts(context.props()) != self.shown.get()
    }

    fn rendered(&mut self, context: &Context<Self>, _: bool) {
        let link = context.link().clone();
        self.events.follow(
            &self.form,
            &["keydown", "submit"],
            Rc::new(move |event: Event| {
                if event.type_() == "submit" {
                    event.prevent_default();
                    link.send_message(Message::Pressed(ButtonKind::Submit));
                } else {
                    hold_back_enter(event.unchecked_ref());
                }
            }),
        );
        let (link, stepper) = (context.link().clone(), context.props().form.stepper().clone());
        let buttons = [(self.previous.clone(), ButtonKind::Previous), (self.skip.clone(), ButtonKind::Skip)];
        self.button_events.follow(
            &self.buttons,
            &["mousedown", "click"],
            Rc::new(move |event: Event| {
                let button =
                    event.target().and_then(|target| target.unchecked_ref::<Element>().closest("button").ok()?);
                let target = button.map(Into::into);
                // A press keeps focus in its field, so that Back shows no error and a phone keeps its keyboard.
                if event.type_() == "mousedown" || stepper.is_stray_click(&event) {
                    event.prevent_default();
                } else if let Some((_, kind)) = buttons.iter().find(|(button, _)| button.get() == target) {
                    link.send_message(Message::Pressed(*kind));
                }
            }),
        );
    }

    fn view(&self, context: &Context<Self>) -> Html {
        self.shown.set(button_facts(context.props()));
        let Props { form, definition, step } = context.props();
        let Some(status) = form.status(*step) else { return Html::default() };
        let (classes, texts, presentation) = (form.classes(), &form.presentation.buttons, &definition.steps[*step]);

        let button = |kind, own: &Option<AttrValue>, phrase| {
            let text = own.clone().unwrap_or_else(|| form.strings().get(phrase));
            Some(step_button(kind, form.stepper(), &status, classes, None)?.text(text))
        };
        let (forward, phrase) = if status.last { (&texts.last, Phrase::Submit) } else { (&texts.next, Phrase::Next) };
        let buttons = el!("div", "class" => classes.of(Part::ButtonContainer))
            .node(&self.buttons)
            .maybe(button(ButtonKind::Previous, &texts.previous, Phrase::Previous).map(|it| it.node(&self.previous)))
            .maybe(button(ButtonKind::Skip, &texts.skip, Phrase::Skip).map(|it| it.node(&self.skip)))
            .maybe(button(ButtonKind::Submit, forward, phrase));

        let fields = draw_fields(form, form.tree().step_fields(*step));
        let content = definition.summary.iter().chain(&presentation.content).chain(&presentation.username);
        let named = definition.steps.len() == 1 && form.presentation.title.is_some();
        let element = el!("form",
            "class" => classes.of(Part::StepForm),
            "novalidate" => flag(true),
            // Before hydration any other method would send the answers off and lose the page.
            "method" => "dialog",
            "aria-labelledby" => named.then(|| form.title_id()),
        )
        .node(&self.form)
        .html(list(content.map(|content| content(form, *step)).collect()))
        .child(el!("div", "class" => classes.of(Part::StepInputContainer)).html(fields))
        .child(buttons);

        let title = el!(form.presentation.step_heading_tag(0), "class" => classes.of(Part::StepTitle));
        let title = (!status.label.is_empty()).then(|| title.text(status.label.clone()));
        el!("div", "class" => classes.of(Part::StepContainer)).maybe(title).child(element).into()
    }
}

/// Keeps from submitting the Enter that is held down, and the one with which Safari confirms an IME candidate.
fn hold_back_enter(event: &KeyboardEvent) {
    // Autofill sends a `keydown` that is a plain `Event`.
    if event.is_instance_of::<KeyboardEvent>()
        && (event.repeat() || (event.key_code() == IME_KEY_CODE && !event.is_composing()))
        && event.key() == "Enter"
        && event.target().is_some_and(|target| target.unchecked_ref::<Element>().tag_name() != "TEXTAREA")
    {
        event.prevent_default();
    }
}
