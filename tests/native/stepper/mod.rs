//! A stepper on a server.

use std::time::Duration;

use yew::LocalServerRenderer;
use yew::prelude::*;
use yew_form_stepper::prelude::*;

#[tokio::test]
async fn text_for_screen_readers_arrives_hidden_with_no_theme_or_script() {
    #[component]
    fn App() -> Html {
        let options = StepperOptions::new().transition(Duration::from_millis(40));
        html! { <Stepper {options}><StepPanel label="One" /><StepPanel label="Two" /></Stepper> }
    }
    let render = LocalServerRenderer::<App>::new().hydratable(false).render();
    let html = tokio::task::LocalSet::new().run_until(render).await;
    let hidden = r#"<p class="yfs-visually-hidden" style="position:absolute;width:1px;"#;
    for part in [hidden, ">Step 1 of 2</span></p>", r#"style="--yfs-duration:40ms""#] {
        assert!(html.contains(part), "no {part} in {html}");
    }
}

#[tokio::test]
async fn a_server_puts_many_labels_under_their_indicators() {
    #[derive(PartialEq, Properties)]
    struct Props {
        steps: usize,
    }
    #[component]
    fn App(props: &Props) -> Html {
        html! { <Stepper>{ for (0..props.steps).map(|step| html_nested! { <StepPanel label={step.to_string()} /> }) }</Stepper> }
    }
    for (steps, position) in [(4, "end"), (5, "bottom")] {
        let render = LocalServerRenderer::<App>::with_props(Props { steps }).render();
        let html = tokio::task::LocalSet::new().run_until(render).await;
        assert!(html.contains(&format!(r#"data-label-position="{position}""#)), "{html}");
    }
}
