//! The combobox outside a form.

use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::{Combobox, FreeText};

use super::*;

#[wasm_bindgen_test]
async fn it_keeps_its_own_choice_reports_it_and_explains_stray_text() -> Result {
    let changes = Log::new();
    let (on_change, class_names) = (changes.listener(), SingleStepClassNames::new().combobox_option("mine"));
    let page = Fixture::mount(html! {
        <Combobox<&'static str> label="Country" hint="Where you live" name="country" options={countries()}
            {on_change} {class_names} />
    })
    .await?;
    let combobox = page.get(ComboboxHarness::labelled("Country")).await?;
    combobox.choose("Laos").await?;
    assert_eq!(page.get("[name=country]").await?.value().await?, "LA");
    combobox.search("fin").await?;
    assert!(page.get(by_role("option")).await?.has_class("mine").await?);
    assert_eq!(changes.take(), [vec!["LA"], vec![]]);

    let control = combobox.control().await?;
    control.blur().await?;
    assert_eq!(control.description().await?, format!("{NOT_AN_OPTION} Where you live"));
    combobox.search("finland").await?;
    control.blur().await?;
    assert_eq!((changes.take(), control.description().await?), (vec![vec!["FI"]], "Where you live".into()));
    Ok(())
}

#[wasm_bindgen_test]
async fn it_shows_the_apps_value_but_lets_a_person_type() -> Result {
    let options = countries();
    let view =
        |value| html! { <Combobox<&'static str> label="Country" options={options.clone()} value={vec![value]} /> };
    let mut page = Fixture::mount(view("SE")).await?;
    let combobox = page.get(ComboboxHarness::filter()).await?;
    assert_eq!(combobox.text().await?, "Sweden");
    combobox.search("lao").await?;
    assert_eq!(combobox.text().await?, "lao");
    page.press(Key::Enter).await?;
    assert_eq!(combobox.text().await?, "Sweden");
    page.update(view("FI")).await?;
    assert_eq!(combobox.text().await?, "Finland");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_tag_that_cannot_be_parsed_stays_until_it_is_removed() -> Result {
    let changes = Log::new();
    let page = Fixture::mount(html! {
        <Combobox<u16> label="Ports" multiple=true free_text={FreeText::new()} value={vec![80]}
            on_change={changes.listener()} />
    })
    .await?;
    let combobox = page.get(ComboboxHarness::filter()).await?;
    combobox.choose("http").await?;
    assert_eq!(page.get(by_role("alert")).await?.text().await?, "invalid digit found in string");
    combobox.unchoose("http").await?;
    changes.take();
    combobox.choose("443").await?;
    page.get(by_role("button").name("Remove 80")).await?.focus().await?;
    assert_eq!((changes.take(), combobox.chosen().await?), (vec![vec![80, 443]], vec!["80".into()]));
    Ok(())
}
