use yew::prelude::*;
use yew_form_stepper::prelude::*;

struct Signup { name: String, company: Option<String>, email: String, password: String }

#[component]
fn App() -> Html {
    let form = use_form(|| form!(Signup {
        Step::new("About you") => {
            name: Input::text("Name").validate(required("Enter your name")),
            company: Input::text("Company"),
        },
        Step::new("Account") => {
            email: Input::email("Email").validate((required("Enter your email"), email("Check the address"))),
            password: Input::password("Password")
                .validate((required("Choose a password"), min_length(12, "Use 12 characters or more"))),
        },
    })
    .title("Create an account")
    .buttons(MultiStepButtons::new("Back", "Next", "Sign up"))
    .success(|signup| html! { <h3>{ format!("Welcome, {}", signup.name) }</h3> }));

    html! { <FormStepper<Signup> {form} /> }
}

// This allocator is smaller than the standard one.
#[cfg(target_arch = "wasm32")]
#[global_allocator]
static ALLOCATOR: rlsf::SmallGlobalTlsf = rlsf::SmallGlobalTlsf::new();

fn main() {
    yew::Renderer::<App>::new().render();
}
