use yew_form_stepper::harness::{Key, Locate, Result};

use crate::support::{Engine, Page};

#[path = "../../browser/toolkit/tab_order_cases.rs"]
mod cases;

const FOCUSED_ID: &str = "let focused = document.activeElement;
    while (focused.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
    return focused.id || focused.outerHTML";

#[tokio::test]
async fn real_tab_presses_give_the_orders_that_the_checks_are_held_to() -> Result {
    let page = Page::blank().await?;
    let engine = match Engine::current() {
        Engine::Chromium => cases::CHROMIUM,
        Engine::Firefox => cases::FIREFOX,
        Engine::WebKit => cases::WEBKIT,
    };
    for (markup, expected) in cases::all(engine) {
        let framed = format!("<input id=start tabindex=1>{markup}<input id=end>");
        page.execute("document.body.setHTMLUnsafe(arguments[0])", vec![framed.into()]).await?;
        page.get("#start").await?.focus().await?;
        let mut stops = Vec::new();
        while stops.len() < 20 && stops.last().is_none_or(|id| id != "end") {
            page.press(Key::Tab).await?;
            stops.push(page.execute(FOCUSED_ID, vec![]).await?.as_str().unwrap_or_default().to_owned());
        }
        assert_eq!(stops.join(" "), format!("{expected} end").trim_start(), "{markup}");
    }
    Ok(())
}
