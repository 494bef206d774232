use super::*;
use Key::*;

async fn checked(page: &Fixture) -> Result<Vec<String>> {
    let items = page.get_all("[aria-checked=true]").await?;
    page.batch(items.iter().map(TestElement::name)).await
}

#[wasm_bindgen_test]
async fn each_kind_of_item_has_its_role() -> Result {
    let (page, _) = opened(actions(), MenuOptions::new()).await?;
    page.get(by_role("menuitem").name("Share").selector("[aria-haspopup=menu][aria-expanded=false]")).await?;
    page.get(by_role("menuitemcheckbox").name("Bold").selector("[aria-checked=false]")).await?;
    page.get(by_role("separator")).await?;
    let group = page.get(by_role("group").name("Size")).await?;
    assert_eq!(group.get_all(by_role("menuitemradio")).await?.len(), 2);
    Ok(())
}

#[wasm_bindgen_test]
async fn typeahead_reads_the_search_term_and_never_the_icon() -> Result {
    let items = [
        command("Cut").icon(html! { "zip" }),
        command("Éclair"),
        command("★ Starred").search_term("Favourites"),
        command("Export").rich_label(html! { <b>{ "Send out" }</b> }).note("Ctrl+E"),
    ];
    for (key, expected) in [('e', "Éclair"), ('f', "★ Starred"), ('z', "Cut")] {
        let (page, _) = opened(items.clone(), MenuOptions::new()).await?;
        walk(&page, &[(Char(key), expected)]).await?;
    }
    let (page, _) = opened(items, MenuOptions::new()).await?;
    walk(&page, &[(Char('e'), "Éclair"), (Char('e'), "Send out Ctrl+E")]).await
}

#[wasm_bindgen_test]
async fn disabled_items_take_focus_but_do_nothing() -> Result {
    let items = [
        command("Paste").disabled(true),
        MenuItem::submenu("Share", [command("Email")]).disabled(true),
        MenuItem::group("Style", [MenuItem::checkbox("Bold", "Bold")]).disabled(true),
    ];
    let (page, log) = opened(items, MenuOptions::new()).await?;
    for name in ["Paste", "Share", "Bold"] {
        walk(&page, &[(Enter, name), (Space, name), (ArrowRight, name)]).await?;
        item(&page, name).await?.click().await?;
        assert_eq!(popups(&page).await?, ["Actions"]);
        page.press(ArrowDown).await?;
    }
    assert_eq!((log.take(), checked(&page).await?), (vec![], vec![]));
    Ok(())
}

#[wasm_bindgen_test]
async fn disabled_items_can_be_skipped_by_keys_and_pointer() -> Result {
    let (page, _) = opened(actions(), MenuOptions::new().skip_disabled(true)).await?;
    walk(&page, &[(ArrowDown, "Share"), (Char('p'), "Share"), (ArrowRight, "Email")]).await?;
    item(&page, "Paste").await?.click().await?;
    assert_eq!((focus_name(&page).await?, popups(&page).await?), ("Share".into(), vec!["Actions".into()]));
    Ok(())
}

#[wasm_bindgen_test]
async fn a_menu_with_nothing_to_focus_takes_focus_itself_until_items_come() -> Result {
    let view = |items: Vec<_>| stage(actions_button(items, MenuOptions::new().skip_disabled(true), &Log::default()));
    let mut page = Fixture::mount(view(vec![command("Loading").disabled(true)])).await?;
    button(&page, "Actions").await?.send_keys(Enter).await?;
    assert_eq!(page.focused().await?.role().await?.as_deref(), Some("menu"));
    page.press([ArrowDown, Escape]).await?;
    assert_eq!(popups(&page).await?, NONE);
    page.press(Enter).await?;
    page.update(view(actions())).await?;
    assert_eq!(focus_name(&page).await?, "Copy");
    Ok(())
}

