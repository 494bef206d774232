//! The harness in the page: the shared contract, and what only this environment has.

#[path = "../../contract/mod.rs"]
mod contract;
mod fixture;

use wasm_bindgen_test::wasm_bindgen_test as contract_test;
use yew::Html;
use yew_form_stepper::harness::{Fixture, Result};

async fn show(markup: &str) -> Result<Fixture> {
    Fixture::mount(Html::from_html_unchecked(markup.to_owned().into())).await
}
