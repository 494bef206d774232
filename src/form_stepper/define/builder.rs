//! Collects steps and fields, for the macro and for forms that are described at run time.

use std::any::Any;
use std::fmt;
use std::rc::Rc;
use std::sync::atomic::{AtomicUsize, Ordering};

use yew::AttrValue;

use super::input::Field;
use super::step::StepParts;
use super::{Binding, Definition, Form, Input, Look, Settings, Step, StepLook};
use crate::form::{Record, Schema, StepSpec, Store, Value};
use crate::kind::{Kind, MultiStep, Presence, SingleStep};
use crate::util::markup::{join, numbered};

/// Describes a form at run time. Its result is a [`Record`].
///
/// ```
/// use yew_form_stepper::prelude::*;
/// use yew_form_stepper::FormBuilder;
///
/// let mut builder = FormBuilder::new();
/// for (title, key, label) in [("You", "name", "Name"), ("Work", "employer", "Employer")] {
///     builder.step(Step::new(title)).field(key, Input::text(label).validate(required("Enter something")));
/// }
/// let form = builder.build()?.title("Survey");
/// # Ok::<(), yew_form_stepper::DefinitionError>(())
/// ```
pub struct FormBuilder {
    pub(super) schema: Schema,
    looks: Vec<Look>,
    steps: Vec<StepLook>,
    error: Option<DefinitionError>,
}

impl FormBuilder {
    /// A form with nothing in it.
    pub fn new() -> Self {
        static FORMS: AtomicUsize = AtomicUsize::new(0);
        let mut schema = Schema::default();
        schema.identity = FORMS.fetch_add(1, Ordering::Relaxed);
        Self { schema, looks: Vec::new(), steps: Vec::new(), error: None }
    }

    /// Starts a step.
    pub fn step<P: Presence>(&mut self, step: Step<P>) -> &mut Self {
        self.add_step(*step.parts);
        self
    }

    /// Adds a field to the last step. Its key is not empty and has no dot. Rules read earlier answers by that key.
    pub fn field<K: Kind, P: Presence, Used>(
        &mut self,
        key: impl Into<AttrValue>,
        input: Input<K, P, Used>,
    ) -> &mut Self {
        let key = key.into();
        if self.steps.is_empty() {
            self.error.get_or_insert(DefinitionError::FieldOutsideStep(key.as_str().to_owned()));
        } else if key.is_empty() || key.bytes().any(|byte| byte == b'.') {
            self.error.get_or_insert(DefinitionError::UnusableKey(key.as_str().to_owned()));
        } else {
            self.add_field(key, *input.field);
        }
        self
    }

    /// The form. It takes the settings of one with several steps, however many it has.
    pub fn build(self) -> Result<Form<Record, MultiStep>, DefinitionError> {
        self.checked().map(Form::of)
    }

    /// The form, which must have one step.
    pub fn build_single_step(self) -> Result<Form<Record, SingleStep>, DefinitionError> {
        if self.steps.len() > 1 { Err(DefinitionError::SeveralSteps) } else { self.checked().map(Form::of) }
    }

    fn checked(mut self) -> Result<Definition, DefinitionError> {
        let (error, empty) = (self.error.take(), self.looks.is_empty());
        let (definition, twice) = self.finish(Rc::new(ByKey));
        error.or(twice).or(empty.then_some(DefinitionError::NoFields)).map_or(Ok(definition), Err)
    }

    #[inline(never)]
    pub(super) fn add_step(&mut self, StepParts { look, when }: StepParts) {
        let start = self.looks.len();
        let (optional, disabled) = (look.panel.optional, look.panel.disabled);
        self.schema.steps.push(StepSpec { id: AttrValue::Static(""), when, optional, disabled, fields: start..start });
        self.steps.push(look);
    }

    /// Adds a field, and its twin if it has one. Returns the field's index.
    #[inline(never)]
    pub(super) fn add_field(&mut self, key: AttrValue, mut field: Field) -> usize {
        let index = self.looks.len();
        (field.spec.key, field.spec.step) = (key, self.steps.len().saturating_sub(1));
        let twin = field.split_twin.and_then(|split| split(&mut field, index));
        self.push(field);
        if let Some(twin) = twin {
            self.push(twin);
        }
        index
    }

    #[inline(never)]
    fn push(&mut self, field: Field) {
        self.schema.fields.push(field.spec);
        self.looks.push(field.look);
        if let Some((spec, look)) = self.schema.steps.last_mut().zip(self.steps.last_mut()) {
            spec.fields.end += 1;
            look.panel.scope_provider = look.panel.scope_provider.or(field.provide);
        }
    }

    /// Also returns a key or a step's own id that stands twice. A step with a taken id gets a longer one.
    pub(super) fn finish(mut self, binding: Rc<dyn Binding>) -> (Definition, Option<DefinitionError>) {
        let mut twice = self.schema.index_keys().map(|key| DefinitionError::DuplicateKey(key.as_str().to_owned()));
        for (index, look) in self.steps.iter_mut().enumerate() {
            let first_key = self.schema.fields[self.schema.steps[index].fields.clone()].first().map(|field| &field.key);
            let mut id =
                look.panel.id.as_ref().or(first_key).cloned().unwrap_or_else(|| numbered("step", "-", index + 1));
            while self.schema.steps[..index].iter().any(|step| step.id == id) {
                twice.get_or_insert_with(|| DefinitionError::DuplicateStep(id.as_str().to_owned()));
                id = join(&[&id, "-again"]);
            }
            look.panel.id = Some(id.clone());
            self.schema.steps[index].id = id;
        }
        let (schema, looks, steps) = (Rc::new(self.schema), Rc::new(self.looks), Rc::new(self.steps));
        (Definition { schema, looks, steps, binding, settings: Settings::default() }, twice)
    }
}

impl Default for FormBuilder {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for FormBuilder {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_list().entries(self.schema.fields.iter().map(|field| &field.key)).finish()
    }
}

struct ByKey;

impl Binding for ByKey {
    fn assemble(&self, store: &Store) -> Option<Box<dyn Any>> {
        Some(Box::new(Record::of(store)))
    }

    fn take_apart(&self, whole: &dyn Any, schema: &Schema) -> Vec<Option<Value>> {
        schema.fields.iter().map(|field| whole.downcast_ref::<Record>()?.value(&field.key).cloned()).collect()
    }
}

/// Why a form that was described at run time can't be built.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DefinitionError {
    /// It has no field.
    NoFields,
    /// The field with this key came before any step.
    FieldOutsideStep(String),
    /// This key is empty or has a dot.
    UnusableKey(String),
    /// Two fields have this key.
    DuplicateKey(String),
    /// Two steps have this id.
    DuplicateStep(String),
    /// It was to have one step.
    SeveralSteps,
}

impl fmt::Display for DefinitionError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoFields => formatter.write_str("a form needs at least one field"),
            Self::FieldOutsideStep(key) => write!(formatter, "the field \"{key}\" comes before any step"),
            Self::UnusableKey(key) => write!(formatter, "the key \"{key}\" is empty or has a dot"),
            Self::DuplicateKey(key) => write!(formatter, "two fields have the key \"{key}\""),
            Self::DuplicateStep(id) => write!(formatter, "two steps have the id \"{id}\""),
            Self::SeveralSteps => formatter.write_str("a single-step form has several steps"),
        }
    }
}

impl std::error::Error for DefinitionError {}
