use serde_json::{Value, json};
use yew_form_stepper::harness::{
    FieldHarness, FormStepperHarness, Harness, Key, Locate, Result, by_label, by_role, containing,
};

use super::walk::{
    assert_says, back, enter, fill, inspect, key_in, key_press, key_tick, next, step, tab_to, tick, value,
};
use super::{press, until_refused};
use crate::support::Page;

const CARD: [(&str, &str); 3] = [("Card number", "4242 4242 4242 4242"), ("Expiry", "0431"), ("Security code", "737")];

async fn country_field(page: &Page) -> Result<FieldHarness> {
    page.get(FormStepperHarness::filter()).await?.field("Country").await
}

async fn fill_address(page: &Page, city: &str, country: &str) -> Result {
    fill(page, &[("First name", "Ada"), ("Last name", "Lovelace"), ("Street", "1 Mill Lane")]).await?;
    fill(page, &[("Postcode", "223 50"), ("City", city)]).await?;
    country_field(page).await?.choose(country).await
}

fn address(city: &str, country: &str) -> Value {
    json!({
        "first_name": "Ada", "last_name": "Lovelace", "street": "1 Mill Lane", "postcode": "223 50", "city": city,
        "country": country,
    })
}

async fn at_shipping() -> Result<Page> {
    let page = Page::open("shop").await?;
    fill(&page, &[("Email", "ada@example.com")]).await?;
    next(&page, "Shipping").await?;
    fill_address(&page, "Lund", "Sweden").await?;
    Ok(page)
}

async fn at_payment() -> Result<Page> {
    let page = at_shipping().await?;
    next(&page, "Delivery").await?;
    tick(&page, "Standard").await?;
    next(&page, "Payment").await?;
    Ok(page)
}

async fn review_an_invoice(page: &Page) -> Result {
    tick(page, "Invoice").await?;
    fill(page, &[("Purchase order", "PO-7")]).await?;
    tick(page, "I accept the terms").await?;
    next(page, "Review").await.map(drop)
}

async fn pay(page: &Page) -> Result<Value> {
    press(page, "Pay now").await?;
    page.result().await
}

async fn total(page: &Page) -> Result<String> {
    let basket = page.get(by_role("region").name("Your basket")).await?.text().await?;
    Ok(basket.rsplit_once("Total").expect("a total").1.trim().to_owned())
}

async fn draft(page: &Page) -> Result<Value> {
    page.execute("return sessionStorage.getItem('shop')", vec![]).await
}

#[tokio::test]
async fn an_order_by_card_with_a_billing_address_is_accessible_at_every_step() -> Result {
    let page = Page::open("shop").await?;
    fill(&page, &[("Email", "ada@example.com")]).await?;
    inspect(&page, "shop-1-contact").await?;
    next(&page, "Shipping").await?;
    fill_address(&page, "Lund", "Sweden").await?;
    tick(&page, "Bill to this address").await?;
    inspect(&page, "shop-2-shipping").await?;
    next(&page, "Billing").await?;
    press(&page, "Next").await?;
    until_refused(&page, "First name", "Enter a first name").await?;
    inspect(&page, "shop-3-billing").await?;
    fill_address(&page, "Seoul", "South Korea").await?;
    next(&page, "Delivery").await?;
    tick(&page, "Express").await?;
    inspect(&page, "shop-4-delivery").await?;
    next(&page, "Payment").await?;
    tick(&page, "Card").await?;
    fill(&page, &CARD).await?;
    fill(&page, &[("Tip (optional)", "2.10")]).await?;
    tick(&page, "I accept the terms").await?;
    inspect(&page, "shop-5-payment").await?;

    let review = next(&page, "Review").await?;
    inspect(&page, "shop-6-review").await?;
    assert_says(&review, &["Sweden", "South Korea", "Express, $12.50", "Ending in 4242", "04/31", "$2.10"]).await?;
    let listed = review.text().await?;
    assert!(!["42424242", "4242 4242", "737"].iter().any(|secret| listed.contains(secret)), "{listed}");
    let order = json!({
        "email": "ada@example.com",
        "shipping": address("Lund", "SE"),
        "bill_to_shipping": false,
        "billing": address("Seoul", "KR"),
        "delivery": "Express",
        "payment": { "Card": { "number": "****************", "expiry": "04/31", "security_code": "***" } },
        "tip": "2.10",
        "terms": true,
    });
    assert_eq!(pay(&page).await?, order);
    inspect(&page, "shop-7-thanks").await
}

