use serde_json::json;
use wasm_bindgen_test::wasm_bindgen_test;

use super::*;

fn two_fields() -> FormBuilder {
    let mut builder = FormBuilder::new();
    builder.step(Step::new("One")).field("a", needed("A").hint("A hint").validate(min_length(3, "Too short")));
    builder.field("b", needed("B")).step(Step::new("Two")).field("c", needed("C"));
    builder
}

#[wasm_bindgen_test]
async fn an_error_shows_on_leaving_a_changed_field_and_goes_once_it_is_right() -> Result {
    let it = mount_record(two_fields()).await?;
    let input = it.page.get(by_label("A")).await?;
    input.send_keys(Key::Tab).await?;
    input.send_keys("x").await?;
    assert!(it.form.errors().await?.is_empty(), "neither passing through nor typing shows an error");
    assert_eq!(input.attribute("aria-required").await?.as_deref(), Some("true"));
    assert_eq!((input.attribute("aria-invalid").await?, input.description().await?), (None, "A hint".into()));

    it.page.press(Key::Tab).await?;
    assert_eq!(input.attribute("aria-invalid").await?.as_deref(), Some("true"));
    assert_eq!(input.description().await?, "Too short A hint");
    wait_until_spoken(&it.page, "A: Too short").await?;
    input.fill("xyz").await?;
    assert!(input.is_focused().await?, "the input is not rebuilt as its error comes and goes");
    input.send_keys(Key::Backspace).await?;
    assert!(it.form.errors().await?.is_empty());
    Ok(())
}

#[wasm_bindgen_test]
async fn a_refused_next_shows_this_steps_errors_and_focuses_the_first() -> Result {
    let it = mount_record(two_fields()).await?;
    let next = it.page.get(by_role("button").name("Next")).await?;
    assert!(!next.is_disabled().await?);
    next.click().await?;
    assert_eq!(
        (it.form.errors().await?, focus(&it.page).await?),
        (vec!["Enter A".into(), "Enter B".into()], "textbox A".into())
    );
    assert_eq!(it.form.stepper().await?.status().await?, None, "the focused field says it, once");

    it.page.press(Key::Enter).await?;
    wait_until_spoken(&it.page, "A: Enter A").await?;
    it.fill("A", "abc").await?;
    it.fill("B", "b").await?;
    it.page.press(Key::Enter).await?;
    assert_eq!((focus(&it.page).await?, it.form.errors().await?), ("tabpanel Two".into(), vec![]));
    Ok(())
}

#[wasm_bindgen_test]
async fn the_enter_of_an_ime_or_a_held_key_does_not_submit() -> Result {
    let it = lone(Input::text("It")).await?;
    let input = it.page.get(by_label("It")).await?;
    let goes_on = async |fields| input.dispatch_event_with("keydown", fields).await;
    assert!(!goes_on(json!({ "key": "Enter", "keyCode": 229 })).await?);
    assert!(!goes_on(json!({ "key": "Enter", "keyCode": 13, "repeat": true })).await?);
    assert!(goes_on(json!({ "key": "Enter", "keyCode": 13 })).await?);
    assert!(goes_on(json!({ "key": "a", "repeat": true })).await?);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_value_that_no_event_reported_is_taken() -> Result {
    let it = lone(needed("It")).await?;
    let input = it.page.root().query_selector("input").unwrap().unwrap();
    js_sys::Reflect::set(&input, &"value".into(), &"autofilled".into()).unwrap();
    assert_eq!(it.finish().await?.get::<String>("it").unwrap(), "autofilled");
    Ok(())
}

#[wasm_bindgen_test]
async fn the_error_summary_takes_focus_links_to_fields_and_shrinks() -> Result {
    let it = Mounted::of(two_fields().build().unwrap().error_summary()).await?;
    it.form.next().await?;
    assert_eq!(focus(&it.page).await?, "group There is a problem");
    assert!(!it.page.has(by_role("alert")).await?);
    click(&it.page, "link", "B: Enter B").await?;
    assert_eq!(focus(&it.page).await?, "textbox B");
    it.page.press("b").await?;
    assert_eq!(it.page.get(by_role("link")).await?.text().await?, "A: Enter A");
    it.fill("A", "abc").await?;
    assert!(!it.page.has(by_role("group").name("There is a problem")).await?);
    Ok(())
}
