use yew_form_stepper::harness::{Key::*, Locate, Modifiers, Result, by_role};

use super::walk;
use crate::support::Page;

async fn open(query: &str, first: &str) -> Result<Page> {
    let page = Page::open(query).await?;
    page.get(by_role("treeitem").name(first)).await?.focus().await?;
    Ok(page)
}

#[tokio::test]
async fn the_arrows_expand_enter_collapse_and_leave_in_both_directions() -> Result {
    for (query, inward, outward) in [("tree", ArrowRight, ArrowLeft), ("tree&dir=rtl", ArrowLeft, ArrowRight)] {
        let page = open(query, "Documents").await?;
        let names =
            walk(&page, Modifiers::NONE, &[inward, inward, inward, inward, ArrowDown, Enter, ArrowDown]).await?;
        assert_eq!(names, ["Documents", "Letters", "Letters", "Bank", "Landlord", "Landlord", "Notes"]);
        page.screenshot(&query.replace(['&', '='], "-")).await?;
        page.assert_accessible().await?;
        let names = walk(&page, Modifiers::NONE, &[outward, outward, ArrowDown, End, Tab]).await?;
        assert_eq!(names, ["Documents", "Documents", "Pictures", "Readme", "Backups"]);
        assert_eq!(walk(&page, Modifiers::SHIFT, &[Tab]).await?, ["Readme"]);
    }
    Ok(())
}

#[tokio::test]
async fn asterisk_opens_a_level_for_typeahead_to_search() -> Result {
    let page = open("tree", "Documents").await?;
    let names = walk(&page, Modifiers::NONE, &[Char('h'), Char('*'), Char('h'), Home]).await?;
    assert_eq!(names, ["Documents", "Documents", "Holiday", "Documents"]);
    assert!(!page.has(by_role("treeitem").name("Bank")).await?);
    Ok(())
}

#[tokio::test]
async fn late_children_arrive_and_a_disabled_item_is_inert() -> Result {
    let page = open("tree", "Backups").await?;
    page.press(ArrowRight).await?;
    page.wait_to_get(by_role("treeitem").name("January")).await?;
    let names = walk(&page, Modifiers::NONE, &[ArrowRight, ArrowDown, ArrowDown, Enter]).await?;
    assert_eq!(names, ["January", "February", "System", "System"]);
    assert!(!page.has("main [aria-selected=true]").await?);
    page.assert_accessible().await
}
