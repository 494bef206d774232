//! A web address.

use yew::AttrValue;

use super::localised::read_with;
use crate::answer::read_url;
use crate::form::define::Input;
use crate::form::input_type::{Drawing, FieldView, InputContext, InputType, TextBox};
use crate::form::model::RawAnswer;
use crate::form::model::kind::{self, MayBeEmpty};

impl Input<kind::Url> {
    /// An `http` or `https` address. A bare domain gets `https://`.
    pub fn url(label: impl Into<AttrValue>) -> Self {
        Self::of_type(label, WebAddress)
    }
}

struct WebAddress;

impl InputType for WebAddress {
    type Value = String;
    type Presence = MayBeEmpty;

    fn read(&self, answer: &RawAnswer, context: &InputContext<'_>) -> Result<Option<String>, AttrValue> {
        read_with(answer, context, read_url)
    }

    fn write(&self, value: &String, _: &InputContext<'_>) -> RawAnswer {
        RawAnswer::new(value.clone())
    }

    fn draw(&self, field: &FieldView<'_>) -> Drawing {
        field.below_label(TextBox::new("text").input_mode("url").draw(field))
    }
}