#[tokio::test]
async fn a_billing_address_that_was_turned_off_is_not_in_the_order() -> Result {
    let page = at_shipping().await?;
    tick(&page, "Bill to this address").await?;
    next(&page, "Billing").await?;
    fill(&page, &[("City", "Seoul")]).await?;
    back(&page, "Shipping").await?;
    assert_eq!(value(&page, "City").await?, "Lund");
    tick(&page, "Bill to this address").await?;
    next(&page, "Delivery").await?;
    tick(&page, "Standard").await?;
    next(&page, "Payment").await?;
    review_an_invoice(&page).await?;
    let order = json!({
        "email": "ada@example.com",
        "shipping": address("Lund", "SE"),
        "bill_to_shipping": true,
        "billing": null,
        "delivery": "Standard",
        "payment": { "Invoice": { "purchase_order": "PO-7" } },
        "tip": null,
        "terms": true,
    });
    assert_eq!(pay(&page).await?, order);
    Ok(())
}

#[tokio::test]
async fn every_country_is_offered_and_each_address_has_its_own_section() -> Result {
    let page = at_shipping().await?;
    let countries = country_field(&page).await?;
    // The list is drawn as far as the chosen option.
    countries.choose("Zimbabwe").await?;
    assert_eq!(countries.options().await?.len(), 249);
    let token = async |field: FieldHarness| field.get("select").await?.attribute("autocomplete").await;
    assert_eq!(token(countries).await?.as_deref(), Some("shipping country"));
    tick(&page, "Bill to this address").await?;
    next(&page, "Billing").await?;
    assert_eq!(token(country_field(&page).await?).await?.as_deref(), Some("billing country"));
    Ok(())
}

#[tokio::test]
async fn a_way_to_pay_that_was_left_keeps_its_text_and_is_neither_judged_nor_sent() -> Result {
    let page = at_payment().await?;
    tick(&page, "Card").await?;
    fill(&page, &[("Card number", "4242 4242 4242 4241"), ("Expiry", "13/31"), ("Security code", "73")]).await?;
    press(&page, "Next").await?;
    until_refused(&page, "Card number", "a digit is wrong").await?;
    assert_says(&step(&page, "Payment").await?, &["Enter a month and a year", "Enter 3 or 4 digits"]).await?;
    inspect(&page, "shop-5-refused").await?;

    review_an_invoice(&page).await?;
    back(&page, "Payment").await?;
    assert!(!page.has(by_label("Card number")).await?);
    tick(&page, "Card").await?;
    assert_eq!(value(&page, "Card number").await?, "4242 4242 4242 4241");
    assert!(!page.has(by_label("Purchase order")).await?);
    page.press(Key::ArrowDown).await?;
    assert_eq!(value(&page, "Purchase order").await?, "PO-7");
    assert!(!next(&page, "Review").await?.text().await?.contains("Card number"));
    assert_eq!(pay(&page).await?["payment"], json!({ "Invoice": { "purchase_order": "PO-7" } }));
    Ok(())
}

