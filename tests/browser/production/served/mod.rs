//! The browser takes over a served page. Yew panics on markup that doesn't match.

mod site;

use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::harness::{Locate, Result, by_label, by_role, by_selector};
use yew_form_stepper::prelude::*;
use yew_form_stepper::{OptionSearch, Upload};

use self::site::Site;
use super::{query, window};

#[derive(Clone, Debug)]
struct Guest {
    name: Option<String>,
}

#[derive(Clone, Debug)]
enum Payment {
    Card { number: String },
    Cash,
}

#[derive(Debug)]
struct Trip {
    name: String,
    password: Option<String>,
    seats: Option<u8>,
    city: Option<u8>,
    town: Option<usize>,
    guests: Vec<Guest>,
    papers: Vec<Upload>,
    payment: Option<Payment>,
}

fn trip() -> Form<Trip> {
    const TOWNS: [&str; 2] = ["Lund", "Luleå"];
    let search = |_| async { Ok::<_, ()>(TOWNS.into_iter().enumerate().collect()) };
    let towns = OptionSearch::new(search, |id: usize| async move { Ok::<_, ()>(TOWNS.get(id).copied()) });
    let card = Input::text("Card number").sensitive().review_last_four();
    form!(Trip {
        Step::new("You") => {
            name: Input::text("Name").validate(required("Enter your name")),
            password: Input::password("Password").revealable().validate(min_length(8, "Too short")),
        },
        Step::new("Journey") => {
            seats: Input::number("Seats"),
            city: Input::loaded_select("City", |_| async { Ok::<_, ()>(vec![(1, "Oslo"), (2, "Rome")]) }),
            town: Input::fetched_select("Town", towns),
            guests: Input::repeat("Guests", "Guest", fields!(Guest { name: Input::text("Guest’s name") })),
            papers: Input::files("Papers"),
        },
        Step::new("Pay") => {
            payment: Input::variant("Pay by", variants![
                "Card" => Payment::Card { number: card.validate(required("Enter the number")) },
                "Cash" => Payment::Cash,
            ]),
        },
        Step::review("Review"),
    })
    .title("Trip")
}

async fn on_second_step() -> Result<Site<Trip>> {
    let site = Site::new(trip).await?;
    assert!(!site.page.has(by_role("tab")).await? && !site.page.has(by_role("button").name("Show Password")).await?);
    site.fill("Name", "Ada").await?;
    site.fill("Password", "correct horse").await?;
    site.post("Next").await?;
    Ok(site)
}

fn title() -> String {
    window().document().unwrap().title()
}

