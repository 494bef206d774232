use serde_json::json;
use web_sys::HtmlDialogElement;
use yew_form_stepper::a11y::FocusTrap;

use super::*;
use Key::*;

#[wasm_bindgen_test]
async fn the_button_labels_and_controls_a_menu_that_exists_only_while_open() -> Result {
    let page = show(actions_button(actions(), MenuOptions::new(), &Log::default())).await?;
    let trigger = button(&page, "Actions").await?;
    let closed = "[type=button][aria-haspopup=menu][aria-expanded=false]:not([aria-controls])";
    assert!(trigger.matches_selector(closed).await? && !page.has("[role=menu]").await?);
    trigger.click().await?;
    assert_eq!(trigger.referenced_by("aria-controls").await?, [page.get(by_role("menu").name("Actions")).await?]);
    assert_eq!(trigger.attribute("aria-expanded").await?.as_deref(), Some("true"));
    trigger.click().await?;
    assert!(trigger.matches_selector(closed).await? && !page.has("[role=menu]").await?);
    Ok(())
}

#[wasm_bindgen_test]
async fn each_opening_key_opens_once_and_escape_returns() -> Result {
    let log = Log::default();
    let page = show(actions_button(actions(), MenuOptions::new(), &log)).await?;
    button(&page, "Actions").await?.focus().await?;
    for (key, entry) in [(Enter, "Copy"), (Space, "Copy"), (ArrowDown, "Copy"), (ArrowUp, "Large")] {
        walk(&page, &[(key, entry), (Escape, "Actions")]).await?;
        assert_eq!(popups(&page).await?, NONE);
    }
    assert_eq!(log.take(), NONE);
    Ok(())
}

#[wasm_bindgen_test]
async fn after_a_click_focus_is_inside_and_escape_works() -> Result {
    let page = show(actions_button(actions(), MenuOptions::new(), &Log::default())).await?;
    button(&page, "Actions").await?.click().await?;
    assert_eq!(focus_name(&page).await?, "Copy");
    walk(&page, &[(Escape, "Actions")]).await
}

