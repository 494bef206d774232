//! The news that a step was left.

use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::flow::Destination;
use yew_form_stepper::{Guard, StepChange};

use super::*;
use crate::support::{Log, click};

fn reporting(labels: &[&'static str], log: &Log<String>) -> Vec<VChild<StepPanel>> {
    let report = |label| {
        step_with(label, |step| {
            step.on_activate = Some(log.listener().reform(move |()| format!("opened {label}")));
            step.on_leave = Some(log.listener().reform(move |change: StepChange| {
                assert_eq!(change.from, label);
                let Destination::Step(to) = change.to else { panic!("no step was opened") };
                format!("left {label} for {to} by {:?}", change.cause)
            }));
        })
    };
    labels.iter().copied().map(report).collect()
}

#[wasm_bindgen_test]
async fn a_step_hears_that_it_was_left_whatever_the_cause() -> Result {
    let (handle, log) = (StepperHandle::default(), Log::new());
    let view = |labels| handled(&handle, StepperOptions::new(), reporting(labels, &log));
    let (mut page, stepper) = mount(view(&["One", "Two", "Three"])).await?;
    assert_eq!(log.take(), ["opened One"]);
    stepper.next().await?;
    assert_eq!(log.take(), ["left One for Two by Next", "opened Two"]);
    click(&page, "tab", "Three").await?;
    assert_eq!(log.take(), ["left Two for Three by Header", "opened Three"]);
    stepper.next().await?;
    assert!(stepper.is_finished().await? && log.take().is_empty());
    page.update(view(&["One", "Two"])).await?;
    assert_eq!(log.take(), ["left Three for Two by StepsChanged", "opened Two"]);
    handle.reset();
    page.settle().await?;
    assert_eq!(log.take(), ["left Two for One by Reset", "opened One"]);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_move_that_is_refused_or_only_proposed_leaves_no_step() -> Result {
    let log = Log::new();
    let view = |selected: &'static str, allowed| {
        let before_change = Guard::new(move |_| allowed);
        html! { <Stepper {selected} {before_change}>{ for reporting(&["One", "Two"], &log) }</Stepper> }
    };
    let (mut page, stepper) = mount(view("One", false)).await?;
    stepper.next().await?;
    page.update(view("One", true)).await?;
    stepper.next().await?;
    assert_eq!(log.take(), ["opened One"]);
    page.update(view("Two", true)).await?;
    assert_eq!(log.take(), ["left One for Two by Next", "opened Two"]);
    Ok(())
}
