use serde_json::json;

use super::*;

async fn areas(inner_disabled: bool, log: &Log) -> Result<Fixture> {
    show(html! {
        <ContextMenu<Word> label="Board" items={[command("Tidy")]} on_select={log.callback()}>
            <p style="height:80px;margin:0">{ "Outer" }</p>
            <ContextMenu<Word> label="Note" items={[command("Pin")]} disabled={inner_disabled} on_select={log.callback()}>
                <p style="height:80px;margin:0"><button>{ "Inside" }</button></p>
            </ContextMenu<Word>>
        </ContextMenu<Word>>
    })
    .await
}

async fn area(page: &Fixture, name: &str) -> Result<TestElement> {
    page.get(by_role("group").name(name)).await
}

#[wasm_bindgen_test]
async fn a_right_click_opens_the_innermost_menu_at_the_pointer() -> Result {
    let log = Log::default();
    let page = areas(false, &log).await?;
    for (name, x, first) in [("Note", 300.0, "Pin"), ("Note", 100.0, "Pin"), ("Board", 200.0, "Tidy")] {
        let area = area(&page, name).await?;
        area.right_click_at(x, 20.0).await?;
        assert_eq!((focus_name(&page).await?, popups(&page).await?), (first.into(), vec![name.into()]));
        let (area, menu) = (area.dimensions().await?, page.get(by_role("menu")).await?.dimensions().await?);
        assert!((menu.left - area.left - x).abs() <= 1.0 && (menu.top - area.top - 22.0).abs() <= 1.0, "{menu:?}");
    }
    walk(&page, &[(Key::Enter, "Board")]).await?;
    assert_eq!(log.take(), ["Tidy"]);
    Ok(())
}

#[wasm_bindgen_test]
async fn keys_open_the_menu_by_whatever_has_focus_and_return_there() -> Result {
    let page = areas(false, &Log::default()).await?;
    let inside = button(&page, "Inside").await?;
    inside.send_keys_with(Modifiers::SHIFT, Key::F10).await?;
    assert_eq!(popups(&page).await?, ["Note"]);
    let (anchor, menu) = (inside.dimensions().await?, page.get(by_role("menu")).await?.dimensions().await?);
    assert!((menu.top - anchor.top - anchor.height - 2.0).abs() <= 1.0, "{menu:?} under {anchor:?}");
    walk(&page, &[(Key::Escape, "Inside")]).await?;
    button(&page, "Before").await?.send_keys(Key::Tab).await?;
    page.focused().await?.dispatch_event_with("keydown", json!({ "key": "ContextMenu" })).await?;
    assert_eq!(popups(&page).await?, ["Board"]);
    walk(&page, &[(Key::Escape, "Board")]).await
}

#[wasm_bindgen_test]
async fn asking_again_inside_a_menu_opens_no_other() -> Result {
    let page = areas(false, &Log::default()).await?;
    area(&page, "Note").await?.right_click().await?;
    page.press_with(Modifiers::SHIFT, Key::F10).await?;
    assert!(!item(&page, "Pin").await?.dispatch_event("contextmenu").await?);
    assert_eq!(popups(&page).await?, ["Note"]);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_disabled_area_leaves_the_event_to_the_one_around_it() -> Result {
    let page = areas(true, &Log::default()).await?;
    area(&page, "Note").await?.right_click().await?;
    assert_eq!(popups(&page).await?, ["Board"]);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_long_press_opens_the_innermost_menu_unless_it_moves_or_ends() -> Result {
    let page = areas(false, &Log::default()).await?;
    let (board, note) = (area(&page, "Board").await?, area(&page, "Note").await?);
    let finger = |x| json!({ "pointerType": "touch", "isPrimary": true, "clientX": x, "clientY": 150 });
    for ending in ["pointermove", "pointerup", "pointercancel"] {
        let presses = async {
            board.dispatch_event_with("pointerdown", finger(100)).await?;
            board.dispatch_event_with(ending, finger(130)).await?;
            note.dispatch_event_with("pointerdown", finger(100)).await
        };
        page.without_settling(presses).await?;
        // The board's timer was set first, so it would have run out first.
        page.wait_for("a menu", async || Ok(!popups(&page).await?.is_empty())).await?;
        assert_eq!(popups(&page).await?, ["Note"], "after {ending}");
        assert!(!note.dispatch_event("touchend").await?, "lifting the finger clicks nothing");
        page.press(Key::Escape).await?;
        assert!(board.dispatch_event("touchend").await?, "the board saw no long press after {ending}");
    }
    Ok(())
}