#[wasm_bindgen_test]
async fn uncontrolled_state_survives_closing_and_space_keeps_the_menu_open() -> Result {
    let (page, log) = opened(actions(), MenuOptions::new()).await?;
    assert_eq!(checked(&page).await?, ["Small"]);
    walk(&page, &[(End, "Large"), (Space, "Large"), (ArrowUp, "Small"), (ArrowUp, "Bold"), (Enter, "Actions")]).await?;
    page.press(Enter).await?;
    assert_eq!(checked(&page).await?, ["Bold", "Large"]);
    walk(&page, &[(End, "Large"), (ArrowUp, "Small"), (Space, "Small"), (Space, "Small"), (ArrowUp, "Bold")]).await?;
    page.press(Space).await?;
    assert_eq!(checked(&page).await?, ["Small"]);
    assert_eq!(log.take(), ["Large", "Bold", "Small", "Small", "Bold"]);
    Ok(())
}

#[wasm_bindgen_test]
async fn groups_and_separators_keep_radio_items_apart() -> Result {
    let radio = |label: Word| MenuItem::radio(label, label).default_checked(label.ends_with('1'));
    let group = MenuItem::group("C", ["C1", "C2"].map(radio));
    let items = [radio("A1"), radio("A2"), MenuItem::separator(), radio("B1"), radio("B2"), group];
    let (page, _) = opened(items, MenuOptions::new().close_on_select(false)).await?;
    item(&page, "B2").await?.click().await?;
    assert_eq!(checked(&page).await?, ["A1", "B2", "C1"]);
    Ok(())
}

#[wasm_bindgen_test]
async fn controlled_items_show_what_the_app_says_and_report_the_wish() -> Result {
    let log = Log::default();
    let view = |bold, size| {
        let radio = |label| MenuItem::radio(label, label).checked(label == size);
        let items = [MenuItem::checkbox("Bold", "Bold").checked(bold), radio("Small"), radio("Large")];
        stage(html! { <MenuButton<Word> {items} on_check={log.callback()} label="Actions" /> })
    };
    let mut page = Fixture::mount(view(true, "Small")).await?;
    button(&page, "Actions").await?.click().await?;
    page.press([Space, End, Space]).await?;
    assert_eq!(checked(&page).await?, ["Bold", "Small"]);
    assert_eq!(log.take(), ["(Bold, false)", "(Large, true)"]);
    page.update(view(false, "Large")).await?;
    assert_eq!((checked(&page).await?, focus_name(&page).await?), (vec!["Large".into()], "Large".into()));
    Ok(())
}

#[wasm_bindgen_test]
async fn an_item_overrides_the_menu_on_closing() -> Result {
    let items = [command("Stay"), MenuItem::checkbox("Go", "Go").close_on_select(true)];
    let (page, log) = opened(items, MenuOptions::new().close_on_select(false)).await?;
    walk(&page, &[(Enter, "Stay"), (ArrowDown, "Go"), (Space, "Actions")]).await?;
    assert_eq!(log.take(), ["Stay", "Go"]);
    Ok(())
}

#[wasm_bindgen_test]
async fn items_with_one_label_stay_apart() -> Result {
    let (page, log) =
        opened(["a", "b", "c"].map(|value| MenuItem::new(value, "<b>Same</b>")), MenuOptions::new()).await?;
    walk(&page, &[(ArrowDown, "<b>Same</b>"), (Enter, "Actions")]).await?;
    assert_eq!(log.take(), ["b"]);
    Ok(())
}

#[wasm_bindgen_test]
async fn focus_follows_its_item_and_survives_its_removal() -> Result {
    let view = |items: Vec<_>| stage(actions_button(items, MenuOptions::new(), &Log::default()));
    let recent = |label| MenuItem::submenu(label, [command("Letter")]).id("recent");
    let mut page = Fixture::mount(view(vec![recent("Recent"), command("Quit")])).await?;
    button(&page, "Actions").await?.click().await?;
    page.press(ArrowRight).await?;
    page.update(view(vec![command("New"), recent("Recent (1)"), command("Quit")])).await?;
    assert_eq!(focus_name(&page).await?, "Letter");
    assert_eq!(popups(&page).await?, ["Actions", "Recent (1)"]);
    page.update(view(vec![command("New"), command("Quit")])).await?;
    assert_eq!((focus_name(&page).await?, popups(&page).await?), ("Quit".into(), vec!["Actions".into()]));
    page.update(view(vec![])).await?;
    page.press(Escape).await?;
    assert!(button(&page, "Actions").await?.is_focused().await?);
    Ok(())
}

