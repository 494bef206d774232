use serde_json::{Value, json};
use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::answer::Locale;
use yew_form_stepper::flow::StepState;
use yew_form_stepper::harness::{Locate, Result};
use yew_form_stepper::prelude::*;
use yew_form_stepper::storage::DraftError;
use yew_form_stepper::{FormBuilder, Limits, Options, Panels};

use super::super::Mounted;
use super::Memory;

/// Never change this file: drafts like it are in people's browsers.
const VERSION_1: &str = include_str!("version-1.json");

#[derive(Clone, Debug, PartialEq)]
struct Guest {
    name: Option<String>,
}

struct Event {
    name: Option<String>,
    price: Option<f64>,
    day: Option<NaiveDate>,
    news: bool,
    plan: Option<&'static str>,
    topics: Vec<&'static str>,
    coupon: Option<String>,
    guests: Vec<Guest>,
    count: Option<i64>,
}

fn event(locale: Locale) -> Form<Event> {
    form!(Event {
        Step::new("Event") => {
            name: Input::text("Name"),
            price: Input::number("Price"),
            day: Input::typed_date("Day"),
            news: Input::checkbox("News"),
            plan: Input::select("Plan", options!["free" => "Free", "team" => "Team"]),
            topics: Input::checkbox_group("Topics", options!["a" => "A", "b" => "B", "c" => "C"]),
        },
        Step::new("Coupon").optional() => { coupon: Input::text_area("Coupon").validate(required("Enter one")) },
        Step::new("Guests") => {
            guests: Input::repeat("Guests", "Guest", fields!(Guest { name: Input::text("Guest’s name") })),
            count: Input::number("Count"),
        },
    })
    .locale(locale)
}

fn guests(names: &[Option<&str>]) -> Vec<Guest> {
    names.iter().map(|name| Guest { name: name.map(Into::into) }).collect()
}

#[wasm_bindgen_test]
async fn version_1_is_read() -> Result {
    let store = Memory::holding(VERSION_1);
    let form = Mounted::new(event(Locale::DE_DE).draft(store.draft())).await?;
    let states: Vec<_> = form.handle.stepper().steps().iter().map(|step| step.state).collect();
    assert_eq!(states, [StepState::Done, StepState::Skipped, StepState::Current]);
    assert_eq!(
        form.handle.submission().to_json(),
        r#"{"name":"Zoë <b>","price":1234.5,"day":"2024-03-05","news":true,"plan":"team","topics":["a","c"],"#
            .to_owned()
            + r#""guests":[{"name":"Bo"},{"name":null}],"count":"12abc"}"#
    );
    assert_eq!((store.saves.get(), store.errors.take()), (0, vec![]));
    Ok(())
}