#[tokio::test]
async fn a_reload_loses_only_the_secrets_of_the_card() -> Result {
    let page = at_payment().await?;
    tick(&page, "Card").await?;
    fill(&page, &CARD).await?;
    fill(&page, &[("Tip (optional)", "3")]).await?;
    tick(&page, "I accept the terms").await?;
    next(&page, "Review").await?;
    let saved = draft(&page).await?.as_str().expect("a draft").to_owned();
    assert!(saved.contains("Lund") && !saved.contains("4242 4242") && !saved.contains("\"737\""), "{saved}");

    page.reload().await?;
    step(&page, "Payment").await?;
    for (label, kept) in [("Card number", ""), ("Expiry", "04/31"), ("Security code", ""), ("Tip (optional)", "3")] {
        assert_eq!(value(&page, label).await?, kept, "{label}");
    }
    assert_eq!(total(&page).await?, "$55.90");
    fill(&page, &CARD).await?;
    next(&page, "Review").await?;
    let order = pay(&page).await?;
    assert_eq!((&order["shipping"], &order["tip"]), (&address("Lund", "SE"), &json!("3")));
    assert_eq!(draft(&page).await?, Value::Null);
    Ok(())
}

#[tokio::test]
async fn the_total_follows_the_delivery_and_a_valid_tip() -> Result {
    let page = at_shipping().await?;
    next(&page, "Delivery").await?;
    assert_eq!(total(&page).await?, "$48.00");
    for (delivery, sum) in [("Express", "$60.50"), ("Standard", "$52.90")] {
        tick(&page, delivery).await?;
        assert_eq!(total(&page).await?, sum);
    }
    next(&page, "Payment").await?;
    for (tip, sum) in [("0.1", "$53.00"), ("-5", "$52.90"), ("1,000", "$1052.90"), ("1.005", "$52.90"), ("x", "$52.90")]
    {
        fill(&page, &[("Tip (optional)", tip)]).await?;
        assert_eq!(total(&page).await?, sum, "{tip}");
    }
    Ok(())
}

#[tokio::test]
async fn the_thanks_take_focus_and_nothing_can_be_sent_again() -> Result {
    let page = at_payment().await?;
    review_an_invoice(&page).await?;
    pay(&page).await?;
    let thanks = page.get(by_role("heading").name("Thank you")).await?;
    page.wait_for("focus on the thanks", async || thanks.is_focused().await).await?;
    assert_eq!(total(&page).await?, "$52.90");
    assert!(!page.get("main").await?.has("button, input, select").await?);

    page.reload().await?;
    step(&page, "Contact").await?;
    assert_eq!(value(&page, "Email").await?, "");
    assert!(!page.has(by_role("button").name(containing("Pay"))).await?);
    Ok(())
}

#[tokio::test]
async fn an_order_is_placed_by_keyboard_alone() -> Result {
    let page = Page::open("shop").await?;
    key_in(&page, &[("Email", "ada@example.com")]).await?;
    enter(&page, "Shipping").await?;
    key_in(&page, &[("First name", "Ada"), ("Last name", "Lovelace"), ("Street", "1 Mill Lane")]).await?;
    key_in(&page, &[("Postcode", "223 50"), ("City", "Lund")]).await?;
    tab_to(&page, "combobox", "Country").await?;
    page.press("cote").await?;
    page.wait_to_get(by_role("option").name(containing("Ivoire"))).await?;
    page.press(Key::ArrowDown).await?;
    page.press(Key::Enter).await?;
    enter(&page, "Delivery").await?;
    key_tick(&page, "radio", "Standard").await?;
    page.press(Key::ArrowDown).await?;
    enter(&page, "Payment").await?;
    key_tick(&page, "radio", "Card").await?;
    key_in(&page, &[("Card number", "4242424242424242"), ("Expiry", "0431"), ("Security code", "737")]).await?;
    assert_eq!([value(&page, "Card number").await?, value(&page, "Expiry").await?], ["4242 4242 4242 4242", "04/31"]);
    key_tick(&page, "checkbox", "I accept the terms").await?;
    page.press(Key::Tab).await?;
    assert_eq!(page.focused().await?.attribute("href").await?.as_deref(), Some("pages/terms.html"));
    key_press(&page, "Next").await?;
    key_press(&page, "Pay now").await?;
    let order = page.result().await?;
    assert_eq!((&order["shipping"], &order["delivery"]), (&address("Lund", "CI"), &json!("Express")));
    Ok(())
}
