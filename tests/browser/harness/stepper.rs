use futures::channel::oneshot;
use wasm_bindgen_test::wasm_bindgen_test;
use yew::prelude::*;
use yew_form_stepper::{Guard, Headers, Layout, harness::*, prelude::*};

fn trip(options: StepperOptions) -> Html {
    html! {
        <Stepper label="Trip" {options}>
            <StepPanel label="Where"><input aria-label="City" /><NextButton /></StepPanel>
            <StepPanel label="Secret" hidden=true />
            <StepPanel label="Extras" optional=true><PreviousButton /><SkipButton /><NextButton /></StepPanel>
            <StepPanel label="Pay"><PreviousButton /><NextButton>{ "Book" }</NextButton></StepPanel>
        </Stepper>
    }
}

async fn current(stepper: &StepperHarness) -> Result<String> {
    stepper.current_step().await?.label().await
}

#[wasm_bindgen_test]
async fn the_same_test_passes_in_every_layout() -> Result {
    for layout in [Layout::Horizontal, Layout::Vertical, Layout::Stacked] {
        for headers in [Headers::Navigable, Headers::Progress, Headers::Hidden] {
            let page = Fixture::mount(trip(StepperOptions::new().layout(layout).headers(headers))).await?;
            let stepper = page.get(StepperHarness::filter()).await?;
            assert_eq!(stepper.step_labels().await?, ["Where", "Extras", "Pay"]);
            stepper.next().await?;
            stepper.skip().await?;
            assert_eq!(current(&stepper).await?, "Pay");
            assert_eq!(stepper.next_button().await?.name().await?, "Book");
            assert!(!stepper.is_finished().await?);
            stepper.next().await?;
            assert!(stepper.is_finished().await?);
            assert_eq!(stepper.step("Where").await?.header().await.is_ok(), headers != Headers::Hidden);
        }
    }
    Ok(())
}

#[wasm_bindgen_test]
async fn a_step_tells_its_state_and_holds_its_content() -> Result {
    let page = Fixture::mount(html! {
        <Stepper label="Trip" options={StepperOptions::new().linear(true)}>
            <StepPanel label="Where"><input aria-label="City" /><NextButton /></StepPanel>
            <StepPanel label="When"><PreviousButton /></StepPanel>
            <StepPanel label="Pay" />
        </Stepper>
    })
    .await?;
    let stepper = page.get(StepperHarness::labelled("Trip")).await?;
    let (first, last) = (stepper.step("Where").await?, stepper.step("Pay").await?);
    assert!(first.has(by_label("City")).await? && !last.has("input").await?);
    assert!(last.is_locked().await? && !first.is_locked().await?);
    assert_eq!(stepper.status().await?, None);

    last.select().await?;
    assert!(first.is_current().await? && !last.is_current().await?);
    assert!(stepper.status().await?.is_some());

    stepper.next().await?;
    assert_eq!((first.state().await?.as_str(), first.note().await?.as_deref()), ("done", Some("Completed")));
    stepper.previous().await?;
    assert!(first.is_current().await?);
    assert_eq!(stepper.previous().await.map_err(|error| error.kind()), Err(ErrorKind::NotFound));
    Ok(())
}

#[wasm_bindgen_test]
async fn a_nested_stepper_keeps_its_own_steps_and_buttons() -> Result {
    let page = Fixture::mount(html! {
        <Stepper label="Outer">
            <StepPanel label="Plan">{ trip(StepperOptions::new()) }<NextButton /></StepPanel>
            <StepPanel label="Go" />
        </Stepper>
    })
    .await?;
    let outer = page.get(StepperHarness::labelled("Outer")).await?;
    let inner = outer.step("Plan").await?.get(StepperHarness::filter()).await?;
    assert_eq!(outer.step_labels().await?, ["Plan", "Go"]);
    inner.next().await?;
    assert_eq!([current(&outer).await?, current(&inner).await?], ["Plan", "Extras"]);
    outer.next().await?;
    assert_eq!(current(&outer).await?, "Go");
    Ok(())
}

#[wasm_bindgen_test]
async fn a_slow_guard_can_be_watched_and_waited_for() -> Result {
    let (release, released) = oneshot::channel::<()>();
    let released = futures::FutureExt::shared(released);
    let guard = Guard::future(move |_| futures::FutureExt::map(released.clone(), |_| Err("Offline".to_owned())));
    let page = Fixture::mount(html! {
        <Stepper before_change={guard}>
            <StepPanel label="One"><NextButton /></StepPanel>
            <StepPanel label="Two" />
        </Stepper>
    })
    .await?;
    let stepper = page.get(StepperHarness::filter()).await?;
    stepper.next().await?;
    assert!(stepper.is_busy().await?);
    assert_eq!(stepper.alert().await?, None);
    drop(release);
    stepper.wait_until_idle().await?;
    assert_eq!(stepper.alert().await?.as_deref(), Some("Offline"));
    Ok(())
}
