//! The `<form>` of one step.

use std::any::Any;
use std::cell::Cell;
use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Element, KeyboardEvent};
use yew::prelude::*;

use super::command::Command;
use super::definition::Definition;
use super::field_list::draw_fields;
use super::instance::FormInstance;
use crate::a11y::IME_KEY_CODE;
use crate::class_names::Part;
use crate::flow::Validity;
use crate::form::state::StepId;
use crate::stepper::{ButtonKind, step_button};
use crate::strings::Phrase;
use crate::util::in_use::ARRANGING;
use crate::util::listener::DirectListener;
use crate::util::markup::{el, flag, list};
use crate::util::part::{FormPart, Placement, Redraw, place};

pub(super) fn view(form: &Rc<FormInstance>, definition: &Rc<Definition>, step: StepId) -> Html {
    place(Box::new(StepPlacement { form: form.clone(), definition: definition.clone(), step }), None)
}

#[derive(Clone)]
struct StepPlacement {
    form: Rc<FormInstance>,
    definition: Rc<Definition>,
    step: StepId,
}

/// All that the title and the buttons depend on. The step renders again only when this changes.
#[derive(Clone, PartialEq)]
struct StepFormFacts {
    label: AttrValue,
    /// The step of a row that has moved has fields with new names.
    index: usize,
    first: bool,
    last: bool,
    optional: bool,
    invalid: bool,
    busy: bool,
    plain: bool,
}

impl Placement for StepPlacement {
    fn update(&self, earlier: Option<Rc<dyn Any>>, _: &Redraw) -> Option<Rc<dyn FormPart>> {
        let facts = self.form.status(self.step).map(|status| StepFormFacts {
            label: status.label,
            index: status.index,
            first: status.first,
            last: status.last,
            optional: status.optional,
            invalid: status.validity == Validity::Invalid,
            busy: status.current && self.form.stepper().is_busy(),
            plain: self.form.is_plain(),
        });
        let is_same = |it: &Rc<StepForm>| Rc::ptr_eq(&it.placement.form, &self.form) && it.placement.step == self.step;
        match earlier.and_then(|earlier| earlier.downcast().ok()).filter(is_same) {
            Some(earlier) if earlier.facts.replace(facts.clone()) == facts => None,
            Some(earlier) => Some(earlier),
            None => Some(Rc::new(StepForm {
                placement: self.clone(),
                facts: Cell::new(facts),
                element: NodeRef::default(),
                buttons: NodeRef::default(),
                previous: NodeRef::default(),
                skip: NodeRef::default(),
                events: DirectListener::default(),
                button_events: DirectListener::default(),
            })),
        }
    }
}

/// One step's form while it is in the page.
struct StepForm {
    placement: StepPlacement,
    facts: Cell<Option<StepFormFacts>>,
    element: NodeRef,
    buttons: NodeRef,
    previous: NodeRef,
    skip: NodeRef,
    events: DirectListener,
    button_events: DirectListener,
}

impl StepForm {
    fn follow(&self, event: &Event) {
        let StepPlacement { form, step, .. } = &self.placement;
        let name = event.type_();
        if form.is_plain() {
            return;
        }
        if name == "keydown" {
            return hold_back_enter(event.unchecked_ref());
        }
        let is_click = name == "click" && !form.stepper().is_stray_click(event);
        if !is_click {
            // For `mousedown` this keeps focus in its field, so that Back shows no error and a phone keeps its keyboard.
            event.prevent_default();
        }
        let target = event.target().map(JsCast::unchecked_into);
        let is_on = |button: &NodeRef| is_click && button.get().is_some_and(|button| button.contains(target.as_ref()));
        if !form.is_open(*step) {
            return;
        }
        if name == "submit" {
            form.advance(*step);
        } else if is_on(&self.previous) {
            form.stepper().previous();
        } else if is_on(&self.skip) {
            form.skip(*step);
        }
    }
}

impl FormPart for StepForm {
    fn rendered(self: Rc<Self>) {
        let this = Rc::downgrade(&self);
        let follow = Rc::new(move |event: Event| {
            if let Some(step) = this.upgrade() {
                step.follow(&event);
            }
        });
        self.events.follow(&self.element, &["keydown", "submit"], follow.clone());
        self.button_events.follow(&self.buttons, &["mousedown", "click"], follow);
    }

    fn view(self: Rc<Self>) -> Html {
        let StepPlacement { form, definition, step } = &self.placement;
        let tree = form.tree();
        let (Some(status), Some(step)) = (form.status(*step), tree.step(*step)) else { return Html::default() };
        let Some(presentation) = definition.step(step) else { return Html::default() };
        // Without a script no other step can open.
        if form.is_plain() && !status.current {
            return Html::default();
        }
        let (classes, texts) = (form.classes(), &form.presentation.buttons);

        let button = |kind, own: &Option<AttrValue>, built_in| {
            let text = own.clone().unwrap_or(built_in);
            Some(step_button(kind, form.stepper(), &status, classes, None)?.text(text))
        };
        let strings = form.strings();
        let (forward, built_in) = match (status.last, form.presentation.task_list()) {
            (true, _) => (&texts.last, strings.get(Phrase::Submit)),
            (false, Some(_)) => (&texts.next, strings.get(Phrase::Continue)),
            (false, None) => (&texts.next, strings.get(Phrase::Next)),
        };
        let buttons = el!("div", "class" => classes.of(Part::ButtonContainer))
            .node(&self.buttons)
            .maybe(
                button(ButtonKind::Previous, &texts.previous, strings.get(Phrase::Previous))
                    .map(|it| form.posting(it, || Some(Command::Back)).node(&self.previous)),
            )
            .maybe(
                button(ButtonKind::Skip, &texts.skip, strings.get(Phrase::Skip))
                    .map(|it| form.posting(it, || Some(Command::Skip)).node(&self.skip)),
            )
            .maybe(if step.spec().exits { None } else { button(ButtonKind::Submit, forward, built_in) });

        let fields = el!("div", "class" => classes.of(Part::StepInputContainer)).html(draw_fields(form, step.fields()));
        let fields = match &presentation.around_fields {
            Some(around) if ARRANGING.is_on() => around(fields.into()),
            _ => fields.into(),
        };
        let content = definition.summary.iter().chain(&presentation.content).chain(&presentation.username);
        let named = tree.steps().count() == 1 && form.presentation.title.is_some();
        let element = el!("form",
            "class" => classes.of(Part::StepForm),
            "novalidate" => flag(true),
            // Before hydration any other method would send the answers off and lose the page.
            "method" => "dialog",
            "aria-labelledby" => named.then(|| form.title_id()),
        );
        let mut content: Vec<_> = content.map(|content| content(form, step.id())).collect();
        let element = match definition.serving().filter(|_| form.is_plain()) {
            Some(serving) => {
                let (element, hidden_inputs) = serving.plain_form(form, step, element);
                content.insert(0, hidden_inputs);
                element
            }
            None => element,
        };
        let element = element.node(&self.element).html(list(content)).html(fields).child(buttons);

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
