use std::time::Duration;

use wasm_bindgen_test::wasm_bindgen_test;
use yew::prelude::*;
use yew_form_stepper::a11y::{Announcement, Announcer, Politeness, VisuallyHidden, use_announcer};
use yew_form_stepper::harness::{Fixture, Locate, Result, TestElement, by_role, by_selector};

use super::{Log, element};

const REGION: &str = ".yfs-announcer";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub handles: Callback<Announcer>,
}

#[component]
pub fn Speaker(props: &Props) -> Html {
    props.handles.emit(use_announcer());
    html! { <div role="dialog" aria-modal="true" hidden=true><button>{ "Inside" }</button></div> }
}

async fn mount() -> Result<(Fixture, Announcer)> {
    let handles = Log::new();
    Ok((Fixture::mount(html! { <Speaker handles={handles.callback()} /> }).await?, handles.last()))
}

fn lasting(text: &'static str) -> Announcement {
    Announcement::new(text).duration(None)
}

async fn spoken(page: &Fixture, text: &str) -> Result<TestElement> {
    page.document().wait_to_get(by_selector(REGION).text(text)).await
}

fn text_now() -> Option<String> {
    web_sys::window()?.document()?.query_selector(REGION).ok()??.text_content()
}

#[wasm_bindgen_test]
async fn a_region_starts_empty_so_that_a_repeated_message_is_spoken_again() -> Result {
    let (page, announcer) = mount().await?;
    for (politeness, live) in [(Politeness::Polite, "polite"), (Politeness::Assertive, "assertive")] {
        announcer.announce(lasting("<b>Saved</b>").politeness(politeness));
        assert_eq!(text_now().as_deref(), Some(""));
        let region = spoken(&page, "<b>Saved</b>").await?;
        assert!(region.matches_selector(&format!("body > [aria-live={live}][aria-atomic=true]")).await?);
    }
    announcer.clear();
    assert_eq!(text_now(), None);
    Ok(())
}

#[wasm_bindgen_test]
async fn old_text_leaves_the_page() -> Result {
    let (page, announcer) = mount().await?;
    announcer.announce(Announcement::new("Saved").duration(Some(Duration::from_millis(10))));
    assert!(text_now().is_some());
    page.wait_for("the region to go", async || Ok(text_now().is_none())).await
}

#[wasm_bindgen_test]
async fn the_region_follows_a_modal_dialog_that_opens_or_closes_meanwhile() -> Result {
    let (page, announcer) = mount().await?;
    for (hidden, parent) in [(false, "[role=dialog] > *"), (true, "body > *")] {
        announcer.announce(lasting("Saved"));
        element(&page, "[role=dialog]").toggle_attribute_with_force("hidden", hidden).unwrap();
        assert!(spoken(&page, "Saved").await?.matches_selector(parent).await?);
    }
    page.unmount().await
}

#[wasm_bindgen_test]
async fn hidden_text_names_a_control_and_takes_no_room() -> Result {
    let page =
        Fixture::mount(html! { <button><VisuallyHidden>{ "Close the dialog" }</VisuallyHidden></button> }).await?;
    let text = page.get(by_role("button").name("Close the dialog")).await?.get("span").await?.dimensions().await?;
    assert_eq!((text.width, text.height), (1.0, 1.0));
    Ok(())
}
