//! Steps that were skipped stay skipped after a reload.

use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::FormBuilder;
use yew_form_stepper::harness::Result;
use yew_form_stepper::prelude::*;

use super::super::Mounted;
use super::Memory;

#[wasm_bindgen_test]
async fn skipped_steps_at_the_start_give_no_answers_after_a_reload() -> Result {
    let (store, mut builder) = (Memory::default(), FormBuilder::new());
    for key in ["a", "b", "c", "d"] {
        builder.step(Step::new(key).optional()).field(key, Input::text(format!("Text {key}")));
    }
    let form = builder.build().unwrap().draft(store.draft());
    let first = Mounted::new(form.clone()).await?;
    for key in ["a", "b", "c"] {
        first.fill(&format!("Text {key}"), "dropped").await?;
        first.press("Skip").await?;
    }
    first.page.unmount().await?;
    let reloaded = Mounted::new(form).await?;
    reloaded.until_step("d").await?;
    assert_eq!(reloaded.handle.submission().to_form_encoded(), "d=");
    Ok(())
}
