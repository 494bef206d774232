use wasm_bindgen::JsCast;
use wasm_bindgen_test::wasm_bindgen_test;
use web_sys::HtmlElement;
use yew::prelude::*;
use yew_form_stepper::a11y::FocusTrap;
use yew_form_stepper::harness::{Fixture, Key, Locate, Modifiers, Result};

use super::{after_timers, element, focused, until_focused};

fn around(content: Html) -> Html {
    html! { <><input key="before" id="before" /><div key="content">{ content }</div><input key="after" id="after" /></> }
}

fn trapped(content: Html) -> Html {
    html! { <FocusTrap>{ content }</FocusTrap> }
}

/// Shows `content` while focus is on the input before it.
async fn open(content: Html) -> Result<Fixture> {
    let mut page = Fixture::mount(around(html! {})).await?;
    page.get("#before").await?.focus().await?;
    page.update(around(content)).await?;
    Ok(page)
}

/// Where focus is after each press.
async fn tabs(page: &Fixture, held: Modifiers, presses: usize) -> Result<String> {
    let mut stops = Vec::new();
    for _ in 0..presses {
        page.press_with(held, Key::Tab).await?;
        stops.push(focused());
    }
    Ok(stops.join(" "))
}

#[wasm_bindgen_test]
async fn it_captures_wraps_and_restores() -> Result {
    let mut page = open(trapped(html! { <><input id="a" /><input id="b" /><p inert=true><input /></p></> })).await?;
    assert_eq!(focused(), "a");
    assert_eq!(tabs(&page, Modifiers::NONE, 2).await?, "b a");
    assert_eq!(tabs(&page, Modifiers::SHIFT, 2).await?, "b a");
    page.update(around(html! {})).await?;
    assert_eq!(focused(), "before");
    Ok(())
}

#[wasm_bindgen_test]
async fn it_can_be_switched_off_and_on() -> Result {
    let view = |enabled| html! { <FocusTrap {enabled}><input id="a" /></FocusTrap> };
    let mut page = open(view(false)).await?;
    assert_eq!(tabs(&page, Modifiers::NONE, 2).await?, "a after");
    page.update(around(view(true))).await?;
    assert_eq!(tabs(&page, Modifiers::NONE, 2).await?, "a a");
    page.update(around(view(false))).await?;
    assert_eq!(focused(), "after");
    assert!(!page.has("[tabindex]").await?);
    Ok(())
}

#[wasm_bindgen_test]
async fn capture_and_restore_are_optional() -> Result {
    let mut page = open(html! { <FocusTrap capture=false restore=false><input id="a" /></FocusTrap> }).await?;
    after_timers(&page).await?;
    assert_eq!(focused(), "before");
    assert_eq!(tabs(&page, Modifiers::SHIFT, 1).await?, "a");
    page.update(around(html! {})).await?;
    assert_eq!(focused(), "nothing");
    Ok(())
}

