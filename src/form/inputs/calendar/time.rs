//! A time of day, alone or with a date, in the browser's own control.

use chrono::{Datelike, NaiveDateTime, NaiveTime};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};
use yew::AttrValue;

use super::picker;
use crate::answer::{
    EXAMPLE_TIME, ReadError, describe_date, describe_time, is_blank, read_date_time, read_time, write_iso_date_time,
    write_iso_time,
};
use crate::form::define::Input;
use crate::form::input_type::{Confirmable, Drawing, FieldView, InputContext, InputType, Requirable, Saved, Wording};
use crate::form::model::kind::{self, MayBeEmpty};
use crate::form::model::{RawAnswer, Sought};
use crate::form::rules::Bound;
use crate::strings::Phrase;

impl Input<kind::Time> {
    /// The browser's own time control, which gives a `NaiveTime`.
    pub fn time(label: impl Into<AttrValue>) -> Self {
        Self::of_type(label, kind::Time(())).seeking(Sought::Time)
    }
}

impl Input<kind::DateTime> {
    /// The browser's own control for a date with a time, which gives a `NaiveDateTime`. It has no time zone.
    pub fn date_time(label: impl Into<AttrValue>) -> Self {
        Self::of_type(label, kind::DateTime(())).seeking(Sought::DateTime)
    }
}

/// The methods that the two types have alike.
macro_rules! in_a_picker {
    ($read:ident) => {
        fn save(&self, answer: &RawAnswer, _: &InputContext<'_>) -> Option<Saved> {
            Some(Saved::Text(picker::text_to_save(answer)))
        }

        /// The control can't show text that can't be read, so that does not come back.
        fn restore(&self, saved: &Saved, context: &InputContext<'_>) -> Option<RawAnswer> {
            let text = saved.typed()?;
            if is_blank(text) { Some(RawAnswer::BLANK) } else { Some(self.write(&$read(text)?, context)) }
        }

        fn read_control(&self, control: &Element) -> RawAnswer {
            picker::read(control)
        }

        fn write_control(&self, control: &Element, answer: &RawAnswer) {
            control.unchecked_ref::<HtmlInputElement>().set_value(shown(answer.text()));
        }
    };
}

impl InputType for kind::Time {
    type Value = NaiveTime;
    type Presence = MayBeEmpty;

    fn read(&self, answer: &RawAnswer, context: &InputContext<'_>) -> Result<Option<NaiveTime>, AttrValue> {
        match read_time(answer.text()) {
            None if !answer.is_blank() => {
                Err(context.strings().fill(Phrase::WrongTime, &[&describe_time(EXAMPLE_TIME, context.locale())]))
            }
            time => Ok(time),
        }
    }

    fn write(&self, value: &NaiveTime, _: &InputContext<'_>) -> RawAnswer {
        RawAnswer::new(write_iso_time(*value))
    }

    fn draw(&self, field: &FieldView<'_>) -> Drawing {
        let (least, most) = Bound::narrowest(picker::limits(field));
        draw(field, "time", least.map(write_iso_time), most.map(write_iso_time))
    }

    fn review(&self, value: &NaiveTime, context: &InputContext<'_>) -> Wording {
        Wording::verbatim(describe_time(*value, context.locale()))
    }

    in_a_picker!(read_time);
}

impl Requirable for kind::Time {}

impl Confirmable for kind::Time {}

impl InputType for kind::DateTime {
    type Value = NaiveDateTime;
    type Presence = MayBeEmpty;

    fn read(&self, answer: &RawAnswer, context: &InputContext<'_>) -> Result<Option<NaiveDateTime>, AttrValue> {
        match read_date_time(answer.text()) {
            None if !answer.is_blank() => Err(context.strings().get(Phrase::IncompleteDateTime)),
            Some(moment) if context.locale().doubts_year(moment.year()) => {
                Err(context.explain(ReadError::NotGregorian))
            }
            moment => Ok(moment),
        }
    }

    fn write(&self, value: &NaiveDateTime, _: &InputContext<'_>) -> RawAnswer {
        RawAnswer::new(write_iso_date_time(*value))
    }

    fn draw(&self, field: &FieldView<'_>) -> Drawing {
        let (least, most) = Bound::narrowest(picker::limits(field));
        // Without a limit Chromium takes six digits for the year before it moves on.
        let most = most.map_or_else(|| "9999-12-31T23:59:00".to_owned(), write_iso_date_time);
        draw(field, "datetime-local", least.map(write_iso_date_time), Some(most))
    }

    fn review(&self, value: &NaiveDateTime, context: &InputContext<'_>) -> Wording {
        let locale = context.locale();
        Wording::verbatim(format!("{}, {}", describe_date(value.date(), locale), describe_time(value.time(), locale)))
    }

    in_a_picker!(read_date_time);
}

impl Requirable for kind::DateTime {}

impl Confirmable for kind::DateTime {}

fn draw(field: &FieldView<'_>, input_type: &'static str, least: Option<String>, most: Option<String>) -> Drawing {
    // A browser counts its steps from `min`, so seconds there would add a box for them.
    let to_the_minute = |limit: String| limit.rsplit_once(':').map_or(limit.clone(), |(start, _)| start.to_owned());
    let value = Some(shown(field.markup_answer().text()).to_owned()).filter(|value| !value.is_empty());
    picker::draw(
        field,
        input_type,
        &[("value", value), ("min", least.map(to_the_minute)), ("max", most.map(to_the_minute))],
    )
}

/// An answer as the control takes it: without a fraction, and without seconds if they are zero.
fn shown(text: &str) -> &str {
    let whole = text.split('.').next().unwrap_or_default();
    whole.strip_suffix(":00").filter(|start| start.contains(':')).unwrap_or(whole)
}
