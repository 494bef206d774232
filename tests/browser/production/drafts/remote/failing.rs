use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::Limits;
use yew_form_stepper::harness::by_role;
use yew_form_stepper::storage::DraftError;

use super::*;
use crate::production::unload::warns;

#[wasm_bindgen_test]
async fn a_failed_save_is_tried_again_ever_more_slowly() -> Result {
    let remote = Remote::empty();
    let form = Mounted::new(letter().draft(remote.draft().retry_after(SOON))).await?;
    remote.go_down();
    let began = js_sys::Date::now();
    form.fill("To", "Ada").await?;
    form.until("six tries", || remote.calls().len() > 6).await?;
    assert!(js_sys::Date::now() - began >= f64::from(20 + 40 + 80 + 160 + 320));
    assert_eq!((form.state().await?.as_deref(), form.value("To").await?), (Some("failed"), "Ada".into()));
    assert!(remote.backup().unwrap().contains("Ada"));
    remote.mend();
    form.until_state("saved").await?;
    assert_eq!((remote.answer("to"), remote.errors.take()), (Some("Ada".into()), vec![DraftError::Unavailable]));
    Ok(())
}

#[wasm_bindgen_test]
async fn typing_does_not_hurry_it_but_coming_online_does() -> Result {
    let remote = Remote::empty();
    let form = Mounted::new(letter().draft(remote.draft())).await?;
    remote.go_down();
    form.fill("To", "A").await?;
    form.until_state("failed").await?;
    remote.mend();
    form.fill("To", "Ada").await?;
    pause().await;
    assert_eq!(form.state().await?.as_deref(), Some("failed"));
    fire("online");
    form.until_state("saved").await?;
    assert_eq!(remote.calls(), ["load", "save A", "save Ada"]);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_call_that_never_answers_times_out() -> Result {
    let remote = Remote::empty();
    let form = Mounted::new(letter().draft(remote.draft().timeout(SOON))).await?;
    remote.hold();
    form.fill("To", "Ada").await?;
    form.until_state("failed").await?;
    remote.mend();
    pause().await;
    assert_eq!(remote.answer("to"), None);
    form.press("Try again").await?;
    form.until_state("saved").await
}

#[wasm_bindgen_test]
async fn a_refused_draft_waits_for_the_next_change() -> Result {
    let remote = Remote::empty();
    let form = Mounted::new(letter().draft(remote.draft().retry_after(SOON))).await?;
    remote.failure.set(Some(DraftError::TooLarge));
    form.fill("To", "Augusta").await?;
    form.until_state("failed").await?;
    pause().await;
    remote.mend();
    form.fill("To", "Ada").await?;
    form.until_state("saved").await?;
    assert_eq!(remote.calls(), ["load", "save Augusta", "save Ada"]);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_draft_over_the_limits_is_not_called_saved() -> Result {
    let remote = Remote::empty();
    let form = Mounted::new(letter().limits(Limits::default().payload_bytes(200)).draft(remote.draft())).await?;
    form.fill("To", "Ada").await?;
    form.until_state("saved").await?;
    form.fill("To", &"a".repeat(300)).await?;
    form.until_state("failed").await?;
    assert!(warns() && !form.page.has(by_role("button").name("Try again")).await?);
    form.fill("To", "Ada").await?;
    form.until_state("saved").await?;
    assert!(!warns());
    Ok(())
}

#[wasm_bindgen_test]
async fn a_save_and_a_removal_are_tried_again_after_the_form_has_gone() -> Result {
    for sends in [false, true] {
        let remote = Remote::holding(UNSENT);
        let form = Mounted::new(letter().draft(remote.draft().retry_after(SOON))).await?;
        form.until_step("Message").await?;
        remote.go_down();
        form.fill("Body", "Dear").await?;
        if sends {
            form.press("Submit").await?;
        }
        form.page.unmount().await?;
        pause().await;
        assert_eq!(warns(), !sends);
        remote.mend();
        let page = Mounted::new(letter()).await?;
        page.until("the store to catch up", || remote.backup().is_none()).await?;
        assert_eq!((remote.answer("body").is_none(), remote.text.borrow().is_none()), (sends, sends));
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn what_was_typed_before_any_load_outlives_the_form() -> Result {
    let remote = Remote::holding(UNSENT);
    remote.go_down();
    let form = Mounted::new(letter().draft(remote.draft())).await?;
    form.fill("To", "Bo").await?;
    form.page.unmount().await?;
    remote.mend();
    fire("online");
    pause().await;
    assert_eq!((remote.answer("to"), remote.answer("subject")), (Some("Bo".into()), Some("Engines".into())));
    Ok(())
}
