use serde_json::json;
use yew::prelude::*;
use yew_form_stepper::answer::Locale;
use yew_form_stepper::kind::SingleStep;
use yew_form_stepper::prelude::*;

use crate::preset::WithPreset;
use crate::result::Outcome;

struct Delivery {
    day: Option<NaiveDate>,
    time: Option<&'static str>,
    ring: bool,
    directions: Option<String>,
}

fn delivery() -> Form<Delivery, SingleStep> {
    form!(Delivery {
        Step::new("") => {
            day: Input::typed_date("Day").hint("Like 27/3/2027"),
            time: Input::radio_group("Time", options!["morning" => "Morning", "evening" => "Evening"]),
            ring: Input::checkbox("Ring the bell"),
            directions: Input::text_area("Directions").hint("Printed in full, however long"),
        },
    })
    .locale(Locale::EN_GB)
    .buttons(SingleStepButton::new("Book"))
}

#[component]
pub fn Page() -> Html {
    let form = use_form(|| delivery().with_preset());
    let result = use_state(|| None);
    let outcome = html! { <Outcome value={(*result).clone()} /> };
    let on_complete = move |Delivery { day, time, ring, directions }| {
        let day = day.map(|day| day.to_string());
        result.set(Some(json!({ "day": day, "time": time, "ring": ring, "directions": directions })));
    };
    html! {
        <>
            <FormStepper<Delivery> {form} {on_complete} />
            { outcome }
        </>
    }
}
