use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::answer::Locale;
use yew_form_stepper::harness::*;
use yew_form_stepper::prelude::*;
use yew_form_stepper::{Record, Submission};

use super::leap_day;
use crate::inputs::Outcome;
use crate::inputs::case::{KEY, LABEL, form_of};
use crate::inputs::page::{Page, Store};

fn british() -> Form<Record> {
    form_of(Input::date_boxes(LABEL).validate((required("Enter it"), max_date(leap_day(), "Too late"))))
        .locale(Locale::EN_GB)
}

async fn attributes(page: &Page, name: &str) -> Outcome<Vec<String>> {
    let mut values = Vec::new();
    for input in page.field().await?.get_all(by_role("textbox")).await? {
        values.push(input.attribute(name).await?.unwrap_or_default());
    }
    Ok(values)
}

#[wasm_bindgen_test]
async fn the_boxes_follow_the_locale_and_take_the_tokens_of_a_birthday() -> Outcome {
    for (tag, parts) in
        [("en-GB", ["day", "month", "year"]), ("en-US", ["month", "day", "year"]), ("fr-CA", ["year", "month", "day"])]
    {
        let form = form_of(Input::date_boxes(LABEL).autocomplete("section-a bday"));
        let page = Page::mount(&form.locale(Locale::from_tag(tag).unwrap())).await?;
        assert_eq!(attributes(&page, "name").await?, parts.map(|part| format!("{KEY}.{part}")));
        assert_eq!(attributes(&page, "autocomplete").await?, parts.map(|part| format!("section-a bday-{part}")));
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn only_the_wrong_parts_are_marked_and_the_first_takes_focus() -> Outcome {
    let page = Page::mount(&british()).await?;
    let field = page.field().await?;
    for ([day, month, year], wrong, message) in [
        (["", "", ""], &["Day", "Month", "Year"][..], "Enter it"),
        (["5", "13", "1990"], &["Month"], "Enter a month from 1 to 12, or its name."),
        (["5", "3", "90"], &["Year"], "Enter the year with 4 digits"),
        (["29", "feb", "2023"], &["Day"], "Enter a day from 1 to 28."),
        (["5", "", ""], &["Month", "Year"], "Enter the month. Enter the year."),
        (["1", "3", "2024"], &["Day", "Month", "Year"], "Too late"),
    ] {
        field.fill_date(day, month, year).await?;
        page.next().await?;
        assert_eq!(field.errors().await?, [message]);
        assert_eq!(field.wrong_date_parts().await?, wrong);
        assert_eq!(page.focus().await?, format!("textbox {}", wrong[0]));
        assert_eq!(page.loader.focused().await?.description().await?, message);
        assert_eq!(field.date_parts().await?, [day, month, year]);
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn moving_between_the_boxes_shows_no_error_and_the_summary_leads_to_the_wrong_one() -> Outcome {
    let page = Page::mount(&british().error_summary()).await?;
    let field = page.field().await?;
    field.fill_date("5", "3", "9").await?;
    assert!(!field.is_invalid().await?);
    page.next().await?;
    page.loader.get(by_role("link").name(containing("4 digits"))).await?.click().await?;
    assert_eq!(page.focus().await?, "textbox Year");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_draft_keeps_each_part_in_its_box_in_another_locale() -> Outcome {
    let store = Store::default();
    let page = Page::mount(&store.keeping(&british())).await?;
    page.field().await?.fill_date("5", "", "19").await?;
    page.unmount().await?;
    let page = Page::mount(&store.keeping(&british().locale(Locale::EN_US))).await?;
    assert_eq!(page.field().await?.date_parts().await?, ["5", "", "19"]);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_server_reads_what_the_plain_html_posts() -> Outcome {
    let page = Page::serve(&british()).await?;
    page.field().await?.fill_date("٢٩", "février", "2024").await?;
    let post = "return new URLSearchParams(new FormData(document.getElementsByName(name)[0].form)).toString()";
    let body = js_sys::Function::new_with_args("name", post).call1(&0.into(), &format!("{KEY}.day").into()).unwrap();
    let record = british().validate(&Submission::from_form_encoded(body.as_string().unwrap())).await.unwrap();
    assert_eq!(record.get(KEY), Some(&leap_day()));
    Ok(())
}
