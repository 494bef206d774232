use super::*;

#[derive(PartialEq, Properties)]
struct OwnerProps {
    view: Callback<MenuHandle, Html>,
}

#[component]
fn Owner(props: &OwnerProps) -> Html {
    let handle = use_menu();
    let (expanded, active) = (handle.expanded().join("/"), handle.active_id().unwrap_or_default());
    let toggle = handle.clone();
    html! {
        <>
            <button onclick={move |_| toggle.toggle()}>{ "Toggle" }</button>
            <output>{ format!("{}|{expanded}|{active}", handle.is_open()) }</output>
            <div>{ props.view.emit(handle) }</div>
        </>
    }
}

async fn owned(view: impl Fn(MenuHandle) -> Html + 'static) -> Result<(Fixture, MenuHandle)> {
    let slot = Rc::new(RefCell::new(MenuHandle::default()));
    let kept = slot.clone();
    let view = move |handle: MenuHandle| {
        kept.replace(handle.clone());
        view(handle)
    };
    let page = show(html! { <Owner view={Callback::from(view)} /> }).await?;
    Ok((page, slot.take()))
}

async fn shown(page: &Fixture) -> Result<String> {
    page.settle().await?;
    page.get("output").await?.text().await
}

#[wasm_bindgen_test]
async fn code_opens_expands_and_closes_and_its_owner_sees_the_state() -> Result {
    let log = Log::default();
    let on_open_change = log.callback();
    let (page, menu) = owned(move |handle| {
        html! { <MenuButton<Word> label="Actions" items={actions()} {handle} on_open_change={&on_open_change} /> }
    })
    .await?;
    assert_eq!(shown(&page).await?, "false||");
    menu.open();
    assert_eq!(shown(&page).await?, "true||Copy");
    page.press(Key::End).await?;
    assert_eq!(shown(&page).await?, "true||Large");
    menu.toggle();
    assert_eq!((shown(&page).await?, focus_name(&page).await?), ("false||".into(), "Actions".into()));
    menu.expand(["Share", "Social", "Missing"]);
    assert_eq!(shown(&page).await?, "true|Share/Social|Forum");
    assert_eq!(popups(&page).await?, ["Actions", "Share", "Social"]);
    walk(&page, &[(Key::Escape, "Social"), (Key::Escape, "Share")]).await?;
    menu.close();
    assert_eq!(shown(&page).await?, "false||");
    assert_eq!(log.take(), ["true", "false", "true", "false"]);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_toggle_button_of_the_app_does_not_reopen_what_its_press_closed() -> Result {
    let (page, menu) =
        owned(|handle| html! { <MenuButton<Word> label="Actions" items={actions()} {handle} /> }).await?;
    for open in [true, false] {
        button(&page, "Toggle").await?.click().await?;
        assert_eq!(menu.is_open(), open);
    }
    let reopens = async || {
        menu.toggle();
        Ok(menu.is_open())
    };
    page.wait_for("the toggle to work again", reopens).await
}

#[wasm_bindgen_test]
async fn code_drives_a_menubar() -> Result {
    let (page, menu) = owned(|handle| html! { <MenuBar<Word> label="Bar" items={actions()} {handle} /> }).await?;
    menu.open();
    assert_eq!(shown(&page).await?, "true|Share|Email");
    menu.close();
    assert_eq!(shown(&page).await?, "false||Share");
    menu.expand(["Paste"]);
    assert_eq!(shown(&page).await?, "false||Share");
    button(&page, "After").await?.focus().await?;
    assert_eq!(shown(&page).await?, "false||");
    Ok(())
}

#[wasm_bindgen_test]
async fn code_opens_a_context_menu_at_a_point() -> Result {
    let (page, menu) =
        owned(|handle| html! { <ContextMenu<Word> label="Area" items={[command("Pin")]} {handle} /> }).await?;
    menu.open_at(240.0, 130.0);
    page.settle().await?;
    let popup = page.get(by_role("menu").name("Area")).await?.dimensions().await?;
    assert_eq!((popup.left, popup.top), (240.0, 132.0));
    Ok(())
}

#[wasm_bindgen_test]
async fn unmounting_an_open_menu_lets_go_of_the_page_and_the_app() -> Result {
    let witness = Rc::new(());
    let held = Rc::downgrade(&witness);
    let (page, menu) = owned(move |handle| {
        let cycle = (handle.clone(), witness.clone());
        html! { <MenuButton<Word> label="Actions" items={actions()} {handle} on_select={move |_| drop(cycle.clone())} /> }
    })
    .await?;
    menu.expand(["Share"]);
    assert_eq!(shown(&page).await?, "true|Share|Email");
    let document = page.document();
    page.unmount().await?;
    assert!(!menu.is_open() && !document.has("[role=menu]").await?);
    assert_eq!(held.strong_count(), 0);
    Ok(())
}
