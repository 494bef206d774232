use yew_form_stepper::chrono::{NaiveDateTime, NaiveTime};
use yew_form_stepper::prelude::*;

use super::leap_day;
use crate::inputs::case::{Case, LABEL};
use crate::inputs::clauses::contract;
use crate::inputs::entry::Entry::{Own, Type};

fn half_past_two() -> NaiveTime {
    NaiveTime::from_hms_opt(14, 30, 0).unwrap()
}

contract! {
    date_boxes: NaiveDate = {
        let entry = Own {
            text: "29 Feb 2024",
            make: |field| Box::pin(field.fill_date("29", "Feb", "2024")),
            shown: |field| Box::pin(async { Ok(field.date_parts().await?.join(" ").trim().to_owned()) }),
        };
        Case::new(Input::date_boxes(LABEL), entry, leap_day())
            .written("29 2 2024")
            .reviewed("29 February 2024")
            .focuses("textbox Month", "textbox Month")
    };

    time: NaiveTime = Case::new(Input::time(LABEL), Type("14:30"), half_past_two()).role("").reviewed("2:30 PM");

    date_time: NaiveDateTime = Case::new(Input::date_time(LABEL), Type("2024-02-29T14:30"), leap_day().and_time(half_past_two()))
        .role("")
        .reviewed("29 February 2024, 2:30 PM");
}
