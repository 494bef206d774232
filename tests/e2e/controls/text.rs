//! The `inputs` page, and masks, with real keys.

use serde_json::{Value, json};
use yew_form_stepper::harness::{Key, Locate, Modifiers, Result, TestElement, by_label, by_role};

use crate::support::{Engine, Page};

/// Presses Tab until the control with this name has focus. A time takes a different number of presses in each engine.
async fn tab_to(page: &Page, name: &str) -> Result<TestElement> {
    for _ in 0..6 {
        page.press(Key::Tab).await?;
        let focused = page.focused().await?;
        if focused.name().await? == name {
            return Ok(focused);
        }
    }
    panic!("Tab does not reach {name}");
}

async fn inspect(page: &Page, name: &str) -> Result {
    for width in [360, 1280] {
        page.set_viewport(width, 800).await?;
        page.assert_accessible().await?;
        let fits = "return document.documentElement.scrollWidth <= document.documentElement.clientWidth";
        assert_eq!(page.execute(fits, vec![]).await?, true, "{name} at {width}");
        page.screenshot(&format!("{name}-{width}")).await?;
    }
    Ok(())
}

/// The text that has focus, with a `|` at the caret.
async fn with_caret(page: &Page) -> Result<Value> {
    let script =
        "const { value, selectionEnd: at } = document.activeElement; return value.slice(0, at) + '|' + value.slice(at)";
    page.execute(script, vec![]).await
}

#[tokio::test]
async fn the_inputs_page_is_completed_by_keyboard_alone() -> Result {
    let page = Page::open("inputs").await?;
    page.assert_accessible().await?;
    page.get(by_role("link").name("Jump to the example")).await?.send_keys(Key::Enter).await?;
    let time = tab_to(&page, "Time").await?;
    // WebKit doesn't move on to the minutes by itself.
    page.press(if Engine::current() == Engine::WebKit { "11\t30" } else { "1130" }).await?;
    // A clock of 12 hours has a third part.
    if time.value().await?.is_empty() {
        page.press(if Engine::current() == Engine::WebKit { "\tA" } else { "A" }).await?;
    }
    tab_to(&page, "One-time code").await?;
    page.press("012 345").await?;
    let volume = tab_to(&page, "Volume").await?;
    page.press([Key::End, Key::ArrowLeft, Key::ArrowDown, Key::ArrowLeft]).await?;
    assert_eq!(volume.role().await?.as_deref(), Some("slider"));
    assert_eq!(page.get(".yfs-slider-value").await?.text().await?, "7");
    let notifications = tab_to(&page, "Notifications").await?;
    page.press(Key::Space).await?;
    assert_eq!(notifications.role().await?.as_deref(), Some("switch"));
    tab_to(&page, "Topics").await?;
    for search in ["econ", "art"] {
        page.press(search).await?;
        page.press([Key::ArrowDown, Key::Enter]).await?;
    }
    tab_to(&page, "Title").await?;
    page.press("Hello, World").await?;
    assert_eq!(tab_to(&page, "Slug").await?.value().await?, "hello-world");
    page.press([Key::End, '2'.into()]).await?;
    page.press_with(Modifiers::SHIFT, Key::Tab).await?;
    page.press([Key::End, 's'.into()]).await?;
    inspect(&page, "inputs").await?;
    tab_to(&page, "Send").await?;
    page.press(Key::Enter).await?;
    let expected = json!({
        "time": "11:30:00", "code": "012345", "volume": 7, "notifications": true, "topics": ["Art", "Économie"],
        "title": "Hello, Worlds", "slug": "hello-world2",
    });
    assert_eq!(page.result().await?, expected);
    Ok(())
}

#[tokio::test]
async fn untouched_inputs_give_what_they_show() -> Result {
    let page = Page::open("inputs").await?;
    page.get(by_role("button").name("Send")).await?.send_keys(Key::Enter).await?;
    let expected = json!({
        "time": null, "code": null, "volume": 0, "notifications": false, "topics": null, "title": null, "slug": null,
    });
    assert_eq!(page.result().await?, expected);
    Ok(())
}

#[tokio::test]
async fn a_mask_keeps_the_caret_through_edits_paste_undo_and_redo() -> Result {
    let page = Page::open("inputs&extras=1").await?;
    page.get(by_label("Instructions")).await?.send_keys("98-76").await?;
    page.press_with(Modifiers::CONTROL, "ax").await?;
    page.get(by_label("Tracking number")).await?.send_keys("123456789").await?;
    assert_eq!(with_caret(&page).await?, "1234 5678 9|");

    page.press([Key::Home, Key::ArrowRight, Key::ArrowRight]).await?;
    let mut steps = vec![with_caret(&page).await?];
    for (modifiers, keys, expected) in [
        (Modifiers::NONE, &['0'.into(), '0'.into()][..], "1200| 3456 789"),
        (Modifiers::NONE, &[Key::Delete], "1200| 4567 89"),
        (Modifiers::CONTROL, &['v'.into()], "1200 9876| 4567 89"),
    ] {
        page.press_with(modifiers, keys).await?;
        assert_eq!(with_caret(&page).await?, expected);
        steps.push(json!(expected));
    }
    for step in steps.iter().rev().skip(1) {
        page.press_with(Modifiers::CONTROL, "z").await?;
        assert_eq!(with_caret(&page).await?, *step);
    }
    page.press_with(Modifiers::CONTROL, "zz").await?;
    assert_eq!(with_caret(&page).await?, "|");
    page.press_with(Modifiers::CONTROL, "y").await?;
    page.press_with(Modifiers::CONTROL | Modifiers::SHIFT, "zzz").await?;
    assert_eq!(with_caret(&page).await?, steps[3]);

    page.press([Key::ArrowRight, Key::Backspace]).await?;
    assert_eq!(with_caret(&page).await?, "1200 987|4 5678 9");
    // The form must have the text that Undo brought back.
    page.press_with(Modifiers::CONTROL, "z").await?;
    page.press(Key::Enter).await?;
    assert_eq!(page.result().await?["tracking"], "12009876456789");
    Ok(())
}

#[tokio::test]
async fn text_with_extras_is_accessible_in_both_directions_and_with_errors() -> Result {
    for direction in ["ltr", "rtl"] {
        let page = Page::open(&format!("inputs&extras=1&dir={direction}")).await?;
        let long = "Ring twice.\n".repeat(9);
        for (label, text) in [("Worth", "x"), ("Weight", "1.5"), ("Tracking number", "12345"), ("Postcode", "sw1a1aa")]
        {
            page.get(by_label(label)).await?.fill(text).await?;
        }
        let instructions = page.get(by_label("Instructions")).await?;
        instructions.set_value(&long).await?;
        page.get(by_role("button").name("Send")).await?.send_keys(Key::Enter).await?;
        assert_eq!(page.get(by_label("Postcode")).await?.value().await?, "SW1A 1AA");
        assert_eq!(page.get(by_label("Weight")).await?.description().await?, "kg");
        assert_eq!(instructions.description().await?, "Use 100 characters or fewer Character limit: 100");
        inspect(&page, &format!("extras-{direction}")).await?;

        let gap = "const [box, unit] = document.querySelector('[name=weight]').parentElement.children;
            const [a, b] = [box, unit].map((it) => it.getBoundingClientRect());
            return Math.round(Math.max(a.left, b.left) - Math.min(a.right, b.right)) === 0 && a.height === b.height";
        assert_eq!(page.execute(gap, vec![]).await?, true, "the suffix touches its box");
    }
    Ok(())
}
