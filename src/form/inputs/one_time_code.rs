//! A code that was sent to the person, or that an app of theirs shows.

use yew::AttrValue;

use super::extras::{is_filler, plain};
use crate::form::define::Input;
use crate::form::input_type::{Drawing, FieldView, InputContext, InputType, TextBox};
use crate::form::model::RawAnswer;
use crate::form::model::kind::{self, MayBeEmpty};
use crate::strings::Phrase;
use crate::util::sheets::Sheet;

impl Input<kind::Text> {
    /// A one-time code of this many digits, in one text box that a phone can fill from a message.
    ///
    /// `012 345`, `012-345` and the digits of any script all give `"012345"`. It is [`sensitive`](Self::sensitive).
    pub fn one_time_code(label: impl Into<AttrValue>, digits: usize) -> Self {
        // On a page that runs from right to left, `012 345` would be shown as `345 012`.
        Sheet::Text.require();
        Self::of_type(label, OneTimeCode { digits }).autocomplete("one-time-code").attribute("dir", "ltr")
    }
}

struct OneTimeCode {
    digits: usize,
}

impl InputType for OneTimeCode {
    type Value = String;
    type Presence = MayBeEmpty;

    fn read(&self, answer: &RawAnswer, context: &InputContext<'_>) -> Result<Option<String>, AttrValue> {
        if answer.is_blank() {
            return Ok(None);
        }
        // A code is often copied with the full stop that ends its sentence.
        let code: String = answer.text().chars().map(plain).filter(|it| !is_filler(*it) && *it != '.').collect();
        if code.len() == self.digits && code.bytes().all(|byte| byte.is_ascii_digit()) {
            Ok(Some(code))
        } else {
            Err(context.strings().fill(Phrase::WrongCode, &[&self.digits.to_string()]))
        }
    }

    fn write(&self, value: &String, _: &InputContext<'_>) -> RawAnswer {
        RawAnswer::new(value.clone())
    }

    fn draw(&self, field: &FieldView<'_>) -> Drawing {
        // A `maxlength` would cut the end off a code that is pasted with its spaces.
        field.below_label(TextBox::new("text").input_mode("numeric").draw(field))
    }

    fn is_sensitive(&self) -> bool {
        true
    }
}
