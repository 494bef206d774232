//! The demo under what a site or a browser may impose on it: a security policy, and page translation.

mod policy;
mod translation;
#[path = "../../shared/translator.rs"]
mod translator;

use yew_form_stepper::harness::{Locate, Result, by_role};

use crate::support::Page;

async fn press(page: &Page, button: &str) -> Result {
    page.wait_to_get(by_role("button").name(button)).await?.click().await
}
