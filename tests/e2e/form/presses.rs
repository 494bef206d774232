//! A press lands although it brings up an error that moves what is pressed.

use std::time::Duration;

use fantoccini::actions::{InputSource, MOUSE_BUTTON_LEFT, MouseActions, PointerAction};

use super::*;

/// Presses just inside the top of `target`, so that the least shift would take it from under the pointer.
async fn press_slowly(page: &Page, target: &TestElement, milliseconds: u64) -> Result {
    let Dimensions { left, top, width, .. } = target.dimensions().await?;
    let (x, y) = ((left + width / 2.0).round(), (top + 4.0).round());
    let actions = MouseActions::new("mouse".into())
        .then(PointerAction::MoveTo { duration: Some(Duration::ZERO), x, y })
        .then(PointerAction::Down { button: MOUSE_BUTTON_LEFT })
        .then(PointerAction::Pause { duration: Duration::from_millis(milliseconds) })
        .then(PointerAction::Up { button: MOUSE_BUTTON_LEFT });
    page.client().perform_actions(actions).await?;
    page.wait_to_get("[aria-invalid=true]").await?;
    page.finish_animations().await
}

async fn press_what_will_move(page: &Page, target: &TestElement) -> Result {
    let pointer = target.dimensions().await?.top + 4.0;
    press_slowly(page, target, 150).await?;
    assert!(target.dimensions().await?.top > pointer, "the error should have moved the target from under the pointer");
    Ok(())
}

#[tokio::test]
async fn a_press_below_a_field_that_is_left_with_an_error_lands() -> Result {
    for themed in [true, false] {
        let targets = [
            (by_role("radio").name("Morning"), "Morning"),
            (by_selector("label").text("Evening"), "Evening"),
            (by_role("checkbox").name("Ring the bell"), "Ring the bell"),
        ];
        for (target, control) in targets {
            let (page, form) = open_styled("delivery", themed).await?;
            page.execute("document.querySelector('form').scrollIntoView()", vec![]).await?;
            form.field("Day").await?.fill("27/3").await?;
            press_what_will_move(&page, &page.get(target).await?).await?;
            assert!(page.get(by_label(control)).await?.is_checked().await?, "{control}, themed: {themed}");
        }
    }
    Ok(())
}

#[tokio::test]
async fn a_press_on_the_apps_own_content_below_the_form_lands() -> Result {
    for themed in [true, false] {
        let (page, form) = open_styled("checkout", themed).await?;
        page.set_viewport(1100, 900).await?;
        page.execute("document.querySelector('form').scrollIntoView()", vec![]).await?;
        form.field("Username").await?.fill("a").await?;
        page.press(Key::Backspace).await?;
        let summary = page.get(by_selector("summary").text("Things to try")).await?;
        press_what_will_move(&page, &summary).await?;
        assert!(summary.closest("details[open]").await?.is_some(), "themed: {themed}");
    }
    Ok(())
}

#[tokio::test]
async fn a_verdict_that_arrives_during_a_press_waits_for_its_end() -> Result {
    for themed in [true, false] {
        let (page, form) = open_styled("checkout", themed).await?;
        page.execute("document.querySelector('form').scrollIntoView()", vec![]).await?;
        form.field("Username").await?.fill("take").await?;
        page.wait_for("the first verdict", async || Ok(!form.host().text().await?.contains("Checking"))).await?;
        let radio = page.get(by_role("radio").name("Personal")).await?;
        // The error takes the place of “Checking…” and may move nothing, so look at when it comes.
        let watch = "window.shown = {};
            for (const type of ['mousedown', 'mouseup'])
                addEventListener(type, () => shown[type] = !!document.querySelector('[aria-invalid=true]'), true)";
        page.execute(watch, vec![]).await?;
        // The verdict comes 700 ms after the last key.
        page.press("n").await?;
        press_slowly(&page, &radio, 1500).await?;
        assert!(radio.is_checked().await?, "themed: {themed}");
        let shown = page.execute("return shown", vec![]).await?;
        assert_eq!(shown, serde_json::json!({ "mousedown": false, "mouseup": false }), "themed: {themed}");
        assert_eq!(form.errors().await?, ["This username is taken"]);
    }
    Ok(())
}
