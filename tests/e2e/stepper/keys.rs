//! The headers and the leave dialog under real keys.

use yew_form_stepper::harness::{Key, Locate, Modifiers, Result, by_label, by_role};

use super::{button, focused_name, open_step, tab};
use crate::support::Page;

async fn assert_focus_follows(page: &Page, presses: &[(Key, &str)]) -> Result {
    for &(key, name) in presses {
        page.press(key).await?;
        assert_eq!(focused_name(page).await?, name, "after {key:?}");
    }
    Ok(())
}

#[tokio::test]
async fn arrows_wrap_and_only_enter_or_space_opens() -> Result {
    let page = Page::open("steps").await?;
    tab(&page, "One").await?.focus().await?;
    let presses = [
        (Key::ArrowLeft, "Five"),
        (Key::ArrowRight, "One"),
        (Key::ArrowDown, "One"),
        (Key::End, "Five"),
        (Key::Home, "One"),
        (Key::ArrowRight, "Two"),
    ];
    assert_focus_follows(&page, &presses).await?;
    assert_eq!(open_step(&page).await?, "One");
    page.press(Key::Enter).await?;
    assert_eq!(open_step(&page).await?, "Two");
    page.press([Key::ArrowRight, Key::Space]).await?;
    assert_eq!(open_step(&page).await?, "Three");
    assert_eq!(focused_name(&page).await?, "Three");
    Ok(())
}

#[tokio::test]
async fn the_headers_are_one_tab_stop_even_when_they_scroll() -> Result {
    for query in ["steps", "steps&count=12"] {
        let page = Page::open(query).await?;
        page.get(by_label("Direction")).await?.focus().await?;
        assert_focus_follows(&page, &[(Key::Tab, "One"), (Key::ArrowRight, "Two"), (Key::Tab, "See a form")]).await?;
        page.press_with(Modifiers::SHIFT, Key::Tab).await?;
        assert_eq!(focused_name(&page).await?, "One");
    }
    Ok(())
}

#[tokio::test]
async fn arrows_follow_the_direction_of_the_text() -> Result {
    let page = Page::open("steps&dir=rtl").await?;
    let (one, two) = (tab(&page, "One").await?, tab(&page, "Two").await?);
    assert!(two.dimensions().await?.left < one.dimensions().await?.left);
    one.focus().await?;
    assert_focus_follows(&page, &[(Key::ArrowLeft, "Two"), (Key::ArrowRight, "One"), (Key::ArrowRight, "Five")]).await
}

#[tokio::test]
async fn vertical_tabs_take_up_and_down() -> Result {
    let page = Page::open("steps&layout=vertical").await?;
    assert_eq!(page.get(by_role("tablist")).await?.attribute("aria-orientation").await?.as_deref(), Some("vertical"));
    tab(&page, "One").await?.focus().await?;
    assert_focus_follows(&page, &[(Key::ArrowRight, "One"), (Key::ArrowUp, "Five"), (Key::ArrowDown, "One")]).await
}

#[tokio::test]
async fn stacked_headers_are_buttons_over_regions() -> Result {
    let page = Page::open("steps&layout=stacked").await?;
    assert!(!page.has(by_role("tablist")).await?);
    button(&page, "One").await?.send_keys([Key::ArrowDown, Key::Enter]).await?;
    assert_eq!(button(&page, "Two").await?.attribute("aria-expanded").await?.as_deref(), Some("true"));
    assert!(page.get(by_role("region").name("Two")).await?.is_visible().await?);
    assert_focus_follows(&page, &[(Key::Tab, "See a form with no theme")]).await
}

#[tokio::test]
async fn automatic_activation_opens_on_an_arrow() -> Result {
    let page = Page::open("steps&activation=automatic").await?;
    tab(&page, "One").await?.send_keys(Key::ArrowRight).await?;
    assert_eq!([open_step(&page).await?, focused_name(&page).await?], ["Two", "Two"]);
    Ok(())
}

#[tokio::test]
async fn a_locked_or_disabled_header_takes_focus_and_explains() -> Result {
    for (query, words) in
        [("steps&linear=1", "Complete “Two” first."), ("steps&disabled=3", "“Three” can’t be opened.")]
    {
        let page = Page::open(query).await?;
        tab(&page, "One").await?.send_keys([Key::ArrowRight, Key::ArrowRight, Key::Enter]).await?;
        assert_eq!([open_step(&page).await?, focused_name(&page).await?], ["One", "Three"]);
        assert_eq!(page.focused().await?.attribute("aria-disabled").await?.as_deref(), Some("true"));
        assert_eq!(page.get(".yfs-status").await?.text().await?, words);
    }
    Ok(())
}

#[tokio::test]
async fn next_passes_over_a_disabled_step_and_escape_comes_back() -> Result {
    let page = Page::open("steps&disabled=2&escape=1").await?;
    button(&page, "Next").await?.send_keys(Key::Enter).await?;
    assert_eq!(page.focused().await?, page.get(by_role("tabpanel").name("Three")).await?);
    page.press(Key::Escape).await?;
    assert_eq!(open_step(&page).await?, "One");
    page.press(Key::Escape).await?;
    assert_eq!(page.get("#last-event").await?.text().await?, "Last event: cancelled");
    Ok(())
}

#[tokio::test]
async fn leaving_changes_asks_first() -> Result {
    let page = Page::open("steps&confirm=1").await?;
    let remark = page.get(by_label("Remark")).await?;
    remark.send_keys("draft").await?;
    tab(&page, "One").await?.send_keys([Key::ArrowRight, Key::Enter]).await?;
    page.wait_to_get(by_role("alertdialog").name("Discard your changes?")).await?;
    assert_eq!(focused_name(&page).await?, "Keep editing");
    page.assert_accessible().await?;

    page.press(Key::Escape).await?;
    page.wait_for("the stepper to rest", async || page.has(".yfs-stepper[data-state=idle]").await).await?;
    assert_eq!([open_step(&page).await?, focused_name(&page).await?, remark.value().await?], ["One", "Two", "draft"]);

    page.press(Key::Enter).await?;
    page.wait_to_get(by_role("alertdialog")).await?;
    page.press([Key::Tab, Key::Enter]).await?;
    assert_eq!([open_step(&page).await?, focused_name(&page).await?, remark.value().await?], ["Two", "Two", ""]);
    Ok(())
}

#[tokio::test]
async fn a_failing_guard_says_why_and_keeps_focus() -> Result {
    let page = Page::open("steps&guard=failing").await?;
    button(&page, "Next").await?.send_keys(Key::Enter).await?;
    assert_eq!(page.wait_to_get(".yfs-alert").await?.text().await?, "The server did not answer.");
    assert_eq!([open_step(&page).await?, focused_name(&page).await?], ["One", "Next"]);
    page.assert_accessible().await
}

#[tokio::test]
async fn two_clicks_on_one_spot_are_two_moves() -> Result {
    let page = Page::open("steps").await?;
    for _ in 0..3 {
        button(&page, "Next").await?.click().await?;
    }
    assert_eq!(open_step(&page).await?, "Four");
    Ok(())
}
