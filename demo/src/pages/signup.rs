use serde_json::json;
use yew::prelude::*;
use yew_form_stepper::prelude::*;
use yew_form_stepper::regex::Regex;

use crate::preset::WithPreset;
use crate::result::{Outcome, masked};

#[derive(Clone, Copy, Debug, PartialEq)]
enum Plan {
    Free,
    Team,
}

struct Signup {
    first_name: String,
    last_name: String,
    username: Option<String>,
    email: String,
    password: String,
    phone: Option<String>,
    born: NaiveDate,
    team_size: Option<u16>,
    plan: Plan,
    terms: bool,
}

const EARLIEST: NaiveDate = NaiveDate::from_ymd_opt(1900, 1, 1).unwrap();
const LATEST: NaiveDate = NaiveDate::from_ymd_opt(2020, 12, 31).unwrap();

fn signup() -> Form<Signup> {
    let username_shape = Regex::new("^[a-z0-9_]+$").expect("the pattern is valid");
    form!(Signup {
        Step::new("Your name") => {
            first_name: Input::text("First name").autocomplete("given-name").validate((
                required("Enter your first name"),
                max_length(40, "Use 40 characters or fewer"),
            )),
            last_name: Input::text("Last name").autocomplete("family-name").validate(required("Enter your last name")),
            username: Input::text("Username")
                .autocomplete("username")
                .hint("Lower-case letters, digits and underscores")
                .validate(pattern(username_shape, "Use only lower-case letters, digits and underscores")),
        },
        Step::new("Account") => {
            email: Input::email("Email")
                .validate((required("Enter your email address"), email("Enter an address like ada@example.com"))),
            password: Input::password("Password")
                .autocomplete("new-password")
                .hint("8 or more characters, with lower case, upper case, a digit and a symbol")
                .validate((
                    required("Choose a password"),
                    strong_password("Choose a stronger password"),
                    confirm("Repeat password", "The passwords differ"),
                )),
            phone: Input::tel("Phone").autocomplete("tel").validate(phone("Enter a phone number with 7 to 15 digits")),
        },
        Step::new("Details") => {
            born: Input::date("Date of birth").autocomplete("bday").validate((
                required("Enter your date of birth"),
                min_date(EARLIEST, "Enter a date in 1900 or later"),
                max_date(LATEST, "Enter a date in 2020 or earlier"),
            )),
            team_size: Input::number("Team size").validate((
                integer("Enter a whole number"),
                min(1, "Enter 1 or more"),
                max(5000, "Enter 5000 or fewer"),
            )),
            plan: Input::select("Plan", options![Plan::Free => "Free", Plan::Team => "Team"])
                .validate(required("Choose a plan")),
            terms: Input::checkbox("I accept the terms").validate(check("Accept the terms to sign up")),
        },
    })
    .title("Create an account")
    .buttons(MultiStepButtons::new("Back", "Next", "Sign up"))
}

#[component]
pub fn Page() -> Html {
    let form = use_form(|| signup().with_preset());
    let result = use_state(|| None);
    let outcome = html! { <Outcome value={(*result).clone()} /> };
    let on_complete = move |signup: Signup| {
        result.set(Some(json!({
            "first_name": signup.first_name,
            "last_name": signup.last_name,
            "username": signup.username,
            "email": signup.email,
            "password": masked(&signup.password),
            "phone": signup.phone,
            "born": signup.born.to_string(),
            "team_size": signup.team_size,
            "plan": format!("{:?}", signup.plan),
            "terms": signup.terms,
        })));
    };
    html! { <><FormStepper<Signup> {form} {on_complete} />{ outcome }</> }
}
