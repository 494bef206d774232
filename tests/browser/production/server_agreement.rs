//! A server gives the struct that the mounted form gave.

use fastrand::Rng;
use wasm_bindgen_test::wasm_bindgen_test;
use yew::html::IntoPropValue;
use yew::prelude::*;
use yew_form_stepper::harness::*;
use yew_form_stepper::prelude::*;
use yew_form_stepper::{AnyForm, FormHandle, FormState, OutgoingSubmission, Submission, Upload};

use super::Mounted;
use super::drafts::Memory;
use super::random_form::{RandomForm, random_text};
use crate::support::Log;

/// Mounts a form that notes each struct with what would be sent for it.
async fn sender<T: 'static>(form: impl IntoPropValue<AnyForm<T>>) -> Result<(Mounted, Log<(T, OutgoingSubmission)>)> {
    let (handle, log) = (FormHandle::default(), Log::new());
    let (sending, noting) = (handle.clone(), log.clone());
    let on_submit = Submit::new(move |value| {
        noting.push((value, sending.submission()));
        async { Ok(()) }
    });
    let page = Fixture::mount(html! { <FormStepper<T> {form} handle={handle.clone()} {on_submit} /> }).await?;
    Ok((Mounted { page, handle }, log))
}

async fn answer_at_random(form: &Mounted, random: &mut Rng) -> Result {
    let controls = by_selector(":is(input, textarea, select, .yfs-small-button):enabled:not([readonly])");
    for _ in 0..4 {
        let Some(control) = random.choice(form.page.get_all(controls.clone().exclude_hidden()).await?) else { break };
        if control.matches_selector("button, [type=checkbox], [type=radio]").await? {
            control.click().await?;
        } else if let Some(option) = random.choice(control.get_all("option").await?) {
            control.select_options(&[&option.text().await?]).await?;
        } else {
            control.set_value(&random_text(random, &control.attribute("name").await?.unwrap())).await?;
        }
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn whatever_a_mounted_form_accepts_a_server_gives_the_same_struct_for() -> Result {
    let mut compared = 0;
    for seed in 0..20 {
        let mut random = Rng::with_seed(!seed);
        let (mut page, mut server) = (RandomForm::new(seed, seed), RandomForm::new(seed, seed / 6));
        // The second round edits what the first one gave.
        for _ in 0..2 {
            let (form, log) = sender(page.form.clone()).await?;
            let stepper = form.page.get(StepperHarness::filter()).await?;
            for _ in 0..10 {
                answer_at_random(&form, &mut random).await?;
                let skips = random.u8(..3) == 0 && form.page.has(by_role("button").name("Skip")).await?;
                if skips {
                    stepper.skip().await?
                } else {
                    stepper.next().await?
                }
                stepper.wait_until_idle().await?;
                if form.handle.stepper().is_finished() {
                    break;
                }
            }
            let Some((record, sent)) = log.take().pop() else { break };
            server.assert_gives(&sent, &record, seed).await;
            (page, server) = (page.prefill(&record), server.prefill(&record));
            compared += 1;
        }
    }
    assert!(compared > 25, "only {compared} walks came to an end");
    Ok(())
}

#[derive(Clone, Debug, PartialEq)]
struct Part {
    serial: Option<u32>,
}

#[derive(Clone, Debug, Default, PartialEq)]
struct Line {
    item: Option<String>,
    price: Option<u32>,
    key: Option<String>,
    manual: Option<Upload>,
    parts: Vec<Part>,
}

#[derive(Debug, PartialEq)]
struct Basket {
    owner: Option<String>,
    lines: Vec<Line>,
    terms: Option<String>,
}

fn line(item: &str, price: u32) -> Line {
    Line {
        item: Some(item.into()),
        price: Some(price),
        key: Some(format!("secret {price}")),
        manual: Some(Upload::new("manual.pdf", "application/pdf", price.into())),
        parts: vec![Part { serial: Some(price) }, Part { serial: Some(price + 1) }],
    }
}

fn stored(lines: Vec<Line>) -> Basket {
    Basket { owner: Some("Ada".into()), lines, terms: Some("Net 30".into()) }
}

fn basket() -> Form<Basket> {
    let row = fields!(Line {
        item: Input::text("Item"),
        price: Input::number("Price").read_only(true).when(move |row| row.get(item).is_some()),
        key: Input::password("Key"),
        manual: Input::file("Manual"),
        parts: Input::repeat("Parts", "Part", fields!(Part { serial: Input::number("Serial").read_only(true) })),
    });
    form!(Basket {
        Step::new("Owner").editable(false) => { owner: Input::text("Owner") },
        Step::new("Lines") => { lines: Input::repeat("Lines", "Line", row) },
        Step::new("Terms").editable(false) => { terms: Input::text("Terms") },
    })
    .prefill(&stored(vec![line("pen", 1), line("tv", 900), line("tv", 800)]))
}

#[wasm_bindgen_test]
async fn rows_and_locked_steps_keep_their_own_through_a_draft_and_a_server() -> Result {
    for reloads in [false, true] {
        let store = Memory::default();
        let (mut form, mut log) = sender(basket().draft(store.draft())).await?;
        form.page.get(by_role("textbox").name("Owner")).await?.send_keys("Eve").await?;
        form.press("Next").await?;
        form.press("Remove Line 1").await?;
        let first = form.page.get(by_role("group").name("Line 1")).await?;
        first.get(by_label("Item")).await?.fill("pen").await?;
        first.get(by_role("button").name("Remove Part 1")).await?.click().await?;
        form.press("Add Line").await?;
        form.page.get(by_role("group").name("Line 3")).await?.get(by_label("Item")).await?.fill("pen").await?;
        assert!(!store.json().to_string().contains("secret"));
        if reloads {
            form.page.unmount().await?;
            (form, log) = sender(basket().draft(store.draft())).await?;
        }
        // The last step is locked, so Next passes over it.
        form.page.get(StepperHarness::filter()).await?.next().await?;

        let renamed = Line { parts: vec![Part { serial: Some(901) }], ..line("pen", 900) };
        let expected = stored(vec![renamed, line("tv", 800), Line { item: Some("pen".into()), ..Line::default() }]);
        let (given, sent) = log.take().pop().unwrap();
        assert_eq!(given, expected, "reloads: {reloads}");
        for submission in [Submission::from_json(sent.to_json()), Submission::from_form_encoded(sent.to_form_encoded())]
        {
            assert_eq!(basket().validate(&submission).await.as_ref(), Ok(&expected), "{}", sent.to_json());
        }
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn a_page_and_a_state_open_each_others_json() -> Result {
    let mut state = FormState::new(&super::letter());
    state.enter("to", "Ada").unwrap();
    state.go(&yew_form_stepper::flow::Move::Next).await.unwrap();
    let store = Memory::holding(&state.to_json());
    let form = Mounted::new(super::letter().draft(store.draft())).await?;
    form.until_step("Topic").await?;
    form.fill("Subject", "Engines").await?;
    form.press("Next").await?;

    let state = FormState::from_json(&super::letter(), &store.json().to_string()).await.unwrap();
    assert_eq!(state.submission().to_form_encoded(), "to=Ada&subject=Engines&body=");
    assert!(state.steps()[2].current);
    Ok(())
}
