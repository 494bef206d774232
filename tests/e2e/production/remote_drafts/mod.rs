//! Drafts on a real server.

mod server;

use std::time::Duration;

use axum::http::{Method, StatusCode};
use yew_form_stepper::harness::{Locate, Result, by_label, by_selector, containing};

use super::{field, press};
use crate::support::Page;
use server::DraftServer;

const SOON_MS: u32 = 50;
/// No test lasts this long, so only leaving can save.
const NEVER_MS: u32 = 3_600_000;
/// A save that takes this long ends after the page that sent it.
const SLOW: Duration = Duration::from_secs(2);

/// The demo's page, once it has asked for its draft.
async fn visit(page: &Page, server: &DraftServer, debounce: u32) -> Result {
    let before = server.state().requests.len();
    page.goto_at(&server.origin, &format!("remote&server=http&debounce={debounce}")).await?;
    page.wait_for("the load", async || Ok(server.state().requests[before..].contains(&Method::GET))).await?;
    page.settle().await
}

async fn open(debounce: u32) -> Result<(Page, DraftServer)> {
    let (page, server) = (Page::blank().await?, DraftServer::start().await);
    visit(&page, &server, debounce).await?;
    Ok((page, server))
}

async fn type_title(page: &Page, text: &str) -> Result {
    page.get(by_label(containing("Title"))).await?.send_keys(text).await
}

async fn until_title(page: &Page, text: &str) -> Result {
    page.wait_for(text, async || Ok(page.get(by_label(containing("Title"))).await?.value().await? == text)).await
}

async fn until_state(page: &Page, state: &str) -> Result {
    page.wait_to_get(by_selector(&format!(".yfs-draft-status[data-state={state}]"))).await.map(drop)
}

async fn until_stored(page: &Page, server: &DraftServer, key: &str, text: Option<&str>) -> Result {
    page.wait_for("the server's draft", async || Ok(server.answer(key).as_deref() == text)).await
}

async fn asks_before_unload(page: &Page) -> Result<bool> {
    Ok(page.execute("return !dispatchEvent(new Event('beforeunload', { cancelable: true }))", vec![]).await? == true)
}

#[tokio::test]
async fn a_draft_is_saved_comes_back_and_is_removed_by_the_send() -> Result {
    let (page, server) = open(SOON_MS).await?;
    type_title(&page, "Métiers à tisser").await?;
    press(&page, "Next").await?;
    field(&page, "Outline").await?.send_keys("Cards").await?;
    until_stored(&page, &server, "outline", Some("Cards")).await?;
    until_state(&page, "saved").await?;
    page.screenshot("remote-saved").await?;
    page.assert_accessible().await?;
    assert_eq!(page.execute("return sessionStorage.length + localStorage.length", vec![]).await?, 0);

    page.reload().await?;
    assert_eq!(field(&page, "Outline").await?.value().await?, "Cards");
    press(&page, "Submit").await?;
    assert_eq!(page.result().await?["title"], "Métiers à tisser");
    page.wait_for("the removal", async || Ok(server.state().draft.is_none())).await
}

#[tokio::test]
async fn a_failing_server_and_a_reload_lose_nothing() -> Result {
    let (page, server) = open(SOON_MS).await?;
    type_title(&page, "Looms").await?;
    until_stored(&page, &server, "title", Some("Looms")).await?;
    server.state().failure = Some(StatusCode::SERVICE_UNAVAILABLE);
    type_title(&page, " and cards").await?;
    until_state(&page, "failed").await?;
    page.wait_to_get(by_selector(".yfs-announcer").text("Not saved")).await?;
    page.screenshot("remote-failed").await?;
    page.assert_accessible().await?;
    assert!(asks_before_unload(&page).await?);

    page.reload().await?;
    until_title(&page, "Looms and cards").await?;
    until_state(&page, "failed").await?;
    assert_eq!(server.answer("title").as_deref(), Some("Looms"));
    server.state().failure = None;
    until_state(&page, "saved").await?;
    assert_eq!(server.answer("title").as_deref(), Some("Looms and cards"));
    assert!(!asks_before_unload(&page).await?);
    Ok(())
}

