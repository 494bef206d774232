use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::flow::{Destination, Reason};
use yew_form_stepper::{Cause, Guard, StepChange};

use super::*;
use crate::support::{Log, Server, click, focus};

type Slow = Server<StepChange, std::result::Result<bool, String>>;

async fn guarded(handle: &StepperHandle) -> Result<(Fixture, StepperHarness, Slow)> {
    let server = Slow::new();
    let asked = server.clone();
    let guard = Guard::future(move |change| asked.ask(change));
    let (page, stepper) =
        mount(html! { <Stepper handle={handle.clone()} before_change={guard}>{ for three() }</Stepper> }).await?;
    Ok((page, stepper, server))
}

#[wasm_bindgen_test]
async fn a_guard_that_says_no_stops_the_move() -> Result {
    let (refused, guard) = (Log::new(), Guard::new(|change| change.cause != Cause::Header));
    let (_page, stepper) =
        mount(html! { <Stepper before_change={guard} on_refuse={refused.listener()}>{ for three() }</Stepper> })
            .await?;
    stepper.step("Three").await?.select().await?;
    stepper.next().await?;
    assert_eq!((current(&stepper).await?, refused.take()[0].reason), ("Two".into(), Reason::Denied));
    Ok(())
}

#[wasm_bindgen_test]
async fn a_slow_guard_is_asked_once_and_remembers_the_header() -> Result {
    let (page, stepper, server) = guarded(&StepperHandle::default()).await?;
    stepper.step("Three").await?.select().await?;
    stepper.next().await?;
    stepper.next().await?;
    assert_eq!((server.waiting(), stepper.is_busy().await?), (1, true));
    assert_eq!(stepper.status().await?.as_deref(), Some("Please wait…"));
    let change = server.reply(&page, Ok(true)).await?;
    assert_eq!((change.to, change.cause), (Destination::Step("Three".into()), Cause::Header));
    assert_eq!((current(&stepper).await?, stepper.is_busy().await?), ("Three".into(), false));
    assert_eq!(focus(&page).await?, "tabpanel Three", "the button that had focus is hidden");

    stepper.next().await?;
    assert_eq!(server.reply(&page, Ok(true)).await?.to, Destination::End);
    assert!(stepper.is_finished().await?);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_failed_guard_shows_an_alert_until_the_next_try() -> Result {
    let (page, stepper, server) = guarded(&StepperHandle::default()).await?;
    stepper.next().await?;
    server.reply(&page, Err("<b>Offline</b>".into())).await?;
    assert_eq!(page.get(by_role("alert")).await?.text().await?, "<b>Offline</b>");
    assert_eq!(current(&stepper).await?, "One");
    stepper.next().await?;
    assert_eq!(stepper.alert().await?, None);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_decision_that_comes_after_a_reset_is_dropped() -> Result {
    let handle = StepperHandle::default();
    let (page, stepper, server) = guarded(&handle).await?;
    stepper.next().await?;
    handle.reset();
    page.settle().await?;
    server.reply(&page, Ok(true)).await?;
    assert_eq!((current(&stepper).await?, stepper.is_busy().await?), ("One".into(), false));
    Ok(())
}

#[wasm_bindgen_test]
async fn leaving_unsaved_changes_asks_first_except_by_next() -> Result {
    let discarded = Log::new();
    let unsaved = |label| step_with(label, |step| (step.unsaved, step.on_discard) = (true, Some(discarded.listener())));
    let (page, stepper) = mount(stepper(linear().confirm_leave(true), vec![unsaved("One"), unsaved("Two")])).await?;
    let dialog = || by_role("alertdialog").name("Discard your changes?");
    stepper.next().await?;
    stepper.previous().await?;
    assert_eq!((page.has(dialog()).await?, focus(&page).await?), (true, "button Keep editing".into()));
    page.press(Key::Escape).await?;
    page.wait_for("focus to return", async || Ok(!page.has(dialog()).await? && focus(&page).await? == "button Back"))
        .await?;

    page.wait_for("the next question", async || stepper.previous().await.and(page.has(dialog()).await)).await?;
    click(&page, "button", "Keep editing").await?;
    assert_eq!((current(&stepper).await?, discarded.take().len()), ("Two".into(), 0));
    stepper.previous().await?;
    click(&page, "button", "Discard changes").await?;
    assert_eq!((focus(&page).await?, discarded.take().len()), ("tabpanel One".into(), 1));
    Ok(())
}

#[wasm_bindgen_test]
async fn automatic_activation_catches_up_with_focus_after_a_slow_guard() -> Result {
    let server = Slow::new();
    let asked = server.clone();
    let before_change = Guard::future(move |change| asked.ask(change));
    let options = StepperOptions::new().activation(yew_form_stepper::Activation::Automatic);
    let (page, stepper) = mount(html! { <Stepper {options} {before_change}>{ for three() }</Stepper> }).await?;
    page.get(by_role("tab").name("One")).await?.send_keys([Key::ArrowRight, Key::ArrowRight]).await?;
    for step in ["Two", "Three"] {
        assert_eq!(server.reply(&page, Ok(true)).await?.to, Destination::Step(step.into()));
    }
    assert_eq!((current(&stepper).await?, focus(&page).await?), ("Three".into(), "tab Three".into()));
    Ok(())
}
