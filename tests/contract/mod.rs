//! What the harness promises in every environment. The page tests and the WebDriver tests both include this module,
//! and each supplies `contract_test`, its test attribute, and `show`, which puts markup on a page.

mod keyboard;
mod looking_up;
mod pointer;
mod queries;
mod reading;
mod waiting;

use yew_form_stepper::harness::*;

use super::{contract_test, show};

/// Wraps markup so that events of these types add the value of a JavaScript expression to the [`log`].
fn logging(types: &[&str], entry: &str, markup: &str) -> String {
    let append = format!("this.dataset.log += ' ' + ({entry})");
    let listeners: String = types.iter().map(|name| format!(r#" on{name}="{append}""#)).collect();
    format!(r#"<div data-log=""{listeners}>{markup}</div>"#)
}

async fn log(page: &impl Locate) -> Result<String> {
    Ok(page.get("[data-log]").await?.attribute("data-log").await?.unwrap_or_default().trim().into())
}

async fn texts(elements: Vec<TestElement>) -> Result<Vec<String>> {
    let Some(first) = elements.first() else { return Ok(vec![]) };
    first.batch(elements.iter().map(TestElement::text)).await
}

#[track_caller]
fn assert_fails<T>(outcome: Result<T>, kind: ErrorKind, phrases: &[&str]) {
    let Err(error) = outcome else { panic!("expected {kind:?}, but the call succeeded") };
    assert_eq!(error.kind(), kind, "{error}");
    for phrase in phrases {
        assert!(error.to_string().contains(phrase), "`{phrase}` is not in: {error}");
    }
}
