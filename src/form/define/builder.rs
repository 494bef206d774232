//! Collects steps and fields, for the macro and for forms that are described at run time.

use std::any::TypeId;
use std::fmt;
use std::rc::Rc;

use yew::AttrValue;

use super::FieldDefinition;
use super::record::ByKey;
use super::step::StepDefinition;
use super::{Fields, Form, Input, Record, Step};
use crate::flow::TaskRole;
use crate::form::model::kind::{Kind, MultiStep, Presence, SingleStep};
use crate::form::model::{FieldIndex, PerField, PerStep, SchemaId};
use crate::form::schema::{Binding, Blueprint, Schema};
use crate::form::view::{Definition, FieldPresentation, FormPresentation, StartTasks, StepPresentation, StepsOf};
use crate::util::in_use::TASK_LIST;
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
    schema: Schema,
    fields: PerField<Rc<FieldPresentation>>,
    steps: PerStep<StepPresentation>,
    /// The steps of the groups in its fields.
    inner_steps: Vec<StepsOf>,
    own_step_ids: PerStep<Option<AttrValue>>,
    start_tasks: Option<StartTasks>,
    /// The first mistake.
    error: Option<DefinitionError>,
}

impl FormBuilder {
    /// A form with nothing in it.
    pub fn new() -> Self {
        Self {
            schema: Schema::new(),
            fields: PerField::default(),
            steps: PerStep::default(),
            inner_steps: Vec::new(),
            own_step_ids: PerStep::default(),
            start_tasks: None,
            error: None,
        }
    }

    /// Starts a step.
    pub fn step<P: Presence>(&mut self, step: Step<P>) -> &mut Self {
        self.add_step(*step.definition);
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

    /// The fields of a [group](Input::group) or a [row](Input::repeat), which give a [`Record`]. Those of the first
    /// step are drawn in the group, and any further steps follow the step that holds it.
    pub fn build_fields(self) -> Result<Fields<Record>, DefinitionError> {
        self.checked().map(Fields::of)
    }

    pub(super) fn for_struct(owner: TypeId) -> Self {
        let mut builder = Self::new();
        builder.schema.owner = Some(owner);
        builder
    }

    fn checked(mut self) -> Result<Definition, DefinitionError> {
        self.name_steps();
        match self.error.take() {
            Some(error) => Err(error),
            None if self.fields.is_empty() => Err(DefinitionError::NoFields),
            None => Ok(self.into_unbound_definition()),
        }
    }

    pub(super) fn schema_id(&self) -> SchemaId {
        self.schema.id()
    }

    pub(super) fn add_step(&mut self, step: StepDefinition) {
        self.schema.add_step(step.spec);
        self.steps.push(step.presentation);
        self.own_step_ids.push(step.own_id);
    }

    /// Adds a field, and its confirm field if it has one. Returns the first one's index.
    pub(crate) fn add_field(&mut self, key: AttrValue, mut field: FieldDefinition) -> FieldIndex {
        let index = self.fields.end();
        field.spec.key = key;
        let confirm_field = field.split_off_confirm_field.and_then(|split| split(&mut field, self.schema.id(), index));
        self.push(field);
        if let Some(confirm_field) = confirm_field {
            self.push(confirm_field);
        }
        index
    }

    fn push(&mut self, field: FieldDefinition) {
        let key = field.spec.key.clone();
        if !self.schema.add_field(field.spec) {
            self.error.get_or_insert(DefinitionError::DuplicateKey(key.as_str().to_owned()));
        }
        self.fields.push(Rc::new(field.presentation));
        self.inner_steps.extend(field.inner_steps);
        self.start_tasks = self.start_tasks.or(field.start_tasks);
        if let Some(step) = self.steps.last_mut() {
            step.provide = step.provide.or(field.provide);
            step.username = step.username.take().or(field.username);
        }
    }

    /// Gives each step its own id, or else its first field's key. One whose id is taken gets a longer one.
    pub(super) fn name_steps(&mut self) {
        for (step, own) in self.own_step_ids.enumerate() {
            let mut fields = self.schema.steps()[step].fields().map(|index| &self.schema.fields()[index]);
            let first_field = fields.find(|field| !field.is_constant).map(|field| &field.key);
            let mut id =
                own.as_ref().or(first_field).cloned().unwrap_or_else(|| numbered("step", "-", usize::from(step) + 1));
            while self.schema.find_step(&id).is_some_and(|other| other < step) {
                self.error.get_or_insert(DefinitionError::DuplicateStep(id.as_str().to_owned()));
                id = join(&[&id, "-again"]);
            }
            self.schema.name_step(step, id);
        }
    }

    /// Fields whose values are taken one by one, and so need no struct.
    pub(crate) fn into_unbound_definition(self) -> Definition {
        self.into_definition(Rc::new(ByKey))
    }

    pub(super) fn into_definition(mut self, binding: Rc<dyn Binding>) -> Definition {
        let is_list = |step: &StepPresentation| TASK_LIST.is_on() && step.task_role == TaskRole::List;
        let task_list = self.steps.enumerate().find(|(_, step)| is_list(step)).map(|(number, _)| number);
        self.inner_steps.insert(0, (self.schema.id(), Rc::new(self.steps)));
        let presentation = FormPresentation { fields: Rc::new(self.fields), task_list, ..FormPresentation::default() };
        let mut definition = Definition::new(Blueprint::new(self.schema, binding), presentation, self.inner_steps);
        definition.start_tasks = self.start_tasks;
        definition
    }
}

impl Default for FormBuilder {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for FormBuilder {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_list().entries(self.schema.fields().iter().map(|field| &field.key)).finish()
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
