//! The `<form>` of one step.

use std::cell::Cell;
use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Element, KeyboardEvent};
use yew::prelude::*;
use yew::virtual_dom::VComp;

use super::field;
use super::session::Session;
use crate::a11y::IME_KEY_CODE;
use crate::class_names::Part;
use crate::flow::Validity;
use crate::stepper::{ButtonKind, step_button};
use crate::strings::Phrase;
use crate::util::listener::DirectListener;
use crate::util::markup::{el, flag, join, list};
use crate::util::watchers::Subscription;

pub(super) fn view(session: &Rc<Session>, step: usize) -> Html {
    VComp::new::<StepForm>(Rc::new(StepRef { session: session.clone(), step }), None).into()
}

#[derive(Properties)]
struct StepRef {
    session: Rc<Session>,
    step: usize,
}

impl PartialEq for StepRef {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.session, &other.session) && self.step == other.step
    }
}

/// All that the buttons depend on. The form renders again only when this changes.
type ButtonFacts = Option<[bool; 4]>;

fn button_facts(StepRef { session, step }: &StepRef) -> ButtonFacts {
    let status = session.status(*step)?;
    Some([status.first, status.last, status.validity == Validity::Invalid, status.current && session.stepper.is_busy()])
}

enum Message {
    StepperChanged,
    Pressed(ButtonKind),
}

struct StepForm {
    shown: Cell<ButtonFacts>,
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
    type Properties = StepRef;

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
            _watch: context.props().session.stepper.watch(move || link.send_message(Message::StepperChanged)),
        }
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let StepRef { session, step } = context.props();
        match message {
            _ if !session.status(*step).is_some_and(|status| status.current) => {}
            Message::Pressed(ButtonKind::Submit) => session.advance(*step),
            Message::Pressed(kind) => kind.press(&session.stepper),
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
        let (link, stepper) = (context.link().clone(), context.props().session.stepper.clone());
        let buttons = [(self.previous.clone(), ButtonKind::Previous), (self.skip.clone(), ButtonKind::Skip)];
        self.button_events.follow(
            &self.buttons,
            &["mousedown", "click"],
            Rc::new(move |event: Event| {
                let target =
                    event.target().and_then(|target| target.unchecked_ref::<Element>().closest("button").ok()?);
                let target = target.map(Into::into);
                // A press keeps focus in its field: leaving it can show an error, and move the button away.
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
        let (session, step) = (&context.props().session, context.props().step);
        let Some(status) = session.status(step) else { return Html::default() };
        let (definition, classes) = (&session.definition, &session.classes);
        let settings = &definition.settings;

        let button = |kind, own: &Option<AttrValue>, phrase| {
            let text = own.clone().unwrap_or_else(|| session.strings().get(phrase));
            Some(step_button(kind, &session.stepper, &status, classes, None)?.text(text))
        };
        let (forward, phrase) =
            if status.last { (&settings.last, Phrase::Submit) } else { (&settings.next, Phrase::Next) };
        let buttons = el!("div", "class" => classes.of(Part::ButtonContainer))
            .node(&self.buttons)
            .maybe(button(ButtonKind::Previous, &settings.previous, Phrase::Previous).map(|it| it.node(&self.previous)))
            .maybe(button(ButtonKind::Skip, &settings.skip, Phrase::Skip).map(|it| it.node(&self.skip)))
            .maybe(button(ButtonKind::Submit, forward, phrase));

        let fields = field::all(session, &session.store, step, "");
        let content = settings.summary.iter().chain(&definition.steps[step].content);
        let named = definition.steps.len() == 1 && settings.title.is_some();
        let form = el!("form",
            "class" => classes.of(Part::StepForm),
            "novalidate" => flag(true),
            // Before hydration any other method would send the answers off and lose the page.
            "method" => "dialog",
            "aria-labelledby" => named.then(|| join(&[&session.id, "-title"])),
        )
        .node(&self.form)
        .html(list(content.map(|content| content(session, step)).collect()))
        .child(el!("div", "class" => classes.of(Part::StepInputContainer)).html(fields))
        .child(buttons);

        let title = el!(session.heading(session.step_depth()), "class" => classes.of(Part::StepTitle));
        let title = (!status.label.is_empty()).then(|| title.text(status.label.clone()));
        el!("div", "class" => classes.of(Part::StepContainer)).maybe(title).child(form).into()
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
