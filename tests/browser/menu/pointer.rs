use std::time::Duration;

use serde_json::json;

use super::*;

async fn until_popups(page: &Fixture, names: &[&str]) -> Result {
    page.wait_for(&format!("the popups {names:?}"), async || Ok(popups(page).await? == names)).await
}

/// Opens Share from the far end of its item, and stops half way to it, on the item below.
async fn set_out_diagonally(dir: Word, options: MenuOptions) -> Result<Fixture> {
    let menu = actions_button(actions(), options, &Log::default());
    let page = show(html! { <div {dir}>{ menu }</div> }).await?;
    button(&page, "Actions").await?.click().await?;
    let share = item(&page, "Share").await?;
    let width = share.dimensions().await?.width;
    let along = |x| if dir == "rtl" { width - x } else { x };
    share.hover_at(along(15.0), 15.0).await?;
    until_popups(&page, &["Actions", "Share"]).await?;
    item(&page, "Bold").await?.hover_at(along(width - 30.0), 10.0).await?;
    Ok(page)
}

fn endless_rest() -> MenuOptions {
    MenuOptions::new().rest_delay(Duration::MAX)
}

#[wasm_bindgen_test]
async fn hovering_focuses_and_opens_a_submenu_without_entering_it() -> Result {
    let (page, _) = opened(actions(), MenuOptions::new()).await?;
    item(&page, "Share").await?.hover().await?;
    until_popups(&page, &["Actions", "Share"]).await?;
    assert_eq!(focus_name(&page).await?, "Share");
    walk(&page, &[(Key::ArrowDown, "Bold")]).await?;
    assert_eq!(popups(&page).await?, ["Actions"]);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_diagonal_move_keeps_the_submenu_open() -> Result {
    for dir in ["ltr", "rtl"] {
        let page = set_out_diagonally(dir, endless_rest()).await?;
        assert_eq!(focus_name(&page).await?, "Share");
        item(&page, "Link").await?.hover().await?;
        assert_eq!(focus_name(&page).await?, "Link");
        assert_eq!(popups(&page).await?, ["Actions", "Share"]);
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn resting_on_a_sibling_closes_the_submenu() -> Result {
    let page = set_out_diagonally("ltr", MenuOptions::new()).await?;
    until_popups(&page, &["Actions"]).await?;
    assert_eq!(focus_name(&page).await?, "Bold");
    Ok(())
}

#[wasm_bindgen_test]
async fn turning_away_closes_the_submenu_at_once() -> Result {
    let page = set_out_diagonally("ltr", endless_rest()).await?;
    item(&page, "Bold").await?.hover_at(15.0, 15.0).await?;
    assert_eq!((focus_name(&page).await?, popups(&page).await?), ("Bold".into(), vec!["Actions".into()]));
    Ok(())
}

#[wasm_bindgen_test]
async fn a_click_on_the_way_chooses_the_sibling() -> Result {
    let page = set_out_diagonally("ltr", endless_rest().close_on_select(false)).await?;
    let bold = item(&page, "Bold").await?;
    bold.click_at(bold.dimensions().await?.width - 30.0, 10.0).await?;
    assert!(bold.is_checked().await? && bold.is_focused().await?);
    assert_eq!(popups(&page).await?, ["Actions"]);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_submenu_of_disabled_items_closes_when_its_sibling_opens() -> Result {
    for skip in [false, true] {
        let items = [
            MenuItem::submenu("Empty", [command("Nothing").disabled(true)]),
            MenuItem::submenu("Full", [command("Something")]),
        ];
        let (page, _) = opened(items, MenuOptions::new().skip_disabled(skip)).await?;
        page.press(Key::ArrowRight).await?;
        assert_eq!(popups(&page).await?, ["Actions", "Empty"]);
        item(&page, "Full").await?.hover().await?;
        until_popups(&page, &["Actions", "Full"]).await?;
        assert_eq!(focus_name(&page).await?, "Full");
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn a_press_without_a_click_opens_nothing() -> Result {
    let page = show(actions_button(actions(), MenuOptions::new(), &Log::default())).await?;
    for name in ["pointerdown", "mousedown", "touchstart"] {
        button(&page, "Actions").await?.dispatch_event(name).await?;
    }
    assert_eq!(popups(&page).await?, NONE);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_click_outside_closes_and_focus_is_never_lost() -> Result {
    let (page, _) = opened(actions(), MenuOptions::new()).await?;
    page.get("#plain").await?.click().await?;
    assert_eq!(popups(&page).await?, NONE);
    let trigger = button(&page, "Actions").await?;
    page.wait_for("focus on the button", async || trigger.is_focused().await).await?;
    trigger.click().await?;
    button(&page, "After").await?.click().await?;
    assert_eq!((focus_name(&page).await?, popups(&page).await?), ("After".into(), vec![]));
    Ok(())
}

#[wasm_bindgen_test]
async fn a_click_between_items_changes_nothing() -> Result {
    let (page, _) = opened(actions(), MenuOptions::new()).await?;
    page.get(".yfs-menu-group-label").await?.click().await?;
    walk(&page, &[(Key::ArrowDown, "Paste")]).await
}

#[wasm_bindgen_test]
async fn neither_a_finger_nor_a_still_pointer_hovers() -> Result {
    let (page, _) = opened(actions(), MenuOptions::new()).await?;
    let at = |device, x| json!({ "pointerType": device, "clientX": x, "clientY": 5 });
    item(&page, "Bold").await?.dispatch_event_with("pointermove", at("touch", 1)).await?;
    assert_eq!(focus_name(&page).await?, "Copy");
    item(&page, "Bold").await?.dispatch_event_with("pointermove", at("mouse", 2)).await?;
    item(&page, "Large").await?.dispatch_event_with("pointermove", at("mouse", 2)).await?;
    assert_eq!(focus_name(&page).await?, "Bold");
    Ok(())
}
