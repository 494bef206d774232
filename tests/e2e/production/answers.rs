//! The samples are model-labelled.

use serde_json::{Value, json};
use yew_form_stepper::harness::{Key, Locate, Result};

use super::{field, press, until_refused};
use crate::support::Page;

/// A field's label, what is pasted into it, and the value or a part of the message.
type Sample = (&'static str, &'static str, std::result::Result<Value, &'static str>);

async fn check(locale: &str, samples: impl IntoIterator<Item = Sample>) -> Result {
    let page = Page::open(&format!("answers&locale={locale}")).await?;
    for (label, typed, expected) in samples {
        let input = field(&page, label).await?;
        input.set_value(typed).await?;
        input.send_keys(Key::Enter).await?;
        match expected {
            Ok(value) => {
                let key = label.to_lowercase();
                let printed = async || Ok(page.result().await?.get(&key) == Some(&value));
                page.wait_for(&format!("{typed:?} to give {value}"), printed).await?;
            }
            Err(message) => {
                until_refused(&page, label, message).await?;
                assert_eq!(page.get("#result").await?.text().await?, "", "{typed:?}");
            }
        }
        assert_eq!(input.value().await?, typed);
        input.set_value("").await?;
    }
    Ok(())
}

#[tokio::test]
async fn numbers_in_american_english() -> Result {
    check(
        "en-US",
        [
            ("Amount", " 12.5 ", Ok(json!(12.5))),
            ("Amount", "1,234.5", Ok(json!(1234.5))),
            ("Amount", ".5", Ok(json!(0.5))),
            ("Amount", "+5", Ok(json!(5.0))),
            ("Amount", "−5", Ok(json!(-5.0))),
            ("Amount", "1e3", Ok(json!(1000.0))),
            ("Amount", "1,5", Err("points, commas and spaces")),
            ("Amount", "NaN", Err("number in digits")),
            ("Amount", "12abc", Err("number in digits")),
            ("Amount", "-", Err("number in digits")),
            ("Count", "007", Ok(json!(7))),
            ("Count", "12.0", Ok(json!(12))),
            ("Count", "１２３", Ok(json!(123))),
            ("Count", "1,000", Ok(json!(1000))),
            ("Count", "12.5", Err("Enter a whole number")),
            ("Count", "99999999999999999999", Err("too large")),
        ],
    )
    .await
}

#[tokio::test]
async fn dates_addresses_and_text_in_american_english() -> Result {
    check(
        "en-US",
        [
            ("Date", "2024-03-05", Ok(json!("2024-03-05"))),
            ("Date", "05/03/2024", Ok(json!("2024-05-03"))),
            ("Date", "Mar 5, 2024", Ok(json!("2024-03-05"))),
            ("Date", "13/05/2024", Ok(json!("2024-05-13"))),
            ("Email", " ada@example.com ", Ok(json!("ada@example.com"))),
            ("Email", "o'neil+news@mail.example.co.uk", Ok(json!("o'neil+news@mail.example.co.uk"))),
            ("Email", "josé@bücher.example", Ok(json!("josé@bücher.example"))),
            ("Email", "Ada Byron <ada@example.com>", Ok(json!("ada@example.com"))),
            ("Email", "ada@example", Err("Enter an address")),
            ("Email", "ada@example..com", Err("Enter an address")),
            ("Phone", "(202) 555-0143", Ok(json!("2025550143"))),
            ("Phone", "\u{202a}+1 202 555 0143\u{202c}", Ok(json!("+12025550143"))),
            ("Phone", "555", Err("7 to 15 digits")),
            ("Note", "  Zoë O'Brien-李 ", Ok(json!("Zoë O'Brien-李"))),
            ("Note", "<b>x</b> & y", Ok(json!("<b>x</b> & y"))),
            ("Note", "   ", Ok(Value::Null)),
        ],
    )
    .await
}

#[tokio::test]
async fn british_english() -> Result {
    check(
        "en-GB",
        [
            ("Date", "05/03/2024", Ok(json!("2024-03-05"))),
            ("Date", "05/03/24", Err("4 digits")),
            ("Date", "5 march 2024", Ok(json!("2024-03-05"))),
            ("Date", "31/02/2024", Err("does not exist")),
            ("Phone", "+44 (0)20 7946 0958", Ok(json!("+442079460958"))),
        ],
    )
    .await
}

#[tokio::test]
async fn german_and_french() -> Result {
    check(
        "de-DE",
        [
            ("Amount", "1.234,5", Ok(json!(1234.5))),
            ("Amount", "12,5", Ok(json!(12.5))),
            ("Date", "5.3.2024", Ok(json!("2024-03-05"))),
            ("Amount", "1.5", Err("points, commas and spaces")),
            ("Date", "5. März 2024", Ok(json!("2024-03-05"))),
            ("Count", "1.000", Ok(json!(1000))),
        ],
    )
    .await?;
    check("fr-FR", [("Amount", "1\u{202f}234,5", Ok(json!(1234.5)))]).await
}

#[tokio::test]
async fn the_page_shows_how_it_read_a_date_and_a_new_locale_keeps_the_meaning() -> Result {
    let page = Page::open("answers&locale=en-GB").await?;
    field(&page, "Date").await?.send_keys("05/03/2024").await?;
    assert!(field(&page, "Date").await?.description().await?.contains("Read as 5 March 2024"));
    field(&page, "Amount").await?.send_keys("1,5").await?;
    press(&page, "Send").await?;
    until_refused(&page, "Amount", "points, commas and spaces").await?;
    page.assert_accessible().await?;
    page.screenshot("answers").await?;

    page.press("00").await?;
    field(&page, "Locale").await?.select_options(&["de-DE"]).await?;
    press(&page, "Send").await?;
    let expected =
        json!({ "amount": 1500.0, "count": null, "date": "2024-03-05", "email": null, "phone": null, "note": null });
    assert_eq!(page.result().await?, expected);
    page.assert_accessible().await
}
