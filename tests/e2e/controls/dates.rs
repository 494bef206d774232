//! Dates and times on the booking page, with real keys.

use serde_json::json;
use yew_form_stepper::harness::*;

use crate::support::Page;

async fn open(query: &str) -> Result<(Page, FormStepperHarness)> {
    let page = Page::open(&format!("booking{query}")).await?;
    let form = page.get(FormStepperHarness::filter()).await?;
    Ok((page, form))
}

#[tokio::test]
async fn the_keyboard_is_led_to_the_wrong_box_and_on_to_the_result() -> Result {
    let (page, form) = open("").await?;
    page.get(by_role("textbox").name("Day")).await?.focus().await?;
    for text in ["27", "Marsh", "1990"] {
        page.focused().await?.send_keys(text).await?;
        page.press(if text == "1990" { Key::Enter } else { Key::Tab }).await?;
    }
    page.wait_for("focus on the month", async || Ok(page.focused().await?.name().await? == "Month")).await?;
    assert_eq!(form.field("Date of birth").await?.wrong_date_parts().await?, ["Month"]);

    page.focused().await?.fill("March").await?;
    form.field("Time").await?.fill("14:30").await?;
    form.field("Taxi home").await?.fill("2030-08-31T23:59").await?;
    for _ in 0..3 {
        form.next().await?;
    }
    let result = page.result().await?;
    let expected = json!(["1990-03-27", "14:30:00", "2030-08-31T23:59:00"]);
    assert_eq!(json!([result["born"], result["time"], result["pickup"]]), expected);
    Ok(())
}

#[tokio::test]
async fn a_half_filled_control_is_not_taken_as_blank() -> Result {
    let (page, form) = open("").await?;
    form.field("Date of birth").await?.fill_date("27", "3", "1990").await?;
    for label in ["Time", "Taxi home"] {
        form.field(label).await?.control().await?.focus().await?;
        page.press("1").await?;
    }
    form.next().await?;
    assert_eq!(form.errors().await?, ["Enter a time such as 14:30.", "Enter both a date and a time."]);
    Ok(())
}

#[tokio::test]
async fn the_boxes_are_accessible_and_share_one_line_on_a_phone() -> Result {
    for look in ["default", "high-contrast", "bootstrap", "tailwind"] {
        let (page, form) = open(&format!("&theme={look}")).await?;
        let born = form.field("Date of birth").await?;
        born.fill_date("31", "Sept", "1990").await?;
        form.next().await?;
        for width in [1280, 360] {
            page.set_viewport(width, 900).await?;
            page.screenshot(&format!("dates-{look}-{width}")).await?;
        }
        page.assert_accessible().await?;
        let boxes = born.get_all(by_role("textbox")).await?;
        assert_eq!(boxes[0].dimensions().await?.top, boxes[2].dimensions().await?.top, "{look}");
    }
    Ok(())
}
