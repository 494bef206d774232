use yew::prelude::*;
use yew_form_stepper::prelude::*;

const BRAND: &str = "
    :root { --yfs-accent: light-dark(#0b6b63, #63d8cb); --yfs-radius: 0 }
    .yfs-button { text-transform: uppercase }";

#[component]
pub fn Page() -> Html {
    let branded = Theme::default().with_css(BRAND).expect("the CSS is plain rules");
    html! {
        <div class="themes">
            <Themed theme={Theme::material()}>{ tour("Material") }</Themed>
            <Themed theme={branded}>{ tour("Own brand") }</Themed>
        </div>
    }
}

fn tour(look: &'static str) -> Html {
    html! {
        <>
            <h2>{ look }</h2>
            <Stepper label={look}>
                <StepPanel label="Welcome"><p>{ "The theme ends at this box." }</p><NextButton /></StepPanel>
                <StepPanel label="Finish"><p>{ "That is all." }</p><PreviousButton /></StepPanel>
            </Stepper>
        </>
    }
}
