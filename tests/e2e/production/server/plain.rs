//! Keys, errors and the browser's own buttons, before the app has come.

use yew_form_stepper::harness::{Key, Locate, Result, by_role, containing};

use super::super::walk::{assert_says, fill, value};
use super::super::{field, until_refused};
use super::visit::{Scripts, Visit};

const NOT_AN_ADDRESS: &str = "Enter an address like ada@example.com";

#[tokio::test]
async fn errors_come_back_with_focus_and_a_title_and_outlast_the_apps_arrival() -> Result {
    let visit = Visit::open("/", Scripts::Late).await?;
    let page = &visit.page;
    fill(page, &[("Email", "ada@<b>")]).await?;
    visit.load_by(page.press(Key::Enter)).await?;
    assert!(page.client().title().await?.starts_with("Error: "));
    page.wait_for("focus on the summary", async || page.focused().await?.matches_selector("[autofocus]").await).await?;
    assert_says(&page.focused().await?, &["Enter your name", NOT_AN_ADDRESS]).await?;
    assert_eq!(value(page, "Email").await?, "ada@<b>");
    page.assert_accessible().await?;
    page.screenshot("server-errors").await?;

    page.get(by_role("link").name(containing(NOT_AN_ADDRESS))).await?.click().await?;
    until_refused(page, "Email", NOT_AN_ADDRESS).await?;
    visit.let_the_app_arrive("Email").await?;
    until_refused(page, "Email", NOT_AN_ADDRESS).await?;
    fill(page, &[("Name", "Ada"), ("Email", "ada@example.com")]).await?;
    page.press(Key::Enter).await?;
    visit.assert_at("Tickets").await?;
    assert!(!page.client().title().await?.starts_with("Error: "));
    Ok(())
}

#[tokio::test]
async fn enter_goes_forward_and_reload_and_back_neither_lose_an_answer_nor_send_twice() -> Result {
    let visit = Visit::open("/", Scripts::Off).await?;
    let (page, browser) = (&visit.page, visit.page.client());
    fill(page, &[("Name", "Ada"), ("Email", "ada@example.com")]).await?;
    visit.load_by(page.press(Key::Enter)).await?;
    browser.refresh().await?;
    visit.assert_at("Tickets").await?;
    browser.back().await?;
    assert_eq!(value(page, "Email").await?, "ada@example.com");
    visit.next("Tickets").await?;

    fill(page, &[("Seats", "many")]).await?;
    visit.press("Back").await?;
    visit.next("Tickets").await?;
    assert_eq!(value(page, "Seats").await?, "many");
    visit.choose("Ticket", "Standard").await?;
    fill(page, &[("Seats", "2")]).await?;
    visit.load_by(field(page, "Seats").await?.send_keys(Key::Enter)).await?;
    browser.refresh().await?;
    page.get(by_role("heading").name("See you there, Ada.")).await?;
    assert_eq!(visit.rows_added(), 1);
    Ok(())
}

#[tokio::test]
async fn a_deep_link_goes_through_the_gate() -> Result {
    let visit = Visit::open("/", Scripts::Off).await?;
    fill(&visit.page, &[("Name", "Ada"), ("Email", "ada@example.com")]).await?;
    visit.next("Tickets").await?;
    let link = visit.page.client().current_url().await?;
    visit.page.client().delete_all_cookies().await?;
    visit.page.client().goto(link.as_str()).await?;
    assert_eq!(value(&visit.page, "Name").await?, "");
    Ok(())
}