#[tokio::test]
async fn a_redirect_a_missing_address_and_a_refusal_are_no_success() -> Result {
    let (page, server) = open(SOON_MS).await?;
    for status in [StatusCode::SEE_OTHER, StatusCode::NOT_FOUND, StatusCode::PAYLOAD_TOO_LARGE] {
        server.state().failure = Some(status);
        type_title(&page, "a").await?;
        until_state(&page, "failed").await?;
        server.state().failure = None;
        page.execute("dispatchEvent(new Event('online'))", vec![]).await?;
        until_state(&page, "saved").await?;
    }
    assert_eq!(server.answer("title").as_deref(), Some("aaa"));
    Ok(())
}

#[tokio::test]
async fn a_sent_draft_that_could_not_be_removed_does_not_come_back() -> Result {
    let (page, server) = open(SOON_MS).await?;
    type_title(&page, "Looms").await?;
    press(&page, "Next").await?;
    until_state(&page, "saved").await?;
    server.state().failure = Some(StatusCode::INTERNAL_SERVER_ERROR);
    press(&page, "Submit").await?;
    page.result().await?;
    page.reload().await?;
    assert!(server.state().draft.is_some());
    server.state().failure = None;
    until_stored(&page, &server, "title", None).await?;
    until_title(&page, "").await
}

#[tokio::test]
async fn a_reload_or_a_link_within_the_debounce_saves() -> Result {
    let (page, server) = open(NEVER_MS).await?;
    server.state().save_time = SLOW;
    type_title(&page, "Looms").await?;
    assert_eq!(server.state().requests, [Method::GET]);
    page.reload().await?;
    until_title(&page, "Looms").await?;
    until_stored(&page, &server, "title", Some("Looms")).await?;
    page.wait_for("saving to end", async || Ok(!page.has("[data-state=saving]").await?)).await?;

    page.get(by_label(containing("Title"))).await?.fill("Cards").await?;
    page.goto("signin").await?;
    until_stored(&page, &server, "title", Some("Cards")).await
}

#[tokio::test]
async fn closing_the_tab_within_the_debounce_saves() -> Result {
    let (page, server) = (Page::blank().await?, DraftServer::start().await);
    server.state().save_time = SLOW;
    let (client, first) = (page.client(), page.client().window().await?);
    client.switch_to_window(client.new_window(true).await?.handle).await?;
    let typed = async {
        visit(&page, &server, NEVER_MS).await?;
        type_title(&page, "Looms").await.map(|()| server.answer("title"))
    };
    let stored_before_closing = typed.await;
    client.close_window().await?;
    client.switch_to_window(first).await?;
    assert_eq!(stored_before_closing?, None);
    until_stored(&page, &server, "title", Some("Looms")).await
}

#[tokio::test]
async fn a_draft_too_large_for_keepalive_is_saved_and_the_browser_asks_meanwhile() -> Result {
    let (page, server) = open(NEVER_MS).await?;
    type_title(&page, "Looms").await?;
    press(&page, "Next").await?;
    for (bytes, asks) in [(60_000, false), (60_002, false), (70_000, true)] {
        let text = "é".repeat(bytes / 2);
        field(&page, "Outline").await?.set_value(&text).await?;
        assert_eq!(asks_before_unload(&page).await?, asks, "{bytes}");
        until_state(&page, "saved").await?;
        assert_eq!(server.answer("outline"), Some(text));
    }
    Ok(())
}

#[tokio::test]
async fn the_demo_works_without_a_server() -> Result {
    let page = Page::open("remote").await?;
    let outage = page.get(by_label("The pretend server is down")).await?;
    outage.click().await?;
    type_title(&page, "Looms").await?;
    until_state(&page, "failed").await?;
    outage.click().await?;
    until_state(&page, "saved").await?;
    page.reload().await?;
    until_title(&page, "Looms").await
}