#[wasm_bindgen_test]
async fn one_lazy_menu_serves_several_triggers_and_is_built_only_when_open() -> Result {
    let (built, log) = (Log::default(), Log::default());
    let trigger = |file: Word| {
        let building = built.callback();
        let items = MenuItems::lazy(move || {
            building.emit(file);
            [MenuItem::new(file, format!("Delete {file}"))]
        });
        html! { <MenuButton<Word> {items} on_select={log.callback()}>{ file }</MenuButton<Word>> }
    };
    let page = show(["Budget", "Letter"].into_iter().map(trigger).collect()).await?;
    assert_eq!(built.take(), NONE);
    button(&page, "Letter").await?.click().await?;
    assert_eq!(built.take(), ["Letter"]);
    button(&page, "Budget").await?.click().await?;
    assert_eq!(popups(&page).await?, ["Budget"]);
    item(&page, "Delete Budget").await?.click().await?;
    assert_eq!(log.take(), ["Budget"]);
    Ok(())
}

#[wasm_bindgen_test]
async fn submenus_go_to_any_depth() -> Result {
    fn level(depth: usize) -> MenuItems<Word> {
        MenuItems::lazy(move || [MenuItem::submenu(depth.to_string(), level(depth + 1))])
    }
    let (page, _) = opened(level(0), MenuOptions::new()).await?;
    for depth in 1..=12 {
        walk(&page, &[(ArrowRight, &depth.to_string())]).await?;
    }
    assert_eq!(popups(&page).await?.len(), 13);
    walk(&page, &[(Escape, "11"), (Tab, "After")]).await
}

#[wasm_bindgen_test]
async fn class_names_reach_every_part() -> Result {
    let classes = (MenuClassNames::new().button("button").area("area").bar("bar").menu("menu").popup("popup"))
        .item("item")
        .item_disabled("off")
        .item_checked("on")
        .item_expanded("open")
        .mark("mark")
        .icon("icon")
        .label("label")
        .note("note")
        .arrow("arrow")
        .group("group")
        .group_label("group-label")
        .separator("separator");
    let options = MenuOptions::new().class_names(classes);
    let mut items = actions();
    items.push(command("Delete").class("danger two").icon(html! { "x" }).note("Del"));
    let page = show(html! {
        <ContextMenu<Word> label="Area" items={actions()} options={&options}>
            <MenuBar<Word> label="Bar" items={[command("Help")]} options={&options} />
            { actions_button(items, options.clone(), &Log::default()) }
        </ContextMenu<Word>>
    })
    .await?;
    page.get(MenuButtonHarness::filter()).await?.open().await?.item("Share").await?.open().await?;
    for part in "button area bar popup item mark icon label note arrow group group-label separator".split(' ') {
        assert!(page.has(format!(".yfs-menu-{part}.{part}").as_str()).await?, "{part}");
    }
    assert!(page.has(".yfs-menu.menu").await?);
    for (class, name) in [(".off", "Paste"), (".on", "Small"), (".open", "Share"), (".danger.two", "Delete Del")] {
        assert_eq!(page.get(class).await?.name().await?, name);
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn focus_enters_a_submenu_although_yew_pauses_a_slow_render() -> Result {
    // Yew gives way to the browser after 16 ms of work.
    let slow = MenuItems::lazy(|| {
        let start = js_sys::Date::now();
        while js_sys::Date::now() < start + 20.0 {}
        [command("Email")]
    });
    let (page, _) = opened([command("Copy"), MenuItem::submenu("Share", slow)], MenuOptions::new()).await?;
    walk(&page, &[(End, "Share"), (ArrowRight, "Email")]).await
}
