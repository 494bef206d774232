//! The app's own rules.

use std::marker::PhantomData;

use yew::AttrValue;

use super::{Pipeline, Target, Validates};
use crate::form::model::Answers;
use crate::form::model::kind::sealed::Sealed;
use crate::form::model::kind::{Fits, Kind, Presence};
use crate::form::schema::Rule;

/// A rule of your own on the typed value. For any input, any number of times.
///
/// ```
/// use yew_form_stepper::prelude::*;
///
/// Input::text("Username").validate(custom(|name: &String| name != "admin", "Choose another name"));
/// ```
pub fn custom<T: 'static>(passes: impl Fn(&T) -> bool + 'static, message: impl Into<AttrValue>) -> Custom<T> {
    Custom(Rule::on_value(message, passes), PhantomData)
}

/// A rule on the typed value and earlier answers. It runs again when one of those changes.
///
/// ```
/// use yew_form_stepper::prelude::*;
///
/// struct Range { from: u32, to: u32 }
///
/// form!(Range {
///     Step::new("Range") => {
///         from: Input::number("From").validate(required("Enter a number")),
///         to: Input::number("To").validate((
///             required("Enter a number"),
///             across(move |to: &u32, answers| Some(*to) > answers.get(from), "Enter a larger number"),
///         )),
///     },
/// });
/// ```
pub fn across<T: 'static>(
    passes: impl Fn(&T, &Answers<'_>) -> bool + 'static,
    message: impl Into<AttrValue>,
) -> Custom<T> {
    let rule = Rule::new(message, move |input| {
        input.value.and_then(|value| value.downcast_ref()).is_none_or(|value| passes(value, input.answers))
    });
    Custom(rule, PhantomData)
}

/// What [`custom`] and [`across`] return.
#[derive(Clone)]
#[must_use]
pub struct Custom<T>(Rule, PhantomData<T>);

impl<T> Sealed for Custom<T> {}

#[diagnostic::do_not_recommend]
impl<K: Kind, T: Fits<K::Value>> Validates<K> for Custom<T> {}

impl<K, P: Presence, Used, T> Pipeline<K, P, Used> for Custom<T>
where
    Self: Validates<K>,
{
    type Presence = P;
    type Used = Used;

    fn add_to(self, target: &mut Target<'_>) {
        target.spec.rules.push(self.0);
    }
}
