//! A registration for a conference.

use serde::Serialize;
use yew_form_stepper::prelude::*;

#[derive(Clone, Copy, PartialEq, Serialize)]
pub enum Ticket {
    Standard,
    Student,
}

#[derive(Serialize)]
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
    .buttons(MultiStepButtons::new("Back", "Next", "Register"))
}
