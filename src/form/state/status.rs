//! What the app can ask of the answers, beside their values.

use std::any::Any;

use yew::AttrValue;

use super::{AnswerTree, FieldRef, StepRef};
use crate::flow::Validity;
use crate::form::model::FormErrors;
use crate::form::schema::Blueprint;
use crate::strings::Phrase;

/// How a field or a whole form stands. That of a group takes in its members.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct FieldStatus {
    /// An answer differs from how the form started.
    pub dirty: bool,
    /// Focus has been in a field and has left it, or a field has refused a move.
    pub touched: bool,
    /// Nothing is wrong, whether or not errors are shown yet, and no check is under way.
    pub valid: bool,
    /// A background check or a load is under way.
    pub pending: bool,
}

impl FieldStatus {
    pub(crate) fn of_field(field: FieldRef<'_>) -> Self {
        Self::of(&field.with_inner_fields(), field.answer() != field.start())
    }

    pub(crate) fn of_form(tree: &AnswerTree) -> Self {
        let fields: Vec<_> = tree.all_fields().collect();
        Self {
            valid: tree.first_unfinished_step().is_none(),
            ..Self::of(&fields, tree.root().answers() != *tree.start())
        }
    }

    fn of(fields: &[FieldRef<'_>], dirty: bool) -> Self {
        Self {
            dirty,
            touched: fields.iter().any(|field| field.is_touched()),
            valid: fields.iter().all(|field| field.state.judgement.validity() == Validity::Valid),
            pending: fields.iter().any(|field| field.is_active() && field.is_waiting()),
        }
    }
}

impl AnswerTree {
    /// Every field, at any depth. A field follows those in its groups.
    pub fn all_fields(&self) -> impl Iterator<Item = FieldRef<'_>> {
        self.root().fields().flat_map(FieldRef::with_inner_fields)
    }

    /// The messages that `messages` gives for each field, in the form's order.
    pub fn errors_by_path(&self, messages: impl Fn(FieldRef<'_>) -> Vec<AttrValue>) -> FormErrors {
        let mut errors = FormErrors::new();
        for field in self.steps().flat_map(StepRef::fields_deep) {
            for message in messages(field) {
                errors = errors.field(field.path().as_str(), message.as_str());
            }
        }
        errors
    }

    /// The app's struct, or all that stands in its way.
    pub fn finished<T: Any>(&self, blueprint: &Blueprint) -> Result<T, FormErrors> {
        let refusal = |phrase| FormErrors::new().form(self.conventions().strings.get(phrase).as_str());
        let errors = self.errors_by_path(|field| field.errors().to_vec());
        match self.first_unfinished_step() {
            _ if !errors.is_empty() => return Err(errors),
            Some(step) if step.ends_the_form() => return Err(errors.form(step.label().as_str())),
            Some(_) => return Err(refusal(Phrase::Checking)),
            None => {}
        }
        let value = blueprint.assemble(&self.root().values()).ok_or_else(|| refusal(Phrase::SubmissionUnreadable))?;
        blueprint.check(&*value)?;
        value.downcast().map(|value| *value).map_err(|_| {
            #[cfg(debug_assertions)]
            crate::util::mistakes::report(&format!("the form's result is not a `{}`", std::any::type_name::<T>()));
            refusal(Phrase::SubmissionUnreadable)
        })
    }
}
