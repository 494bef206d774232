//! Validators of numbers.

use std::marker::PhantomData;

use yew::AttrValue;

use super::pipeline::plain_validator;
use crate::answer::{Number, ReadError};
use crate::form::input_type::InputType;
use crate::form::model::kind;
use crate::form::schema::{Rule, RuleInput};

/// `least` or more. For number inputs.
pub fn min<T: Number>(least: T, message: impl Into<AttrValue>) -> Min<T> {
    Min(Rule::on_value(message, move |number: &T| *number >= least), PhantomData)
}

plain_validator!(min -> Min<T>, on [T] kind::Number<T>, [T, I: InputType<Value = T>] I);

/// `most` or less. For number inputs.
pub fn max<T: Number>(most: T, message: impl Into<AttrValue>) -> Max<T> {
    Max(Rule::on_value(message, move |number: &T| *number <= most), PhantomData)
}

plain_validator!(max -> Max<T>, on [T] kind::Number<T>, [T, I: InputType<Value = T>] I);

/// A whole number. For number inputs.
///
/// An integer type never holds anything else; there this message replaces the built-in one for a fraction.
pub fn integer(message: impl Into<AttrValue>) -> Integer {
    Integer(Some(message.into()))
}

/// What [`integer`] returns.
#[derive(Clone)]
#[must_use]
pub struct Integer(pub(super) Option<AttrValue>);

super::pipeline::validator!(Integer, presence P, on [T] kind::Number<T>, [I: InputType<Value: Number>] I; |this, target| {
    let is_whole = |input: &RuleInput<'_>| {
        let double = input.value.and_then(|value| value.downcast_ref::<f64>());
        let single = input.value.and_then(|value| value.downcast_ref::<f32>());
        #[cfg(feature = "decimal")]
        if let Some(exact) = input.value.and_then(|value| value.downcast_ref::<rust_decimal::Decimal>()) {
            return Number::is_whole(*exact);
        }
        double.is_none_or(|number| number.is_whole()) && single.is_none_or(|number| number.is_whole())
    };
    target.spec.fraction_message = this.0.clone();
    let message = move |input: &RuleInput<'_>| this.0.clone().unwrap_or_else(|| input.context.explain(ReadError::NotWhole));
    target.spec.rules.push(Rule::with_own_message(move |input| (!is_whole(input)).then(|| message(input))));
});
