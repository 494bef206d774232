//! The demo's forms, with real keys, a real pointer and a real print layout.

mod bench;
mod presses;
mod printing;
mod signin;
mod signup;

use yew_form_stepper::harness::*;

use crate::support::Page;

async fn open(name: &str) -> Result<(Page, FormStepperHarness)> {
    let page = Page::open(name).await?;
    let form = page.get(FormStepperHarness::filter()).await?;
    Ok((page, form))
}

/// The role and name of what has focus.
async fn focus(page: &Page) -> Result<String> {
    page.focused().await?.summary().await
}

/// Presses Tab until focus is on another element; a native date control has several stops of its own.
async fn tab(page: &Page, modifiers: Modifiers) -> Result<String> {
    let before = page.focused().await?;
    let stops = if before.matches_selector("[type=date]").await? { 5 } else { 1 };
    for _ in 0..stops {
        page.press_with(modifiers, Key::Tab).await?;
        if !before.is_focused().await? {
            break;
        }
    }
    focus(page).await
}

/// Tabs past the demo's own navigation, to the form's first stop.
async fn tab_into(page: &Page, form: &FormStepperHarness) -> Result<String> {
    for _ in 0..50 {
        let reached = tab(page, Modifiers::NONE).await?;
        if page.focused().await?.closest(FormStepperHarness::HOST).await?.as_ref() == Some(form.host()) {
            return Ok(reached);
        }
    }
    panic!("Tab never reaches the form");
}

/// Tabs to each control in turn, checks that it is the one expected, and types in it.
async fn tab_and_type(page: &Page, stops: &[(&str, &str)]) -> Result {
    for &(control, keys) in stops {
        assert_eq!(tab(page, Modifiers::NONE).await?, control);
        page.press(keys).await?;
    }
    Ok(())
}

/// A page of the demo in its theme, or with no style sheet at all.
async fn open_styled(name: &str, themed: bool) -> Result<(Page, FormStepperHarness)> {
    let (page, form) = open(name).await?;
    if !themed {
        page.execute("for (const sheet of document.styleSheets) sheet.disabled = true", vec![]).await?;
    }
    page.finish_animations().await?;
    Ok((page, form))
}
