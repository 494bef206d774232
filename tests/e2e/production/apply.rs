use std::path::Path;

use serde_json::{Value, json};
use yew_form_stepper::harness::{
    FormStepperHarness, Harness, Key, Locate, Result, by_label, by_role, containing, fantoccini,
};

use super::walk::{
    assert_says, back, enter, fill, inspect, key_in, key_press, key_tick, next, step, tab_to, tick, value,
};
use super::{field, press, until_refused};
use crate::support::Page;

const BORN: [(&str, &str); 3] = [("Day", "27"), ("Month", "3"), ("Year", "1985")];
const MORE: &str = "Tell us more (optional)";

async fn at_about_you() -> Result<Page> {
    let page = Page::open("apply").await?;
    tick(&page, "Yes").await?;
    next(&page, "About you").await?;
    Ok(page)
}

async fn at_children() -> Result<Page> {
    let page = at_about_you().await?;
    fill(&page, &BORN).await?;
    next(&page, "Children").await?;
    Ok(page)
}

/// Types wherever focus is, since a new row takes it.
async fn add_children(page: &Page, names: &[&str]) -> Result {
    for name in names {
        press(page, "Add child").await?;
        page.press(*name).await?;
    }
    Ok(())
}

async fn titles(page: &Page) -> Result<Vec<String>> {
    page.get(FormStepperHarness::filter()).await?.stepper().await?.step_labels().await
}

async fn send(page: &Page) -> Result<Value> {
    press(page, "Send application").await?;
    page.result().await
}

#[tokio::test]
async fn a_whole_application_is_accessible_at_every_step() -> Result {
    let page = Page::open("apply").await?;
    tick(&page, "Yes").await?;
    inspect(&page, "apply-1-eligibility").await?;
    next(&page, "About you").await?;
    fill(&page, &[("Day", "5"), ("Month", "march"), ("Year", "1985"), (MORE, "Mornings suit me")]).await?;
    tick(&page, "Interpreter").await?;
    inspect(&page, "apply-2-about").await?;
    next(&page, "Children").await?;
    inspect(&page, "apply-3-no-children").await?;
    add_children(&page, &["Anne", "Byron"]).await?;
    inspect(&page, "apply-3-children").await?;
    next(&page, "Anne").await?;
    fill(&page, &[("School", "Hill School")]).await?;
    inspect(&page, "apply-4-school").await?;
    next(&page, "Byron").await?;
    fill(&page, &[("School", "Vale School")]).await?;
    next(&page, "Evidence").await?;
    let document = Path::new(env!("CARGO_MANIFEST_DIR")).join("README.md");
    let chooser = page.client().find(fantoccini::Locator::Css("input[type=file]")).await?;
    chooser.send_keys(&document.to_string_lossy()).await?;
    inspect(&page, "apply-5-evidence").await?;
    let review = next(&page, "Review").await?;
    inspect(&page, "apply-6-review").await?;
    assert_says(&review, &["5 March 1985", "Interpreter", "Anne", "Vale School", "README.md"]).await?;
    let application = json!({
        "resident": true,
        "born": "1985-03-05",
        "support": ["Interpreter"],
        "more": "Mornings suit me",
        "children": [{ "name": "Anne", "school": "Hill School" }, { "name": "Byron", "school": "Vale School" }],
        "documents": ["README.md"],
    });
    assert_eq!(send(&page).await?, application);
    inspect(&page, "apply-7-sent").await
}

#[tokio::test]
async fn an_application_needs_no_children_and_no_documents() -> Result {
    let page = at_children().await?;
    next(&page, "Evidence").await?;
    next(&page, "Review").await?;
    let application =
        json!({ "resident": true, "born": "1985-03-27", "support": [], "more": null, "children": [], "documents": [] });
    assert_eq!(send(&page).await?, application);
    Ok(())
}

#[tokio::test]
async fn the_exit_leads_only_back_and_later_answers_return() -> Result {
    let page = at_about_you().await?;
    fill(&page, &BORN).await?;
    back(&page, "Eligibility").await?;
    tick(&page, "No").await?;
    inspect(&page, "apply-1-no").await?;
    next(&page, "You cannot apply").await?;
    inspect(&page, "apply-1-exit").await?;
    assert!(page.has(by_role("heading").name("You cannot apply")).await?);
    for button in ["Next", "Send application"] {
        assert!(!page.has(by_role("button").name(button)).await?, "{button}");
    }
    assert_eq!(page.get("#result").await?.text().await?, "");

    back(&page, "Eligibility").await?;
    tick(&page, "Yes").await?;
    next(&page, "About you").await?;
    assert_eq!(value(&page, "Day").await?, "27");
    Ok(())
}

