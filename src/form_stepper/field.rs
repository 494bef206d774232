//! One field: keeps its control and its answer in step, and draws what every kind has in common.

use std::cell::Cell;
use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{FocusEvent, Node};
use yew::html::Scope;
use yew::prelude::*;
use yew::virtual_dom::VComp;

use super::define::Look;
use super::problem::ERRORS;
use super::session::Session;
use crate::a11y::focused_element;
use crate::class_names::{ClassMap, Part};
use crate::form::{Cue, FieldSpec, Raw, Store};
use crate::util::listener::DirectListener;
use crate::util::markup::{El, el, join, list};

/// The fields of one step. `prefix` starts their names: empty, or `guests.0.` in a row.
pub(super) fn all(session: &Rc<Session>, store: &Rc<Store>, step: usize, prefix: &str) -> Html {
    let mut fields = Vec::new();
    for index in store.fields_of(step) {
        let key = &store.spec(index).key;
        let name = if prefix.is_empty() { key.clone() } else { join(&[prefix, key]) };
        let place = Place { session: session.clone(), store: store.clone(), index, name };
        fields.push(VComp::new::<FieldComponent>(Rc::new(place), Some(key.as_str().into())).into());
    }
    list(fields)
}

#[derive(Properties)]
struct Place {
    session: Rc<Session>,
    store: Rc<Store>,
    index: usize,
    name: AttrValue,
}

impl PartialEq for Place {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.store, &other.store) && self.name == other.name
    }
}

/// What a widget draws from and reports to.
pub(super) struct Field {
    pub session: Rc<Session>,
    pub store: Rc<Store>,
    pub index: usize,
    pub name: AttrValue,
    pub id: AttrValue,
    /// The control, or the element around a group of them.
    pub node: NodeRef,
    /// Whether the control must be given the answer after the next render.
    pub overwritten: Cell<bool>,
    /// The widget's own switch, such as whether a password shows.
    pub switched: Cell<bool>,
    container: NodeRef,
    looks: Rc<Vec<Look>>,
    link: Scope<FieldComponent>,
}

impl Field {
    pub fn spec(&self) -> &FieldSpec {
        self.store.spec(self.index)
    }

    pub fn look(&self) -> &Look {
        &self.looks[self.index]
    }

    pub fn classes(&self) -> &ClassMap {
        &self.session.classes
    }

    pub fn redraw(&self) {
        self.link.send_message(());
    }

    pub fn is_invalid(&self) -> bool {
        self.store.field(self.index).revealed
    }

    /// What the markup itself holds. It is never changed, so that a control which differs from it has been typed in.
    pub fn markup_answer(&self) -> &Raw {
        let spec = self.spec();
        let withheld = (spec.sensitive && !spec.always_answered) || spec.load.is_some();
        if withheld { const { &Raw::EMPTY } } else { &self.store.initial[self.index] }
    }

    pub fn part_id(&self, suffix: &str) -> AttrValue {
        join(&[&self.id, suffix])
    }

    pub fn described_by(&self) -> Option<AttrValue> {
        // “Checking…” is spoken as it comes, and Orca would say it again as a change of description.
        let checking = self.store.field(self.index).waiting && self.spec().load.is_none();
        let parts = [
            (ERRORS, self.is_invalid()),
            ("-hint", self.look().hint.is_some()),
            ("-note", self.look().footer.is_some() && !checking),
        ];
        let ids = parts.into_iter().filter(|(_, shown)| *shown).map(|(suffix, _)| self.part_id(suffix));
        ids.reduce(|all, id| join(&[&all, " ", &id]))
    }

    /// Describes the control in a group that a refused Next focuses, since Orca reads no group's description.
    pub fn errors_id(&self) -> Option<AttrValue> {
        self.is_invalid().then(|| self.part_id(ERRORS))
    }

    /// Fills a `label` or a `legend`.
    pub fn caption(&self, element: El) -> El {
        let mark =
            || el!("span", "class" => self.classes().of(Part::InputRequired), "aria-hidden" => "true").text("*".into());
        element.text(self.look().label.clone()).maybe(self.spec().required.then(mark))
    }

    pub fn label(&self) -> El {
        self.caption(el!("label", "class" => self.classes().of(Part::InputLabel), "for" => &self.id))
    }

    pub fn hint(&self) -> Option<El> {
        let hint = self.look().hint.clone()?;
        Some(el!("p", "id" => self.part_id("-hint"), "class" => self.classes().of(Part::InputHint)).text(hint))
    }

    /// The usual order: label, hint, control.
    pub fn stack(&self, control: Html) -> El {
        self.container().child(self.label()).maybe(self.hint()).html(control)
    }

    /// The element around a single control.
    pub fn container(&self) -> El {
        el!("div", "class" => self.classes().of(Part::InputContainer), "data-state" => self.state_name())
    }

