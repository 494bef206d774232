//! The keys of a searchable select.

use serde_json::json;
use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

async fn focused() -> Result<(Lone, ComboboxHarness)> {
    let lone = Lone::of(Input::select("Country", countries()).searchable()).await?;
    let combobox = lone.combobox().await?;
    combobox.control().await?.focus().await?;
    Ok((lone, combobox))
}

#[wasm_bindgen_test]
async fn arrows_open_it_skip_disabled_options_and_wrap() -> Result {
    let (lone, combobox) = focused().await?;
    assert!(!combobox.is_open().await?);
    for (key, active) in [
        (Key::ArrowUp, Some("United Kingdom")),
        (Key::ArrowUp, Some("Sweden")),
        (Key::ArrowDown, Some("United Kingdom")),
        (Key::ArrowDown, Some("Åland Islands")),
        (Key::Home, None),
        (Key::ArrowDown, Some("Åland Islands")),
        (Key::ArrowDown, Some("Côte d’Ivoire")),
    ] {
        lone.page.press(key).await?;
        assert_eq!(combobox.active_option().await?.as_deref(), active);
        assert_eq!(focus(&lone.page).await?, "combobox Country");
    }
    lone.page.press(Key::Tab).await?;
    assert_eq!((lone.value(), focus(&lone.page).await?), (Some("CI"), "button Submit".into()));

    combobox.control().await?.send_keys(Key::ArrowDown).await?;
    assert_eq!(combobox.active_option().await?.as_deref(), Some("Côte d’Ivoire"));
    Ok(())
}

#[wasm_bindgen_test]
async fn enter_submits_only_while_the_list_is_closed() -> Result {
    let (lone, combobox) = focused().await?;
    lone.page.press_with(Modifiers::ALT, Key::ArrowDown).await?;
    assert!(combobox.is_open().await? && combobox.active_option().await?.is_none());
    lone.page.press(Key::Enter).await?;
    assert!(!combobox.is_open().await? && !lone.has_completed());

    combobox.search("swe").await?;
    lone.page.press(Key::Enter).await?;
    assert_eq!(combobox.text().await?, "Sweden");
    assert!(!lone.has_completed());
    lone.page.press(Key::Enter).await?;
    assert!(lone.has_completed());
    Ok(())
}

#[wasm_bindgen_test]
async fn escape_closes_the_list_and_nothing_else() -> Result {
    let (heard, form) = (Log::new(), form_of(Input::select("Country", countries()).searchable()));
    let onkeydown = heard.listener().reform(|event: KeyboardEvent| event.key());
    let page = Fixture::mount(html! { <div {onkeydown}><FormStepper<Record> {form} /></div> }).await?;
    let combobox = page.get(ComboboxHarness::labelled("Country")).await?;
    combobox.search("swe").await?;
    heard.take();
    page.press(Key::Escape).await?;
    assert!(!combobox.is_open().await?);
    assert_eq!((combobox.text().await?, heard.take()), ("swe".into(), vec![]));
    page.press(Key::Escape).await?;
    assert_eq!(heard.take(), ["Escape"]);
    Ok(())
}

#[wasm_bindgen_test]
async fn the_keys_of_a_composition_are_left_to_the_ime() -> Result {
    let (lone, combobox) = focused().await?;
    combobox.search("swe").await?;
    for key in ["ArrowDown", "Enter", "Escape"] {
        for fields in [json!({ "key": key, "isComposing": true }), json!({ "key": key, "keyCode": 229 })] {
            combobox.control().await?.dispatch_event_with("keydown", fields).await?;
        }
    }
    assert!(combobox.is_open().await? && !lone.has_completed());
    assert_eq!((combobox.text().await?, combobox.active_option().await?), ("swe".into(), None));
    Ok(())
}
