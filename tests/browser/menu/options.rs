use std::time::Duration;

use gloo::timers::future::TimeoutFuture;

use super::*;

#[wasm_bindgen_test]
async fn the_typeahead_window_says_which_pause_ends_a_phrase() -> Result {
    for (window, pause, reached) in [(20, 60, "Link"), (60_000, 600, "Slice")] {
        let options = MenuOptions::new().typeahead_window(Duration::from_millis(window));
        let (page, _) = opened(["Copy", "Share", "Slice", "Link"].map(command), options).await?;
        page.press("s").await?;
        TimeoutFuture::new(pause).await;
        walk(&page, &[(Key::Char('l'), reached)]).await?;
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn text_on_the_page_can_name_each_kind_of_menu() -> Result {
    let page = show(html! {
        <>
            <h2 id="title">{ "Tools" }</h2>
            <MenuBar<Word> labelled_by="title" items={actions()} />
            <Menu<Word> labelled_by="title" items={actions()} />
            <MenuButton<Word> labelled_by="title" items={actions()}>{ "…" }</MenuButton<Word>>
            <ContextMenu<Word> labelled_by="title" items={actions()}>{ "Area" }</ContextMenu<Word>>
        </>
    })
    .await?;
    for role in ["menubar", "menu", "button", "group"] {
        assert_eq!(page.get(by_role(role).name("Tools")).await?.attribute("aria-label").await?, None);
    }
    page.get(MenuButtonHarness::filter()).await?.open().await?.item("Share").await?.open().await?;
    assert_eq!(popups(&page).await?, ["Tools", "Share"]);
    page.get(ContextMenuHarness::filter()).await?.open().await?;
    assert_eq!(popups(&page).await?, ["Tools"]);
    Ok(())
}