#[wasm_bindgen_test]
async fn markers_set_the_start_the_end_and_the_initial_focus() -> Result {
    let page = open(trapped(html! {
        <>
            <input /><input id="a" data-focus-start="" /><input id="b" data-focus-initial="" />
            <p data-focus-end=""><input id="c" /><input id="d" /></p><input />
        </>
    }))
    .await?;
    assert_eq!(tabs(&page, Modifiers::NONE, 4).await?, "c d a b");
    assert_eq!(tabs(&page, Modifiers::SHIFT, 2).await?, "a d");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_positive_tabindex_does_not_lead_out() -> Result {
    let page = open(trapped(html! { <><input id="c" /><input id="b" tabindex="2" /><input id="a" tabindex="1" /></> }))
        .await?;
    assert_eq!(tabs(&page, Modifiers::NONE, 3).await?, "b c a");
    assert_eq!(tabs(&page, Modifiers::SHIFT, 3).await?, "c b a");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_details_with_a_positive_tabindex_does_not_lead_out() -> Result {
    let details = html! { <details id="a" open=true tabindex="1"><summary id="b" /><input id="c" /></details> };
    let page = open(trapped(html! { <><input id="d" />{ details }</> })).await?;
    assert_eq!(tabs(&page, Modifiers::NONE, 3).await?, "b c d");
    assert_eq!(tabs(&page, Modifiers::SHIFT, 4).await?, "c b a d");
    Ok(())
}

#[wasm_bindgen_test]
async fn an_empty_region_holds_focus_itself() -> Result {
    let page = open(trapped(html! { "empty" })).await?;
    assert_eq!(focused(), "empty");
    assert_eq!([tabs(&page, Modifiers::NONE, 1).await?, tabs(&page, Modifiers::SHIFT, 1).await?], ["empty"; 2]);
    Ok(())
}

#[wasm_bindgen_test]
async fn focus_stays_in_when_its_element_is_removed_disabled_or_hidden() -> Result {
    let view = |second: Html| trapped(html! { <><input id="a" /><p>{ second }</p></> });
    for changed in [html! {}, html! { <input id="b" disabled=true /> }, html! { <input id="b" hidden=true /> }] {
        let mut page = open(view(html! { <input id="b" /> })).await?;
        assert_eq!(tabs(&page, Modifiers::NONE, 1).await?, "b");
        after_timers(&page).await?;
        page.update(around(view(changed))).await?;
        until_focused(&page, "a").await?;
        page.unmount().await?;
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn a_click_outside_brings_focus_back_to_where_it_was() -> Result {
    let page = open(trapped(html! { <><input id="a" /><input id="b" /></> })).await?;
    page.press(Key::Tab).await?;
    page.get("#after").await?.click().await?;
    until_focused(&page, "b").await
}

#[wasm_bindgen_test]
async fn closing_leaves_focus_where_the_app_has_just_put_it() -> Result {
    for closed in [html! {}, html! { <FocusTrap enabled=false><input /></FocusTrap> }] {
        let mut page = open(trapped(html! { <input /> })).await?;
        element(&page, "#after").unchecked_ref::<HtmlElement>().focus().unwrap();
        page.update(around(closed)).await?;
        after_timers(&page).await?;
        assert_eq!(focused(), "after");
        page.unmount().await?;
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn a_render_does_not_move_focus() -> Result {
    let view = |text: &'static str| trapped(html! { <><input id="a" /><input id="b" /><p>{ text }</p></> });
    let mut page = open(view("one")).await?;
    page.press(Key::Tab).await?;
    page.update(around(view("two"))).await?;
    after_timers(&page).await?;
    assert_eq!(focused(), "b");
    Ok(())
}

fn nested(with_inner: bool) -> Html {
    let inner = with_inner.then(|| trapped(html! { <><input id="x" /><input id="y" /></> }));
    trapped(html! { <><input id="a" /><input id="b" /><div>{ inner }</div></> })
}

#[wasm_bindgen_test]
async fn an_inner_trap_takes_over_and_hands_back() -> Result {
    let mut page = open(nested(false)).await?;
    page.press(Key::Tab).await?;
    page.update(around(nested(true))).await?;
    assert_eq!(tabs(&page, Modifiers::NONE, 2).await?, "y x");
    page.update(around(nested(false))).await?;
    assert_eq!(focused(), "b");
    assert_eq!(tabs(&page, Modifiers::NONE, 2).await?, "a b");
    page.update(around(nested(true))).await?;
    page.update(around(html! {})).await?;
    assert_eq!(focused(), "before");
    Ok(())
}

#[wasm_bindgen_test]
async fn of_two_traps_that_start_together_the_inner_acts() -> Result {
    let mut page = open(nested(true)).await?;
    assert_eq!(tabs(&page, Modifiers::NONE, 2).await?, "y x");
    page.update(around(nested(false))).await?;
    until_focused(&page, "a").await?;
    page.update(around(html! {})).await?;
    assert_eq!(focused(), "before");
    Ok(())
}

#[wasm_bindgen_test]
async fn an_opener_that_is_disabled_while_the_trap_is_on_gets_focus_back() -> Result {
    #[derive(PartialEq, Properties)]
    struct Props {
        disabled: bool,
    }
    #[component]
    fn Opener(props: &Props) -> Html {
        html! { <input id="opener" disabled={props.disabled} /> }
    }
    let view =
        |open: bool| html! { <><Opener disabled={open} /><div>{ open.then(|| trapped(html! { <input /> })) }</div></> };
    let mut page = Fixture::mount(view(false)).await?;
    page.get("#opener").await?.focus().await?;
    page.update(view(true)).await?;
    page.update(view(false)).await?;
    until_focused(&page, "opener").await
}
