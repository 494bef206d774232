//! Served forms, as a browser with no script uses them.

mod files;
mod guards;
mod inputs;
mod moves;
mod secrets;
mod sending;
mod stored;
mod visitor;
mod walks;

use yew::html;
use yew_form_stepper::prelude::*;

use self::visitor::Visitor;

#[derive(Clone, Debug, PartialEq)]
struct Guest {
    name: String,
}

#[derive(Debug)]
struct Booking {
    name: String,
    student: bool,
    university: Option<String>,
    seats: Option<u8>,
    guests: Vec<Guest>,
}

/// The steps have the ids `name`, `student`, `seats`, `guests` and `review`.
fn booking() -> Form<Booking> {
    let guest = fields!(Guest { name: Input::text("Guest’s name").validate(required("Name the guest")) });
    form!(Booking {
        Step::new("You") => { name: Input::text("Name").validate(required("Enter your name")) },
        Step::new("Ticket") => {
            student: Input::checkbox("Student"),
            university: Input::text("University")
                .when(move |answers| answers.get(student) == Some(true))
                .validate(required("Enter your university")),
        },
        Step::new("Seats").optional() => { seats: Input::number("Seats") },
        Step::new("Guests") => { guests: Input::repeat("Guests", "Guest", guest).reorderable() },
        Step::review("Review").id("review"),
    })
    .title("Book")
    .success(|booking| html! { <h2>{ format!("Thanks, {}", booking.name) }</h2> })
}

/// A visitor who has reached the step with this id.
fn at(step: &str) -> Visitor<Booking> {
    let mut visitor = Visitor::new(booking);
    visitor.fill("name", "Ada");
    while visitor.step() != step {
        visitor.enter();
    }
    visitor
}
