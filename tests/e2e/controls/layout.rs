//! Layout, with real keys.

use yew_form_stepper::harness::{Key, Locate, Result, by_role};

use crate::production::walk::{inspect, key_in, key_press, key_tick, tab_to};
use crate::support::Page;

async fn at(page: &Page, step: &str) -> Result {
    let panel = page.wait_to_get(by_role("group").name(step)).await?;
    page.wait_for(&format!("focus on {step}"), async || panel.is_focused().await).await
}

#[tokio::test]
async fn a_task_list_is_completed_by_keyboard_in_any_order_and_across_a_reload() -> Result {
    const LIST: &str = "Apply for a market stall";
    let page = Page::open("tasks").await?;
    key_press(&page, "Your stall").await?;
    at(&page, "Your stall").await?;
    key_in(&page, &[("Trading name", "Pots"), ("Street", "1 Mill Lane"), ("Town", "Ely")]).await?;
    page.press(Key::Enter).await?;
    page.wait_for("the refusal", async || Ok(page.focused().await?.name().await? == "Postcode")).await?;
    inspect(&page, "tasks-stall").await?;
    page.press("CB7 4DL").await?;
    page.press(Key::Enter).await?;
    at(&page, LIST).await?;

    key_press(&page, "About you").await?;
    key_in(&page, &[("First name", "Ada"), ("Last name", "Lovelace")]).await?;
    inspect(&page, "tasks-name").await?;
    key_press(&page, "Continue").await?;
    key_press(&page, "Back").await?;
    key_press(&page, "Back").await?;
    at(&page, LIST).await?;
    page.reload().await?;
    assert!(
        page.wait_to_get(by_role("button").name("About you")).await?.description().await?.starts_with("In progress")
    );
    inspect(&page, "tasks-list").await?;

    key_press(&page, "Continue").await?;
    tab_to(&page, "radio", "Email").await?;
    page.press(Key::ArrowDown).await?;
    key_in(&page, &[("Mobile number", "07700 900123")]).await?;
    inspect(&page, "tasks-follow-up").await?;
    page.press(Key::Enter).await?;
    key_press(&page, "Declaration").await?;
    key_tick(&page, "checkbox", "I will keep to the market’s rules").await?;
    key_press(&page, "Continue").await?;
    at(&page, LIST).await?;
    key_press(&page, "Continue").await?;
    key_press(&page, "Submit").await?;
    let licence = page.result().await?;
    assert_eq!([&licence["postcode"], &licence["mobile"], &licence["contact_by"]], ["CB7 4DL", "07700900123", "Text"]);
    Ok(())
}
