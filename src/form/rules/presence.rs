//! The validators that an empty answer can fail.

use yew::AttrValue;

use super::pipeline::{Immediate, validator};
use crate::form::input_type::{Confirmable, InputType, Requirable};
use crate::form::model::Answers;
use crate::form::model::kind::{self, Kind};
use crate::form::schema::{Confirmation, FieldSpec, Rule};

fn answered(message: AttrValue) -> Rule {
    Rule::new(message, |input| !input.blank)
}

fn demand(spec: &mut FieldSpec, rule: Rule) {
    spec.required = true;
    spec.rules.push(rule);
}

/// Something other than white space is there. For every input but a checkbox and a group; turns `Option<T>` into `T`.
pub fn required(message: impl Into<AttrValue>) -> Required {
    Required(answered(message.into()))
}

/// What [`required`] returns.
#[derive(Clone)]
#[must_use]
pub struct Required(pub(super) Rule);

validator!(
    Required, presence P::Required,
    on [] kind::Text, [] kind::Password, [] kind::Email, [] kind::Tel, [] kind::Url, [T] kind::Number<T>, [] kind::Date,
        [T] kind::Select<T>, [T] kind::CheckboxGroup<T>, [] kind::File, [T] kind::Repeat<T>, [T] kind::Variant<T>,
        [T] kind::Parsed<T>, [T] kind::Of<T>, [I: Requirable] I;
    |this, target| demand(target.spec, this.0)
);

impl Immediate for Required {}

/// Like [`required`], but only while earlier answers meet a condition. The answer stays an `Option`.
pub fn required_when(
    condition: impl Fn(&Answers<'_>) -> bool + 'static,
    message: impl Into<AttrValue>,
) -> RequiredWhen {
    RequiredWhen(Rule::new(message, move |input| !input.blank || !condition(input.answers)))
}

/// What [`required_when`] returns.
#[derive(Clone)]
#[must_use]
pub struct RequiredWhen(pub(super) Rule);

validator!(
    RequiredWhen, presence P, on [K: Kind] K;
    |this, target| {
        target.spec.may_need_answer = true;
        target.spec.rules.push(this.0);
    }
);

impl Immediate for RequiredWhen {}

/// The checkbox is ticked.
pub fn check(message: impl Into<AttrValue>) -> Check {
    Check(answered(message.into()))
}

/// What [`check`] returns.
#[derive(Clone)]
#[must_use]
pub struct Check(pub(super) Rule);

validator!(Check, presence P, on [] kind::Checkbox, [I: InputType<Value = bool>] I; |this, target| demand(target.spec, this.0));

impl Immediate for Check {}

/// Adds a second input with this label, which must hold the same value and is not in the result.
///
/// For text, password, email, number, tel, date and parsed inputs.
pub fn confirm(label: impl Into<AttrValue>, message: impl Into<AttrValue>) -> Confirm {
    Confirm(Confirmation { label: label.into(), message: Some(message.into()) })
}

/// What [`confirm`] returns.
#[derive(Clone)]
#[must_use]
pub struct Confirm(pub(super) Confirmation);

validator!(
    Confirm, presence P, sets CONFIRMS,
    on [] kind::Text, [] kind::Password, [] kind::Email, [T] kind::Number<T>, [] kind::Tel, [] kind::Date,
        [T] kind::Parsed<T>, [I: Confirmable] I;
    |this, target| *target.confirmation = Some(this.0)
);
