//! The demo's menus, with real keys and a real pointer.

mod keyboard;
mod links;
mod looks;
mod pointer;

use yew_form_stepper::harness::menu::*;
use yew_form_stepper::harness::*;

use crate::support::Page;

async fn button(page: &Page, name: &str) -> Result<TestElement> {
    page.get(by_role("button").name(name)).await
}

async fn item(page: &Page, name: &str) -> Result<TestElement> {
    page.get(by_selector("[role^=menuitem]").name(name)).await
}

async fn chosen(page: &Page) -> Result<String> {
    page.get("#chosen").await?.text().await
}

/// Waits until this has focus and these popups are showing, outermost first.
async fn until(page: &Page, focus: &str, popups: &[&str]) -> Result {
    let reached = async || {
        let showing = page.get_all(by_role("menu").selector(":popover-open")).await?;
        let (focused, names) =
            (page.focused().await?.name().await?, page.batch(showing.iter().map(TestElement::name)).await?);
        let seen = Error::new(ErrorKind::NotFound, format!("focus is on {focused:?} with {names:?}"));
        if focused == focus && names == popups { Ok(true) } else { Err(seen) }
    };
    page.wait_for(&format!("focus on {focus:?} with {popups:?}"), reached).await
}

async fn walk(page: &Page, steps: &[(Key, &str, &[&str])]) -> Result {
    for (key, focus, popups) in steps {
        page.press(*key).await?;
        until(page, focus, popups).await?;
    }
    Ok(())
}
