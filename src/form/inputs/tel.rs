//! A phone number.

use yew::AttrValue;

use super::cleaned::read_cleaned;
use crate::answer::clean_phone;
use crate::form::define::Input;
use crate::form::input_type::{Drawing, FieldView, InputContext, InputType, TextBox};
use crate::form::model::RawAnswer;
use crate::form::model::kind::{self, MayBeEmpty};

impl Input<kind::Tel> {
    /// A phone number, as an optional plus and digits.
    pub fn tel(label: impl Into<AttrValue>) -> Self {
        Self::of_type(label, PhoneNumber)
    }
}

struct PhoneNumber;

impl InputType for PhoneNumber {
    type Value = String;
    type Presence = MayBeEmpty;

    fn read(&self, answer: &RawAnswer, _: &InputContext<'_>) -> Result<Option<String>, AttrValue> {
        Ok(read_cleaned(answer, clean_phone))
    }

    fn write(&self, value: &String, _: &InputContext<'_>) -> RawAnswer {
        RawAnswer::new(value.clone())
    }

    fn draw(&self, field: &FieldView<'_>) -> Drawing {
        field.below_label(TextBox::new("tel").draw(field))
    }
}
