//! Several values, and free text.

use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

#[wasm_bindgen_test]
async fn choices_are_toggled_listed_spoken_and_removed() -> Result {
    let lone = Lone::of(Input::checkbox_group("Countries", countries()).searchable()).await?;
    let combobox = lone.combobox().await?;
    combobox.open().await?;
    for option in ["Sweden", "Laos", "Finland", "Niger", "Laos"] {
        lone.page.get(by_role("option").name(option)).await?.click().await?;
    }
    wait_until_spoken(&lone.page, "Laos removed").await?;
    assert_eq!(lone.page.get_all("[aria-multiselectable=true] [aria-selected=true]").await?.len(), 3);
    assert_eq!(lone.value(), Some(vec!["FI", "NE", "SE"]));

    lone.page.press(Key::Backspace).await?;
    lone.page.press(Key::Tab).await?;
    assert_eq!(combobox.control().await?.description().await?, "Chosen: Sweden, Finland");
    for next in ["button Remove Finland", "combobox Countries"] {
        lone.page.press(Key::Enter).await?;
        assert_eq!(focus(&lone.page).await?, next);
    }
    assert_eq!(lone.field.chosen().await?, NONE);
    assert!(!lone.has_completed());
    Ok(())
}

#[wasm_bindgen_test]
async fn text_left_beside_the_choices_stops_the_form() -> Result {
    let lone = Lone::of(Input::checkbox_group("Countries", countries()).searchable()).await?;
    lone.field.choose("Laos").await?;
    lone.field.fill("Narnia").await?;
    for _ in 0..2 {
        lone.form.next().await?;
        assert_eq!(lone.field.errors().await?, [NOT_AN_OPTION]);
    }
    assert_eq!((lone.field.value().await?, lone.field.chosen().await?), ("Narnia".into(), vec!["Laos".into()]));
    Ok(())
}

#[wasm_bindgen_test]
async fn tags_are_added_once_each_and_the_last_needs_no_enter() -> Result {
    let options = Options::new([("rust".to_owned(), "Rust language")]).unwrap();
    let lone = Lone::of(Input::checkbox_group("Skills", options).free_text()).await?;
    for typed in ["Ru", " rU ", "rust LANGUAGE"] {
        lone.field.fill(typed).await?;
        lone.page.press(Key::Enter).await?;
    }
    assert_eq!(lone.field.chosen().await?, ["Ru", "Rust language"]);
    lone.field.fill("Go").await?;
    assert_eq!(lone.field.options().await?, ["Add “Go”"]);
    lone.form.next().await?;
    assert_eq!(lone.results.take()[0].get::<Vec<String>>("it").unwrap(), &["rust", "Ru", "Go"]);
    Ok(())
}

#[wasm_bindgen_test]
async fn free_text_is_parsed_and_its_error_is_shown() -> Result {
    let lone = Lone::of(Input::select("Seats", options![2_u8 => "A pair"]).free_text()).await?;
    lone.field.fill("many").await?;
    lone.field.blur().await?;
    assert_eq!(lone.field.errors().await?, ["invalid digit found in string"]);
    assert_eq!(lone.field.value().await?, "many");
    lone.field.choose("12").await?;
    assert_eq!(lone.value(), Some(12_u8));
    Ok(())
}

#[component]
fn Keywords() -> Html {
    let form = use_form(|| form_of(Input::tags("Keywords")));
    html! { <FormStepper<Record> {form} /> }
}

#[wasm_bindgen_test]
async fn a_tag_typed_before_hydration_is_kept() -> Result {
    let page = Fixture::mount(Html::default()).await?;
    let root = web_sys::window().unwrap().document().unwrap().create_element("div").unwrap();
    page.root().append_child(&root).unwrap();
    root.set_inner_html(&yew::LocalServerRenderer::<Keywords>::new().render().await);
    page.get(by_label("Keywords").selector("[name=it]")).await?.fill("early").await?;
    let app = yew::Renderer::<Keywords>::with_root(root).hydrate();
    page.settle().await?;
    page.press(Key::Enter).await?;
    assert_eq!(page.get(ComboboxHarness::filter()).await?.chosen().await?, ["early"]);
    app.destroy();
    page.settle().await
}
