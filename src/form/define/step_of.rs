//! A step together with its fields, which any number of forms can use.

use std::fmt;

use yew::AttrValue;

use super::{Field, FormBuilder, Step};
use crate::form::model::Answers;
use crate::form::model::kind::{MayBeAbsent, Presence, Present};

/// A step whose fields make a `T`. In [`form!`](crate::form!) it stands under the name of the field that gets the `T`.
///
/// ```
/// use yew_form_stepper::{StepOf, prelude::*};
///
/// #[derive(Clone)]
/// struct Contact { name: String }
///
/// fn contact_step() -> StepOf<Contact> {
///     Step::new("Contact").with_fields(fields!(Contact { name: Input::text("Name").validate(required("Enter a name")) }))
/// }
///
/// struct Order { buyer: Contact }
///
/// form!(Order { buyer: contact_step(), Step::review("Review") });
/// ```
#[must_use]
pub struct StepOf<T, P = Present> {
    step: Step<P>,
    field: Field<T>,
}

impl<P: Presence> Step<P> {
    /// The step with these fields. For rules on the whole of them, give a group that has been through
    /// [`into_field`](crate::Input::into_field).
    pub fn with_fields<T>(self, fields: impl Into<Field<T>>) -> StepOf<T, P> {
        StepOf { step: self, field: fields.into() }
    }
}

/// A group with no legend.
impl<T, P: Presence> StepOf<T, P> {
    /// As [`Step::when`].
    pub fn when(self, condition: impl Fn(&Answers<'_>) -> bool + 'static) -> StepOf<T, MayBeAbsent> {
        self.map_step(|step| step.when(condition))
    }

    /// Gives the step any other setting, such as `Step::optional`.
    pub fn map_step<Q>(self, change: impl FnOnce(Step<P>) -> Step<Q>) -> StepOf<T, Q> {
        StepOf { step: change(self.step), field: self.field }
    }
}

impl<T, P> fmt::Debug for StepOf<T, P> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("StepOf").field("step", &self.step).finish_non_exhaustive()
    }
}

impl FormBuilder {
    /// Adds a step with its fields, whose struct is the answer with this key.
    pub fn step_of<T: Clone + 'static, P: Presence>(
        &mut self,
        key: impl Into<AttrValue>,
        step: StepOf<T, P>,
    ) -> &mut Self {
        self.step(step.step).field(key, step.field)
    }
}

#[doc(hidden)]
#[diagnostic::on_unimplemented(
    message = "this field stands outside any step",
    label = "expected a step with its fields",
    note = "put the field in a step, `Step::new(..) => {{ key: input }}`, or give it a `Step::new(..).with_fields(..)`"
)]
pub trait IsStepOf {
    type Step;
    type Field;

    fn split(self) -> (Self::Step, Self::Field);
}

#[diagnostic::do_not_recommend]
impl<T, P> IsStepOf for StepOf<T, P> {
    type Step = Step<P>;
    type Field = Field<T>;

    fn split(self) -> (Step<P>, Field<T>) {
        (self.step, self.field)
    }
}
