use std::time::Duration;

use fantoccini::actions::{InputSource, MouseActions, PointerAction, TouchActions};

use super::*;
use crate::support::Engine;

async fn point(element: &TestElement, across: f64) -> Result<[f64; 2]> {
    let Dimensions { left, top, width, height, .. } = element.dimensions().await?;
    Ok([left + width * across, top + height / 2.0])
}

fn move_to([x, y]: [f64; 2]) -> PointerAction {
    PointerAction::MoveTo { duration: Some(Duration::ZERO), x: x.round(), y: y.round() }
}

async fn mouse(page: &Page, actions: impl IntoIterator<Item = PointerAction>) -> Result {
    page.client()
        .perform_actions(actions.into_iter().fold(MouseActions::new("mouse".into()), InputSource::then))
        .await?;
    page.settle().await
}

/// Opens Open recent, then travels in a straight line for this share of the way to its last item.
async fn travel(page: &Page, share: f64) -> Result {
    item(page, "File").await?.click().await?;
    let from = point(&item(page, "Open recent").await?, 0.2).await?;
    mouse(page, [move_to(from)]).await?;
    until(page, "Open recent", &["File", "Open recent"]).await?;
    let to = point(&item(page, "Poster").await?, 0.1).await?;
    let step =
        |step: u8| move_to([0, 1].map(|axis| from[axis] + (to[axis] - from[axis]) * share * f64::from(step) / 12.0));
    mouse(page, (1..=12).map(step)).await
}

#[tokio::test]
async fn a_diagonal_crosses_siblings_and_reaches_the_submenu() -> Result {
    let page = Page::open("menus&rest=600000").await?;
    travel(&page, 1.0).await?;
    until(&page, "Poster", &["File", "Open recent"]).await
}

#[tokio::test]
async fn resting_on_the_way_gives_the_sibling_its_turn() -> Result {
    let page = Page::open("menus").await?;
    travel(&page, 0.35).await?;
    until(&page, "Save", &["File"]).await
}

#[tokio::test]
async fn clicks_toggle_hovering_switches_and_a_click_outside_closes() -> Result {
    let page = Page::open("menus").await?;
    let actions = button(&page, "Actions").await?;
    for (focus, popups) in [("Copy", &["Actions"][..]), ("Actions", &[]), ("Copy", &["Actions"])] {
        actions.click().await?;
        until(&page, focus, popups).await?;
    }
    item(&page, "File").await?.click().await?;
    until(&page, "New", &["File"]).await?;
    item(&page, "View").await?.hover().await?;
    until(&page, "View", &["View"]).await?;
    page.get("#chosen").await?.click().await?;
    page.wait_for("no popup", async || Ok(!page.has(".yfs-menu-popup").await?)).await?;
    page.get(MenuButtonHarness::filter().name("More for Letter")).await?.open().await?.choose(["Archive"]).await?;
    assert_eq!(chosen(&page).await?, "Archive Letter");
    Ok(())
}

#[tokio::test]
async fn a_press_that_is_dragged_off_the_button_opens_nothing() -> Result {
    let page = Page::open("menus").await?;
    let [x, y] = point(&button(&page, "Actions").await?, 0.5).await?;
    mouse(&page, [move_to([x, y]), PointerAction::Down { button: 0 }]).await?;
    assert!(!page.has(".yfs-menu-popup").await?);
    mouse(&page, [move_to([x + 150.0, y]), PointerAction::Up { button: 0 }]).await?;
    assert!(!page.has(".yfs-menu-popup").await?);
    Ok(())
}

#[tokio::test]
async fn a_right_click_opens_the_innermost_menu() -> Result {
    let page = Page::open("menus").await?;
    for (name, first) in [("Note", "Pin"), ("Board", "Add note")] {
        page.get(ContextMenuHarness::filter().name(name)).await?.open_at(12.0, 12.0).await?;
        until(&page, first, &[name]).await?;
    }
    item(&page, "Tidy up").await?.click().await?;
    until(&page, "Board", &[]).await?;
    assert_eq!(chosen(&page).await?, "Tidy up");
    Ok(())
}

#[tokio::test]
async fn an_open_menu_follows_the_page_and_stays_in_a_shrinking_window() -> Result {
    let page = Page::open("menus").await?;
    let trigger = page.get(MenuButtonHarness::filter().name("Actions")).await?;
    let menu = trigger.open().await?;
    let before = menu.host().dimensions().await?;
    page.execute("document.body.style.minHeight = '300vh'; scrollBy({ top: 50, behavior: 'instant' })", vec![]).await?;
    let followed = async || Ok((menu.host().dimensions().await?.top + 50.0 - before.top).abs() <= 1.0);
    page.wait_for("the menu to follow", followed).await?;
    page.set_viewport(600, 300).await?;
    let fits = async || menu.host().dimensions().await.map(|menu| menu.top >= 0.0 && menu.top + menu.height <= 300.0);
    page.wait_for("the menu to fit", fits).await
}

/// Only Chromium's driver makes real touches; the others get what a tap ends in, a click with no hovering before it.
async fn tap(page: &Page, element: &TestElement) -> Result {
    if Engine::current() != Engine::Chromium {
        return element.dispatch_event("click").await.map(drop);
    }
    let finger = TouchActions::new("finger".into()).then(move_to(point(element, 0.5).await?));
    let tap = finger.then(PointerAction::Down { button: 0 }).then(PointerAction::Up { button: 0 });
    Ok(page.client().perform_actions(tap).await?)
}

#[tokio::test]
async fn taps_open_a_menu_and_a_submenu_and_choose() -> Result {
    let page = Page::open("menus").await?;
    tap(&page, &button(&page, "Actions").await?).await?;
    until(&page, "Copy", &["Actions"]).await?;
    tap(&page, &item(&page, "Share").await?).await?;
    until(&page, "Email", &["Actions", "Share"]).await?;
    tap(&page, &item(&page, "Link").await?).await?;
    until(&page, "Actions", &[]).await?;
    assert_eq!(chosen(&page).await?, "Link");
    Ok(())
}

#[tokio::test]
async fn a_click_in_a_frame_closes_the_menu() -> Result {
    let page = Page::open("menus").await?;
    let add_frame = "const frame = document.createElement('iframe');
        frame.style.cssText = 'position:fixed;right:0;bottom:0;z-index:9';
        frame.srcdoc = 'Frame';
        return new Promise((loaded) => { frame.onload = () => loaded(true); document.body.append(frame) })";
    page.execute(add_frame, vec![]).await?;
    let trigger = page.get(MenuButtonHarness::filter().name("Actions")).await?;
    trigger.open().await?;
    page.get("iframe").await?.click().await?;
    page.wait_for("the menu to close", async || Ok(!trigger.is_open().await?)).await
}

#[tokio::test]
async fn a_finger_that_stays_down_opens_the_innermost_menu() -> Result {
    let page = Page::open("menus").await?;
    let note = page.get(by_role("group").name("Note")).await?;
    note.focus().await?;
    let [x, y] = point(&note, 0.2).await?;
    let finger = || TouchActions::new("finger".into());
    if Engine::current() == Engine::Chromium {
        page.client().perform_actions(finger().then(move_to([x, y])).then(PointerAction::Down { button: 0 })).await?;
    } else {
        let fields = serde_json::json!({ "pointerType": "touch", "isPrimary": true, "clientX": x, "clientY": y });
        note.dispatch_event_with("pointerdown", fields).await?;
    }
    until(&page, "Pin", &["Note"]).await?;
    page.client().release_actions().await?;
    walk(&page, &[(Key::ArrowDown, "Delete", &["Note"])]).await
}
