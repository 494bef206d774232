use wasm_bindgen_test::wasm_bindgen_test;
use yew::html;
use yew_form_stepper::harness::Fixture;
use yew_form_stepper::{FormHandle, FormStepper};

use super::*;
use crate::production::Letter;

#[wasm_bindgen_test]
async fn a_run_of_changes_is_one_save() -> Result {
    let remote = Remote::empty();
    let form = Mounted::new(letter().draft(remote.draft().debounce(Duration::from_secs(1)))).await?;
    for text in ["A", "Ad", "Ada"] {
        form.fill("To", text).await?;
    }
    assert_eq!(remote.calls(), ["load"]);
    form.until_state("saved").await?;
    assert_eq!((remote.calls(), remote.backup()), (vec!["load".into(), "save Ada".into()], None));
    Ok(())
}

#[wasm_bindgen_test]
async fn someone_who_never_pauses_is_saved_too() -> Result {
    let remote = Remote::empty();
    let form = Mounted::new(letter().draft(remote.draft().debounce(SOON * 5))).await?;
    for count in 0..75 {
        form.handle.set_text("to", count.to_string()).unwrap();
        sleep(SOON).await;
    }
    assert!(remote.answer("to").is_some());
    form.until_state("saved").await
}

#[wasm_bindgen_test]
async fn one_save_is_on_its_way_at_a_time_and_the_latest_follows() -> Result {
    let remote = Remote::empty();
    let form = Mounted::new(letter().draft(remote.draft())).await?;
    remote.hold();
    for text in ["A", "Ad", "Ada"] {
        form.fill("To", text).await?;
        pause().await;
    }
    assert_eq!(remote.calls(), ["load", "save A"]);
    remote.release_last();
    form.until("the second save", || remote.calls().len() == 3).await?;
    assert_eq!(form.state().await?.as_deref(), Some("saving"));
    remote.mend();
    form.until_state("saved").await?;
    assert_eq!(remote.calls(), ["load", "save A", "save Ada"]);
    Ok(())
}

#[wasm_bindgen_test]
async fn the_removal_after_a_send_or_a_reset_waits_for_the_save_on_its_way() -> Result {
    for sends in [true, false] {
        let remote = Remote::holding(UNSENT);
        let form = Mounted::new(letter().draft(remote.draft())).await?;
        form.until_step("Message").await?;
        remote.hold();
        form.fill("Body", "Dear").await?;
        form.until("the save", || remote.calls().len() == 2).await?;
        if sends {
            form.press("Submit").await?;
        } else {
            form.handle.stepper().reset();
        }
        pause().await;
        assert_eq!((remote.calls().len(), form.state().await?), (2, None));
        remote.mend();
        pause().await;
        assert_eq!(remote.calls(), ["load", "save Ada", "remove"]);
        assert_eq!((remote.text.take(), remote.backup(), form.state().await?), (None, None, None));
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn an_unmount_saves_at_once_and_the_next_mount_reads_no_stale_draft() -> Result {
    let remote = Remote::empty();
    let letter = letter().draft(remote.draft().debounce(NEVER));
    let form = Mounted::new(letter.clone()).await?;
    remote.hold();
    form.fill("To", "Ada").await?;
    form.page.unmount().await?;
    assert_eq!(remote.calls(), ["load", "save Ada"]);

    let form = Mounted::new(letter.clone()).await?;
    assert_eq!(form.value("To").await?, "Ada");
    remote.mend();
    form.until_state("saved").await?;
    assert_eq!(remote.calls(), ["load", "save Ada"]);
    form.page.unmount().await?;

    remote.text.replace(Some(UNSENT.into()));
    Mounted::new(letter).await?.until_step("Message").await
}

#[wasm_bindgen_test]
async fn another_key_saves_the_first_record_and_a_reset_leaves_that_alone() -> Result {
    let (first, second, handle) = (Remote::empty(), Remote::holding(UNSENT), FormHandle::default());
    let view = |remote: &std::rc::Rc<Remote>| {
        html! { <FormStepper<Letter> form={letter().draft(remote.draft().debounce(NEVER))} handle={handle.clone()} /> }
    };
    let mut form = Mounted { page: Fixture::mount(view(&first)).await?, handle: handle.clone() };
    first.hold();
    form.fill("To", "Bo").await?;
    form.page.update(view(&second)).await?;
    form.until_step("Message").await?;
    handle.stepper().reset();
    form.until("the removal", || second.text.borrow().is_none()).await?;
    first.mend();
    pause().await;
    assert_eq!((first.calls(), first.answer("to")), (vec!["load".into(), "save Bo".into()], Some("Bo".into())));
    Ok(())
}
