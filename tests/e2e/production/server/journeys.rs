//! Each form from start to end: with scripts off, with scripts on, and with an app that arrives at the second step.

use std::path::Path;

use axum::http::Method;
use serde_json::json;
use yew_form_stepper::harness::{Locate, Result, by_label, by_role, fantoccini};

use super::super::walk::{assert_says, fill, tick};
use super::visit::{Scripts, Visit};
use crate::support::Engine;

const CARD: [(&str, &str); 3] = [("Card number", "4242 4242 4242 4242"), ("Expiry", "0431"), ("Security code", "737")];

/// Runs axe-core and saves a screenshot, at a phone's width. The demo's own tests do so for forms that are not plain.
async fn inspect(visit: &Visit, name: &str) -> Result {
    if visit.scripts == Scripts::On || visit.scripts == Scripts::Late && !name.contains("-2") {
        return Ok(());
    }
    visit.page.assert_accessible().await?;
    let overflow = "return document.documentElement.scrollWidth - document.documentElement.clientWidth";
    assert_eq!(visit.page.execute(overflow, vec![]).await?, 0, "{name}");
    visit.page.screenshot(&format!("server-{name}-{:?}", visit.scripts)).await
}

async fn open(path: &str, scripts: Scripts) -> Result<Visit> {
    let visit = Visit::open(path, scripts).await?;
    visit.page.set_viewport(360, if Engine::current() == Engine::Chromium { 1100 } else { 800 }).await?;
    Ok(visit)
}

/// Once the app has taken over, only the sending makes a request.
fn assert_sent_once(visit: &Visit) {
    let (get, post) = (Method::GET, Method::POST);
    let methods = visit.proxy.traffic().methods.clone();
    match visit.scripts {
        Scripts::On => assert_eq!(methods, [&get, &post, &get]),
        Scripts::Late => assert_eq!(methods, [&get, &post, &get, &post, &get]),
        Scripts::Off => {}
    }
    assert_eq!(visit.rows_added(), 1);
}

async fn register(scripts: Scripts) -> Result {
    let visit = open("/", scripts).await?;
    let page = &visit.page;
    fill(page, &[("Name", "Ada <Byron>"), ("Email", "ada@example.com")]).await?;
    inspect(&visit, "register-1").await?;
    visit.next("Tickets").await?;
    fill(page, &[("Seats", "3")]).await?;
    visit.let_the_app_arrive("Seats").await?;
    visit.choose("Ticket", "Student").await?;
    if scripts == Scripts::Off {
        // A field that an answer reveals is asked for, and is no mistake.
        visit.post("Register").await?;
        assert!(page.has(by_label("University")).await? && !page.has("[aria-invalid=true]").await?);
    }
    inspect(&visit, "register-2").await?;
    fill(page, &[("University", "Lund")]).await?;
    let registration = json!({
        "name": "Ada <Byron>", "email": "ada@example.com", "ticket": "Student", "university": "Lund", "seats": 3,
    });
    assert_eq!(visit.finish("Register", "See you there, Ada <Byron>.").await?, registration);
    assert_sent_once(&visit);
    inspect(&visit, "register-sent").await
}

async fn order(scripts: Scripts) -> Result {
    let visit = open("/shop", scripts).await?;
    let page = &visit.page;
    fill(page, &[("Email", "ada@example.com")]).await?;
    visit.next("Shipping").await?;
    visit.choose("Country", "Sweden").await?;
    fill(page, &[("First name", "Ada"), ("Last name", "Love")]).await?;
    visit.let_the_app_arrive("Last name").await?;
    page.press("lace").await?;
    fill(page, &[("Street", "1 Mill Lane"), ("Postcode", "223 50"), ("City", "Lund")]).await?;
    inspect(&visit, "shop-2").await?;
    visit.next("Delivery").await?;
    tick(page, "Express").await?;
    visit.next("Payment").await?;
    tick(page, "Card").await?;
    fill(page, &[("Tip (optional)", "2.10")]).await?;
    tick(page, "I accept the terms").await?;
    if scripts == Scripts::Off {
        visit.next("Payment").await?;
    }
    fill(page, &CARD).await?;
    inspect(&visit, "shop-payment").await?;
    visit.next("Review").await?;
    assert_says(&page.get("main").await?, &["Sweden", "Express, $12.50", "Ending in 4242"]).await?;
    inspect(&visit, "shop-review").await?;
    if scripts == Scripts::Off {
        visit.press("Back").await?;
        let html = page.client().source().await?;
        assert!(!["42424242", "4242 4242", "\"737\""].iter().any(|secret| html.contains(secret)), "{html}");
        inspect(&visit, "shop-held").await?;
        visit.next("Review").await?;
    }
    let order = json!({
        "email": "ada@example.com",
        "shipping": {
            "first_name": "Ada", "last_name": "Lovelace", "street": "1 Mill Lane", "postcode": "223 50", "city": "Lund",
            "country": "SE",
        },
        "bill_to_shipping": true,
        "billing": null,
        "delivery": "Express",
        "payment": { "Card": { "number": "****************", "expiry": "04/31", "security_code": "***" } },
        "tip": "2.10",
        "terms": true,
    });
    assert_eq!(visit.finish("Pay now", "Thank you").await?, order);
    assert_sent_once(&visit);
    Ok(())
}

