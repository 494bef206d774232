//! Validators of text.

use yew::AttrValue;

use super::light_regex::LightRegex;
use super::pipeline::{Immediate, plain_validator};
use crate::answer;
use crate::form::input_type::InputType;
use crate::form::model::{char_count, kind};
use crate::form::schema::Rule;

fn on_text(message: impl Into<AttrValue>, test: impl Fn(&str) -> bool + 'static) -> Rule {
    Rule::on_value(message, move |text: &String| test(text))
}

/// At least `length` characters (Unicode scalar values, not bytes). For every input that gives text.
pub fn min_length(length: usize, message: impl Into<AttrValue>) -> MinLength {
    MinLength(on_text(message, move |text| char_count(text) >= length))
}

plain_validator!(min_length -> MinLength, on [] kind::Text, [] kind::Password, [] kind::Email, [] kind::Tel, [] kind::Url, [I: InputType<Value = String>] I);

/// At most `length` characters (Unicode scalar values, not bytes). For every input that gives text.
pub fn max_length(length: usize, message: impl Into<AttrValue>) -> MaxLength {
    MaxLength(on_text(message, move |text| char_count(text) <= length))
}

plain_validator!(max_length -> MaxLength, on [] kind::Text, [] kind::Password, [] kind::Email, [] kind::Tel, [] kind::Url, [I: InputType<Value = String>] I);

/// The expression matches somewhere in the text; anchor it to match the whole. For every input that gives text.
#[cfg(feature = "pattern")]
pub fn pattern(expression: regex::Regex, message: impl Into<AttrValue>) -> Pattern {
    Pattern(on_text(message, move |text| expression.is_match(text)))
}

/// The same as `pattern` for the everyday syntax of [`LightRegex`], at a small part of its download.
///
/// ```
/// use yew_form_stepper::prelude::*;
/// use yew_form_stepper::rules::{LightRegex, light_pattern};
///
/// let handle = LightRegex::new("^[a-z0-9_]+$").expect("the expression is valid");
/// let username = Input::text("Username").validate(light_pattern(handle, "Use only a to z, digits and _"));
/// ```
pub fn light_pattern(expression: LightRegex, message: impl Into<AttrValue>) -> Pattern {
    Pattern(on_text(message, move |text| expression.is_match(text)))
}

/// What `pattern` and [`light_pattern`] return.
#[derive(Clone)]
#[must_use]
pub struct Pattern(pub(super) Rule);

super::pipeline::validator!(
    Pattern, presence P,
    on [] kind::Text, [] kind::Password, [] kind::Email, [] kind::Tel, [] kind::Url, [I: InputType<Value = String>] I;
    |this, target| target.spec.rules.push(this.0)
);

impl Immediate for Pattern {}

/// 8 or more characters, with lower case, upper case, a digit and a symbol, in any script. For password inputs.
pub fn strong_password(message: impl Into<AttrValue>) -> StrongPassword {
    StrongPassword(on_text(message, answer::is_strong_password))
}

plain_validator!(strong_password -> StrongPassword, on [] kind::Password, [I: InputType<Value = String>] I);

/// One plausible address with a dotted domain, international ones included. For email inputs.
pub fn email(message: impl Into<AttrValue>) -> Email {
    Email(on_text(message, answer::is_email))
}

plain_validator!(email -> Email, on [] kind::Email, [I: InputType<Value = String>] I);

/// An optional plus and 7 to 15 digits; ordinary punctuation is ignored. For tel inputs.
pub fn phone(message: impl Into<AttrValue>) -> Phone {
    Phone(on_text(message, answer::is_phone))
}

plain_validator!(phone -> Phone, on [] kind::Tel, [I: InputType<Value = String>] I);
