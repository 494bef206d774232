use serde_json::json;
use wasm_bindgen_test::wasm_bindgen_test;
use yew::prelude::*;
use yew_form_stepper::a11y::{FocusMonitor, FocusOrigin, FocusScope, use_focus_monitor};
use yew_form_stepper::harness::{Fixture, Key, Locate, Result};

use super::{Log, after_timers, element};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub scope: FocusScope,
    #[prop_or_default]
    pub handles: Callback<FocusMonitor>,
    #[prop_or_default]
    pub on_change: Callback<Option<FocusOrigin>>,
}

#[component]
pub fn Watched(props: &Props) -> Html {
    let watched = use_node_ref();
    let monitor = use_focus_monitor(watched.clone(), props.scope).on_change(props.on_change.clone());
    props.handles.emit(monitor.clone());
    html! {
        <>
            <input id="outside" />
            <div id="watched" ref={watched} tabindex="0" class={monitor.classes()}><input id="child" /></div>
        </>
    }
}

async fn mount(scope: FocusScope) -> Result<(Fixture, FocusMonitor)> {
    let handles = Log::new();
    Ok((Fixture::mount(html! { <Watched {scope} handles={handles.callback()} /> }).await?, handles.last()))
}

#[wasm_bindgen_test]
async fn the_origin_and_classes_follow_each_kind_of_input() -> Result {
    let (page, monitor) = mount(FocusScope::Subtree).await?;
    let (outside, child) = (page.get("#outside").await?, page.get("#child").await?);
    let classes = || element(&page, "#watched").class_name();
    outside.send_keys(Key::Tab).await?;
    assert_eq!(classes(), "yfs-focused yfs-keyboard-focused");
    child.click().await?;
    assert_eq!(classes(), "yfs-focused yfs-mouse-focused");
    outside.click().await?;
    assert_eq!((classes(), monitor.origin()), (String::new(), None));
    child.focus().await?;
    assert_eq!(classes(), "yfs-focused yfs-program-focused");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_key_that_is_still_held_gets_no_credit_for_later_code() -> Result {
    let (page, monitor) = mount(FocusScope::Subtree).await?;
    page.get("#outside").await?.dispatch_event_with("keydown", json!({ "key": "a" })).await?;
    after_timers(&page).await?;
    page.get("#child").await?.focus().await?;
    assert_eq!(monitor.origin(), Some(FocusOrigin::Program));
    Ok(())
}

#[wasm_bindgen_test]
async fn an_element_scope_leaves_out_the_children() -> Result {
    let (page, monitor) = mount(FocusScope::Element).await?;
    page.get("#outside").await?.send_keys(Key::Tab).await?;
    assert_eq!(monitor.origin(), Some(FocusOrigin::Keyboard));
    page.press(Key::Tab).await?;
    assert_eq!(monitor.origin(), None);
    Ok(())
}

#[wasm_bindgen_test]
async fn focus_takes_a_stated_origin_until_the_monitor_stops() -> Result {
    let (page, monitor) = mount(FocusScope::Subtree).await?;
    for origin in [FocusOrigin::Touch, FocusOrigin::Keyboard] {
        monitor.focus(origin);
        assert_eq!(monitor.origin(), Some(origin));
    }
    monitor.focus_element(&element(&page, "#child"), FocusOrigin::Mouse);
    assert_eq!(monitor.origin(), Some(FocusOrigin::Mouse));
    monitor.stop();
    page.get("#watched").await?.focus().await?;
    assert_eq!((element(&page, "#watched").class_name(), monitor.origin()), (String::new(), None));
    Ok(())
}

#[wasm_bindgen_test]
async fn a_listener_hears_each_change_once_and_no_loss_during_a_move_inside() -> Result {
    let (changes, handles) = (Log::new(), Log::new());
    let view =
        html! { <Watched scope={FocusScope::Subtree} handles={handles.callback()} on_change={changes.callback()} /> };
    let page = Fixture::mount(view).await?;
    page.get("#outside").await?.send_keys([Key::Tab, Key::Tab, Key::Char('a')]).await?;
    after_timers(&page).await?;
    assert_eq!(changes.take(), [Some(FocusOrigin::Keyboard); 2]);
    for _ in 0..2 {
        handles.last().focus_element(&element(&page, "#child"), FocusOrigin::Touch);
        page.settle().await?;
    }
    page.get("#outside").await?.click().await?;
    assert_eq!(changes.take(), [Some(FocusOrigin::Touch), None]);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_move_inside_that_never_arrives_is_a_loss_of_focus() -> Result {
    let (page, monitor) = mount(FocusScope::Subtree).await?;
    monitor.focus(FocusOrigin::Mouse);
    page.settle().await?;
    let divert = "watched.addEventListener('focusout', () => outside.focus(), { once: true }); child.focus()";
    js_sys::eval(divert).unwrap();
    after_timers(&page).await?;
    assert_eq!((monitor.origin(), super::focused()), (None, "outside".into()));
    Ok(())
}
