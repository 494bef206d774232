use std::time::Duration;

use yew_form_stepper::harness::fantoccini::actions::{InputSource, MOUSE_BUTTON_LEFT, PointerAction, TouchActions};
use yew_form_stepper::harness::{Key::*, Locate, Modifiers, Result, by_label, by_role, by_selector};

use super::{focused, walk};
use crate::support::{Engine, Page};

async fn open() -> Result<Page> {
    let page = Page::open("dialog").await?;
    page.get(by_role("button").name("Open dialog")).await?.send_keys(Enter).await?;
    Ok(page)
}

#[tokio::test]
async fn tab_wraps_round_the_radio_group_and_escape_restores_focus() -> Result {
    let page = open().await?;
    assert_eq!(focused(&page).await?, "Close");
    let names = walk(&page, Modifiers::NONE, &[Tab, Tab, Tab, ArrowUp, Tab]).await?;
    assert_eq!(names, ["Display name", "Clear history", "Medium", "Small", "Close"]);
    assert_eq!(walk(&page, Modifiers::SHIFT, &[Tab, Tab]).await?, ["Small", "Clear history"]);
    page.screenshot("dialog").await?;
    page.assert_accessible().await?;
    assert_eq!(walk(&page, Modifiers::NONE, &[Escape]).await?, ["Open dialog"]);
    assert!(!page.has(by_role("dialog")).await?);
    page.assert_accessible().await
}

#[tokio::test]
async fn the_inner_dialog_traps_closes_alone_and_is_heard() -> Result {
    let page = open().await?;
    let names = walk(&page, Modifiers::NONE, &[Tab, Tab, Tab, ArrowDown, Tab, Tab, Tab, Enter, Tab, Tab]).await?;
    assert_eq!(names[7..], ["Keep", "Clear", "Keep"]);
    page.screenshot("dialog-nested").await?;
    page.assert_accessible().await?;
    let names = walk(&page, Modifiers::NONE, &[Escape, Enter, Tab, Enter, Tab]).await?;
    assert_eq!(names, ["Clear history", "Keep", "Clear", "Clear history", "Large"]);
    page.wait_to_get(by_selector("[role=dialog] > [aria-live]").text("History cleared")).await.map(drop)
}

#[tokio::test]
async fn a_click_on_the_backdrop_does_not_lose_the_keyboard() -> Result {
    let page = open().await?;
    page.press(Tab).await?;
    page.get(".backdrop").await?.click_at(5.0, 5.0).await?;
    page.wait_for("focus to return", async || Ok(focused(&page).await? == "Display name")).await?;
    assert_eq!(walk(&page, Modifiers::NONE, &[Escape]).await?, ["Open dialog"]);
    Ok(())
}

#[tokio::test]
async fn the_stops_inside_a_date_field_at_the_end_are_kept() -> Result {
    let page = open().await?;
    let add =
        "document.querySelector('[role=dialog]').insertAdjacentHTML('beforeend', '<input type=date aria-label=Day>')";
    page.execute(add, vec![]).await?;
    page.get(by_label("Day")).await?.focus().await?;
    let names = walk(&page, Modifiers::NONE, &[Tab; 4]).await?;
    assert_eq!(names[..2], ["Day", "Day"]);
    assert_eq!(names.iter().find(|name| *name != "Day").map(String::as_str), Some("Close"));
    Ok(())
}

#[tokio::test]
async fn a_positive_tabindex_leads_out_in_neither_direction() -> Result {
    let page = open().await?;
    page.execute("document.querySelector('[role=dialog] input').tabIndex = 1", vec![]).await?;
    assert_eq!(walk(&page, Modifiers::SHIFT, &[Tab, Tab]).await?, ["Display name", "Medium"]);
    assert_eq!(walk(&page, Modifiers::NONE, &[Tab, Tab]).await?, ["Display name", "Close"]);
    Ok(())
}

#[tokio::test]
async fn the_monitor_tells_real_keys_pointers_and_code_apart() -> Result {
    let page = Page::open("dialog").await?;
    let field = page.get(by_label("Watched field")).await?;
    let origin = async || page.get("#origin").await?.text().await;
    page.get(by_role("button").name("Open dialog")).await?.send_keys(Tab).await?;
    assert_eq!(origin().await?, "keyboard");
    page.press(Tab).await?;
    assert_eq!(origin().await?, "blurred");
    page.press(Enter).await?;
    assert_eq!(origin().await?, "program");
    for target in [&field, &page.get(".monitored label").await?] {
        field.blur().await?;
        target.click_at(10.0, 10.0).await?;
        assert_eq!(origin().await?, "mouse");
    }
    // The other drivers have no touch screen to offer.
    if Engine::current() == Engine::Chromium {
        field.blur().await?;
        let place = field.dimensions().await?;
        let tap = TouchActions::new("finger".into())
            .then(PointerAction::MoveTo { duration: Some(Duration::ZERO), x: place.left + 10.0, y: place.top + 10.0 })
            .then(PointerAction::Down { button: MOUSE_BUTTON_LEFT })
            .then(PointerAction::Up { button: MOUSE_BUTTON_LEFT });
        page.client().perform_actions(tap).await?;
        page.wait_for("the tap to land", async || field.is_focused().await).await?;
        assert_eq!(origin().await?, "touch");
    }
    Ok(())
}
