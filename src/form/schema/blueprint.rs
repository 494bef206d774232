use std::any::Any;
use std::rc::Rc;

use super::{Binding, Schema};
use crate::answer::Locale;
use crate::form::input_type::InputContext;
use crate::form::model::{Conventions, Limits, PerField, RawAnswer, StepNumber, Value};
use crate::strings::Strings;

/// All of a form that a page and a server share: its fields, its struct, the value that it edits and its language.
#[derive(Clone)]
pub(crate) struct Blueprint {
    pub schema: Rc<Schema>,
    pub binding: Rc<dyn Binding>,
    pub prefill: Option<Rc<PerField<Option<Value>>>>,
    pub strings: Option<Strings>,
    pub locale: Option<Locale>,
    pub limits: Limits,
}

impl Blueprint {
    pub fn new(schema: Schema, binding: Rc<dyn Binding>) -> Self {
        Self { schema: Rc::new(schema), binding, prefill: None, strings: None, locale: None, limits: Limits::default() }
    }

    /// The form's own texts win over `around`, which are those of the stepper's options.
    pub fn conventions(&self, around: Option<&Strings>) -> Conventions {
        let strings = self.strings.as_ref().or(around).cloned().unwrap_or_default();
        Conventions { locale: self.locale.unwrap_or(strings.locale()), strings, limits: self.limits }
    }

    pub fn starting_answers(&self, conventions: &Conventions) -> PerField<RawAnswer> {
        self.schema.answers_for(self.prefill.as_deref(), &InputContext::new(conventions))
    }

    /// The app's struct, unless an answer that it needs is missing.
    pub fn assemble(&self, values: &PerField<Option<Value>>) -> Option<Box<dyn Any>> {
        self.binding.assemble(values, &self.schema)
    }

    /// Whether the value that is edited went through a step. It went round an optional one that it has nothing of.
    pub fn is_prefilled(&self, step: StepNumber) -> bool {
        let step = &self.schema.steps()[step];
        self.prefill.as_ref().is_some_and(|values| !step.optional || step.fields().any(|index| values[index].is_some()))
    }
}
