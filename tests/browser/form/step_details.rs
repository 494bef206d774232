//! What a form passes on to its stepper's headers.

use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::{Cause, StepChange};

use super::*;

struct Order {
    note: Option<String>,
}

#[wasm_bindgen_test]
async fn a_form_has_a_steppers_names_headers_and_news() -> Result {
    let left = Log::new();
    let basket = Step::new("Basket")
        .rich_label(html! { "🛒" })
        .spoken_label("Your basket")
        .on_leave(left.listener().reform(|change: StepChange| change.cause));
    let form = form!(Order {
        basket => {},
        Step::new("Note").selectable(false) => { note: Input::text("Note") },
    });
    let mounted = Mounted::with(|handle, on_complete| {
        html! { <><h1 id="shop">{ "Shop" }</h1><FormStepper<Order> {form} {handle} {on_complete} labelled_by="shop" /></> }
    })
    .await?;
    let page = &mounted.page;
    assert!(page.has(by_role("tablist").name("Shop")).await?);
    click(page, "tab", "Note").await?;
    assert!(page.has(by_role("tabpanel").name("Your basket")).await? && left.take().is_empty());
    click(page, "button", "Next").await?;
    assert_eq!(left.take(), [Cause::Next]);
    mounted.fill("Note", "Ring twice").await?;
    page.press(Key::Enter).await?;
    assert_eq!(mounted.results.take()[0].note.as_deref(), Some("Ring twice"));
    Ok(())
}
