//! A page translator swaps each text node for a `<font>` element of its own.

use wasm_bindgen::JsValue;
use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::{Indicator, Load, StepLoader, Strings};

use super::*;
use crate::support::{Server, click, focus};

/// Swaps the nodes as a translator does, and keeps their words.
fn translate(page: &Fixture) {
    let swap = "const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT), texts = [];
        while (walker.nextNode()) texts.push(walker.currentNode);
        for (const text of texts) {
            const font = document.createElement('font');
            font.textContent = text.data;
            text.replaceWith(font);
        }";
    js_sys::Function::new_with_args("root", swap).call1(&JsValue::NULL, page.root()).unwrap();
}

#[wasm_bindgen_test]
async fn headers_and_the_position_follow_each_move() -> Result {
    let options = linear().indicator(Indicator::Done, |_| Html::from("★"));
    let (page, stepper) = mount(stepper(options, three())).await?;
    translate(&page);
    click(&page, "button", "Next").await?;
    assert_eq!(page.get(by_role("tabpanel").name("Two")).await?.description().await?, "Step 2 of 3");
    translate(&page);
    stepper.next().await?;
    for (name, text) in [("One", "★OneCompleted"), ("Two", "★TwoCompleted"), ("Three", "3Three")] {
        let header = page.get(by_role("tab").name(name)).await?;
        assert_eq!(header.text().await?.replace(' ', ""), text);
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn a_button_keeps_focus_while_its_text_changes() -> Result {
    let view = |strings: Strings, label| {
        let first = step_with("One", |step| (step.id, step.label) = (Some("first".into()), label));
        stepper(linear().strings(strings), vec![first, step("Two"), step("Three")])
    };
    let (mut page, _) = mount(view(Strings::english(), "One".into())).await?;
    page.get(by_role("button").name("Next")).await?.focus().await?;
    translate(&page);
    page.update(view(Strings::german(), "Eins".into())).await?;
    assert_eq!(focus(&page).await?, "button Weiter");
    assert_eq!(page.get(by_role("tab").name("Three")).await?.description().await?, "Gesperrt");
    assert!(page.has(by_role("tab").name("Eins")).await?);
    Ok(())
}

#[wasm_bindgen_test]
async fn the_open_dialog_follows_the_language() -> Result {
    let view = |strings| {
        let steps = vec![step_with("One", |step| step.unsaved = true), step("Two")];
        stepper(StepperOptions::new().confirm_leave(true).strings(strings), steps)
    };
    let (mut page, _) = mount(view(Strings::german())).await?;
    click(&page, "tab", "Two").await?;
    translate(&page);
    page.update(view(Strings::english())).await?;
    assert!(page.has(by_role("alertdialog").name("Discard your changes?")).await?);
    assert_eq!(focus(&page).await?, "button Keep editing");
    Ok(())
}

#[wasm_bindgen_test]
async fn loaded_text_goes_when_it_is_loaded_again() -> Result {
    let server = Server::<u8, std::result::Result<Html, String>>::new();
    let asked = server.clone();
    let load = Load::new(move |input| asked.ask(input));
    let view = |input: u8| {
        let content = html! { <StepLoader<u8> {input} load={load.clone()} /> };
        stepper(linear(), vec![step_with("One", |step| step.children = content), step("Two")])
    };
    let (mut page, _) = mount(view(1)).await?;
    for (input, reply, shown) in [(2, Ok("Acme".into()), "Acme"), (3, Ok("Bolt".into()), "Bolt")] {
        translate(&page);
        server.reply(&page, reply).await?;
        assert_eq!(page.get(by_role("tabpanel")).await?.text().await?, shown);
        translate(&page);
        page.update(view(input)).await?;
        assert_eq!(page.get(by_role("tabpanel")).await?.text().await?, "Loading…");
    }
    Ok(())
}
