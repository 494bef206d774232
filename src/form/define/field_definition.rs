use std::any::Any;
use std::rc::Rc;

use yew::{AttrValue, Html};

use crate::form::input_type::AnyInputType;
use crate::form::model::{Address, FieldIndex, SchemaId};
use crate::form::schema::{Confirmation, FieldSpec, Nesting, Rule};
use crate::form::view::tasks::TaskRunner;
use crate::form::view::{Content, Definition, FieldPresentation, StartTasks, StepsOf, note};
use crate::stepper::ScopeProvider;
use crate::strings::Phrase;
use crate::util::in_use::{NESTING, TASKS};

/// A field with its types erased.
#[derive(Clone)]
pub(crate) struct FieldDefinition {
    pub spec: FieldSpec,
    pub presentation: FieldPresentation,
    /// Set once the field holds content of the app's, which may ask for the stepper around it.
    pub provide: Option<ScopeProvider>,
    /// For a password, what names its account in its step.
    pub username: Option<Content>,
    pub start_tasks: Option<StartTasks>,
    /// What is shown of the steps in its groups.
    pub inner_steps: Vec<StepsOf>,
    /// What a built-in type keeps for its own builder methods, such as the limits of rows.
    pub settings: Option<Rc<dyn Any>>,
    pub confirmation: Option<Confirmation>,
    /// As a pointer, it keeps that code out of a page that confirms nothing.
    pub split_off_confirm_field: Option<fn(&mut Self, SchemaId, FieldIndex) -> Option<Self>>,
}

impl FieldDefinition {
    pub fn new(label: AttrValue, input_type: Rc<dyn AnyInputType>, sensitive: bool) -> Box<Self> {
        let mut presentation = FieldPresentation::default();
        presentation.texts.label = label;
        let spec = FieldSpec { sensitive, ..FieldSpec::new(input_type) };
        Box::new(Self {
            spec,
            presentation,
            provide: None,
            username: None,
            start_tasks: None,
            inner_steps: Vec::new(),
            settings: None,
            confirmation: None,
            split_off_confirm_field: None,
        })
    }

    /// Has the field hold groups of the fields of `inner`.
    pub fn hold(&mut self, inner: &Definition, nesting: Nesting) {
        NESTING.turn_on();
        (self.spec.inner, self.spec.nesting) = (Some(inner.blueprint.schema.clone()), nesting);
        self.presentation.inner = inner.presentation.fields.clone();
        (self.start_tasks, self.inner_steps) = (inner.start_tasks, inner.steps.clone());
        if let Some(inline) = inner.steps.first().and_then(|(_, steps)| steps.iter().next()) {
            (self.provide, self.username) = (inline.provide, inline.username.clone());
        }
    }

    pub fn run_tasks(&mut self) {
        TASKS.turn_on();
        self.start_tasks = Some(TaskRunner::start);
        self.presentation.note = Some(note::view);
    }

    /// The second input that `confirm` asks for, if it does. This field is at `index` of `schema`.
    pub fn confirm_field(&mut self, schema: SchemaId, index: FieldIndex) -> Option<Self> {
        let Confirmation { label, message } = self.confirmation.take()?;
        let input_type = self.spec.input_type.clone();
        // Values are erased, so two are compared by how they are written.
        let matches = Rule::with_own_message(move |input| {
            let written = |value| input_type.write(value, input.context);
            let first = input.answers.find(Address::Key { schema, index, member: "" });
            let differs = first.as_deref().and_then(written) != input.value.and_then(written);
            differs.then(|| message.clone().unwrap_or_else(|| input.context.strings().get(Phrase::Mismatch)))
        });
        let mut second = self.clone();
        second.spec.key = [&self.spec.key, ".confirm"].concat().into();
        (second.spec.rules, second.spec.check, second.spec.confirms) = (vec![matches], None, Some(index));
        if let Some(set_terms) = self.spec.terms.clone() {
            // It is locked and disabled along with the first, but keeps its own words.
            second.spec.terms = Some(Rc::new(move |terms, answers, context| {
                set_terms(terms, answers, context);
                (terms.label, terms.hint) = (None, None);
            }));
        }
        (second.presentation.texts.label, second.presentation.texts.hint) = (label, None);
        if let Some(layout) = second.presentation.layout.as_mut().map(Rc::make_mut) {
            (layout.section, layout.label_links, layout.hint_links) = Default::default();
        }
        if !second.spec.input_type.has_note() && second.spec.load.is_none() {
            second.presentation.note = None;
        }
        self.presentation.followed_by = Html::default();
        Some(second)
    }
}