#[wasm_bindgen_test]
async fn a_held_key_neither_chooses_nor_reopens() -> Result {
    let (page, log) = opened(actions(), MenuOptions::new()).await?;
    let held = |key| json!({ "key": key, "repeat": true });
    page.focused().await?.dispatch_event_with("keydown", held("Enter")).await?;
    assert_eq!(log.take(), NONE);
    walk(&page, &[(Enter, "Actions")]).await?;
    for key in ["Enter", " ", "Escape"] {
        assert!(!page.focused().await?.dispatch_event_with("keydown", held(key)).await?, "{key:?} is cancelled");
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn arrows_wrap_and_home_and_end_jump() -> Result {
    let (page, _) = opened(actions(), MenuOptions::new()).await?;
    walk(&page, &[(ArrowUp, "Large"), (ArrowDown, "Copy"), (ArrowDown, "Paste"), (End, "Large"), (Home, "Copy")])
        .await?;
    walk(&page, &[(PageDown, "Large"), (PageUp, "Copy"), (ArrowLeft, "Copy"), (ArrowRight, "Copy")]).await?;
    page.unmount().await?;
    let (page, _) = opened(actions(), MenuOptions::new().wrap(false)).await?;
    walk(&page, &[(ArrowUp, "Copy"), (End, "Large"), (ArrowDown, "Large")]).await
}

#[wasm_bindgen_test]
async fn submenus_open_and_close_one_level_at_a_time_in_either_direction() -> Result {
    for (dir, forward, back) in [("ltr", ArrowRight, ArrowLeft), ("rtl", ArrowLeft, ArrowRight)] {
        let log = Log::default();
        let page = show(html! { <div {dir}>{ actions_button(actions(), MenuOptions::new(), &log) }</div> }).await?;
        button(&page, "Actions").await?.send_keys(Enter).await?;
        walk(&page, &[(Char('s'), "Share"), (back, "Share"), (forward, "Email"), (End, "Social"), (Enter, "Forum")])
            .await?;
        assert_eq!(popups(&page).await?, ["Actions", "Share", "Social"]);
        walk(&page, &[(back, "Social"), (Escape, "Share")]).await?;
        assert_eq!(popups(&page).await?, ["Actions"]);
        walk(&page, &[(Space, "Email"), (ArrowDown, "Link"), (Enter, "Actions")]).await?;
        assert_eq!((log.take(), popups(&page).await?), (vec!["Link".into()], vec![]));
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn tab_closes_every_level_and_moves_on_from_the_button() -> Result {
    let (page, _) = opened(actions(), MenuOptions::new()).await?;
    walk(&page, &[(Char('s'), "Share"), (ArrowRight, "Email"), (Tab, "After")]).await?;
    assert_eq!(popups(&page).await?, NONE);
    button(&page, "Actions").await?.send_keys(Enter).await?;
    page.press_with(Modifiers::SHIFT, Tab).await?;
    assert_eq!((focus_name(&page).await?, popups(&page).await?), ("Before".into(), vec![]));
    Ok(())
}

#[wasm_bindgen_test]
async fn escape_closes_the_menu_and_only_then_the_dialog_around_it() -> Result {
    let (log, heard, dialog) = (Log::default(), Log::default(), NodeRef::default());
    let page = show(html! {
        <dialog ref={&dialog} onkeydown={heard.callback().reform(|event: KeyboardEvent| event.key())}>
            { actions_button(actions(), MenuOptions::new(), &log) }
        </dialog>
    })
    .await?;
    let dialog: HtmlDialogElement = dialog.cast().unwrap();
    dialog.show_modal().unwrap();
    button(&page, "Actions").await?.click().await?;
    walk(&page, &[(Escape, "Actions")]).await?;
    assert!(dialog.open() && heard.take().is_empty());
    page.press(Escape).await?;
    assert!(!dialog.open());
    Ok(())
}

#[wasm_bindgen_test]
async fn a_menu_works_inside_a_focus_trap() -> Result {
    let menu = actions_button(actions(), MenuOptions::new(), &Log::default());
    let page = show(html! { <FocusTrap>{ menu }<button>{ "Close" }</button></FocusTrap> }).await?;
    walk(&page, &[(Enter, "Copy"), (ArrowDown, "Paste"), (Tab, "Close")]).await
}

#[wasm_bindgen_test]
async fn focus_that_the_app_places_is_left_there() -> Result {
    let field = NodeRef::default();
    let on_select = {
        let field = field.clone();
        move |_| field.cast::<web_sys::HtmlElement>().unwrap().focus().unwrap()
    };
    let page = show(html! {
        <><MenuButton<Word> items={actions()} {on_select} label="Actions" /><input ref={field} aria-label="Name" /></>
    })
    .await?;
    button(&page, "Actions").await?.focus().await?;
    walk(&page, &[(Enter, "Copy"), (Enter, "Name")]).await
}

#[wasm_bindgen_test]
async fn focus_that_goes_elsewhere_closes_the_menu_and_stays_there() -> Result {
    let (page, _) = opened(actions(), MenuOptions::new()).await?;
    button(&page, "After").await?.focus().await?;
    assert_eq!((focus_name(&page).await?, popups(&page).await?), ("After".into(), vec![]));
    Ok(())
}

#[wasm_bindgen_test]
async fn a_disabled_button_opens_nothing_and_disabling_closes() -> Result {
    let view = |disabled| stage(html! { <MenuButton<Word> items={actions()} {disabled} label="Actions" id="own" /> });
    let mut page = Fixture::mount(view(false)).await?;
    let trigger = button(&page, "Actions").await?;
    trigger.click().await?;
    assert!(page.has("[role=menu][aria-labelledby=own]").await?);
    page.update(view(true)).await?;
    assert!(trigger.is_focused().await? && trigger.is_disabled().await?);
    trigger.click().await?;
    walk(&page, &[(Enter, "Actions"), (ArrowDown, "Actions")]).await?;
    assert_eq!(popups(&page).await?, NONE);
    Ok(())
}

#[wasm_bindgen_test]
async fn two_choices_before_a_render_count_once() -> Result {
    let (page, log) = opened(actions(), MenuOptions::new()).await?;
    let copy = item(&page, "Copy").await?;
    page.without_settling(async { copy.click().await.and(copy.dispatch_event("click").await) }).await?;
    assert_eq!(log.take(), ["Copy"]);
    Ok(())
}
