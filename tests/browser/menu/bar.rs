use super::*;
use Key::*;

fn editor() -> Vec<MenuItem<Word>> {
    vec![
        MenuItem::submenu("File", [command("New"), MenuItem::submenu("Recent", [command("Letter")])]),
        MenuItem::submenu("Edit", ["Undo", "Redo"].map(command)),
        command("Help"),
    ]
}

async fn bar(dir: Word, vertical: bool) -> Result<(Fixture, Log)> {
    let log = Log::default();
    let bar = html! { <MenuBar<Word> label="Editor" items={editor()} {vertical} on_select={log.callback()} /> };
    let page = show(html! { <div {dir} style="width:220px;margin:auto">{ bar }</div> }).await?;
    button(&page, "Before").await?.send_keys(Tab).await?;
    Ok((page, log))
}

const DIRECTIONS: [(Word, Key, Key); 2] = [("ltr", ArrowRight, ArrowLeft), ("rtl", ArrowLeft, ArrowRight)];

#[wasm_bindgen_test]
async fn a_closed_bar_is_one_tab_stop_that_arrows_move_along() -> Result {
    for (dir, forward, back) in DIRECTIONS {
        let (page, log) = bar(dir, false).await?;
        page.get(by_role("menubar").name("Editor").selector("[aria-orientation=horizontal]")).await?;
        walk(&page, &[(forward, "Edit"), (back, "File"), (back, "Help"), (Home, "File"), (End, "Help")]).await?;
        walk(&page, &[(ArrowDown, "Help"), (Enter, "Help"), (Char('e'), "Edit"), (Tab, "After")]).await?;
        page.press_with(Modifiers::SHIFT, Tab).await?;
        assert_eq!(focus_name(&page).await?, "Edit");
        assert_eq!((log.take(), popups(&page).await?), (vec!["Help".into()], vec![]));
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn keys_open_a_menu_and_return_to_its_item() -> Result {
    let (page, log) = bar("ltr", false).await?;
    for (key, entry) in [(ArrowDown, "New"), (Enter, "New"), (Space, "New"), (ArrowUp, "Recent")] {
        walk(&page, &[(key, entry), (Escape, "File")]).await?;
    }
    walk(&page, &[(ArrowRight, "Edit")]).await?;
    assert_eq!(popups(&page).await?, NONE);
    walk(&page, &[(ArrowUp, "Redo"), (Enter, "Edit"), (ArrowDown, "Undo"), (Tab, "After")]).await?;
    assert_eq!((log.take(), popups(&page).await?), (vec!["Redo".into()], vec![]));
    Ok(())
}

#[wasm_bindgen_test]
async fn sideways_keys_carry_the_open_menu_along_the_bar() -> Result {
    for (dir, forward, back) in DIRECTIONS {
        let (page, _) = bar(dir, false).await?;
        walk(&page, &[(ArrowUp, "Recent"), (forward, "Letter"), (back, "Recent"), (forward, "Letter")]).await?;
        for (key, focus, open) in [
            (forward, "Edit", &["Edit"][..]),
            (forward, "Help", &[]),
            (forward, "File", &["File"]),
            (ArrowDown, "New", &["File"]),
            (back, "Help", &[]),
            (back, "Edit", &["Edit"]),
            (Escape, "Edit", &[]),
            (back, "File", &[]),
        ] {
            walk(&page, &[(key, focus)]).await?;
            assert_eq!(popups(&page).await?, open, "at {focus} in {dir}");
        }
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn a_vertical_bar_opens_its_menus_sideways() -> Result {
    for (dir, forward, back) in DIRECTIONS {
        let (page, _) = bar(dir, true).await?;
        page.get(by_role("menubar").selector("[aria-orientation=vertical]")).await?;
        walk(&page, &[(ArrowUp, "Help"), (ArrowUp, "Edit"), (back, "Edit"), (forward, "Undo"), (forward, "Undo")])
            .await?;
        page.get("[role=menu][data-side=after]").await?;
        walk(&page, &[(back, "Edit"), (ArrowUp, "File")]).await?;
        assert_eq!(popups(&page).await?, NONE);
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn hovering_switches_menus_only_once_one_is_open() -> Result {
    for vertical in [false, true] {
        let (page, _) = bar("ltr", vertical).await?;
        item(&page, "Edit").await?.hover().await?;
        assert_eq!((focus_name(&page).await?, popups(&page).await?), ("File".into(), vec![]));
        item(&page, "File").await?.click().await?;
        assert_eq!(focus_name(&page).await?, "New");
        for (name, open) in [("Edit", &["Edit"][..]), ("Help", &[]), ("File", &["File"])] {
            item(&page, name).await?.hover().await?;
            assert_eq!(popups(&page).await?, open);
            assert_eq!(focus_name(&page).await?, name);
        }
        item(&page, "File").await?.click().await?;
        item(&page, "Edit").await?.hover().await?;
        assert_eq!(popups(&page).await?, NONE);
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn an_inline_menu_stays_on_the_page_and_leaves_escape_alone() -> Result {
    let log = Log::default();
    let page = show(html! { <Menu<Word> label="Tools" items={actions()} on_select={log.callback()} /> }).await?;
    button(&page, "Before").await?.focus().await?;
    walk(&page, &[(Tab, "Copy"), (Enter, "Copy"), (Char('s'), "Share"), (ArrowRight, "Email"), (Enter, "Share")])
        .await?;
    assert!(page.focused().await?.dispatch_event_with("keydown", serde_json::json!({ "key": "Escape" })).await?);
    walk(&page, &[(ArrowDown, "Bold"), (Enter, "Bold"), (Tab, "After")]).await?;
    assert_eq!(log.take(), ["Copy", "Email", "Bold"]);
    assert!(page.get(by_role("menu").name("Tools")).await?.is_visible().await?);
    assert!(item(&page, "Bold").await?.is_checked().await?);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_disabled_bar_closes_and_does_nothing() -> Result {
    let log = Log::default();
    let view = |disabled| {
        stage(html! { <MenuBar<Word> label="Editor" items={editor()} {disabled} on_select={log.callback()} /> })
    };
    let mut page = Fixture::mount(view(false)).await?;
    item(&page, "Edit").await?.click().await?;
    page.update(view(true)).await?;
    assert!(page.get(by_role("menubar")).await?.is_disabled().await?);
    walk(&page, &[(ArrowDown, "Edit"), (Enter, "Edit"), (End, "Help"), (Enter, "Help")]).await?;
    item(&page, "File").await?.click().await?;
    assert_eq!((log.take(), popups(&page).await?), (vec![], vec![]));
    Ok(())
}
