//! Dates in three boxes, and times.

mod boxes;
mod contract;
mod pickers;

use yew_form_stepper::prelude::NaiveDate;

fn leap_day() -> NaiveDate {
    NaiveDate::from_ymd_opt(2024, 2, 29).unwrap()
}
