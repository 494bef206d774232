use std::{cell::Cell, rc::Rc};

use wasm_bindgen_test::wasm_bindgen_test;
use yew::{platform::spawn_local, prelude::*};
use yew_form_stepper::harness::*;

#[derive(PartialEq, Properties)]
struct CounterProps {
    #[prop_or(1)]
    by: u32,
    #[prop_or_default]
    on_unmount: Callback<()>,
}

/// Shows a count at once, and its double after an effect and a task.
#[component]
fn Counter(props: &CounterProps) -> Html {
    let (count, double) = (use_state(|| 0), use_state(|| 0));
    let set_double = double.setter();
    use_effect_with(*count, |&count| spawn_local(async move { set_double.set(count * 2) }));
    let on_unmount = props.on_unmount.clone();
    use_effect_with((), |()| move || on_unmount.emit(()));
    let (set_count, next) = (count.setter(), *count + props.by);
    html! { <><button onclick={move |_| set_count.set(next)}>{ *count }</button><output>{ *double }</output></> }
}

#[wasm_bindgen_test]
async fn an_action_waits_for_renders_effects_and_their_tasks() -> Result {
    let page = Fixture::mount(html! { <Counter /> }).await?;
    page.get("button").await?.click().await?;
    assert_eq!(page.root().text_content().as_deref(), Some("12"));
    Ok(())
}

#[wasm_bindgen_test]
async fn yew_renders_between_keys() -> Result {
    let page = Fixture::mount(html! { <Counter /> }).await?;
    let button = page.get("button").await?;
    button.send_keys([Key::Enter; 3]).await?;
    assert_eq!(button.text().await?, "3");
    Ok(())
}

#[wasm_bindgen_test]
async fn without_settling_shows_the_state_before_the_render() -> Result {
    let page = Fixture::mount(html! { <Counter /> }).await?;
    let button = page.get("button").await?;
    let between = page.without_settling(async {
        button.click().await?;
        button.text().await
    });
    assert_eq!(between.await?, "0");
    assert_eq!(page.root().text_content().as_deref(), Some("12"));
    Ok(())
}

#[wasm_bindgen_test]
async fn an_update_keeps_state_and_passes_new_props() -> Result {
    let mut page = Fixture::mount(html! { <Counter /> }).await?;
    let button = page.get("button").await?;
    button.click().await?;
    page.update(html! { <Counter by=10 /> }).await?;
    button.click().await?;
    assert_eq!(button.text().await?, "11");
    Ok(())
}

#[wasm_bindgen_test]
async fn dropping_or_unmounting_removes_the_component() -> Result {
    let unmounts = Rc::new(Cell::new(0));
    let counted = unmounts.clone();
    let counter = html! { <Counter on_unmount={move |()| counted.set(counted.get() + 1)} /> };
    Fixture::mount(counter.clone()).await?.unmount().await?;
    assert_eq!(unmounts.get(), 1);

    let root = Fixture::mount(counter).await?.root().clone();
    assert!(!root.is_connected());
    Loader::in_page().settle().await?;
    assert_eq!(unmounts.get(), 2);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_portal_is_found_from_the_document() -> Result {
    let elsewhere = Fixture::mount(html! { <aside /> }).await?;
    let host = elsewhere.root().first_element_child().unwrap();
    let page = Fixture::mount(create_portal(html! { <h2>{ "Afar" }</h2> }, host.clone())).await?;
    let heading = by_role("heading").name("Afar");
    assert!(!page.has(heading.clone()).await?);
    assert!(page.document().has(heading.clone()).await?);
    assert!(Loader::in_element(&host)?.has(heading).await?);
    Ok(())
}

/// Every render takes long enough for Yew's scheduler to yield to a timer, and asks for another until the third.
#[component]
fn Slow() -> Html {
    let renders = use_state(|| 1);
    let end = js_sys::Date::now() + 20.0;
    while js_sys::Date::now() < end {}
    let set_renders = renders.setter();
    use_effect_with(*renders, move |&count| {
        if count < 3 {
            set_renders.set(count + 1);
        }
    });
    html! { <p>{ *renders }</p> }
}

#[wasm_bindgen_test]
async fn a_look_up_waits_for_a_scheduler_that_has_yielded() -> Result {
    let page = Fixture::mount(html! { <div /> }).await?;
    let app = yew::Renderer::<Slow>::with_root(page.root().first_element_child().unwrap()).render();
    // Lets the scheduler start by itself.
    wasm_bindgen_futures::JsFuture::from(js_sys::Promise::resolve(&wasm_bindgen::JsValue::NULL)).await.unwrap();
    assert_eq!(page.get("p").await?.text().await?, "3");
    app.destroy();
    Ok(())
}
