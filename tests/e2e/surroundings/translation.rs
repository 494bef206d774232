//! The demo's own text, in a page whose text nodes a translator has replaced.

use yew_form_stepper::harness::{Key, Locate, Result, by_label, by_role, by_selector, containing};

use super::{press, translator::TRANSLATE_PAGE};
use crate::support::Page;

async fn translate(page: &Page) -> Result {
    page.execute(TRANSLATE_PAGE, vec![]).await?;
    assert!(page.has("h1 font").await?);
    Ok(())
}

async fn open_translated(name: &str) -> Result<Page> {
    let page = Page::open(name).await?;
    translate(&page).await.map(|()| page)
}

async fn says(page: &Page, words: &str) -> Result<bool> {
    page.has(by_selector("main p").text(containing(words))).await
}

#[tokio::test]
async fn the_result_is_not_translated_and_follows_the_answers() -> Result {
    let page = Page::open("answers").await?;
    page.get(by_label(containing("Note"))).await?.fill("Acme\n").await?;
    assert_eq!(page.result().await?["note"], "Acme");
    translate(&page).await?;
    assert!(!page.has("#result font").await?);
    Ok(())
}

#[tokio::test]
async fn what_was_chosen_follows_the_choice() -> Result {
    let page = open_translated("listbox").await?;
    page.get(by_role("option").name("Mint")).await?.click().await?;
    assert!(says(&page, "Selected: Mint").await?);
    drop(page);

    let page = open_translated("tree").await?;
    page.get(by_role("treeitem").name("Readme")).await?.send_keys(Key::Enter).await?;
    assert!(says(&page, "Selected: Readme").await?);
    drop(page);

    let page = open_translated("menus").await?;
    page.get(by_role("menuitem").name("Inbox")).await?.click().await?;
    assert!(says(&page, "Last chosen: Inbox").await?);
    Ok(())
}

#[tokio::test]
async fn reports_follow_what_happens() -> Result {
    let page = open_translated("steps").await?;
    press(&page, "Next").await?;
    assert!(says(&page, "Last event: changed").await?);
    drop(page);

    let page = open_translated("dialog").await?;
    press(&page, "Focus it from code").await?;
    assert!(says(&page, "Origin: program").await?);
    drop(page);

    let page = Page::open("icons").await?;
    let source = page.get(by_label("SVG source")).await?;
    source.set_value("<p/>").await?;
    page.wait_for("the first error", async || says(&page, "not SVG").await).await?;
    translate(&page).await?;
    source.set_value("<svg>").await?;
    page.wait_for("the second error", async || says(&page, "not well-formed").await).await?;
    assert!(!says(&page, "not SVG").await?);
    Ok(())
}
