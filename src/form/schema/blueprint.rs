use std::any::Any;
use std::rc::Rc;

use super::{Binding, Schema};
use crate::answer::Locale;
use crate::form::input_type::InputContext;
use crate::form::model::{Conventions, FormErrors, Limits, PerField, RawAnswer, StepNumber, Value};
use crate::strings::Strings;
use crate::util::in_use::PREFILL;

/// The app's test of its finished struct.
pub(crate) type FinalCheck = Rc<dyn Fn(&dyn Any) -> Result<(), FormErrors>>;

/// All of a form that a page and a server share: its fields, its struct, the value that it edits and its language.
#[derive(Clone)]
pub(crate) struct Blueprint {
    pub schema: Rc<Schema>,
    pub binding: Rc<dyn Binding>,
    pub prefill: Option<Rc<PerField<Option<Value>>>>,
    pub strings: Option<Strings>,
    pub locale: Option<Locale>,
    pub limits: Limits,
    pub final_check: Option<FinalCheck>,
}

impl Blueprint {
    pub fn new(schema: Schema, binding: Rc<dyn Binding>) -> Self {
        Self {
            schema: Rc::new(schema),
            binding,
            prefill: None,
            strings: None,
            locale: None,
            limits: Limits::default(),
            final_check: None,
        }
    }

    /// The form's own texts win over `around`, which are those of the stepper's options.
    pub fn conventions(&self, around: Option<&Strings>) -> Conventions {
        let strings = self.strings.as_ref().or(around).cloned().unwrap_or_default();
        Conventions { locale: self.locale.unwrap_or(strings.locale()), strings, limits: self.limits }
    }

    /// The values that the form edits.
    pub fn prefill(&self) -> Option<&PerField<Option<Value>>> {
        if PREFILL.is_on() { self.prefill.as_deref() } else { None }
    }

    pub fn starting_answers(&self, conventions: &Conventions) -> PerField<RawAnswer> {
        self.schema.answers_for(self.prefill(), &InputContext::new(conventions))
    }

    /// The app's struct, unless an answer that it needs is missing.
    pub fn assemble(&self, values: &PerField<Option<Value>>) -> Option<Box<dyn Any>> {
        self.binding.assemble(values, &self.schema)
    }

    /// As [`assemble`](Self::assemble), where the struct's type is known.
    pub fn struct_of<T: Any>(&self, values: &PerField<Option<Value>>) -> Option<T> {
        Some(*self.assemble(values)?.downcast().ok()?)
    }

    /// The answers that read as the app's struct.
    pub fn answers_of(&self, whole: &dyn Any, context: &InputContext<'_>) -> PerField<RawAnswer> {
        self.schema.answers_for(Some(&self.binding.take_apart(whole, &self.schema)), context)
    }

    /// What the app's check of the finished struct has against it.
    pub fn check(&self, value: &dyn Any) -> Result<(), FormErrors> {
        self.final_check.as_ref().map_or(Ok(()), |check| check(value))
    }

    /// Whether the value that is edited went through a step. It went round an optional one that it has nothing of.
    pub fn is_prefilled(&self, step: StepNumber) -> bool {
        let step = &self.schema.steps()[step];
        self.prefill().is_some_and(|values| !step.optional || step.fields().any(|index| values[index].is_some()))
    }
}
