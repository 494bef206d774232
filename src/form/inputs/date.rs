//! A date, in the browser's own control or typed as text.

use chrono::{Datelike, NaiveDate, NaiveDateTime};
use web_sys::Element;
use yew::AttrValue;

use super::calendar::picker;
use super::localised::{read_with, restore_date, save_date};
use crate::answer::{ReadError, describe_date, read_date, read_iso_date, write_iso_date};
use crate::form::define::Input;
use crate::form::input_type::{Drawing, FieldView, InputContext, InputType, Saved, TextBox, Wording, type_names};
use crate::form::model::RawAnswer;
use crate::form::model::kind::{self, MayBeEmpty};
use crate::form::rules::Bound;
use crate::strings::Phrase;

impl Input<kind::Date> {
    /// The browser's own date control, which gives a `NaiveDate`. A server also reads what
    /// [`typed_date`](Self::typed_date) does.
    pub fn date(label: impl Into<AttrValue>) -> Self {
        Self::of_type(label, NativeDate)
    }

    /// A date typed as text: ISO, in the locale's order, or with a month's name. It shows how it was read.
    pub fn typed_date(label: impl Into<AttrValue>) -> Self {
        Self::of_type(label, TypedDate)
    }
}

struct NativeDate;

fn control_can_show(answer: &RawAnswer) -> bool {
    answer.is_blank() || read_iso_date(answer.text()).is_ok()
}

impl InputType for NativeDate {
    type Value = NaiveDate;
    type Presence = MayBeEmpty;

    fn read(&self, answer: &RawAnswer, context: &InputContext<'_>) -> Result<Option<NaiveDate>, AttrValue> {
        if answer.is_blank() {
            return Ok(None);
        }
        let date = read_iso_date(answer.text()).map_err(|_| context.strings().get(Phrase::IncompleteDate))?;
        // The control takes any year, even one that the person counts in another calendar.
        if context.locale().doubts_year(date.year()) {
            return Err(context.explain(ReadError::NotGregorian));
        }
        Ok(Some(date))
    }

    fn write(&self, value: &NaiveDate, _: &InputContext<'_>) -> RawAnswer {
        RawAnswer::new(write_iso_date(*value))
    }

    fn draw(&self, field: &FieldView<'_>) -> Drawing {
        let (least, most) = Bound::narrowest(picker::limits(field));
        let day = |moment: NaiveDateTime| write_iso_date(moment.date());
        // Without a limit Chromium takes six digits for the year before it moves on.
        let most = most.map_or_else(|| "9999-12-31".to_owned(), day);
        picker::draw(field, "date", &[("min", least.map(day)), ("max", Some(most))])
    }

    fn type_name(&self) -> &'static str {
        type_names::NATIVE_DATE
    }

    fn save(&self, answer: &RawAnswer, context: &InputContext<'_>) -> Option<Saved> {
        Some(save_date(self, picker::text_to_save(answer), context))
    }

    /// The control can't show text that is no date, so that does not come back.
    fn restore(&self, saved: &Saved, context: &InputContext<'_>) -> Option<RawAnswer> {
        restore_date(self, saved, context).filter(control_can_show)
    }

    fn review(&self, value: &NaiveDate, context: &InputContext<'_>) -> Wording {
        Wording::verbatim(describe_date(*value, context.locale()))
    }

    fn read_control(&self, control: &Element) -> RawAnswer {
        picker::read(control)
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
        Some(save_date(self, answer.text().to_owned(), context))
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
