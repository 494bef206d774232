//! The app's own rules.

use std::borrow::Borrow;
use std::marker::PhantomData;
use std::rc::Rc;

use yew::AttrValue;

use super::pipeline::Immediate;
use super::{Pipeline, Target, Validates};
use crate::form::model::Answers;
use crate::form::model::kind::sealed::Sealed;
use crate::form::model::kind::{Fits, Kind, Presence};
use crate::form::schema::{Rule, RuleInput};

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

/// As [`custom`], with a test of a `&str`. For every input that gives text.
///
/// ```
/// use yew_form_stepper::{Input, rules::custom_text};
///
/// Input::text("Code").validate(custom_text(str::is_ascii, "Use only English letters and digits"));
/// ```
pub fn custom_text(passes: impl Fn(&str) -> bool + 'static, message: impl Into<AttrValue>) -> Custom<String> {
    custom(move |text: &String| passes(text), message)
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
pub struct Custom<T>(pub(super) Rule, pub(super) PhantomData<T>);

impl<T> Sealed for Custom<T> {}

impl<T> Immediate for Custom<T> {}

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

/// A rule of your own that returns its message. It may borrow the value: `&str` for text, `&[T]` for a list.
///
/// ```
/// use yew_form_stepper::{Input, rules::custom_with};
///
/// Input::text_area("Summary").validate(custom_with(|text: &str| match text.chars().count().saturating_sub(200) {
///     0 => Ok(()),
///     over => Err(format!("{over} characters too many")),
/// }));
/// ```
pub fn custom_with<T: ?Sized, M: Into<AttrValue>>(test: impl Fn(&T) -> Result<(), M> + 'static) -> CustomWith<T> {
    across_with(move |value, _| test(value))
}

/// As [`custom_with`], for a rule that reads earlier answers too.
pub fn across_with<T: ?Sized, M: Into<AttrValue>>(
    test: impl Fn(&T, &Answers<'_>) -> Result<(), M> + 'static,
) -> CustomWith<T> {
    CustomWith(Rc::new(move |value, answers| test(value, answers).err().map(Into::into)))
}

type Objection<T> = Rc<dyn Fn(&T, &Answers<'_>) -> Option<AttrValue>>;

/// What [`custom_with`] and [`across_with`] return.
#[must_use]
pub struct CustomWith<T: ?Sized>(Objection<T>);

impl<T: ?Sized> Clone for CustomWith<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T: ?Sized> Sealed for CustomWith<T> {}

impl<T: ?Sized> Immediate for CustomWith<T> {}

/// Implemented by the type of an answer for each type that a rule can borrow it as.
#[diagnostic::on_unimplemented(
    message = "a rule on `{T}` can't be used on an input that gives `{Self}`",
    label = "not a rule for this input"
)]
pub trait LendsAs<T: ?Sized> {
    fn lend(&self) -> &T;
}

#[diagnostic::do_not_recommend]
impl<T: ?Sized, V: Borrow<T>> LendsAs<T> for V {
    fn lend(&self) -> &T {
        self.borrow()
    }
}

impl<K: Kind<Value: LendsAs<T>>, P: Presence, Used, T: ?Sized + 'static> Pipeline<K, P, Used> for CustomWith<T> {
    type Presence = P;
    type Used = Used;

    fn add_to(self, target: &mut Target<'_>) {
        let test = move |input: &RuleInput<'_>| self.0(input.value?.downcast_ref::<K::Value>()?.lend(), input.answers);
        target.spec.rules.push(Rule::with_own_message(test));
    }
}
