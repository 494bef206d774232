use std::time::Duration;

use futures::FutureExt;
use futures::channel::oneshot;
use serde_json::json;
use wasm_bindgen_test::wasm_bindgen_test;
use yew::prelude::*;
use yew_form_stepper::harness::{Fixture, Locate, Result};
use yew_form_stepper::prelude::*;
use yew_form_stepper::{Draft, FormHandle};

use super::super::{Address, Letter, Mounted, letter, query, window};
use super::Memory;

/// A letter that was left on its last step.
async fn left_unsent() -> Result<Memory> {
    let store = Memory::default();
    let form = Mounted::new(letter().draft(store.draft())).await?;
    form.address_letter().await?;
    form.fill("Body", "Dear").await?;
    form.page.unmount().await?;
    Ok(store)
}

#[wasm_bindgen_test]
async fn answers_and_step_come_back_from_either_web_storage() -> Result {
    let areas =
        [(Draft::session("letter"), window().session_storage()), (Draft::local("letter"), window().local_storage())];
    for (draft, area) in areas {
        let area = area.unwrap().unwrap();
        let form = Mounted::new(letter().draft(draft.clone())).await?;
        assert_eq!(area.get_item("letter"), Ok(None));
        form.address_letter().await?;
        form.fill("Body", " Dear ").await?;
        form.page.unmount().await?;
        assert!(area.get_item("letter").unwrap().is_some());

        let form = Mounted::new(letter().draft(draft)).await?;
        assert_eq!((form.step(), form.value("Body").await?), ("Message".into(), " Dear ".into()));
        assert!(!form.page.has(":focus").await?);
        form.press("Back").await?;
        assert_eq!(form.value("Subject").await?, "Engines");
        form.press("Next").await?;
        form.press("Submit").await?;
        assert_eq!(area.get_item("letter"), Ok(None));
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn a_change_is_written_once_even_if_the_form_goes_in_the_same_moment() -> Result {
    let store = Memory::default();
    let form = Mounted::new(letter().draft(store.draft())).await?;
    form.handle.set_text("to", "Ada").unwrap();
    form.handle.set_text("subject", "Engines").unwrap();
    form.page.unmount().await?;
    assert_eq!(store.json()["answers"], json!({ "to": { "text": "Ada" }, "subject": { "text": "Engines" } }));
    assert_eq!((store.json()["step"].as_str(), store.saves.get()), (Some("to"), 1));
    Ok(())
}

#[wasm_bindgen_test]
async fn sent_answers_are_no_draft_until_one_changes() -> Result {
    let store = left_unsent().await?;
    let form = Mounted::new(letter().draft(store.draft())).await?;
    form.press("Submit").await?;
    form.fill("Body", "Dearest").await?;
    assert_eq!(store.json()["answers"]["body"]["text"], "Dearest");
    form.press("Submit").await?;
    form.press("Back").await?;
    assert_eq!(store.text(), None);
    Ok(())
}

#[wasm_bindgen_test]
async fn it_outlives_a_failed_submit_and_is_gone_before_the_app_hears_of_success() -> Result {
    let store = left_unsent().await?;
    let on_submit = Submit::new(|letter: Letter| async move {
        if letter.body.is_some() { Err(FormErrors::new().form("Offline")) } else { Ok(()) }
    });
    let (watched, handle) = (store.clone(), FormHandle::default());
    let on_complete = move |_| assert_eq!(watched.text(), None);
    let form = letter().draft(store.draft());
    let page =
        Fixture::mount(html! { <FormStepper<Letter> {form} handle={handle.clone()} {on_submit} {on_complete} /> })
            .await?;
    let form = Mounted { page, handle };
    form.press("Submit").await?;
    assert_eq!(form.handle.stepper().error().as_deref(), Some("Offline"));
    assert_eq!(store.json()["answers"]["body"]["text"], "Dear");
    form.fill("Body", "").await?;
    form.press("Submit").await?;
    assert!(form.handle.stepper().is_finished());
    Ok(())
}

#[wasm_bindgen_test]
async fn a_reset_removes_it() -> Result {
    let store = left_unsent().await?;
    let form = Mounted::new(letter().draft(store.draft())).await?;
    form.handle.stepper().reset();
    form.page.settle().await?;
    assert_eq!((store.text(), form.value("To").await?), (None, String::new()));
    Ok(())
}

#[wasm_bindgen_test]
async fn it_expires_and_looking_at_it_does_not_put_that_off() -> Result {
    let mut saved = left_unsent().await?.json();
    saved["saved"] = json!(saved["saved"].as_u64().unwrap() - 2 * 3_600_000);
    let store = Memory::holding(&saved.to_string());
    let after_hours = |hours: u64| letter().draft(store.draft().expires_after(Duration::from_secs(hours * 3600)));

    let form = Mounted::new(after_hours(3)).await?;
    assert_eq!((form.step(), store.json()), ("Message".into(), saved));
    form.page.unmount().await?;
    let form = Mounted::new(after_hours(1)).await?;
    assert_eq!((form.value("To").await?, store.text(), store.errors.take()), (String::new(), None, vec![]));
    Ok(())
}

#[wasm_bindgen_test]
async fn its_step_goes_through_the_gate() -> Result {
    let mut saved = left_unsent().await?.json();
    saved["answers"]["subject"]["text"] = json!(" ");
    let form = Mounted::new(letter().draft(Memory::holding(&saved.to_string()).draft())).await?;
    assert_eq!(form.step(), "Topic");
    assert!(!form.page.has("[aria-invalid=true]").await?);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_link_has_the_last_word_on_the_step() -> Result {
    for (link, step, address) in [
        ("?step=subject", "Topic", "?step=subject"),
        ("?", "Message", "?step=body"),
        ("?step=gone", "Message", "?step=body"),
    ] {
        let (store, _address) = (left_unsent().await?, Address::set(link));
        let form =
            Mounted::with_options(letter().draft(store.draft()), StepperOptions::new().step_in_url("step")).await?;
        assert_eq!((form.step(), query()), (step.into(), address.into()));
    }
    Ok(())
}

struct Pair {
    first: Option<String>,
    second: Option<String>,
}

#[wasm_bindgen_test]
async fn its_step_is_kept_while_a_restored_answer_is_checked() -> Result {
    let text = r#"{"version":1,"saved":1,"step":"second","passed":["first"],"answers":{"first":{"text":"Ada"}}}"#;
    let (store, (verdict, awaited)) = (Memory::holding(text), oneshot::channel());
    let awaited = awaited.shared();
    let ask = background(move |_: String, _| awaited.clone().map(|verdict| verdict.unwrap_or(Verdict::Failed)));
    let pair = form!(Pair {
        Step::new("First") => { first: Input::text("First").validate(ask.debounce(Duration::ZERO)) },
        Step::new("Second") => { second: Input::text("Second") },
    });
    let form = Mounted::new(pair.draft(store.draft())).await?;
    assert_eq!((form.step(), store.text()), ("First".into(), Some(text.into())));
    verdict.send(Verdict::Valid).unwrap();
    form.until_step("Second").await
}

#[wasm_bindgen_test]
async fn a_skipped_first_step_stays_skipped_and_keeps_what_was_typed() -> Result {
    for typed in ["A", "Ada"] {
        let store = Memory::default();
        let pair = form!(Pair {
            Step::new("First").optional() => { first: Input::text("First").validate(min_length(2, "Too short")) },
            Step::new("Second") => { second: Input::text("Second") },
        })
        .draft(store.draft());
        let form = Mounted::new(pair.clone()).await?;
        form.fill("First", typed).await?;
        form.press("Skip").await?;
        form.page.unmount().await?;

        let form = Mounted::new(pair).await?;
        assert_eq!((form.step(), form.handle.get::<String>("first")), ("Second".into(), None));
        form.press("Back").await?;
        assert_eq!(form.value("First").await?, typed);
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn an_edit_form_keeps_only_its_changes() -> Result {
    let store = Memory::default();
    let editing = |subject: &str| {
        letter().prefill(&Letter { to: "Ada".into(), subject: subject.into(), body: None }).draft(store.draft())
    };
    let form = Mounted::new(editing("Engines")).await?;
    assert_eq!(store.text(), None);
    form.fill("To", "").await?;
    form.page.unmount().await?;

    let form = Mounted::new(editing("Looms")).await?;
    assert_eq!((form.value("To").await?, form.handle.get("subject")), (String::new(), Some("Looms".to_owned())));
    Ok(())
}

#[wasm_bindgen_test]
async fn another_key_is_another_record() -> Result {
    let (first, second, handle) = (Memory::default(), left_unsent().await?, FormHandle::default());
    let view = |store: &Memory, key: &'static str| {
        html! { <FormStepper<Letter> form={letter().draft(Draft::new(store.clone(), key))} handle={handle.clone()} /> }
    };
    let mut form = Mounted { page: Fixture::mount(view(&first, "first")).await?, handle: handle.clone() };
    form.fill("To", "Bo").await?;
    let drafts = (first.text(), second.text());
    form.page.update(view(&second, "second")).await?;
    assert_eq!((form.step(), handle.get("to")), ("Message".into(), Some("Ada".to_owned())));
    form.page.update(view(&first, "first")).await?;
    assert_eq!((form.step(), form.value("To").await?), ("Recipient".into(), "Bo".into()));
    assert_eq!((handle.get::<String>("subject"), first.text(), second.text()), (None, drafts.0, drafts.1));
    Ok(())
}

#[wasm_bindgen_test]
async fn what_is_typed_while_the_form_is_on_its_way_outlives_its_success() -> Result {
    let (store, server, handle) = (left_unsent().await?, crate::support::Server::new(), FormHandle::default());
    let (form, asked) = (letter().draft(store.draft()), server.clone());
    let on_submit = Submit::new(move |_: Letter| asked.ask(()));
    let page = Fixture::mount(html! { <FormStepper<Letter> {form} handle={handle.clone()} {on_submit} /> }).await?;
    let form = Mounted { page, handle };
    form.press("Submit").await?;
    form.fill("Body", "Dear Bo").await?;
    server.reply(&form.page, Ok(())).await?;
    assert!(form.handle.stepper().is_finished());
    assert_eq!(store.json()["answers"]["body"]["text"], "Dear Bo");
    Ok(())
}