async fn apply(scripts: Scripts) -> Result {
    let visit = open("/apply", scripts).await?;
    let page = &visit.page;
    if scripts == Scripts::Off {
        tick(page, "No").await?;
        visit.press("Next").await?;
        page.get(by_role("heading").name("You cannot apply")).await?;
        visit.press("Back").await?;
    }
    tick(page, "Yes").await?;
    visit.next("About you").await?;
    tick(page, "Interpreter").await?;
    fill(page, &[("Day", "27"), ("Month", "3"), ("Year", "19")]).await?;
    visit.let_the_app_arrive("Year").await?;
    page.press("85").await?;
    inspect(&visit, "apply-2").await?;
    visit.next("Children").await?;
    for name in ["Byron", "Anne"] {
        visit.press("Add child").await?;
        page.wait_for("focus in the new row", async || Ok(page.focused().await?.name().await? == "Name")).await?;
        page.press(name).await?;
    }
    inspect(&visit, "apply-children").await?;
    visit.press("Remove Child 1").await?;
    visit.next("Anne").await?;
    fill(page, &[("School", "Hill School")]).await?;
    visit.next("Evidence").await?;
    let document = Path::new(env!("CARGO_MANIFEST_DIR")).join("README.md");
    let chooser = page.client().find(fantoccini::Locator::Css("input[type=file]")).await?;
    chooser.send_keys(&document.to_string_lossy()).await?;
    visit.next("Review").await?;
    if scripts == Scripts::Off {
        visit.press("Back").await?;
        page.get(by_role("button").name("Remove README.md")).await?;
        inspect(&visit, "apply-evidence").await?;
        visit.next("Review").await?;
    }
    let application = json!({
        "resident": true,
        "born": "1985-03-27",
        "support": ["Interpreter"],
        "more": null,
        "children": [{ "name": "Anne", "school": "Hill School" }],
        "documents": ["README.md"],
    });
    assert_eq!(visit.finish("Send application", "Application sent").await?, application);
    assert_sent_once(&visit);
    Ok(())
}

#[tokio::test]
async fn the_app_takes_over_a_review_and_pays_with_the_card_that_the_server_holds() -> Result {
    let visit = Visit::open("/shop", Scripts::Late).await?;
    let page = &visit.page;
    fill(page, &[("Email", "ada@example.com")]).await?;
    visit.next("Shipping").await?;
    fill(page, &["First name", "Last name", "Street", "Postcode", "City"].map(|label| (label, "A"))).await?;
    visit.choose("Country", "Sweden").await?;
    visit.next("Delivery").await?;
    tick(page, "Express").await?;
    visit.next("Payment").await?;
    tick(page, "Card").await?;
    tick(page, "I accept the terms").await?;
    visit.next("Payment").await?;
    fill(page, &CARD).await?;
    visit.next("Review").await?;
    visit.proxy.holds_wasm.send_replace(false);
    visit.until_taken_over().await?;
    assert_says(&page.get("main").await?, &["Ending in 4242"]).await?;
    assert_eq!(visit.finish("Pay now", "Thank you").await?["payment"]["Card"]["number"], "*".repeat(16));
    Ok(())
}

macro_rules! in_each_way {
    ($($journey:ident),*) => {$(
        mod $journey {
            use super::{Result, Scripts};

            #[tokio::test]
            async fn with_scripts_off() -> Result {
                super::$journey(Scripts::Off).await
            }

            #[tokio::test]
            async fn with_scripts_on() -> Result {
                super::$journey(Scripts::On).await
            }

            #[tokio::test]
            async fn with_the_wasm_held_back_until_the_second_step() -> Result {
                super::$journey(Scripts::Late).await
            }
        }
    )*};
}

in_each_way!(register, order, apply);