#[wasm_bindgen_test]
async fn version_1_is_written() -> Result {
    let store = Memory::default();
    let form = Mounted::new(event(Locale::DE_DE).draft(store.draft())).await?;
    let typed = [("name", "Zoë <b>"), ("price", "1.234,5"), ("day", "5.3.2024"), ("news", "on"), ("plan", "team")];
    for (key, text) in typed.into_iter().chain([("count", "12abc")]) {
        form.handle.set_text(key, text).unwrap();
    }
    form.handle.set("topics", vec!["a", "c"]).unwrap();
    form.handle.set("guests", guests(&[Some("Bo"), None])).unwrap();
    form.press("Next").await?;
    form.press("Skip").await?;

    let (mut expected, written): (Value, _) = (serde_json::from_str(VERSION_1).unwrap(), store.json());
    assert!(written["saved"].as_u64() > Some(1_700_000_000_000));
    expected["saved"] = written["saved"].clone();
    assert_eq!(written, expected);
    assert!(store.text().unwrap().starts_with(r#"{"version":1,"#));
    Ok(())
}

#[wasm_bindgen_test]
async fn another_locale_never_misreads_a_number_or_a_date() -> Result {
    for (label, typed_in, typed, shown_in, shown) in [
        ("Price", Locale::EN_US, "1,234", Locale::DE_DE, "1234"),
        ("Price", Locale::DE_DE, "1,234", Locale::EN_US, "1.234"),
        ("Price", Locale::EN_US, "1,234.50", Locale::EN_GB, "1,234.50"),
        ("Price", Locale::EN_US, "1,5", Locale::EN_GB, "1,5"),
        ("Price", Locale::EN_US, "1,5", Locale::DE_DE, ""),
        ("Day", Locale::EN_GB, "05/03/2024", Locale::EN_US, "2024-03-05"),
        ("Day", Locale::EN_GB, "5 March 2024", Locale::EN_US, "5 March 2024"),
        ("Day", Locale::EN_GB, "05/03/", Locale::EN_US, "05/03/"),
    ] {
        let store = Memory::default();
        let form = Mounted::new(event(typed_in).draft(store.draft())).await?;
        form.fill(label, typed).await?;
        form.page.unmount().await?;
        assert_eq!(Mounted::new(event(shown_in).draft(store.draft())).await?.value(label).await?, shown, "{typed}");
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn a_changed_form_keeps_everything_that_still_fits() -> Result {
    let answers = json!({
        "removed": { "text": "Gone" },
        "text_to_number": { "text": "42" },
        "prose_to_number": { "text": "Many" },
        "number_to_text": { "text": "1,5", "number": null },
        "typed_to_native": { "text": "5 March 2024", "date": "2024-03-05" },
        "lines_to_line": { "text": "One\nTwo" },
        "tick_to_text": { "ticked": true },
        "text_to_select": { "text": "b" },
        "option_removed": { "chosen": ["z"] },
        "options_removed": { "chosen": ["z", "b"] },
        "rows_to_text": { "rows": [{}] },
        "text_to_rows": { "text": "Bo" },
    });
    let letters = || Options::new([("a", "A"), ("b", "B")]).unwrap();
    let mut changed = FormBuilder::new();
    changed
        .step(Step::new("Renamed"))
        .field("added", Input::text("Added").default("New"))
        .field("text_to_number", Input::number::<u8>("A"))
        .field("prose_to_number", Input::number::<u8>("B"))
        .field("number_to_text", Input::text("C"))
        .field("typed_to_native", Input::date("D"))
        .field("lines_to_line", Input::text("E"))
        .field("tick_to_text", Input::text("F"))
        .field("text_to_select", Input::select("G", letters()))
        .field("option_removed", Input::select("H", letters().with_default("a").unwrap()))
        .field("options_removed", Input::checkbox_group("I", letters()))
        .field("rows_to_text", Input::text("J"))
        .field("text_to_rows", Input::repeat("K", "Guest", fields!(Guest { name: Input::text("Name") })));
    let draft = json!({ "version": 1, "saved": 1, "step": "gone", "passed": ["lost"], "answers": answers, "later": 1 });
    let store = Memory::holding(&draft.to_string());
    let form = Mounted::new(changed.build().unwrap().draft(store.draft())).await?;
    assert_eq!(
        serde_json::from_str::<Value>(&form.handle.submission().to_json()).unwrap(),
        json!({
            "added": "New", "text_to_number": 42, "prose_to_number": null, "number_to_text": "1,5",
            "typed_to_native": "2024-03-05", "lines_to_line": "One Two", "tick_to_text": null, "text_to_select": "b",
            "option_removed": "a", "options_removed": ["b"], "rows_to_text": null, "text_to_rows": [],
        })
    );
    assert_eq!(store.errors.take(), []);
    Ok(())
}

#[wasm_bindgen_test]
async fn too_many_rows_are_reported_and_the_other_answers_kept() -> Result {
    let store = Memory::holding(VERSION_1);
    let form = Mounted::new(event(Locale::DE_DE).limits(Limits::default().rows(1)).draft(store.draft())).await?;
    assert_eq!((form.handle.get("guests"), form.handle.get("price")), (Some(guests(&[])), Some(1234.5)));
    assert_eq!(store.errors.take(), [DraftError::TooLarge]);
    Ok(())
}

#[wasm_bindgen_test]
async fn any_answers_come_back_as_they_were_typed() -> Result {
    const PIECES: [&str; 20] = [
        "1", "2", "05", "2024", ",", ".", "/", "-", "e", " ", "\"", "\\", "<b>", "é", "李", "😀", "\u{202a}",
        "\u{2028}", "\u{1}", "März",
    ];
    let mut random = fastrand::Rng::with_seed(6);
    let all_panels = || StepperOptions::new().panels(Panels::All);
    let controls = async |form: &Mounted| -> Result<Vec<Value>> {
        let mut held = Vec::new();
        for control in form.page.get_all("input, select, textarea").await? {
            held.extend([control.property("value").await?, control.property("checked").await?]);
        }
        Ok(held)
    };
    for round in 0..25 {
        let store = Memory::default();
        let event = event([Locale::EN_US, Locale::DE_DE, Locale::FR_FR][round % 3]).draft(store.draft());
        let form = Mounted::with_options(event.clone(), all_panels()).await?;
        form.handle.set("news", random.bool()).unwrap();
        form.handle.set_text("plan", ["", "free", "team"][random.usize(..3)]).unwrap();
        form.handle.set("topics", Vec::from_iter(["a", "b", "c"].into_iter().filter(|_| random.bool()))).unwrap();
        form.handle.set("guests", guests(&vec![None; random.usize(2..4)])).unwrap();
        for key in ["name", "price", "day", "coupon", "count", "guests.1.name"] {
            let text: String = (0..random.usize(..6)).map(|_| PIECES[random.usize(..PIECES.len())]).collect();
            form.handle.set_text(key, if key == "coupon" { format!("\n{text}\n") } else { text }).unwrap();
        }
        form.page.settle().await?;
        let before = (controls(&form).await?, form.handle.submission().to_json());
        form.page.unmount().await?;

        let form = Mounted::with_options(event, all_panels()).await?;
        assert_eq!((controls(&form).await?, form.handle.submission().to_json()), before, "round {round}");
    }
    Ok(())
}
