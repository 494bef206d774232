use js_sys::Function;
use serde_json::json;
use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::harness::{Locate, Result};
use yew_form_stepper::storage::DraftError;
use yew_form_stepper::{Draft, Limits};

use super::super::{Mounted, letter, window};
use super::Memory;

async fn completes(form: &Mounted) -> Result {
    form.address_letter().await?;
    form.press("Submit").await?;
    assert!(form.handle.stepper().is_finished());
    Ok(())
}

#[wasm_bindgen_test]
async fn a_damaged_draft_is_reported_and_replaced() -> Result {
    let deep = "[".repeat(10_000);
    for text in ["", "null", r#"{"version":1,"saved":1,"answ"#, r#"{"version":1,"saved":1,"answers":[]}"#, "{}", &deep]
    {
        let store = Memory::holding(text);
        let form = Mounted::new(letter().draft(store.draft())).await?;
        form.fill("To", "Ada").await?;
        assert_eq!(store.errors.take(), [DraftError::Damaged], "{text:.40}");
        assert_eq!(store.json()["answers"]["to"]["text"], "Ada");
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn one_damaged_answer_costs_no_other() -> Result {
    let store = Memory::holding(r#"{"version":1,"saved":1,"answers":{"to":{"text":"Ada"},"body":{"text":7}}}"#);
    let form = Mounted::new(letter().draft(store.draft())).await?;
    assert_eq!((form.value("To").await?, store.errors.take()), ("Ada".into(), vec![DraftError::Damaged]));
    Ok(())
}

#[wasm_bindgen_test]
async fn a_newer_draft_is_reported_once_and_left_alone() -> Result {
    let too_large = format!(r#"{{"version":10,{}"#, "x".repeat(2_000_000));
    for text in [r#"{ "answers": { "to": { "text": "Bo" } }, "version": 2 }"#, &too_large] {
        let store = Memory::holding(text);
        let form = Mounted::new(letter().draft(store.draft())).await?;
        assert_eq!(form.value("To").await?, "");
        completes(&form).await?;
        assert!(store.text().as_deref() == Some(text));
        assert_eq!(store.errors.take(), [DraftError::Newer]);
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn so_is_one_that_another_tab_writes_later() -> Result {
    let store = Memory::default();
    let form = Mounted::new(letter().draft(store.draft())).await?;
    form.fill("To", "A").await?;
    store.text.replace(Some(r#"{"version":2}"#.into()));
    form.fill("To", "Ad").await?;
    assert_eq!((store.json(), store.errors.take()), (json!({ "version": 2 }), vec![DraftError::Newer]));
    Ok(())
}

#[wasm_bindgen_test]
async fn a_draft_over_the_limit_is_neither_read_nor_written() -> Result {
    let limited = |store: &Memory| letter().limits(Limits::default().payload_bytes(200)).draft(store.draft());
    let store = Memory::default();
    let form = Mounted::new(limited(&store)).await?;
    for text in ["Ada".into(), "a".repeat(200), "a".repeat(201)] {
        form.fill("To", &text).await?;
    }
    assert_eq!(
        (store.json()["answers"]["to"]["text"].as_str(), store.errors.take()),
        (Some("Ada"), vec![DraftError::TooLarge])
    );

    let store = Memory::holding(&"{".repeat(201));
    let _form = Mounted::new(limited(&store)).await?;
    assert_eq!(store.errors.take(), [DraftError::TooLarge]);
    Ok(())
}

#[wasm_bindgen_test]
async fn blocked_storage_is_reported_once_and_the_form_works() -> Result {
    let block = "const own = Object.getOwnPropertyDescriptor(window, 'localStorage');
        const get = () => { throw new DOMException('Blocked', 'SecurityError') };
        Object.defineProperty(window, 'localStorage', { get, configurable: true });
        return () => Object.defineProperty(window, 'localStorage', own)";
    let unblock = Function::from(Function::new_no_args(block).call0(&0.into()).unwrap());
    let log = Memory::default();
    let outcome =
        async { completes(&Mounted::new(letter().draft(log.reporting(Draft::local("blocked")))).await?).await }.await;
    unblock.call0(&0.into()).unwrap();
    assert_eq!(log.errors.take(), [DraftError::Unavailable]);
    outcome
}

#[wasm_bindgen_test]
async fn a_full_quota_is_reported_and_saving_resumes_when_there_is_room() -> Result {
    let (area, log) = (window().session_storage().unwrap().unwrap(), Memory::default());
    let form = Mounted::new(letter().draft(log.reporting(Draft::session("full")))).await?;
    let fill = "let key = 0;
        for (let size = 1 << 20; size > 0; size >>= 2) try { for (;;) sessionStorage.setItem(key++, 'x'.repeat(size)) } catch {}";
    Function::new_no_args(fill).call0(&0.into()).unwrap();
    for text in ["A", "Ad"] {
        form.handle.set_text("to", text).unwrap();
        form.page.settle().await?;
    }
    area.clear().unwrap();
    form.fill("To", "Ada").await?;
    assert!(area.get_item("full").unwrap().is_some_and(|draft| draft.contains("Ada")));
    area.clear().unwrap();
    assert_eq!(log.errors.take(), [DraftError::Full]);
    Ok(())
}
