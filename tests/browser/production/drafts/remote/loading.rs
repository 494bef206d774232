use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::StepperOptions;
use yew_form_stepper::storage::DraftError;

use super::*;
use crate::production::{Address, query};

#[wasm_bindgen_test]
async fn a_late_draft_brings_back_answers_and_step_and_is_not_written_again() -> Result {
    let (remote, _address) = (Remote::holding(UNSENT), Address::set("?step=body"));
    remote.hold();
    let form = Mounted::with_options(letter().draft(remote.draft()), StepperOptions::new().step_in_url("step")).await?;
    assert_eq!((form.step(), form.value("To").await?), ("Recipient".into(), String::new()));
    remote.mend();
    form.until_step("Message").await?;
    pause().await;
    assert_eq!((form.handle.get("subject"), query()), (Some("Engines".to_owned()), "?step=body".into()));
    assert_eq!((remote.calls(), form.state().await?), (vec!["load".into()], None));
    Ok(())
}

#[wasm_bindgen_test]
async fn what_is_typed_first_stays_and_joins_the_draft() -> Result {
    let remote = Remote::holding(UNSENT);
    remote.hold();
    let form = Mounted::new(letter().draft(remote.draft())).await?;
    form.fill("To", "Bo").await?;
    pause().await;
    assert_eq!(remote.calls(), ["load"]);
    remote.mend();
    form.until_state("saved").await?;
    assert_eq!((form.step(), form.value("To").await?), ("Recipient".into(), "Bo".into()));
    assert_eq!(form.handle.get("subject"), Some("Engines".to_owned()));
    assert_eq!((remote.answer("to"), remote.answer("subject")), (Some("Bo".into()), Some("Engines".into())));
    Ok(())
}

#[wasm_bindgen_test]
async fn a_failed_load_is_tried_again_and_nothing_is_written_meanwhile() -> Result {
    let remote = Remote::holding(UNSENT);
    remote.go_down();
    let form = Mounted::new(letter().draft(remote.draft().retry_after(SOON))).await?;
    assert_eq!(form.state().await?, None);
    form.fill("To", "Bo").await?;
    form.until_state("failed").await?;
    form.until("three tries", || remote.calls().len() >= 3).await?;
    assert!(remote.calls().iter().all(|call| call == "load"));
    remote.mend();
    form.until_state("saved").await?;
    assert_eq!((remote.answer("to"), remote.answer("subject")), (Some("Bo".into()), Some("Engines".into())));
    assert_eq!(remote.errors.take(), [DraftError::Unavailable]);
    Ok(())
}

#[wasm_bindgen_test]
async fn taking_back_what_was_typed_does_not_remove_an_unseen_draft() -> Result {
    let remote = Remote::holding(UNSENT);
    remote.hold();
    let form = Mounted::new(letter().draft(remote.draft())).await?;
    form.fill("To", "B").await?;
    form.fill("To", "").await?;
    remote.mend();
    form.until("the draft", || form.handle.get::<String>("subject").is_some()).await?;
    form.until("nothing to be unsaved", || remote.backup().is_none()).await?;
    assert_eq!(remote.answer("subject"), Some("Engines".into()));
    Ok(())
}

#[wasm_bindgen_test]
async fn a_reset_before_the_load_removes_the_draft_unseen() -> Result {
    let remote = Remote::holding(UNSENT);
    remote.hold();
    let form = Mounted::new(letter().draft(remote.draft())).await?;
    form.handle.stepper().reset();
    form.page.settle().await?;
    remote.mend();
    form.until("the removal", || remote.text.borrow().is_none()).await?;
    assert_eq!((form.value("To").await?, form.state().await?), (String::new(), None));
    Ok(())
}

#[wasm_bindgen_test]
async fn a_newer_draft_is_left_alone() -> Result {
    let remote = Remote::holding(r#"{"version":2}"#);
    let form = Mounted::new(letter().draft(remote.draft())).await?;
    form.address_letter().await?;
    form.until_state("failed").await?;
    form.press("Try again").await?;
    form.until_state("failed").await?;
    form.press("Submit").await?;
    form.page.unmount().await?;
    pause().await;
    assert!(remote.calls().iter().all(|call| call == "load"));
    assert_eq!(remote.errors.take(), [DraftError::Newer]);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_damaged_draft_is_reported_and_replaced() -> Result {
    let remote = Remote::holding("<html>");
    let form = Mounted::new(letter().draft(remote.draft())).await?;
    form.until("the error", || *remote.errors.borrow() == [DraftError::Damaged]).await?;
    form.fill("To", "Bo").await?;
    form.until_state("saved").await?;
    assert_eq!(remote.answer("to"), Some("Bo".into()));
    Ok(())
}

#[wasm_bindgen_test]
async fn an_expired_draft_is_removed_without_a_word() -> Result {
    let remote = Remote::holding(UNSENT);
    let form = Mounted::new(letter().draft(remote.draft().expires_after(NEVER))).await?;
    form.until("the removal", || remote.text.borrow().is_none()).await?;
    assert_eq!((form.value("To").await?, form.state().await?), (String::new(), None));
    Ok(())
}

/// This is what a tab stores, so it must keep opening.
#[wasm_bindgen_test]
async fn a_backup_shows_at_once_and_wins_unless_the_store_has_a_later_draft() -> Result {
    let backup = r#"{"version":1,"saved":900,"step":"to","answers":{"to":{"text":"Bo"}}}"#;
    for (time, to, subject) in [("1000", "Bo", None), ("999", "Ada", Some("Engines")), ("", "Bo", Some("Engines"))] {
        let remote = Remote::holding(UNSENT);
        remote.set_backup(&format!("{time} {backup}"));
        remote.hold();
        let form = Mounted::new(letter().draft(remote.draft())).await?;
        assert_eq!(form.value("To").await?, "Bo");
        remote.mend();
        form.until_state("saved").await?;
        let expected = (Some(to.to_owned()), subject.map(str::to_owned));
        assert_eq!((form.handle.get("to"), form.handle.get("subject")), expected, "{time}");
        assert_eq!((remote.answer("to"), remote.answer("subject")), expected, "{time}");
        assert_eq!(remote.backup(), None);
    }
    Ok(())
}
