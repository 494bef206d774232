use yew::prelude::*;
use yew_form_stepper::{prelude::*, rules::auto};

struct Signup { name: String, company: Option<String>, email: String, password: String }

#[component]
fn App() -> Html {
    let form = use_form(|| form!(Signup {
        Step::new("About you") => {
            name: Input::text("Name").validate(required("Enter your name")),
            company: Input::text("Company"),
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

// This allocator is smaller than the standard one.
#[cfg(target_arch = "wasm32")]
#[global_allocator]
static ALLOCATOR: rlsf::SmallGlobalTlsf = rlsf::SmallGlobalTlsf::new();

fn main() {
    yew::Renderer::<App>::new().render();
}
