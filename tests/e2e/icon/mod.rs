//! The icons page, and icons that load from a real server.

mod loading;
mod server;
mod server_rendering;

use yew_form_stepper::harness::icon::{IconHarness, IconState};
use yew_form_stepper::harness::*;

use crate::support::Page;

async fn open(query: &str) -> Result<Page> {
    let page = Page::open(query).await?;
    page.wait_for("every icon", async || Ok(!page.has(".yfs-icon[data-state=loading]").await?)).await?;
    page.execute("return document.fonts.ready.then(() => true)", vec![]).await?;
    Ok(page)
}

#[tokio::test]
async fn every_source_draws_and_the_page_is_accessible() -> Result {
    let page = open("icons").await?;
    let failed = page.get(IconHarness::filter().selector("[data-state=failed]")).await?;
    assert_eq!(failed.source_name().await?.as_deref(), Some("unknown"));
    assert_eq!(failed.host().dimensions().await?.width, 32.0);
    assert!(page.has(by_role("img").name("Warning")).await?);

    let ligature = page.get(IconHarness::filter().source_name("home")).await?;
    let overflow = ligature.get(".yfs-icon-content").await?.property("scrollWidth").await?;
    assert_eq!(overflow, 32, "the word has become one glyph");
    let sprite_requests =
        "return performance.getEntriesByType('resource').filter((it) => it.name.endsWith('sprite.svg')).length";
    assert_eq!(page.execute(sprite_requests, vec![]).await?, 1);
    page.set_viewport(1100, 1000).await?;
    page.screenshot("icons").await?;
    page.assert_accessible().await
}

#[tokio::test]
async fn the_arrow_is_mirrored_from_right_to_left() -> Result {
    let page = open("icons&dir=rtl").await?;
    assert!(page.get(IconHarness::filter().source_name("next")).await?.is_mirrored().await?);
    assert!(!page.get(IconHarness::filter().source_name("done")).await?.is_mirrored().await?);
    page.screenshot("icons-rtl").await?;
    Ok(())
}

#[tokio::test]
async fn typed_source_is_drawn_or_explained() -> Result {
    let page = open("icons").await?;
    let source = page.get(by_label("SVG source")).await?;
    source.fill("<svg><rect width='4' height='2'/>").await?;
    page.wait_to_get(by_role("status").text(containing("not well-formed"))).await?;
    page.assert_accessible().await?;

    source.send_keys("</svg>").await?;
    let preview = page.get(IconHarness::filter().ancestor("#preview")).await?;
    assert_eq!(preview.wait_until_loaded().await?, IconState::Ready);
    assert_eq!(preview.get("rect").await?.dimensions().await?.width, 128.0);
    assert!(!page.has(by_role("status").text(containing("not well-formed"))).await?);
    Ok(())
}
