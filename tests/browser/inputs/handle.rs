//! The order of the handle's calls, which is the same for every type of input.

use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::harness::Locate;
use yew_form_stepper::prelude::*;

use super::case::{KEY, LABEL, form_of};
use super::page::Page;
use super::{Outcome, expect};

#[wasm_bindgen_test]
async fn an_answer_that_is_set_right_after_a_reset_is_kept() -> Outcome {
    let page = Page::mount(&form_of(Input::text(LABEL))).await?;
    page.handle.stepper().reset();
    page.handle.set(KEY, "Ada".to_owned())?;
    page.loader.settle().await?;
    expect("what the field shows", page.field().await?.value().await?, "Ada")
}
