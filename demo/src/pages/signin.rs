use serde_json::json;
use yew::prelude::*;
use yew_form_stepper::kind::SingleStep;
use yew_form_stepper::prelude::*;

use crate::result::{Outcome, masked};

struct Signin {
    email: String,
    password: String,
}

fn class_names() -> SingleStepClassNames {
    SingleStepClassNames::new()
        .container("card")
        .title("card-title")
        .action_container("card-lead")
        .action_url("card-link")
        .footer_container("card-footer")
        .footer_url("card-link")
        .step_input_container("stack")
        .input_label("caption")
        .input_required("caption-mark")
        .input("control")
        .input_invalid("control-invalid")
        .input_error("problem")
        .button("primary")
        .button_disabled("primary-muted")
}

fn signin() -> Form<Signin, SingleStep> {
    form!(Signin {
        Step::new("") => {
            email: Input::email("Email")
                .validate((required("Enter your email address"), email("Enter an address like ada@example.com"))),
            password: Input::password("Password")
                .autocomplete("current-password")
                .validate(required("Enter your password")),
        },
    })
    .title("Welcome back")
    .buttons(SingleStepButton::new("Sign in"))
    .action_text(RichText::new().text("No account yet? ").link("Create one", "?page=signup"))
    .footer_text(RichText::new().text("Only buying? ").link("Check out as a guest", "?page=checkout").text("."))
    .class_names(class_names())
}

#[component]
pub fn Page() -> Html {
    let form = use_form(signin);
    let result = use_state(|| None);
    let outcome = html! { <Outcome value={(*result).clone()} /> };
    let on_complete = move |signin: Signin| {
        result.set(Some(json!({ "email": signin.email, "password": masked(&signin.password) })));
    };
    html! { <><FormStepper<Signin> {form} {on_complete} />{ outcome }</> }
}
