use yew_form_stepper::harness::icon::{IconHarness, IconState};
use yew_form_stepper::harness::*;

use super::open;
use super::server::Server;
use crate::support::Page;

async fn press(page: &Page, button: &str) -> Result {
    page.get(by_role("button").name(button)).await?.click().await
}

/// Mounts a new icon for a path of the server.
async fn load(page: &Page, server: &Server, path: &str) -> Result<IconHarness> {
    page.get(by_label("SVG address")).await?.set_value(&format!("{}{path}", server.origin)).await?;
    press(page, "Load").await?;
    page.get(IconHarness::filter().ancestor("#loaded")).await
}

async fn drawn_text(icon: &IconHarness) -> Result<String> {
    assert_eq!(icon.wait_until_loaded().await?, IconState::Ready);
    icon.host().text().await
}

async fn assert_fails(page: &Page, icon: &IconHarness, cause: &str) -> Result {
    page.wait_to_get(by_role("status").text(containing(cause))).await?;
    assert_eq!((icon.state().await?, icon.host().dimensions().await?.width), (IconState::Failed, 128.0));
    assert!(!icon.has("svg").await?);
    Ok(())
}

#[tokio::test]
async fn a_bad_reply_is_reported_with_its_cause() -> Result {
    let (server, page) = (Server::start().await, open("icons").await?);
    for (path, cause) in [
        ("/absent.svg", "absent.svg: the server replied with status 404"),
        ("/page.svg", "page.svg: the content is not SVG"),
        ("/huge.svg", "huge.svg: the SVG is over 8 MB"),
        ("/endless.svg", "endless.svg: the SVG is over 8 MB"),
    ] {
        assert_fails(&page, &load(&page, &server, path).await?, cause).await?;
    }
    page.screenshot("icons-failed").await?;
    assert_eq!(drawn_text(&load(&page, &server, "/latin.svg").await?).await?, "é");
    Ok(())
}

#[tokio::test]
async fn icons_that_wait_for_a_slow_reply_keep_their_space_and_share_one_request() -> Result {
    let (server, page) = (Server::start().await, open("icons").await?);
    load(&page, &server, "/slow.svg").await?;
    let second = load(&page, &server, "/folder/../slow.svg").await?;
    assert_eq!((second.state().await?, second.host().dimensions().await?.width), (IconState::Loading, 128.0));
    server.release();
    assert_eq!(drawn_text(&second).await?, "slow");
    assert_eq!(server.requests(), ["/slow.svg"]);
    Ok(())
}

#[tokio::test]
async fn a_reply_that_never_comes_times_out() -> Result {
    let (server, page) = (Server::start().await, open("icons").await?);
    let hurry =
        "const timeout = AbortSignal.timeout.bind(AbortSignal); AbortSignal.timeout = (ms) => timeout(ms / 300)";
    page.execute(hurry, vec![]).await?;
    assert_fails(&page, &load(&page, &server, "/slow.svg").await?, "more than 30 seconds").await
}

#[tokio::test]
async fn a_file_is_cached_until_the_cache_is_cleared() -> Result {
    let (server, page) = (Server::start().await, open("icons").await?);
    for _ in 0..2 {
        assert_eq!(drawn_text(&load(&page, &server, "/good.svg").await?).await?, "good");
    }
    assert_eq!(server.requests().len(), 1);
    press(&page, "Clear the cache").await?;
    assert_eq!(drawn_text(&load(&page, &server, "/good.svg").await?).await?, "good");
    assert_eq!(server.requests().len(), 2);
    Ok(())
}

#[tokio::test]
async fn a_failure_is_not_cached_and_can_be_retried() -> Result {
    let (server, page) = (Server::start().await, open("icons").await?);
    assert_fails(&page, &load(&page, &server, "/flaky.svg").await?, "status 503").await?;
    let icon = load(&page, &server, "/flaky.svg").await?;
    assert_fails(&page, &icon, "status 503").await?;
    server.release();
    press(&page, "Retry failed icons").await?;
    assert_eq!(drawn_text(&icon).await?, "mended");
    assert_eq!(server.requests().len(), 3);
    Ok(())
}

#[tokio::test]
async fn nothing_that_an_svg_refers_to_is_requested() -> Result {
    let (server, page) = (Server::start().await, open("icons").await?);
    let at = &server.origin;
    let source = format!(
        "<?xml-stylesheet href='{at}/sheet.css'?><!DOCTYPE svg SYSTEM '{at}/svg.dtd'>
        <svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 9 9'>
        <style>@import '{at}/import.css'; @font-face {{ font-family: a; src: url({at}/font.woff) }}
        text {{ font-family: a; fill: url({at}/paint.svg#a); mask-image: url({at}/mask.png) }}</style>
        <script href='{at}/script.js'/><image href='{at}/image.png' width='9' height='9'/><use href='{at}/use.svg#a'/>
        <filter id='f'><feImage href='{at}/filter.png'/></filter>
        <foreignObject><img xmlns='http://www.w3.org/1999/xhtml' src='{at}/img.png'/></foreignObject>
        <text y='9' filter='url(#f)' style='background: url({at}/background.png)'>inert</text></svg>"
    );
    page.get(by_label("SVG source")).await?.set_value(&source).await?;
    assert_eq!(drawn_text(&page.get(IconHarness::filter().ancestor("#preview")).await?).await?, "inert");
    // A later request that has been answered shows that any earlier one had its chance.
    drawn_text(&load(&page, &server, "/good.svg").await?).await?;
    assert_eq!(server.requests(), ["/good.svg"]);
    Ok(())
}
