//! Options and searchable selects, with real keys.

use std::time::Duration;

use fantoccini::actions::{InputSource, PointerAction, TouchActions};
use serde_json::json;
use yew_form_stepper::harness::*;

use crate::support::{Engine, Page};

async fn combobox(page: &Page, label: &str) -> Result<ComboboxHarness> {
    page.get(ComboboxHarness::labelled(label)).await
}

#[tokio::test]
async fn the_page_completes_by_keyboard() -> Result {
    let page = Page::open("search").await?;
    combobox(&page, "Country").await?.control().await?.send_keys("aland").await?;
    page.press(Key::Enter).await?;
    page.press(Key::Tab).await?;
    page.press("ber").await?;
    page.wait_to_get(by_role("option").name("Bern")).await?;
    for key in [Key::ArrowDown, Key::ArrowDown, Key::Tab] {
        page.press(key).await?;
    }
    page.press("drama").await?;
    for key in [Key::Enter, Key::ArrowDown, Key::Enter] {
        page.press(key).await?;
    }
    page.assert_accessible().await?;
    for key in [Key::Escape, Key::Tab, Key::Tab, Key::Tab] {
        page.press(key).await?;
    }
    page.press("rust").await?;
    for key in [Key::Enter, Key::Tab, Key::Tab, Key::ArrowDown] {
        page.press(key).await?;
    }
    for _ in ["Lunch", "Dinner", "None of these"] {
        page.press(Key::Tab).await?;
        page.press(" ").await?;
    }
    page.assert_accessible().await?;
    page.press(Key::Tab).await?;
    page.press(Key::Enter).await?;
    let expected = json!({
        "country": "AX", "city": "Bern", "topics": ["history", "theatre"], "keywords": ["rust"], "ticket": "full",
        "meals": ["none"],
    });
    assert_eq!(page.result().await?, expected);
    Ok(())
}

#[tokio::test]
async fn errors_and_open_lists_are_accessible_and_fit_the_window() -> Result {
    let searches = [("Topics", ""), ("Topics", "zz"), ("Country", "united"), ("City", "fail")];
    for (look, width, searches) in [
        ("theme=default", 1280, &searches[..]),
        ("theme=material&scheme=dark&dir=rtl", 360, &searches[..1]),
        ("theme=bootstrap", 360, &searches[..1]),
        ("theme=tailwind&scheme=dark", 360, &searches[..1]),
    ] {
        let page = Page::open(&format!("search&{look}")).await?;
        page.set_viewport(width, 1100).await?;
        page.get(by_role("button").name("Book")).await?.click().await?;
        let topics = combobox(&page, "Topics").await?;
        topics.choose("Music").await?;
        page.get(FieldHarness::labelled("Ticket")).await?.choose("One day").await?;
        page.screenshot(&format!("search-{look}")).await?;
        for &(label, text) in searches {
            let combobox = combobox(&page, label).await?;
            if text.is_empty() {
                combobox.open().await?
            } else {
                combobox.search(text).await?
            }
            page.press(Key::ArrowDown).await?;
            page.screenshot(&format!("search-{look}-{label}{text}")).await?;
            page.assert_accessible().await?;
            assert_eq!(page.execute("return document.documentElement.scrollWidth <= innerWidth", vec![]).await?, true);
            combobox.close().await?;
        }
    }
    Ok(())
}

/// Only Chromium's driver makes real touches, so the other engines get a click.
async fn tap(page: &Page, element: &TestElement) -> Result {
    if Engine::current() != Engine::Chromium {
        return element.click().await;
    }
    let Dimensions { left, top, width, height, .. } = element.dimensions().await?;
    let (x, y) = ((left + width / 2.0).round(), (top + height / 2.0).round());
    let actions = [
        PointerAction::MoveTo { duration: Some(Duration::ZERO), x, y },
        PointerAction::Down { button: 0 },
        PointerAction::Up { button: 0 },
    ];
    page.client()
        .perform_actions(actions.into_iter().fold(TouchActions::new("finger".into()), InputSource::then))
        .await?;
    page.settle().await
}

#[tokio::test]
async fn a_finger_opens_the_list_and_scrolling_brings_the_rest() -> Result {
    let page = Page::open("search").await?;
    page.set_viewport(360, 740).await?;
    let country = combobox(&page, "Country").await?;
    tap(&page, &country.get(by_role("button").name("Show options")).await?).await?;
    country.wait_to_get(by_role("listbox").name("Country")).await?;
    let reaches_the_end = async || {
        page.execute("document.querySelector('[role=listbox]').scrollTop = 1e6", vec![]).await?;
        country.has("[aria-posinset='249']").await
    };
    page.wait_for("the last country", reaches_the_end).await?;
    reaches_the_end().await?;
    tap(&page, &country.get(by_role("option").selector("[aria-posinset='249']")).await?).await?;
    page.wait_for("the list to close", async || Ok(!country.is_open().await?)).await?;
    assert_eq!(country.text().await?, "Zimbabwe");
    assert!(country.control().await?.is_focused().await?);
    Ok(())
}

/// Types some words a key at a time, and gives for each key its quickest of five rounds, up to the end of layout.
const TIME_KEYS: &str = "return (async () => {
    const input = document.querySelector('[role=combobox]'), quickest = [];
    const texts = ['steel bolt 35', 'ecrou 9', 'r'].flatMap((text) => [...text].map((_, at) => text.slice(0, at + 1)));
    input.focus();
    for (let round = 0; round < 5; round++) {
        for (const [at, text] of texts.entries()) {
            await new Promise((resolve) => setTimeout(resolve));
            let end;
            const observer = new MutationObserver(() => { input.offsetHeight; end = performance.now(); });
            observer.observe(input.parentNode, { subtree: true, childList: true, attributes: true });
            const start = performance.now();
            input.value = text;
            input.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertText' }));
            await new Promise((resolve) => setTimeout(resolve, 20));
            observer.disconnect();
            if (end) quickest[at] = Math.min(quickest[at] ?? Infinity, end - start);
        }
    }
    return [quickest.filter(Number.isFinite).sort((a, b) => a - b), document.querySelectorAll('main *').length];
})()";

/// The time depends on the machine and the build, so it is printed. What keeps it short is asserted.
#[tokio::test]
async fn a_key_among_ten_thousand_options_draws_only_a_few() -> Result {
    let page = Page::open("search&options=10000").await?;
    let part = combobox(&page, "Part").await?;
    let measured = page.execute(TIME_KEYS, vec![]).await?;
    let times: Vec<_> = measured[0].as_array().unwrap().iter().filter_map(|time| time.as_f64()).collect();
    println!("ms for a key: median {:.1}, slowest {:.1}", times[times.len() / 2], times[times.len() - 1]);
    assert!(measured[1].as_u64().unwrap() < 200, "{} elements", measured[1]);

    part.search("9999").await?;
    page.press(Key::Enter).await?;
    page.press(Key::Enter).await?;
    assert_eq!(page.result().await?, json!({ "part": 9999 }));
    Ok(())
}
