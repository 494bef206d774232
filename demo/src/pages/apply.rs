use demo::forms::apply::{Application, apply};
use serde_json::json;
use yew::prelude::*;
use yew_form_stepper::{Draft, prelude::*};

use crate::preset::WithPreset;
use crate::result::Outcome;

fn sent(_: &Application) -> Html {
    html! {
        <>
            <h2>{ "Application sent" }</h2>
            <p>{ "This is a demo, so your answers have not left the page." }</p>
        </>
    }
}

#[component]
pub fn Page() -> Html {
    let form = use_form(|| apply().with_preset().draft(Draft::session("apply")).success(sent));
    let result = use_state(|| None);
    let outcome = html! { <Outcome value={(*result).clone()} /> };
    let on_complete = move |application: Application| result.set(Some(json!(application)));
    html! {
        <>
            <FormStepper<Application> {form} {on_complete} />
            { outcome }
        </>
    }
}
