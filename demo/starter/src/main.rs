use yew::prelude::*;
use yew_form_stepper::prelude::*;

struct Signup { name: String, company: Option<String>, email: String }

#[component]
fn App() -> Html {
    let form = use_form(|| form!(Signup {
        Step::new("About you") => {
            name: Input::text("Name").validate(required("Enter your name")),
            company: Input::text("Company"),
        },
        Step::new("Account") => {
            email: Input::email("Email").validate((required("Enter your email"), email("Check the address"))),
        },
    })
    .title("Create an account")
    .buttons(MultiStepButtons::new("Back", "Next", "Sign up")));
    let on_complete = |signup: Signup| gloo_dialogs::alert(&format!("Welcome, {}", signup.name));

    html! { <Themed><FormStepper<Signup> {form} {on_complete} /></Themed> }
}

// This allocator is smaller than the standard one.
#[cfg(target_arch = "wasm32")]
#[global_allocator]
static ALLOCATOR: rlsf::SmallGlobalTlsf = rlsf::SmallGlobalTlsf::new();

fn main() {
    yew::Renderer::<App>::new().render();
}
