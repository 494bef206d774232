//! The form and the page around it, which the server and the browser share.

use gloo::net::http::Request;
use yew::prelude::*;
use yew_form_stepper::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Ticket {
    Standard,
    Student,
}

pub struct Registration {
    pub name: String,
    pub email: String,
    pub ticket: Ticket,
    pub university: Option<String>,
    pub seats: u8,
}

/// The only copy of the rules.
pub fn registration() -> Form<Registration> {
    form!(Registration {
        Step::new("You") => {
            name: Input::text("Name").autocomplete("name").validate(required("Enter your name")),
            email: Input::email("Email")
                .validate((required("Enter your email address"), email("Enter an address like ada@example.com"))),
        },
        Step::new("Tickets") => {
            ticket: Input::select("Ticket", options![Ticket::Standard => "Standard", Ticket::Student => "Student"])
                .validate(required("Choose a ticket")),
            university: Input::text("University")
                .when(move |answers| answers.get(ticket) == Some(Ticket::Student))
                .validate(required("Enter your university")),
            seats: Input::number("Seats")
                .default(1)
                .validate((required("Enter a number"), min(1, "Enter 1 or more"), max(6, "Enter 6 or fewer"))),
        },
    })
    .title("Register for the conference")
    .heading_level(1)
    .buttons(MultiStepButtons::new("Back", "Next", "Register"))
}

async fn send(body: String) -> Result<(), FormErrors> {
    let failed = || FormErrors::new().form("Your registration could not be sent. Try again.");
    let request = Request::post("/register").header("Content-Type", "application/json").body(body);
    let reply = request.map_err(|_| failed())?.send().await.map_err(|_| failed())?;
    if reply.ok() {
        return Ok(());
    }
    Err(reply.text().await.ok().and_then(|text| FormErrors::from_json(&text)).unwrap_or_else(failed))
}

#[component]
pub fn App() -> Html {
    let form = use_form(registration);
    let handle = use_form_handle();
    let registered = use_state(|| None);
    let thanks = (*registered).clone();
    let on_submit = {
        let handle = handle.clone();
        Submit::new(move |_| send(handle.submission().to_json()))
    };
    let on_complete = move |Registration { name, .. }| registered.set(Some(format!("See you there, {name}.")));
    html! {
        <>
            <FormStepper<Registration> {form} {handle} {on_submit} {on_complete} />
            <p role="status">{ thanks }</p>
        </>
    }
}
