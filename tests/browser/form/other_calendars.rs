//! No date input takes a year of another calendar for a Gregorian one.

use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::locale;

use super::number_readings::in_locale;
use super::*;

const GREGORIAN: &str = "Enter the date in the Gregorian calendar";

async fn refuses_then_takes(it: Mounted<Record>, buddhist: &str, gregorian: &str) -> Result {
    it.fill("Born", buddhist).await?;
    it.form.next().await?;
    assert_eq!(it.form.errors().await?, [GREGORIAN], "{buddhist}");
    it.fill("Born", gregorian).await?;
    it.finish().await?;
    Ok(())
}

#[wasm_bindgen_test]
async fn a_buddhist_year_is_refused_in_thailand() -> Result {
    let thai = locale!("th-TH");
    refuses_then_takes(in_locale(Input::typed_date("Born"), thai).await?, "23/1/2567", "23 ม.ค. 2024").await?;
    refuses_then_takes(in_locale(Input::date("Born"), thai).await?, "2567-01-23", "2024-01-23").await?;
    refuses_then_takes(in_locale(Input::date_time("Born"), thai).await?, "2567-01-23T09:00", "2024-01-23T09:00").await
}

#[wasm_bindgen_test]
async fn date_boxes_take_the_languages_months_and_blame_the_year_alone() -> Result {
    let it = in_locale(Input::date_boxes("Born"), locale!("th-TH")).await?;
    let part = async |name| it.page.get(by_role("textbox").name(name)).await;
    for (name, text) in [("Day", "๒๓"), ("Month", "มกราคม"), ("Year", "2567")] {
        part(name).await?.fill(text).await?;
    }
    it.form.next().await?;
    assert_eq!(it.form.errors().await?, [GREGORIAN]);
    part("Year").await?.fill("ค.ศ. 2024").await?;
    it.finish().await?;
    Ok(())
}
