use super::*;

/// A design system's button, which knows nothing of menus and passes no props on.
#[component]
fn FancyButton() -> Html {
    html! { <button id="fancy" class="fancy">{ "Me" }</button> }
}

fn menu_on(trigger: Option<Html>, disabled: bool, hard_disabled: bool) -> Html {
    html! { <MenuButton<Word> items={actions()} {trigger} {disabled} {hard_disabled}>{ "Me" }</MenuButton<Word>> }
}

#[wasm_bindgen_test]
async fn any_element_is_a_whole_menu_button() -> Result {
    let submits = Log::default();
    let onsubmit = submits.callback().reform(|event: SubmitEvent| event.prevent_default());
    for trigger in [
        html! { <span>{ "Me" }</span> },
        html! { <a href="#followed">{ "Me" }</a> },
        html! { <svg aria-label="Me" width="30" height="30"><rect width="30" height="30" /></svg> },
        html! { <FancyButton /> },
    ] {
        let page = show(html! { <form onsubmit={&onsubmit}>{ menu_on(Some(trigger), false, false) }</form> }).await?;
        let trigger = page.get(MenuButtonHarness::filter().role("button").name("Me")).await?;
        assert_eq!(trigger.host().attribute("aria-haspopup").await?.as_deref(), Some("menu"));
        button(&page, "Before").await?.focus().await?;
        walk(&page, &[(Key::Tab, "Me")]).await?;
        for (key, first) in [(Key::Enter, "Copy"), (Key::Space, "Copy"), (Key::ArrowUp, "Large")] {
            walk(&page, &[(key, first)]).await?;
            assert_eq!(popups(&page).await?, ["Me"]);
            walk(&page, &[(Key::Escape, "Me")]).await?;
        }
        let (popup, own) = (trigger.open().await?.host().dimensions().await?, trigger.host().dimensions().await?);
        assert!((popup.top - own.top - own.height - 2.0).abs() <= 1.0, "{popup:?} under {own:?}");
        assert!(trigger.is_open().await?);
        trigger.host().click().await?;
        assert!(!trigger.is_open().await? && trigger.host().attribute("aria-controls").await?.is_none());
    }
    assert_eq!(submits.take(), NONE);
    assert_ne!(gloo::utils::window().location().hash().unwrap(), "#followed");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_trigger_keeps_what_the_app_gave_it() -> Result {
    let own = || Some(html! { <div id="own" class="mine" role="menuitem" tabindex="3">{ "Me" }</div> });
    let mut page = show(menu_on(own(), false, true)).await?;
    page.update(stage(menu_on(own(), false, false))).await?;
    let popup = page.get(MenuButtonHarness::filter()).await?.open().await?;
    assert_eq!(popup.host().attribute("aria-labelledby").await?.as_deref(), Some("own"));
    assert!(page.has("#own[class=mine][role=menuitem][tabindex='3']:not([aria-disabled])").await?);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_disabled_trigger_is_a_tab_stop_unless_it_is_really_disabled() -> Result {
    let triggers = [(None, true), (Some(html! { <FancyButton /> }), true), (Some(html! { <b>{ "Me" }</b> }), false)];
    for (trigger, is_native) in triggers {
        let mut page = show(Html::default()).await?;
        for (hard, stop) in [(false, "Me"), (true, "After")] {
            page.update(stage(menu_on(trigger.clone(), !hard, hard))).await?;
            button(&page, "Before").await?.focus().await?;
            walk(&page, &[(Key::Tab, stop), (Key::Enter, stop), (Key::ArrowDown, stop)]).await?;
            let trigger = page.get(MenuButtonHarness::filter()).await?;
            assert_eq!(trigger.host().matches_selector(":disabled").await?, is_native && hard);
            assert!(trigger.open().await.unwrap_err().to_string().contains("is disabled"));
            trigger.host().click().await?;
            assert_eq!(popups(&page).await?, NONE);
        }
        page.update(stage(menu_on(trigger, false, false))).await?;
        button(&page, "Before").await?.focus().await?;
        walk(&page, &[(Key::Tab, "Me"), (Key::Enter, "Copy")]).await?;
    }
    Ok(())
}
