use yew::prelude::*;
use yew_form_stepper::{prelude::*, rules::auto};

struct Signup { name: String, team_size: Option<u16>, email: String, password: String }

#[component]
fn App() -> Html {
    let form = use_form(|| form!(Signup {
        Step::new("About you") => {
            name: Input::text("Name").validate(required("Enter your name")),
            team_size: Input::number("Team size").validate(auto::min(1)),
        },
        Step::new("Account") => {
            email: Input::email("Email").validate((auto::required(), auto::email())),
            password: Input::password("Password")
                .validate((auto::required(), auto::strong_password(), auto::confirm("Repeat password"))),
        },
    })
    .title("Create an account")
    .buttons(MultiStepButtons::new("Back", "Next", "Sign up"))
    .success(|signup| html! { <h3>{ format!("Welcome, {}", signup.name) }</h3> }));

    html! { <Themed><FormStepper<Signup> {form} /></Themed> }
}

fn main() {
    yew::Renderer::<App>::new().render();
}
