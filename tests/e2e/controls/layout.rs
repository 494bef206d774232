//! Layout, with real keys.

use yew_form_stepper::harness::{Key, Locate, Result, by_role};

use crate::production::walk::{inspect, tab_to};
use crate::support::Page;

async fn at(page: &Page, step: &str) -> Result {
    let panel = page.wait_to_get(by_role("group").name(step)).await?;
    page.wait_for(&format!("focus on {step}"), async || panel.is_focused().await).await
}

async fn press(page: &Page, button: &str) -> Result {
    tab_to(page, "button", button).await?;
    page.press(Key::Enter).await
}

async fn type_in(page: &Page, answers: &[(&str, &str)]) -> Result {
    for (label, text) in answers {
        tab_to(page, "textbox", label).await?;
        page.press(*text).await?;
    }
    Ok(())
}

#[tokio::test]
async fn a_task_list_is_completed_by_keyboard_in_any_order_and_across_a_reload() -> Result {
    const LIST: &str = "Apply for a market stall";
    let page = Page::open("tasks").await?;
    press(&page, "Your stall").await?;
    at(&page, "Your stall").await?;
    type_in(&page, &[("Trading name", "Pots"), ("Street", "1 Mill Lane"), ("Town", "Ely")]).await?;
    page.press(Key::Enter).await?;
    page.wait_for("the refusal", async || Ok(page.focused().await?.name().await? == "Postcode")).await?;
    inspect(&page, "tasks-stall").await?;
    page.press("CB7 4DL").await?;
    page.press(Key::Enter).await?;
    at(&page, LIST).await?;

    press(&page, "About you").await?;
    type_in(&page, &[("First name", "Ada"), ("Last name", "Lovelace")]).await?;
    inspect(&page, "tasks-name").await?;
    press(&page, "Continue").await?;
    press(&page, "Back").await?;
    press(&page, "Back").await?;
    at(&page, LIST).await?;
    page.reload().await?;
    assert!(
        page.wait_to_get(by_role("button").name("About you")).await?.description().await?.starts_with("In progress")
    );
    inspect(&page, "tasks-list").await?;

    press(&page, "Continue").await?;
    tab_to(&page, "radio", "Email").await?;
    page.press(Key::ArrowDown).await?;
    type_in(&page, &[("Mobile number", "07700 900123")]).await?;
    inspect(&page, "tasks-follow-up").await?;
    page.press(Key::Enter).await?;
    press(&page, "Declaration").await?;
    tab_to(&page, "checkbox", "I will keep to the market’s rules").await?;
    page.press(" ").await?;
    press(&page, "Continue").await?;
    at(&page, LIST).await?;
    press(&page, "Continue").await?;
    press(&page, "Submit").await?;
    let licence = page.result().await?;
    assert_eq!([&licence["postcode"], &licence["mobile"], &licence["contact_by"]], ["CB7 4DL", "07700900123", "Text"]);
    Ok(())
}
