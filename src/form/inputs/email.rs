//! An email address.

use yew::AttrValue;

use super::cleaned::read_cleaned;
use crate::answer::clean_email;
use crate::form::define::Input;
use crate::form::input_type::{Drawing, FieldView, InputContext, InputType, TextBox};
use crate::form::model::RawAnswer;
use crate::form::model::kind::{self, MayBeEmpty};

impl Input<kind::Email> {
    /// An email address. `Ada <ada@example.com>` gives the address alone.
    pub fn email(label: impl Into<AttrValue>) -> Self {
        Self::of_type(label, EmailAddress).autocomplete("email")
    }
}

struct EmailAddress;

impl InputType for EmailAddress {
    type Value = String;
    type Presence = MayBeEmpty;

    fn read(&self, answer: &RawAnswer, _: &InputContext<'_>) -> Result<Option<String>, AttrValue> {
        Ok(read_cleaned(answer, clean_email))
    }

    fn write(&self, value: &String, _: &InputContext<'_>) -> RawAnswer {
        RawAnswer::new(value.clone())
    }

    fn draw(&self, field: &FieldView<'_>) -> Drawing {
        // With `type="email"`, Chromium hands over an international domain in Punycode.
        field.below_label(TextBox::new("text").input_mode("email").draw(field))
    }
}
