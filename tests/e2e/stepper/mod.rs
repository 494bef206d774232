//! The `steps` page, the themes and the demo's shell.

mod keys;
mod layouts;
mod policy;
mod scrolling;
mod shell;
mod themes;
mod undo;

use serde_json::json;
use yew_form_stepper::harness::{Locate, Result, TestElement, by_role};

use crate::support::Page;

pub async fn tab(page: &Page, name: &str) -> Result<TestElement> {
    page.get(by_role("tab").name(name)).await
}

pub async fn button(page: &Page, name: &str) -> Result<TestElement> {
    page.get(by_role("button").name(name)).await
}

async fn focused_name(page: &Page) -> Result<String> {
    page.focused().await?.name().await
}

/// The name of the one panel that shows.
async fn open_step(page: &Page) -> Result<String> {
    page.get(".yfs-panel:not([hidden])").await?.name().await
}

/// Changes one of the demo's selects as an app would change an option, with focus left where it is.
pub async fn change_setting(page: &Page, name: &str, value: &str) -> Result {
    let change = "const select = document.getElementById('setting-' + arguments[0]);
        select.value = arguments[1];
        select.dispatchEvent(new Event('change', { bubbles: true }))";
    page.execute(change, vec![json!(name), json!(value)]).await?;
    page.settle().await
}
