//! One line of text.

use yew::AttrValue;

use super::cleaned::read_cleaned;
use crate::answer::clean_text;
use crate::form::define::Input;
use crate::form::input_type::{Drawing, FieldView, InputContext, InputType, TextBox};
use crate::form::model::RawAnswer;
use crate::form::model::kind::{self, MayBeEmpty};

impl Input<kind::Text> {
    /// One line of text, without the space around it.
    pub fn text(label: impl Into<AttrValue>) -> Self {
        Self::of_type(label, TextLine)
    }
}

struct TextLine;

impl InputType for TextLine {
    type Value = String;
    type Presence = MayBeEmpty;

    fn read(&self, answer: &RawAnswer, _: &InputContext<'_>) -> Result<Option<String>, AttrValue> {
        Ok(read_cleaned(answer, clean_text))
    }

    fn write(&self, value: &String, _: &InputContext<'_>) -> RawAnswer {
        RawAnswer::new(value.clone())
    }

    fn draw(&self, field: &FieldView<'_>) -> Drawing {
        field.below_label(TextBox::new("text").prose().draw(field))
    }

    fn type_name(&self) -> &'static str {
        "text"
    }
}
