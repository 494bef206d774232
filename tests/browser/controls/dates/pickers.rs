use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::Record;
use yew_form_stepper::answer::Locale;
use yew_form_stepper::chrono::NaiveTime;
use yew_form_stepper::prelude::*;
use yew_form_stepper::rules::{max_date_time, max_time, min_date_time, min_time, warn};

use super::leap_day;
use crate::inputs::Outcome;
use crate::inputs::case::{KEY, LABEL, form_of};
use crate::inputs::page::Page;

/// The control's `min` and `max`, as a server writes them.
async fn range(form: Form<Record>) -> Outcome<String> {
    let page = Page::serve(&form).await?;
    let control = page.field().await?.control().await?;
    let (least, most) = (control.attribute("min").await?, control.attribute("max").await?);
    Ok(format!("{}..{}", least.unwrap_or_default(), most.unwrap_or_default()))
}

#[wasm_bindgen_test]
async fn limits_reach_the_picker() -> Outcome {
    let (nine, five) = (NaiveTime::from_hms_opt(9, 0, 0).unwrap(), NaiveTime::from_hms_opt(17, 0, 0).unwrap());
    let days = || (min_date(leap_day(), "Early"), max_date(leap_day(), "Late"));
    let moments = (min_date_time(leap_day().and_time(nine), "Early"), max_date_time(leap_day().and_time(five), "Late"));
    let hours = (min_time(nine, "Early"), max_time(five, "Late"));
    for (form, expected) in [
        (form_of(Input::date(LABEL)), "..9999-12-31"),
        (form_of(Input::date(LABEL).validate(days())), "2024-02-29..2024-02-29"),
        (form_of(Input::date(LABEL).validate(days()).map(Box::new, |day| **day)), "2024-02-29..2024-02-29"),
        (form_of(Input::date(LABEL).validate(warn(days()))), "..9999-12-31"),
        (form_of(Input::time(LABEL).validate(hours)), "09:00..17:00"),
        (form_of(Input::date_time(LABEL).validate(days())), "2024-02-29T00:00..2024-02-29T23:59"),
        (form_of(Input::date_time(LABEL).validate((moments, days()))), "2024-02-29T09:00..2024-02-29T17:00"),
    ] {
        assert_eq!(range(form).await?, expected);
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn a_time_that_is_finer_than_the_control_is_shown_and_given_back_whole() -> Outcome {
    let time = NaiveTime::from_hms_nano_opt(14, 30, 15, 123_456_789).unwrap();
    let page = Page::mount(&form_of(Input::time(LABEL).default(time))).await?;
    assert_eq!(page.field().await?.value().await?, "14:30:15");
    assert_eq!(page.finish().await?.get(KEY), Some(&time));
    Ok(())
}

#[wasm_bindgen_test]
async fn a_year_of_another_calendar_is_refused_and_kept_in_the_control() -> Outcome {
    let page = Page::mount(&form_of(Input::date(LABEL)).locale(Locale::AR)).await?;
    let field = page.field().await?;
    field.fill("1445-03-05").await?;
    page.next().await?;
    assert_eq!(field.errors().await?, ["Enter the date in the Gregorian calendar"]);
    assert_eq!(field.value().await?, "1445-03-05");
    field.fill("2024-02-29").await?;
    assert_eq!(page.finish().await?.get(KEY), Some(&leap_day()));
    Ok(())
}
