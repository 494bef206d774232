use serde_json::{Value, json};
use yew_form_stepper::harness::{Key, Locate, Result, by_role, containing};

use super::{field, press, until_refused};
use crate::support::Page;

/// Waits until a step is open, and the URL says so.
async fn until_step(page: &Page, label: &str) -> Result {
    page.wait_for(&format!("the step {label}"), async || {
        let in_url = page.client().current_url().await?.as_str().ends_with(&format!("&step={}", label.to_lowercase()));
        Ok(in_url && page.has(by_role("tabpanel").name(containing(label))).await?)
    })
    .await
}

async fn stored(page: &Page) -> Result<Value> {
    page.execute("return sessionStorage.getItem('checkout')", vec![]).await
}

/// Goes through the first two steps with the keyboard alone.
async fn at_payment() -> Result<Page> {
    let page = Page::open("checkout").await?;
    field(&page, "Username").await?.send_keys("ada").await?;
    page.press([Key::Tab, Key::ArrowDown, Key::Tab, Key::Enter]).await?;
    until_step(&page, "Company").await?;
    page.press(Key::Tab).await?;
    page.press("Engines <Ltd>").await?;
    page.press(Key::Enter).await?;
    until_step(&page, "Payment").await?;
    Ok(page)
}

#[tokio::test]
async fn an_order_goes_through_a_review_and_a_server_error() -> Result {
    let page = at_payment().await?;
    field(&page, "Voucher").await?.send_keys("EXPIRED").await?;
    field(&page, "PIN").await?.send_keys("9753").await?;
    page.press(Key::Enter).await?;
    until_step(&page, "Review").await?;
    let review = page.get(by_role("tabpanel")).await?.text().await?;
    assert!(["ada", "Business", "Engines <Ltd>", "EXPIRED"].iter().all(|answer| review.contains(answer)), "{review}");
    assert!(!review.contains("9753"), "{review}");
    page.assert_accessible().await?;
    page.screenshot("checkout-review").await?;

    press(&page, "Place order").await?;
    until_refused(&page, "Voucher", "This voucher has expired").await?;
    until_step(&page, "Payment").await?;
    assert_eq!(field(&page, "PIN").await?.value().await?, "9753");
    page.assert_accessible().await?;
    page.screenshot("checkout-refused").await?;

    field(&page, "Voucher").await?.fill("SPRING").await?;
    page.press(Key::Enter).await?;
    press(&page, "Place order").await?;
    let order = json!({
        "username": "ada", "customer_type": "Business", "company": "Engines <Ltd>", "voucher": "SPRING", "pin": "****",
    });
    assert_eq!((page.result().await?, stored(&page).await?), (order, Value::Null));
    page.reload().await?;
    until_step(&page, "Customer").await?;
    assert_eq!(field(&page, "Username").await?.value().await?, "");
    Ok(())
}

#[tokio::test]
async fn a_taken_username_holds_the_first_step() -> Result {
    let page = Page::open("checkout").await?;
    page.assert_accessible().await?;
    field(&page, "Personal").await?.click().await?;
    field(&page, "Username").await?.send_keys("taken").await?;
    page.press(Key::Enter).await?;
    until_refused(&page, "Username", "This username is taken").await?;
    until_step(&page, "Customer").await?;
    page.press("2").await?;
    page.press(Key::Enter).await?;
    until_step(&page, "Payment").await
}

#[tokio::test]
async fn change_returns_to_the_review_and_a_hidden_step_is_not_submitted() -> Result {
    let page = at_payment().await?;
    press(&page, "Next").await?;
    press(&page, "Change Customer type").await?;
    until_step(&page, "Customer").await?;
    assert!(field(&page, "Business").await?.is_focused().await?);
    page.press([Key::ArrowUp, Key::Tab, Key::Enter]).await?;
    until_step(&page, "Review").await?;
    assert!(!page.get(by_role("tabpanel")).await?.text().await?.contains("Engines"));
    press(&page, "Place order").await?;
    let order =
        json!({ "username": "ada", "customer_type": "Personal", "company": null, "voucher": null, "pin": null });
    assert_eq!(page.result().await?, order);
    Ok(())
}

#[tokio::test]
async fn a_reload_straight_after_a_keystroke_loses_only_the_pin() -> Result {
    let page = at_payment().await?;
    field(&page, "PIN").await?.send_keys("hunter").await?;
    let voucher = field(&page, "Voucher").await?;
    voucher.send_keys("SPRIN").await?;
    page.without_settling(voucher.send_keys("G")).await?;
    page.reload().await?;
    until_step(&page, "Payment").await?;
    assert_eq!(field(&page, "Voucher").await?.value().await?, "SPRING");
    assert_eq!(field(&page, "PIN").await?.value().await?, "");
    assert!(!stored(&page).await?.as_str().unwrap().contains("hunter"));

    page.client().back().await?;
    until_step(&page, "Company").await?;
    assert_eq!(field(&page, "Company name").await?.value().await?, "Engines <Ltd>");
    page.goto("checkout").await?;
    until_step(&page, "Company").await?;
    press(&page, "Start over").await?;
    until_step(&page, "Customer").await?;
    assert_eq!(stored(&page).await?, Value::Null);
    Ok(())
}

#[tokio::test]
async fn back_and_forward_go_through_the_gate() -> Result {
    let page = at_payment().await?;
    for step in ["Company", "Customer"] {
        page.client().back().await?;
        until_step(&page, step).await?;
    }
    page.client().forward().await?;
    until_step(&page, "Company").await?;
    field(&page, "Company name").await?.clear().await?;
    page.client().forward().await?;
    let explained = async || Ok(page.get("main").await?.text().await?.contains("Complete “Company” first."));
    page.wait_for("the refusal", explained).await?;
    until_step(&page, "Company").await
}

#[tokio::test]
async fn a_deep_link_lands_on_the_first_step_that_may_be_reached() -> Result {
    let page = Page::open("checkout&step=review").await?;
    until_step(&page, "Customer").await?;
    field(&page, "Username").await?.send_keys("ada").await?;
    field(&page, "Business").await?.click().await?;
    page.goto("checkout&step=review").await?;
    until_step(&page, "Company").await
}

#[tokio::test]
async fn a_damaged_draft_is_reported_and_the_page_works() -> Result {
    let page = Page::blank().await?;
    page.execute("sessionStorage.setItem('checkout', '{oops')", vec![]).await?;
    page.goto("checkout&dir=rtl").await?;
    assert!(page.get("main").await?.text().await?.contains("the saved draft is damaged"));
    page.assert_accessible().await?;
    page.screenshot("checkout-damaged").await?;
    field(&page, "Username").await?.send_keys("ada").await?;
    assert!(stored(&page).await?.as_str().unwrap().contains("ada"));
    Ok(())
}
