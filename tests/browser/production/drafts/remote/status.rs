use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::harness::{Key, by_role, by_selector};
use yew_form_stepper::storage::DraftStatus;
use yew_form_stepper::{StepperOptions, Strings};

use super::*;
use crate::support::{Log, wait_until_spoken};

#[wasm_bindgen_test]
async fn it_is_shown_announced_and_told_to_the_app() -> Result {
    let (remote, heard) = (Remote::empty(), Log::new());
    let form = Mounted::new(letter().draft(remote.draft().on_status(heard.listener()))).await?;
    let line = form.page.get(LINE).await?;
    assert_eq!(line.text().await?, "");
    remote.hold();
    form.fill("To", "Ada").await?;
    assert_eq!(line.text().await?, "Saving…");
    wait_until_spoken(&form.page, "Saving…").await?;
    remote.go_down();
    remote.release_last();
    wait_until_spoken(&form.page, "Not saved").await?;
    assert!(form.page.document().has(by_selector(".yfs-announcer[aria-live=polite]").text("Not saved")).await?);
    remote.mend();
    form.press("Try again").await?;
    wait_until_spoken(&form.page, "Saved").await?;
    assert_eq!(line.text().await?, "Saved");
    form.handle.stepper().reset();
    pause().await;
    assert_eq!(line.text().await?, "");
    use DraftStatus::*;
    assert_eq!(heard.take(), [Saving, NotSaved, Saving, Saved, Idle]);
    Ok(())
}

#[wasm_bindgen_test]
async fn further_saves_are_not_announced_but_a_failure_is() -> Result {
    let remote = Remote::empty();
    let form = Mounted::new(letter().draft(remote.draft())).await?;
    form.fill("To", "A").await?;
    wait_until_spoken(&form.page, "Saved").await?;
    let region = form.page.document().get(by_selector(".yfs-announcer").text("Saved")).await?;
    for text in ["Ad", "Ada"] {
        form.fill("To", text).await?;
        form.until_state("saved").await?;
    }
    // Each announcement brings a region of its own.
    assert_eq!(region.property("isConnected").await?, true);
    assert!(form.page.get(LINE).await?.closest("[aria-live],[role=status]").await?.is_none());
    remote.go_down();
    form.fill("To", "Bo").await?;
    wait_until_spoken(&form.page, "Not saved").await?;
    remote.mend();
    fire("online");
    wait_until_spoken(&form.page, "Saved").await
}

#[wasm_bindgen_test]
async fn focus_stays_on_the_line_when_its_button_goes() -> Result {
    let remote = Remote::empty();
    let form = Mounted::new(letter().draft(remote.draft())).await?;
    remote.go_down();
    form.fill("To", "Ada").await?;
    let button = form.page.wait_to_get(by_role("button").name("Try again")).await?;
    assert_eq!(button.description().await?, "Not saved");
    remote.mend();
    button.send_keys(Key::Enter).await?;
    form.until_state("saved").await?;
    assert!(form.page.get(LINE).await?.is_focused().await?);
    Ok(())
}

#[wasm_bindgen_test]
async fn it_is_in_the_language_of_the_form() -> Result {
    let options = StepperOptions::new().strings(Strings::german());
    let form = Mounted::with_options(letter().draft(Remote::empty().draft()), options).await?;
    form.handle.set_text("to", "Ada").unwrap();
    wait_until_spoken(&form.page, "Gespeichert").await?;
    assert_eq!(form.page.get(LINE).await?.text().await?, "Gespeichert");
    Ok(())
}
