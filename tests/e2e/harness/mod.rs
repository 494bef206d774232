//! The harness over WebDriver: the shared contract, and what only this environment has.

#[path = "../../contract/mod.rs"]
mod contract;

use serde_json::json;
use tokio::test as contract_test;
use yew_form_stepper::harness::*;

use crate::support::{Engine, Page};

async fn show(markup: &str) -> Result<Page> {
    let page = Page::blank().await?;
    page.execute("document.body.innerHTML = arguments[0]", vec![json!(markup)]).await?;
    Ok(page)
}

#[tokio::test]
async fn keys_and_clicks_are_trusted() -> Result {
    let record = "this.title += event.isTrusted + ' '";
    let page = show(&format!(r#"<input onkeydown="{record}" onclick="{record}">"#)).await?;
    let input = page.get("input").await?;
    input.click().await?;
    input.send_keys("a").await?;
    assert_eq!(input.attribute("title").await?.as_deref(), Some("true true "));
    assert!(input.dom_element().unwrap_err().to_string().contains("runs in the page"));
    Ok(())
}

#[tokio::test]
async fn a_loader_outlives_a_page_load_and_an_element_does_not() -> Result {
    let page = show(r#"<a href="?again">Again</a>"#).await?;
    let link = page.get("a").await?;
    link.click().await?;
    page.wait_for("the next page", async || Ok(!page.has("a").await?)).await?;
    page.get("body").await?;
    assert_eq!(link.text().await.map_err(|error| error.kind()), Err(ErrorKind::Detached));
    Ok(())
}

#[tokio::test]
async fn axe_reports_a_violation() -> Result {
    let page = show("<main><h1>Title</h1><input></main>").await?;
    let violations = page.axe_violations().await?;
    assert!(violations.len() == 1 && violations[0].starts_with("label:"), "{violations:?}");
    Ok(())
}

#[tokio::test]
async fn the_viewport_takes_the_size_asked_for() -> Result {
    let page = Page::blank().await?;
    let narrowest = if Engine::current() == Engine::Chromium { 320 } else { 500 };
    for (asked, width, height) in [(700, 700, 500), (320, narrowest, 600)] {
        page.set_viewport(asked, height).await?;
        assert_eq!(page.execute("return [innerWidth, innerHeight]", vec![]).await?, json!([width, height]));
    }
    Ok(())
}
