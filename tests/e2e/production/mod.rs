mod answers;
mod apply;
mod checkout;
mod remote_drafts;
mod server;
mod shop;
pub mod walk;

use yew_form_stepper::harness::{Locate, Result, TestElement, by_label, by_role};

use crate::support::Page;

async fn field(page: &Page, label: &str) -> Result<TestElement> {
    page.wait_to_get(by_label(label)).await
}

async fn press(page: &Page, button: &str) -> Result {
    page.wait_to_get(by_role("button").name(button)).await?.click().await
}

/// Waits until a field has focus, is marked as invalid and is described by `message`.
async fn until_refused(page: &Page, label: &str, message: &str) -> Result {
    page.wait_for(&format!("{label} to say {message}"), async || {
        let field = page.get(by_label(label)).await?;
        Ok(field.matches_selector("[aria-invalid=true]").await?
            && field.is_focused().await?
            && field.description().await?.contains(message))
    })
    .await
}