#[wasm_bindgen_test]
async fn a_step_with_errors_is_taken_over_as_it_stands_and_later_moves_need_no_request() -> Result {
    let site = on_second_step().await?;
    site.page.get(by_label("City")).await?.select_options(&["Rome"]).await?;
    site.fill("Town", "Lu").await?;
    site.choose_file("posted.txt");
    site.post("Add Guest").await?;
    site.fill("Seats", "many").await?;
    site.page.get(by_selector("select[name=town]")).await?.select_options(&["Luleå"]).await?;
    site.post("Next").await?;
    assert_eq!(
        (title(), site.page.focused().await?.name().await?),
        ("Error: Journey – Trip | Site".into(), "There is a problem".into())
    );

    let guest = site.page.get(by_label("Guest’s name")).await?;
    guest.send_keys("B").await?;
    let seats = site.root.query_selector("[name=seats]").unwrap().unwrap();
    let top = || (seats.get_bounding_client_rect().top() - site.root.get_bounding_client_rect().top()).round();
    let (state, before) = (site.state(), top());
    site.take_over().await?;
    assert!(guest.is_focused().await? && site.page.has(by_role("group").name("There is a problem")).await?);
    assert_eq!((top(), site.value("Seats").await?, site.value("Town").await?), (before, "many".into(), "Luleå".into()));
    assert!(site.page.has(by_role("tab").name("Journey")).await? && !site.root.inner_html().contains("horse"));

    guest.send_keys("o").await?;
    site.choose_file("live.txt");
    site.fill("Seats", "2").await?;
    site.press("Next").await?;
    assert_eq!((title(), query()), ("Pay – Trip | Site".into(), "?served&step=payment".into()));
    site.press("Next").await?;
    assert_eq!(site.state(), state);
    let sent = site.finish().await?;
    let start = r#"Trip { name: "Ada", password: Some("correct horse"), seats: Some(2), city: Some(2), town: Some(1), guests: [Guest { name: Some("Bo") }]"#;
    assert!(sent.starts_with(start) && sent.matches("receipt: Some").count() == 2, "{sent}");
    let storage = window().session_storage().unwrap().unwrap();
    assert_eq!(storage.length().unwrap(), 1, "the draft has gone, and only its revision is left");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_review_keeps_its_words_for_secrets_and_its_way_back() -> Result {
    let site = on_second_step().await?;
    site.post("Next").await?;
    site.page.get(by_role("radio").name("Card")).await?.click().await?;
    site.post("Next").await?;
    site.page.focused().await?.send_keys("4111111111119876").await?;
    site.post("Next").await?;
    let answers = async || {
        site.page.get(by_selector(".yfs-review-section:has([aria-label='Change Pay by'])")).await?.text().await
    };
    let served = answers().await?;
    assert!(served.contains("Card") && served.contains("9876") && !site.root.inner_html().contains("411111"));

    site.post("Change Name").await?;
    site.take_over().await?;
    let password = site.page.get(by_label("Password")).await?;
    assert!(password.description().await?.starts_with("Already entered."));
    password.send_keys("another one").await?;
    assert_eq!(password.description().await?, "");
    site.press("Next").await?;
    assert_eq!(answers().await?, served);
    let sent = site.finish().await?;
    assert!(sent.contains("another one") && sent.contains(r#"Card { number: "4111111111119876" }"#), "{sent}");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_wrong_secret_keeps_its_error_and_a_kept_one_can_be_removed() -> Result {
    let site = Site::new(trip).await?;
    site.fill("Name", "Ada").await?;
    site.fill("Password", "horse").await?;
    site.post("Next").await?;
    site.take_over().await?;
    assert_eq!(site.page.get(by_label("Password")).await?.description().await?, "Too short");
    drop(site);

    let site = on_second_step().await?;
    site.take_over().await?;
    for button in ["Back", "Remove Password", "Next", "Next", "Next"] {
        site.press(button).await?;
    }
    assert!(site.finish().await?.contains("password: None"));
    Ok(())
}

#[wasm_bindgen_test]
async fn a_reload_keeps_what_only_the_page_knows_unless_the_server_has_heard_more_since() -> Result {
    let site = on_second_step().await?;
    site.take_over().await?;
    site.fill("Seats", "4").await?;
    site.press("Back").await?;
    site.fill("Name", "Bo").await?;
    site.press("Next").await?;
    site.press("Next").await?;
    site.load().await?;
    site.take_over().await?;
    let held = async |name: &str| site.page.get(by_selector(&format!("[name={name}]"))).await?.value().await;
    assert_eq!((held("name").await?, held("seats").await?), ("Bo".into(), "4".into()));
    assert_eq!(title(), "Pay – Trip | Site");

    site.load().await?;
    site.post("You").await?;
    site.fill("Name", "Cy").await?;
    site.post("Next").await?;
    site.take_over().await?;
    assert_eq!((held("name").await?, title()), ("Cy".into(), "Journey – Trip | Site".into()));
    Ok(())
}

#[wasm_bindgen_test]
async fn a_send_that_fails_or_is_refused_keeps_every_answer() -> Result {
    let site = Site::new(trip).await?;
    site.take_over().await?;
    site.fill("Name", "refuse").await?;
    site.disconnect();
    for button in ["Next", "Next", "Next", "Submit"] {
        site.press(button).await?;
    }
    site.page.wait_to_get(by_role("alert").text("Your answers could not be sent. Try again.")).await?;
    site.connect();
    site.press("Submit").await?;
    site.page.wait_to_get(by_selector(".yfs-error").text("Not this name")).await?;
    assert_eq!(
        (site.page.focused().await?.value().await?, title()),
        ("refuse".into(), "Error: You – Trip | Site".into())
    );
    Ok(())
}

#[derive(Debug)]
struct Profile {
    name: Option<String>,
    motto: Option<String>,
}

fn profile() -> Form<Profile> {
    form!(Profile {
        Step::new("You") => { name: Input::text("Name") },
        Step::new("More").optional() => { motto: Input::text("Motto") },
        Step::review("Review"),
    })
}

#[wasm_bindgen_test]
async fn a_prefilled_form_is_taken_over_only_by_one_with_the_same_value() -> Result {
    let prefilled = || profile().prefill(&Profile { name: Some("Ada".into()), motto: Some("Onward".into()) });
    let site = Site::new(prefilled).await?;
    site.start(profile());
    gloo::timers::future::TimeoutFuture::new(50).await;
    assert!(site.is_plain());
    site.post("Next").await?;
    site.post("Skip").await?;
    site.take_over().await?;
    assert_eq!(site.finish().await?, r#"Profile { name: Some("Ada"), motto: None }"#);
    Ok(())
}
