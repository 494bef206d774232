use wasm_bindgen_test::wasm_bindgen_test;
use yew::prelude::*;
use yew::{LocalServerRenderer, Renderer};
use yew_form_stepper::harness::{Loader, by_role};
use yew_form_stepper::{Form, FormStepper};

use super::*;
use crate::production::Letter;

#[derive(PartialEq, Properties)]
struct Props {
    form: Form<Letter>,
}

#[component]
fn App(props: &Props) -> Html {
    html! { <FormStepper<Letter> form={props.form.clone()} /> }
}

#[wasm_bindgen_test]
async fn the_store_is_called_only_after_hydration() -> Result {
    let (remote, document) = (Remote::holding(UNSENT), window().document().unwrap());
    let props = || Props { form: letter().draft(remote.draft()) };
    let root = document.create_element("div").unwrap();
    root.set_inner_html(&LocalServerRenderer::<App>::with_props(props()).render().await);
    document.body().unwrap().append_child(&root).unwrap();
    let page = Loader::in_element(&root)?;
    let line = page.get(LINE).await?;
    assert!(remote.calls().is_empty());

    let app = Renderer::<App>::with_root_and_props(root.clone(), props()).hydrate();
    page.wait_to_get(by_role("textbox").name("Body")).await?.fill("Dear").await?;
    page.wait_for("the save", async || Ok(line.text().await? == "Saved")).await?;
    assert_eq!(remote.answer("body"), Some("Dear".into()));
    app.destroy();
    root.remove();
    Ok(())
}
