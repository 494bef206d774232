//! What a stepper and its steps are called.

use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::flow::StepStatus;
use yew_form_stepper::{Headers, Layout};

use super::*;

#[wasm_bindgen_test]
async fn a_heading_names_the_headers_in_every_layout() -> Result {
    let new = StepperOptions::new;
    for (options, role) in
        [(new(), "tablist"), (new().layout(Layout::Stacked), "group"), (new().headers(Headers::Progress), "list")]
    {
        let (page, _) = mount(html! {
            <>
                <h2 id="order-title">{ "Your order" }</h2>
                <Stepper label="Unheard" labelled_by="order-title" {options}>{ for three() }</Stepper>
            </>
        })
        .await?;
        assert_eq!(page.get(by_role(role)).await?.name().await?, "Your order");
        assert_eq!(page.get_all("[aria-labelledby=order-title]").await?.len(), 1, "{role}");
    }
    Ok(())
}

fn with_icon(spoken: &'static str) -> Vec<VChild<StepPanel>> {
    let icon = html! { <i>{ "shopping_cart" }</i> };
    vec![step_with("One", |step| (step.rich_label, step.spoken_label) = (Some(icon), Some(spoken.into()))), step("Two")]
}

#[wasm_bindgen_test]
async fn a_spoken_label_names_the_header_and_the_panel() -> Result {
    for (layout, header, panel) in [(Layout::Horizontal, "tab", "tabpanel"), (Layout::Stacked, "button", "region")] {
        let (page, _) = mount(stepper(StepperOptions::new().layout(layout), with_icon("Basket"))).await?;
        assert_eq!(page.get(by_role(header).name("Basket")).await?.get("i").await?.text().await?, "shopping_cart");
        assert!(page.has(by_role(panel).name("Basket")).await?);
    }
    let (page, _) = mount(stepper(StepperOptions::new().headers(Headers::Progress), with_icon("Basket"))).await?;
    let spoken = page.get(by_selector("[role=listitem] .yfs-visually-hidden").text("Basket")).await?;
    assert!(spoken.dimensions().await?.width <= 1.0);
    assert!(page.has(by_role("group").name("Basket")).await?);
    Ok(())
}

#[wasm_bindgen_test]
async fn a_blank_spoken_label_does_not_take_the_name_away() -> Result {
    let (page, _) = mount(stepper(StepperOptions::new(), with_icon(" "))).await?;
    assert!(page.has(by_role("tab").name("shopping_cart")).await?);
    Ok(())
}

#[wasm_bindgen_test]
async fn one_template_draws_each_label_from_its_state_unless_the_step_has_its_own() -> Result {
    let template =
        |step: StepStatus| html! { <b>{ format!("{} {} {}", step.index, step.label, step.state.as_str()) }</b> };
    let mut steps = three();
    steps.push(step_with("Four", |step| step.rich_label = Some(html! { "Own" })));
    let context = linear().label_template(template);
    let own = stepper(StepperOptions::new(), steps);
    let (_page, stepper) =
        mount(html! { <ContextProvider<StepperOptions> {context}>{ own }</ContextProvider<StepperOptions>> }).await?;
    assert_eq!(stepper.step_labels().await?, ["0 One current", "1 Two upcoming", "2 Three locked", "Own"]);
    stepper.next().await?;
    assert_eq!(stepper.step_labels().await?, ["0 One done", "1 Two current", "2 Three upcoming", "Own"]);
    Ok(())
}
