//! A control's name hides the property of its `<form>` that has the same name, which must not trip the harness.

use js_sys::{Array, Object};
use wasm_bindgen_test::wasm_bindgen_test;
use yew::prelude::*;
use yew_form_stepper::{FormBuilder, Record, harness::*, prelude::*};

use super::show;

/// A control with one of these names stops Yew, or the form's own listeners, with or without the harness.
const USED_BY_THE_APP: [&str; 4] = ["addEventListener", "insertBefore", "namespaceURI", "parentElement"];

/// The name of every property in a form's prototype chain, and those that a script may look for on any element.
fn property_names() -> Vec<String> {
    let mut names = ["labels", "control", "value", "type", "form"].map(String::from).to_vec();
    let mut prototype = Object::get_prototype_of(&gloo::utils::document().create_element("form").unwrap());
    while !prototype.is_null() {
        names.extend(Array::iter(&Object::get_own_property_names(&prototype)).filter_map(|name| name.as_string()));
        prototype = Object::get_prototype_of(&prototype);
    }
    names.sort();
    names.dedup();
    assert!(names.len() > 250 && names.iter().any(|name| name == "closest"), "{names:?}");
    names
}

async fn plain_form() -> Result<Fixture> {
    let hidden: String = property_names().iter().map(|name| format!("<input type='hidden' name='{name}'>")).collect();
    show(&format!(
        "<p id='about'>About</p>
        <form class='order' aria-label='Order' aria-describedby='about' tabindex='0'
            onsubmit='event.preventDefault(); event.submitter.textContent = `Sent`'>
            {hidden}<label>City <input></label><button>Send</button>
        </form>
        <div role='button'>Around <form>{hidden}it</form></div>"
    ))
    .await
}

#[wasm_bindgen_test]
async fn a_form_is_found_and_read_whatever_its_controls_are_named() -> Result {
    let page = plain_form().await?;
    let form = page.get(by_role("form").name("Order").text("City Send").ancestor("div").outside("form")).await?;
    assert_eq!(page.get(by_selector("form").selector(".order").or("table")).await?, form);
    assert_eq!(form.summary().await?, "form \"Order\"");
    assert_eq!(form.description().await?, "About");
    assert_eq!(form.text_excluding("label").await?, "Send");
    assert_eq!(page.get("div:has(> .order)").await?.text_excluding("form").await?, "About Around");
    assert_eq!(form.attribute("class").await?.as_deref(), Some("order"));
    assert_eq!(form.property("localName").await?, "form");
    assert_eq!(form.css_value("display").await?, "block");
    assert_eq!(form.closest("form").await?.as_ref(), Some(&form));
    assert!(form.has_class("order").await? && form.matches_selector("form").await? && form.is_visible().await?);
    assert!(form.dimensions().await?.width > 0.0);
    assert!(form.has(by_label("City").outside("form")).await?);
    assert!(page.has(by_role("button").name("Around it")).await?);
    assert_eq!(page.get("[role=button] form").await?.name().await?, "");

    let missing = form.get("table").await.unwrap_err();
    assert!(missing.to_string().contains("button \"Send\""), "{missing}");
    for refused in [form.fill("a").await, form.set_value("a").await, form.set_contenteditable_value("a").await] {
        assert_eq!(refused.unwrap_err().kind(), ErrorKind::NotInteractable);
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn keys_and_the_pointer_work_whatever_the_controls_are_named() -> Result {
    let page = plain_form().await?;
    let (form, city) = (page.get(".order").await?, page.get(by_label("City")).await?);
    assert!(form.dispatch_event("ping").await?);
    form.click_at(600.0, 5.0).await?;
    assert!(form.is_focused().await?);
    form.mouse_away().await?;
    form.blur().await?;
    form.send_keys([Key::Char('a'), Key::Space, Key::Enter, Key::Escape, Key::End, Key::Tab]).await?;
    assert!(city.is_focused().await?);
    page.press_with(Modifiers::SHIFT, Key::Tab).await?;
    assert!(form.is_focused().await?);

    city.click().await?;
    page.press("Lund\n").await?;
    assert_eq!(city.value().await?, "Lund");
    assert!(form.has(by_role("button").name("Sent")).await?);
    Ok(())
}

fn field_keys() -> Vec<String> {
    property_names().into_iter().filter(|name| !USED_BY_THE_APP.contains(&name.as_str())).collect()
}

#[component]
fn Survey() -> Html {
    let form = use_form(|| {
        let mut builder = FormBuilder::new();
        builder.step(Step::new("Names"));
        for key in field_keys() {
            builder.field(key.clone(), Input::text(key).validate(required("Enter something")));
        }
        builder.step(Step::new("End")).field("remark", Input::text("Remark"));
        builder.build().unwrap()
    });
    let answered = use_state(|| 0);
    let output = html! { <output>{ *answered }</output> };
    let on_complete = move |record: Record| {
        answered.set(record.keys().filter(|key| record.get::<String>(key).is_some_and(|text| text == "x")).count());
    };
    html! { <><FormStepper<Record> {form} {on_complete} />{ output }</> }
}

#[wasm_bindgen_test]
async fn a_form_with_a_field_named_after_each_property_is_completed() -> Result {
    let page = Fixture::mount(html! { <Survey /> }).await?;
    let form = page.get(FormStepperHarness::filter()).await?;
    form.next().await?;
    assert_eq!(form.errors().await?.len(), field_keys().len());

    for field in form.fields().await? {
        field.fill("x").await?;
    }
    page.press(Key::Enter).await?;
    form.previous().await?;
    assert_eq!(form.field("closest").await?.value().await?, "x");
    form.next().await?;
    form.next().await?;
    assert_eq!(page.get("output").await?.text().await?, field_keys().len().to_string());
    page.unmount().await
}
