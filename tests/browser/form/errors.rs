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

/// Presses Next, and runs `script` on the form once the errors are in the page, before the next frame.
async fn as_errors_appear(it: &Mounted<Record>, script: &str) -> Result {
    let watch = format!(
        "new MutationObserver((_, observer) => {{
            if (!root.querySelector('.yfs-error')) return;
            observer.disconnect();
            {script}
        }}).observe(root, {{ subtree: true, childList: true }})"
    );
    js_sys::Function::new_with_args("root", &watch).call1(it.page.root(), it.page.root()).unwrap();
    it.page.get(by_role("button").name("Next")).await?.send_keys(Key::Enter).await
}

#[wasm_bindgen_test]
async fn an_error_is_in_the_page_a_frame_before_focus_reaches_it() -> Result {
    let it = mount_record(two_fields()).await?;
    as_errors_appear(&it, "requestAnimationFrame(() => root.title = document.activeElement.textContent)").await?;
    assert_eq!(it.page.root().get_attribute("title").as_deref(), Some("Next"));
    assert_eq!(focus(&it.page).await?, "textbox A");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_key_in_that_frame_goes_to_the_field() -> Result {
    let it = mount_record(two_fields()).await?;
    let key = "document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key: 'x', bubbles: true }));
        document.execCommand('insertText', false, 'x')";
    as_errors_appear(&it, key).await?;
    assert_eq!(it.value("A").await?, "x");
    Ok(())
}

#[wasm_bindgen_test]
async fn focus_that_is_moved_in_that_frame_stays() -> Result {
    let it = mount_record(two_fields()).await?;
    as_errors_appear(&it, "root.querySelector('[name=b]').focus()").await?;
    assert_eq!(focus(&it.page).await?, "textbox B");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_new_error_on_the_focused_field_is_announced_unless_the_screen_reader_says_it_anyway() -> Result {
    for (system, first_words) in [("X11; Linux x86_64", "A: Has errors"), ("Macintosh; Intel Mac OS X", "A: Enter A")] {
        let _system = System::pretend(system);
        let it = mount_record(two_fields()).await?;
        let input = it.page.get(by_label("A")).await?;
        input.send_keys(Key::Enter).await?;
        wait_until_spoken(&it.page, first_words).await?;
        assert_eq!(input.description().await?, "Enter A A hint");
        input.send_keys(Key::Enter).await?;
        wait_until_spoken(&it.page, "A: Enter A").await?;
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn the_error_of_a_group_describes_the_control_that_takes_focus() -> Result {
    #[derive(Clone)]
    struct Row {
        name: Option<String>,
    }
    let (sizes, needed) = (|| options![1 => "Small", 2 => "Large"], || required("Choose"));
    for group in 0..3 {
        let it = match group {
            0 => lone(Input::radio_group("Size", sizes()).validate(needed())).await?,
            1 => lone(Input::checkbox_group("Sizes", sizes()).validate(needed())).await?,
            _ => {
                lone(Input::repeat("Rows", "Row", fields!(Row { name: Input::text("Name") })).validate(needed()))
                    .await?
            }
        };
        it.form.next().await?;
        assert_eq!(it.page.focused().await?.description().await?, "Choose", "{}", focus(&it.page).await?);
    }
    Ok(())
}