#[tokio::test]
async fn a_removed_child_takes_its_step_and_the_others_keep_their_schools() -> Result {
    let page = at_children().await?;
    add_children(&page, &["Anne", "Byron", "Ralph"]).await?;
    for (child, school) in [("Anne", "Hill"), ("Byron", "Vale"), ("Ralph", "Moor")] {
        next(&page, child).await?;
        fill(&page, &[("School", school)]).await?;
    }
    for title in ["Byron", "Anne", "Children"] {
        back(&page, title).await?;
    }
    press(&page, "Remove Child 2").await?;
    assert_eq!(titles(&page).await?, ["Eligibility", "About you", "Children", "Anne", "Ralph", "Evidence", "Review"]);
    next(&page, "Anne").await?;
    next(&page, "Ralph").await?;

    page.reload().await?;
    step(&page, "Ralph").await?;
    assert_eq!(value(&page, "School").await?, "Moor");
    next(&page, "Evidence").await?;
    next(&page, "Review").await?;
    let children = json!([{ "name": "Anne", "school": "Hill" }, { "name": "Ralph", "school": "Moor" }]);
    assert_eq!(send(&page).await?["children"], children);
    Ok(())
}

#[tokio::test]
async fn the_summary_takes_focus_and_links_to_each_error() -> Result {
    let page = at_about_you().await?;
    fill(&page, &[("Day", "1"), ("Month", "1"), ("Year", "1899"), (MORE, &"a".repeat(202))]).await?;
    press(&page, "Next").await?;
    let errors = ["Enter a date in 1900 or later", "Use 200 characters or fewer"];
    let link = page.wait_to_get(by_role("link").name(containing(errors[1]))).await?;
    let summary = page.focused().await?;
    assert_says(&summary, &errors).await?;
    assert_eq!(summary.get_all(by_role("link")).await?.len(), errors.len());
    inspect(&page, "apply-2-summary").await?;
    link.click().await?;
    until_refused(&page, MORE, errors[1]).await
}

#[tokio::test]
async fn the_summary_leads_to_the_row_and_the_school_that_are_empty() -> Result {
    let page = at_children().await?;
    add_children(&page, &["Anne"]).await?;
    press(&page, "Add child").await?;
    press(&page, "Next").await?;
    page.wait_to_get(by_role("link").name(containing("Enter the child’s name"))).await?.click().await?;
    assert!(page.get_all(by_label("Name")).await?[1].is_focused().await?);
    inspect(&page, "apply-3-summary").await?;
    press(&page, "Remove Child 2").await?;

    next(&page, "Anne").await?;
    field(&page, "School").await?.send_keys(Key::Enter).await?;
    page.wait_to_get(by_role("link").name(containing("Enter the child’s school"))).await?.click().await?;
    until_refused(&page, "School", "Enter the child’s school").await
}

#[tokio::test]
async fn an_application_is_sent_by_keyboard_alone() -> Result {
    let page = Page::open("apply").await?;
    key_tick(&page, "radio", "Yes").await?;
    enter(&page, "About you").await?;
    key_in(&page, &BORN).await?;
    key_tick(&page, "checkbox", "Interpreter").await?;
    key_tick(&page, "checkbox", "None of these").await?;
    enter(&page, "Children").await?;
    key_press(&page, "Add child").await?;
    page.press("Anne").await?;
    enter(&page, "Anne").await?;
    key_in(&page, &[("School", "Hill")]).await?;
    enter(&page, "Evidence").await?;
    // A driver can't work the file dialog, so the keys go as far as the control that opens it.
    page.press(Key::Tab).await?;
    assert!(page.focused().await?.matches_selector("[type=file]").await?);
    tab_to(&page, "button", "Next").await?;
    enter(&page, "Review").await?;
    key_press(&page, "Send application").await?;
    let sent = page.result().await?;
    assert_eq!(
        [&sent["born"], &sent["support"][0], &sent["children"][0]["school"]],
        ["1985-03-27", "NoneOfThese", "Hill"]
    );
    Ok(())
}
