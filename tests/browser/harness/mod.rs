//! The harness in the page: the shared contract, and what only this environment has.

#[path = "../../contract/mod.rs"]
mod contract;
mod environments;
mod field_names;
mod fixture;
mod form;
mod stepper;

use wasm_bindgen_test::wasm_bindgen_test as contract_test;
use yew::Html;
use yew_form_stepper::harness::{Fixture, Result};

async fn show(markup: &str) -> Result<Fixture> {
    // Yew owns only the wrapper, so a test may remove what is inside.
    Fixture::mount(Html::from_html_unchecked(format!("<div>{markup}</div>").into())).await
}
