use axum::http::Method;
use serde_json::json;
use url::{ParseError, Url};
use yew_form_stepper::harness::fantoccini::wd::WebDriverCompatibleCommand;
use yew_form_stepper::harness::{Key::*, Locate, Modifiers, Result, by_role};

use super::walk;
use crate::support::Page;

async fn open(query: &str, first: &str) -> Result<Page> {
    let page = Page::open(query).await?;
    page.get(by_role("treeitem").name(first)).await?.focus().await?;
    Ok(page)
}

/// Asks for the name that the browser itself gives the element with this reference.
#[derive(Debug)]
struct ComputedLabel(String);

impl WebDriverCompatibleCommand for ComputedLabel {
    fn endpoint(&self, base: &Url, session: Option<&str>) -> std::result::Result<Url, ParseError> {
        base.join(&format!("session/{}/element/{}/computedlabel", session.unwrap_or_default(), self.0))
    }

    fn method_and_body(&self, _: &Url) -> (Method, Option<String>) {
        (Method::GET, None)
    }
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
    // The group that an open branch owns must stay out of its name.
    let branch = page.client().active_element().await?.element_id().to_string();
    assert_eq!(page.client().issue_cmd(ComputedLabel(branch)).await?, json!("Documents"));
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
