use serde::Serialize;
use serde_json::json;
use yew::prelude::*;
use yew_form_stepper::{Draft, Width, prelude::*};

use crate::preset::WithPreset;
use crate::result::Outcome;

#[derive(Clone, Copy, PartialEq, Serialize)]
enum ContactBy {
    Email,
    Text,
    Post,
}

#[derive(Serialize)]
struct Licence {
    first_name: String,
    last_name: String,
    contact_by: ContactBy,
    email: Option<String>,
    mobile: Option<String>,
    stall: String,
    website: Option<String>,
    street: String,
    postcode: String,
    town: String,
    remarks: Option<String>,
    declared: bool,
}

fn licence() -> Form<Licence> {
    let line = |label, token, missing| Input::text(label).autocomplete(token).validate(required(missing));
    let ways = options![ContactBy::Email => "Email", ContactBy::Text => "Text message", ContactBy::Post => "Post"];
    form!(Licence {
        Step::new("About you").note("Your name, and how to reach you") => {
            first_name: line("First name", "given-name", "Enter your first name")
                .hint("As on your passport")
                .width(Width::Half),
            last_name: line("Last name", "family-name", "Enter your last name").width(Width::Half),
        },
        Step::new("How should we reach you?").same_task() => {
            contact_by: Input::radio_group("Contact me by", ways).hide_label().validate(required("Choose one way")),
            email: Input::email("Email address")
                .validate((required("Enter your email"), email("Enter an email like name@example.com")))
                .under(contact_by, ContactBy::Email),
            mobile: Input::tel("Mobile number")
                .width(Width::Chars(14))
                .validate(required("Enter your mobile number"))
                .under(contact_by, ContactBy::Text),
        },
        Step::new("Your stall") => {
            stall: line("Trading name", "organization", "Enter the stall’s name").section("The business"),
            website: Input::url("Website"),
            street: line("Street", "address-line1", "Enter a street").section("Where it stands"),
            postcode: line("Postcode", "postal-code", "Enter a postcode").width(Width::Third),
            town: line("Town", "address-level2", "Enter a town").width(Width::TwoThirds),
        },
        Step::new("Remarks").optional() => { remarks: Input::text_area("Anything else that we should know") },
        Step::new("Declaration") => {
            declared: Input::checkbox("I will keep to the market’s rules")
                .label_link("market’s rules", "pages/terms.html")
                .validate(check("Agree to the rules to apply")),
        },
        Step::task_list("Apply for a market stall"),
        Step::review("Check your answers"),
    })
    .errors_above()
    .mark_optional()
    .draft(Draft::session("tasks"))
    .success(|_| html! { <h2>{ "Application sent" }</h2> })
}

#[component]
pub fn Page() -> Html {
    let form = use_form(|| licence().with_preset());
    let result = use_state(|| None);
    let outcome = html! { <Outcome value={(*result).clone()} /> };
    let on_complete = move |licence: Licence| result.set(Some(json!(licence)));
    html! {
        <>
            <FormStepper<Licence> {form} {on_complete} />
            { outcome }
        </>
    }
}
