//! A date, in the browser's own control or typed as text.

use chrono::NaiveDate;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Element, HtmlInputElement};
use yew::AttrValue;

use super::localised::{plain, read_with, restore};
use crate::answer::{describe_date, read_date, read_iso_date, write_iso_date};
use crate::form::define::Input;
use crate::form::input_type::{Drawing, FieldView, InputContext, InputType, Saved, TextBox, Wording};
use crate::form::model::RawAnswer;
use crate::form::model::kind::{self, MayBeEmpty};
use crate::strings::Phrase;

/// Stands for a date that is half filled in, which the browser holds but won't hand over.
const HALF_FILLED: &str = "?";

impl Input<kind::Date> {
    /// The browser's own date control, which gives a `NaiveDate`.
    pub fn date(label: impl Into<AttrValue>) -> Self {
        Self::of_type(label, NativeDate)
    }

    /// A date typed as text: ISO, in the locale's order, or with a month's name. It shows how it was read.
    pub fn typed_date(label: impl Into<AttrValue>) -> Self {
        Self::of_type(label, TypedDate)
    }
}

struct NativeDate;

impl InputType for NativeDate {
    type Value = NaiveDate;
    type Presence = MayBeEmpty;

    fn read(&self, answer: &RawAnswer, context: &InputContext<'_>) -> Result<Option<NaiveDate>, AttrValue> {
        if answer.is_blank() {
            return Ok(None);
        }
        read_iso_date(answer.text()).map(Some).map_err(|_| context.strings().get(Phrase::IncompleteDate))
    }

    fn write(&self, value: &NaiveDate, _: &InputContext<'_>) -> RawAnswer {
        RawAnswer::new(write_iso_date(*value))
    }

    fn draw(&self, field: &FieldView<'_>) -> Drawing {
        // Without a limit Chromium takes six digits for the year before it moves on.
        field.below_label(TextBox::new("date").max("9999-12-31").draw(field))
    }

    fn save(&self, answer: &RawAnswer, context: &InputContext<'_>) -> Option<Saved> {
        let text = if answer.text() == HALF_FILLED { "" } else { answer.text() };
        Some(Saved::Date { text: text.to_owned(), plain: plain(self, answer, context) })
    }

    /// The control can't show text that is no date, so that does not come back.
    fn restore(&self, saved: &Saved, context: &InputContext<'_>) -> Option<RawAnswer> {
        restore_date(self, saved, context).filter(|answer| self.read(answer, context).is_ok())
    }

    fn review(&self, value: &NaiveDate, context: &InputContext<'_>) -> Wording {
        Wording::verbatim(describe_date(*value, context.locale()))
    }

    fn read_control(&self, control: &Element) -> RawAnswer {
        let text = control.unchecked_ref::<HtmlInputElement>().value();
        // Not by `:invalid`, which in WebKit goes on matching a date that code has emptied.
        let property = |of: &JsValue, name: &str| js_sys::Reflect::get(of, &name.into()).unwrap_or_default();
        if text.is_empty() && property(&property(control, "validity"), "badInput") == JsValue::TRUE {
            RawAnswer::new(HALF_FILLED)
        } else {
            RawAnswer::new(text)
        }
    }
}

struct TypedDate;

impl InputType for TypedDate {
    type Value = NaiveDate;
    type Presence = MayBeEmpty;

    fn read(&self, answer: &RawAnswer, context: &InputContext<'_>) -> Result<Option<NaiveDate>, AttrValue> {
        read_with(answer, context, |text| read_date(text, context.locale()))
    }

    fn write(&self, value: &NaiveDate, context: &InputContext<'_>) -> RawAnswer {
        NativeDate.write(value, context)
    }

    fn draw(&self, field: &FieldView<'_>) -> Drawing {
        field.below_label(TextBox::new("text").draw(field))
    }

    fn save(&self, answer: &RawAnswer, context: &InputContext<'_>) -> Option<Saved> {
        Some(Saved::Date { text: answer.text().to_owned(), plain: plain(self, answer, context) })
    }

    fn restore(&self, saved: &Saved, context: &InputContext<'_>) -> Option<RawAnswer> {
        restore_date(self, saved, context)
    }

    fn review(&self, value: &NaiveDate, context: &InputContext<'_>) -> Wording {
        NativeDate.review(value, context)
    }

    fn follows_answer(&self) -> bool {
        true
    }

    fn has_note(&self) -> bool {
        true
    }

    fn note(&self, field: &FieldView<'_>) -> Option<Wording> {
        let words = describe_date(*field.value()?, field.context().locale());
        Some(Wording::new(field.context().strings().fill(Phrase::ReadAs, &[&words])))
    }
}

fn restore_date(input: &impl InputType, saved: &Saved, context: &InputContext<'_>) -> Option<RawAnswer> {
    if matches!(saved, Saved::Number { .. }) { None } else { restore(input, saved, context) }
}
