//! The general stepper.

mod connectors;
mod control;
mod guards;
mod header_states;
mod hidden_text;
mod in_a_dialog;
mod labels;
mod leaving;
mod looks;
mod navigation;
mod panels;
mod reentry;
mod scrolling;
mod speech;
mod tab_stop;
mod translation;

use yew::prelude::*;
use yew::virtual_dom::VChild;
use yew_form_stepper::harness::*;
use yew_form_stepper::prelude::*;
use yew_form_stepper::{StepPanelProps, StepperHandle};

/// A step that holds an input and the three buttons.
fn step(label: &'static str) -> VChild<StepPanel> {
    html_nested! {
        <StepPanel {label}>
            <input aria-label={format!("{label} note")} />
            <div><PreviousButton /><SkipButton /><NextButton /></div>
        </StepPanel>
    }
}

fn step_with(label: &'static str, change: impl FnOnce(&mut StepPanelProps)) -> VChild<StepPanel> {
    let mut step = step(label);
    change(step.get_mut());
    step
}

fn three() -> Vec<VChild<StepPanel>> {
    vec![step("One"), step("Two"), step("Three")]
}

fn linear() -> StepperOptions {
    StepperOptions::new().linear(true)
}

fn stepper(options: StepperOptions, steps: Vec<VChild<StepPanel>>) -> Html {
    html! { <Stepper {options}>{ for steps }</Stepper> }
}

fn handled(handle: &StepperHandle, options: StepperOptions, steps: Vec<VChild<StepPanel>>) -> Html {
    html! { <Stepper handle={handle.clone()} {options}>{ for steps }</Stepper> }
}

async fn mount(content: Html) -> Result<(Fixture, StepperHarness)> {
    let page = Fixture::mount(content).await?;
    let stepper = page.get(StepperHarness::filter().outside(StepperHarness::HOST)).await?;
    Ok((page, stepper))
}

async fn current(stepper: &StepperHarness) -> Result<String> {
    stepper.current_step().await?.label().await
}