    pub fn state_name(&self) -> &'static str {
        match self.store.field(self.index) {
            state if state.revealed => "invalid",
            state if state.waiting => "pending",
            _ => "idle",
        }
    }

    fn errors(&self) -> El {
        let state = self.store.field(self.index);
        let error =
            |message: &AttrValue| el!("p", "class" => self.classes().of(Part::InputError)).text(message.clone()).into();
        el!("div", "id" => self.part_id(ERRORS), "class" => self.classes().of(Part::InputErrorContainer))
            .html(list(state.shown_errors().iter().map(error).collect()))
    }

    /// `id` is for the button that stands for the field.
    pub fn small_button(&self, id: Option<&AttrValue>, text: AttrValue, name: Option<AttrValue>) -> El {
        el!("button",
            "id" => id,
            "type" => "button",
            "class" => self.classes().of(Part::SmallButton),
            "aria-label" => name,
            "aria-describedby" => id.and(self.errors_id()),
        )
        .text(text)
    }

    fn view(self: &Rc<Self>) -> Html {
        if self.store.field(self.index).hidden {
            return Html::default();
        }
        let container = (self.look().widget.view(self))
            .maybe(self.is_invalid().then(|| self.errors()))
            .html(self.look().footer.map(|footer| footer(self)).unwrap_or_default())
            .node(&self.container);
        list(vec![container.into(), self.look().after.clone()])
    }

    /// Takes what the control holds, unless it has yet to be given a newer answer.
    fn collect(&self) {
        if let Some(raw) = self.look().widget.read(self).filter(|_| !self.overwritten.get()) {
            self.store.edit(self.index, raw);
        }
    }

    fn leave(&self, event: &FocusEvent) {
        // When the window loses focus, the control keeps its own.
        let next: Option<Node> =
            event.related_target().map(JsCast::unchecked_into).or(focused_element().map(Into::into));
        if !self.container.get().is_some_and(|container| container.contains(next.as_ref()))
            && self.store.leave(self.index)
        {
            self.say_error();
        }
    }

    /// Says an error that focus is not about to land on.
    fn say_error(&self) {
        let session = &self.session;
        let step = session.store.schema.fields[self.store.top_index(self.index)].step;
        let in_view = session.status(step).is_some_and(|status| status.current) && !session.stepper.is_busy();
        if let Some(problem) = session.problem(&self.store, self.index).filter(|_| in_view) {
            session.announcer.announce(problem.spoken(session.strings()));
        }
    }

    fn cue(&self, cue: Cue) {
        match cue {
            Cue::Collect => self.collect(),
            Cue::Changed if !self.look().widget.follows_answer() => {}
            Cue::Changed | Cue::Redraw => self.redraw(),
            Cue::Overwritten => {
                self.overwritten.set(true);
                self.redraw();
            }
            Cue::Settled => {
                self.say_error();
                self.redraw();
            }
        }
    }
}

struct FieldComponent {
    field: Rc<Field>,
    /// The store holds this weakly.
    _cues: Rc<dyn Fn(Cue)>,
    /// The control as of the last render.
    control: Option<Node>,
    events: DirectListener,
}

impl Component for FieldComponent {
    type Message = ();
    type Properties = Place;

    fn create(context: &Context<Self>) -> Self {
        let Place { session, store, index, name } = context.props();
        let field = Rc::new(Field {
            session: session.clone(),
            store: store.clone(),
            index: *index,
            name: name.clone(),
            id: session.field_id(store, *index),
            node: NodeRef::default(),
            overwritten: Cell::new(false),
            switched: Cell::new(false),
            container: NodeRef::default(),
            looks: session.looks(store),
            link: context.link().clone(),
        });
        let cued = field.clone();
        let cues: Rc<dyn Fn(Cue)> = Rc::new(move |cue| cued.cue(cue));
        store.field_mut(*index).view = Some(Rc::downgrade(&cues));
        Self { field, _cues: cues, control: None, events: DirectListener::default() }
    }

    fn changed(&mut self, context: &Context<Self>, _: &Place) -> bool {
        *self = Self { control: self.control.take(), ..<Self as Component>::create(context) };
        self.field.overwritten.set(true);
        true
    }

    fn view(&self, _: &Context<Self>) -> Html {
        self.field.view()
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        let (field, control) = (&self.field, self.field.node.get());
        let reported = field.clone();
        // Some password managers send only `change`.
        self.events.follow(
            &field.container,
            &["input", "change", "focusout"],
            Rc::new(move |event: Event| {
                reported.collect();
                event.dyn_ref().inspect(|event| reported.leave(event));
            }),
        );
        let is_new = control != self.control;
        self.control = control;
        let (widget, overwritten) = (&field.look().widget, field.overwritten.take());
        // A new control that differs from its markup was filled before hydration, by a person or their browser.
        match is_new.then(|| widget.read(field)).flatten().filter(|held| held != field.markup_answer()) {
            Some(held) => field.store.edit(field.index, held),
            None if overwritten || is_new => {
                let raw = field.store.field(field.index).raw.clone();
                if overwritten || raw != *field.markup_answer() {
                    widget.write(field, &raw);
                }
            }
            None => {}
        }
    }
}
