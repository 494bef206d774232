//! A phone number.

use yew::AttrValue;

use super::cleaned::read_cleaned;
use crate::answer::{clean_phone, international_phone, national_phone};
use crate::form::define::Input;
use crate::form::input_type::{Drawing, FieldView, InputContext, InputType, Sent, TextBox, Wording};
use crate::form::model::RawAnswer;
use crate::form::model::kind::{self, MayBeEmpty};
use crate::strings::Phrase;

impl Input<kind::Tel> {
    /// A phone number, as an optional plus and digits.
    pub fn tel(label: impl Into<AttrValue>) -> Self {
        Self::of_type(label, PhoneNumber)
    }

    /// A phone number in E.164, such as `+442079460958`. One that is typed without a country code is taken to be in
    /// `country`, a two-letter code of ISO 3166, and the field shows how it was read.
    ///
    /// It refuses what [`international_phone`] can't read, so it needs no `phone` validator. With a code that names no
    /// country, every number needs its country code.
    ///
    /// ```
    /// use yew_form_stepper::Input;
    ///
    /// Input::tel_in("Phone", "GB");
    /// ```
    pub fn tel_in(label: impl Into<AttrValue>, country: impl Into<AttrValue>) -> Self {
        Self::of_type(label, PhoneNumberIn { country: country.into() })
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

struct PhoneNumberIn {
    country: AttrValue,
}

impl InputType for PhoneNumberIn {
    type Value = String;
    type Presence = MayBeEmpty;

    fn read(&self, answer: &RawAnswer, context: &InputContext<'_>) -> Result<Option<String>, AttrValue> {
        if answer.is_blank() {
            return Ok(None);
        }
        let number = international_phone(answer.text(), &self.country);
        number.map(Some).ok_or_else(|| context.strings().get(Phrase::NotAPhone))
    }

    /// As people of the country write it, which is also what a mask describes.
    fn write(&self, value: &String, _: &InputContext<'_>) -> RawAnswer {
        RawAnswer::new(national_phone(value, &self.country).unwrap_or_else(|| value.clone()))
    }

    fn draw(&self, field: &FieldView<'_>) -> Drawing {
        PhoneNumber.draw(field)
    }

    /// A server's form may name another country, or none.
    fn send(&self, value: &String, _: &InputContext<'_>) -> Sent {
        Sent::Text(value.clone())
    }

    fn review(&self, value: &String, _: &InputContext<'_>) -> Wording {
        Wording::verbatim(value.clone())
    }

    fn follows_answer(&self) -> bool {
        true
    }

    fn has_note(&self) -> bool {
        true
    }

    fn note(&self, field: &FieldView<'_>) -> Option<Wording> {
        let number = field.value::<String>().filter(|number| **number != clean_phone(field.answer().text()))?;
        // Among right-to-left words the plus would move to the number's other end.
        let isolated = ["\u{2066}", number, "\u{2069}"].concat();
        Some(Wording::new(field.context().strings().fill(Phrase::ReadAs, &[&isolated])))
    }
}
