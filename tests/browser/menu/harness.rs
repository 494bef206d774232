use super::*;

#[wasm_bindgen_test]
async fn the_harness_opens_reads_chooses_and_closes() -> Result {
    let (log, mut items) = (Log::default(), actions());
    items[0] = command("Copy").icon(html! { "icon" }).note("Ctrl+C");
    let page = show(actions_button(items, MenuOptions::new(), &log)).await?;
    let trigger = page.get(MenuButtonHarness::filter().name("Actions")).await?;
    let menu = trigger.open().await?;
    assert_eq!(trigger.open().await?, menu);
    assert_eq!(menu.item("Share").await?.open().await?.labels().await?, ["Email", "Link", "Social"]);
    assert_eq!(menu.labels().await?, ["Copy", "Paste", "Share", "Bold", "Small", "Large"]);
    assert_eq!(menu.item("Copy").await?.note().await?.as_deref(), Some("Ctrl+C"));
    assert_eq!(menu.checked_items().await?, [menu.item("Small").await?]);
    trigger.close().await?;
    assert!(!trigger.is_open().await?);
    trigger.open().await?.choose(["Share", "Social", "Chat"]).await?;
    assert_eq!(log.take(), ["Chat"]);
    Ok(())
}

#[wasm_bindgen_test]
async fn the_harness_drives_bars_and_areas() -> Result {
    let menus = [("File", "New"), ("Edit", "Undo")].map(|(menu, first)| MenuItem::submenu(menu, [command(first)]));
    let page = show(html! {
        <ContextMenu<Word> label="Area" items={actions()}><MenuBar<Word> label="Bar" items={menus} /></ContextMenu<Word>>
    })
    .await?;
    let bar = page.get(MenuHarness::filter().name("Bar")).await?;
    bar.item("File").await?.open().await?;
    assert_eq!(bar.item("Edit").await?.open().await?.labels().await?, ["Undo"]);
    bar.close().await?;
    assert_eq!(popups(&page).await?, NONE);
    let area = page.get(ContextMenuHarness::filter()).await?;
    area.open().await?.close().await?;
    assert!(!area.is_open().await?);
    assert!(area.open_at(300.0, 10.0).await?.item("Copy").await?.is_focused().await?);
    Ok(())
}

#[wasm_bindgen_test]
async fn the_harness_explains_what_it_cannot_do() -> Result {
    let (page, _) = opened(actions(), MenuOptions::new()).await?;
    let menu = page.get(MenuHarness::filter()).await?;
    for (path, words) in [
        (&["Paste"][..], "menuitem \"Paste\" is disabled"),
        (&["Copy", "More"], "menuitem \"Copy\" has no submenu"),
        (&["Cut"], "with label \"Cut\""),
        (&[], "at least one label"),
    ] {
        let message = menu.choose(path.iter().copied()).await.unwrap_err().to_string();
        assert!(message.contains(words), "{message}");
    }
    Ok(())
}
