//! Setting an answer after a reset, which is the same for every type of input.

use wasm_bindgen_test::wasm_bindgen_test;
use yew::html;
use yew_form_stepper::harness::{Fixture, Locate, by_label};
use yew_form_stepper::prelude::*;
use yew_form_stepper::{FormHandle, Record};

use super::case::{KEY, LABEL, form_of};
use super::{Outcome, expect};

#[wasm_bindgen_test]
async fn an_answer_that_is_set_in_on_reset_is_kept() -> Outcome {
    let (form, handle) = (form_of(Input::text(LABEL)), FormHandle::default());
    let setter = handle.clone();
    let on_reset = move |()| setter.set(KEY, "Ada".to_owned()).unwrap();
    let page = Fixture::mount(html! { <FormStepper<Record> {form} handle={handle.clone()} {on_reset} /> }).await?;
    handle.stepper().reset();
    page.settle().await?;
    expect("what the field shows", page.get(by_label(LABEL)).await?.value().await?, "Ada")
}
