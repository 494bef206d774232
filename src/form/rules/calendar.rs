//! Validators of dates and times.

use std::any::Any;

use chrono::{NaiveDate, NaiveDateTime, NaiveTime};
use yew::AttrValue;

use super::pipeline::plain_validator;
use crate::form::input_type::InputType;
use crate::form::model::kind;
use crate::form::schema::Rule;

const END_OF_DAY: NaiveTime = NaiveTime::from_hms_nano_opt(23, 59, 59, 999_999_999).unwrap();

/// One end of a range, which a native picker keeps to. A date counts as a `NaiveDateTime`.
#[derive(Clone, Copy)]
pub(crate) enum Bound<T> {
    Least(T),
    Most(T),
}

impl<T: Copy + Ord + 'static> Bound<T> {
    /// The least and the greatest value that meet all of `bounds`.
    pub fn narrowest(bounds: Vec<Self>) -> (Option<T>, Option<T>) {
        bounds.into_iter().fold((None, None), |(least, most), bound| match bound {
            Self::Least(limit) => (least.max(Some(limit)), most),
            Self::Most(limit) => (least, Some(most.map_or(limit, |most: T| most.min(limit)))),
        })
    }

    /// `measure` gives the part of a value that is compared.
    fn rule(self, message: AttrValue, measure: fn(&dyn Any) -> Option<T>) -> Rule {
        let allows = move |value: T| match self {
            Self::Least(limit) => value >= limit,
            Self::Most(limit) => value <= limit,
        };
        Rule::new(message, move |input| input.value.and_then(measure).is_none_or(allows)).demanding(self)
    }
}

fn moment_of(value: &dyn Any) -> Option<NaiveDateTime> {
    value.downcast_ref().copied().or_else(|| Some(value.downcast_ref::<NaiveDate>()?.and_time(NaiveTime::MIN)))
}

fn time_of(value: &dyn Any) -> Option<NaiveTime> {
    value.downcast_ref().copied().or_else(|| Some(value.downcast_ref::<NaiveDateTime>()?.time()))
}

/// This calendar day or a later one. For dates, with a time or without. A native picker offers no earlier day.
pub fn min_date(earliest: NaiveDate, message: impl Into<AttrValue>) -> MinDate {
    MinDate(Bound::Least(earliest.and_time(NaiveTime::MIN)).rule(message.into(), moment_of))
}

plain_validator!(min_date -> MinDate, on [] kind::Date, [] kind::DateTime, [I: InputType<Value = NaiveDate>] I);

/// This calendar day or an earlier one. For dates, with a time or without. A native picker offers no later day.
pub fn max_date(latest: NaiveDate, message: impl Into<AttrValue>) -> MaxDate {
    MaxDate(Bound::Most(latest.and_time(END_OF_DAY)).rule(message.into(), moment_of))
}

plain_validator!(max_date -> MaxDate, on [] kind::Date, [] kind::DateTime, [I: InputType<Value = NaiveDate>] I);

/// This time of day or a later one. For times, and for dates with a time, where it holds on every day.
pub fn min_time(earliest: NaiveTime, message: impl Into<AttrValue>) -> MinTime {
    MinTime(Bound::Least(earliest).rule(message.into(), time_of))
}

plain_validator!(min_time -> MinTime, on [] kind::DateTime, [I: InputType<Value = NaiveTime>] I);

/// This time of day or an earlier one. For times, and for dates with a time, where it holds on every day.
pub fn max_time(latest: NaiveTime, message: impl Into<AttrValue>) -> MaxTime {
    MaxTime(Bound::Most(latest).rule(message.into(), time_of))
}

plain_validator!(max_time -> MaxTime, on [] kind::DateTime, [I: InputType<Value = NaiveTime>] I);

/// This moment or a later one. For dates with a time.
pub fn min_date_time(earliest: NaiveDateTime, message: impl Into<AttrValue>) -> MinDateTime {
    MinDateTime(Bound::Least(earliest).rule(message.into(), moment_of))
}

plain_validator!(min_date_time -> MinDateTime, on [I: InputType<Value = NaiveDateTime>] I);

/// This moment or an earlier one. For dates with a time.
pub fn max_date_time(latest: NaiveDateTime, message: impl Into<AttrValue>) -> MaxDateTime {
    MaxDateTime(Bound::Most(latest).rule(message.into(), moment_of))
}

plain_validator!(max_date_time -> MaxDateTime, on [I: InputType<Value = NaiveDateTime>] I);
