//! Goes through a long form by role and name.

use yew_form_stepper::harness::{Key, Locate, Result, TestElement, by_role, containing};

use super::{field, press};
use crate::support::{Engine, Page};

/// Waits until a step is open, and gives its panel.
pub async fn step(page: &Page, title: &str) -> Result<TestElement> {
    page.wait_to_get(by_role("tabpanel").name(containing(title))).await
}

pub async fn next(page: &Page, title: &str) -> Result<TestElement> {
    press(page, "Next").await?;
    step(page, title).await
}

pub async fn back(page: &Page, title: &str) -> Result<TestElement> {
    press(page, "Back").await?;
    step(page, title).await
}

pub async fn fill(page: &Page, answers: &[(&str, &str)]) -> Result {
    for (label, text) in answers {
        field(page, label).await?.fill(text).await?;
    }
    Ok(())
}

pub async fn tick(page: &Page, label: &str) -> Result {
    field(page, label).await?.click().await
}

pub async fn value(page: &Page, label: &str) -> Result<String> {
    field(page, label).await?.value().await
}

pub async fn assert_says(element: &TestElement, phrases: &[&str]) -> Result {
    let text = element.text().await?;
    assert!(phrases.iter().all(|phrase| text.contains(phrase)), "{phrases:?} in {text}");
    Ok(())
}

/// Fails if axe-core finds a violation or the page scrolls sideways, on a phone or on a desktop.
pub async fn inspect(page: &Page, name: &str) -> Result {
    for (width, height) in [(360, 1400), (1280, 900)] {
        page.set_viewport(width, if page_can_be_tall() { height } else { 800 }).await?;
        page.assert_accessible().await?;
        let overflow = "return document.documentElement.scrollWidth - document.documentElement.clientWidth";
        assert_eq!(page.execute(overflow, vec![]).await?, 0, "{name} at {width}");
        page.screenshot(&format!("{name}-{width}")).await?;
    }
    Ok(())
}

/// Only Chromium can pretend that its window is taller than the screen.
fn page_can_be_tall() -> bool {
    Engine::current() == Engine::Chromium
}

/// Presses Tab until focus is on the element with this role and name.
pub async fn tab_to(page: &Page, role: &str, name: &str) -> Result {
    let wanted = page.wait_to_get(by_role(role).name(name)).await?;
    for _ in 0..60 {
        if wanted.is_focused().await? {
            return Ok(());
        }
        page.press(Key::Tab).await?;
    }
    panic!("Tab never reached the {role} “{name}”");
}

/// Tabs to a button and presses Enter.
pub async fn key_press(page: &Page, button: &str) -> Result {
    tab_to(page, "button", button).await?;
    page.press(Key::Enter).await
}

/// Tabs to each text box and types in it.
pub async fn key_in(page: &Page, answers: &[(&str, &str)]) -> Result {
    for (label, text) in answers {
        tab_to(page, "textbox", label).await?;
        page.press(*text).await?;
    }
    Ok(())
}

/// Tabs to a checkbox, or to the first of some radio buttons, and presses Space.
pub async fn key_tick(page: &Page, role: &str, label: &str) -> Result {
    tab_to(page, role, label).await?;
    page.press(" ").await
}

/// Presses Enter where focus is, and waits for the next step.
pub async fn enter(page: &Page, title: &str) -> Result<TestElement> {
    page.press(Key::Enter).await?;
    step(page, title).await
}
