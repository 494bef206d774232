//! Shows what a completed form gave.

use serde_json::Value;
use yew::prelude::*;

pub fn masked(secret: &str) -> String {
    "*".repeat(secret.chars().count())
}

#[derive(PartialEq, Properties)]
pub struct OutcomeProps {
    pub value: Option<Value>,
}

#[component]
pub fn Outcome(OutcomeProps { value }: &OutcomeProps) -> Html {
    // The form announces that it is done; a screen reader need not read out the JSON as well.
    html! {
        <output id="result" dir="ltr" aria-live="off" translate="no">
            { value.as_ref().map(|value| format!("{value:#}")) }
        </output>
    }
}
