//! Validators of how many options are chosen.

use std::marker::PhantomData;

use yew::AttrValue;

use super::pipeline::plain_validator;
use crate::form::input_type::InputType;
use crate::form::model::kind;
use crate::form::schema::Rule;

/// `least` or more options are chosen, unless none is. For checkbox groups; add `required` to refuse none.
pub fn min_choices<T: 'static>(least: usize, message: impl Into<AttrValue>) -> MinChoices<T> {
    MinChoices(Rule::on_value(message, move |chosen: &Vec<T>| chosen.len() >= least), PhantomData)
}

plain_validator!(min_choices -> MinChoices<T>, on [T] kind::CheckboxGroup<T>, [T, I: InputType<Value = Vec<T>>] I);

/// `most` or fewer options are chosen. For checkbox groups.
pub fn max_choices<T: 'static>(most: usize, message: impl Into<AttrValue>) -> MaxChoices<T> {
    MaxChoices(Rule::on_value(message, move |chosen: &Vec<T>| chosen.len() <= most), PhantomData)
}

plain_validator!(max_choices -> MaxChoices<T>, on [T] kind::CheckboxGroup<T>, [T, I: InputType<Value = Vec<T>>] I);
