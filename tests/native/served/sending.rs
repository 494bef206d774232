//! The last post, and what follows it.

use futures::executor::block_on;
use futures::future::join;
use yew_form_stepper::prelude::*;
use yew_form_stepper::server::{FormRequest, FormServer};

use super::visitor::{Visitor, document};
use super::{Booking, at, booking};

#[test]
fn the_success_view_takes_the_place_of_the_answers_and_outlasts_reload_and_back() {
    let mut visitor = at("review");
    visitor.press("Change Name").fill("name", "<Ada>").enter();
    visitor.press("Change Seats").fill("seats", "77").enter();
    let again = visitor.post_of(Some("Submit"));
    assert_eq!(visitor.press("Submit").url, "?sent");
    assert!(!visitor.state.as_ref().unwrap().contains("\"77\"") && !visitor.html.contains("<script>"));
    for query in ["?sent", "?step=review"] {
        visitor.open(query);
        assert_eq!((visitor.title(), visitor.with_class("yfs-success")), ("All done – Book", vec!["Thanks, <Ada>"]));
    }
    visitor.open("");
    assert_eq!(visitor.value("name"), Some(""));
    visitor.open("?step=name");
    assert_eq!(visitor.fill("name", "Bo").enter().step(), "student");
    visitor.send(again);
    assert_eq!((visitor.url.as_str(), visitor.sent().len()), ("?sent", 1));
}

#[test]
fn two_posts_that_loaded_the_same_state_send_once() {
    let visitor = at("review");
    let (first, second) = block_on(join(visitor.ask(visitor.post_of(None)), visitor.ask(visitor.post_of(None))));
    assert_eq!((visitor.sent().len(), first.state()), (1, second.state()));
    assert!(second.headers().any(|header| header == ("location", "?sent")));
}

fn picky(errors: fn() -> FormErrors) -> Visitor<Booking> {
    let accept = move |booking: Booking| if booking.name == "Ada" { Err(errors()) } else { Ok(booking.name) };
    let mut visitor = Visitor::of(|| FormServer::new(booking, document), accept);
    visitor.fill("name", "Ada").enter().enter().enter().enter().enter();
    visitor
}

#[test]
fn the_apps_refusal_opens_its_field_and_stands_until_that_changes() {
    let mut visitor = picky(|| FormErrors::new().field("name", "Ada has booked"));
    for _ in 0..2 {
        assert_eq!((visitor.step(), visitor.errors()), ("name", vec!["Ada has booked"]));
        visitor.enter();
    }
    visitor.fill("name", "Bo").press("Review").enter();
    assert_eq!(visitor.sent(), ["Bo"]);
}

#[test]
fn a_refusal_of_the_whole_form_is_an_alert_on_the_last_step() {
    let visitor = picky(|| FormErrors::new().form("Sold out").field("university", "Unknown"));
    assert_eq!((visitor.title(), visitor.alert()), ("Error: Review – Book", Some("Sold out Unknown")));
    assert_eq!(picky(FormErrors::new).alert(), Some("Your answers could not be sent. Try again."));
}

#[test]
fn json_is_a_whole_submission() {
    let mut visitor = Visitor::new(booking);
    let json =
        |body: &str| FormRequest::new("POST", "/").header("content-type", "application/json; charset=utf-8").body(body);
    visitor.send(json(r#"{"name":"Ada","student":true}"#));
    let errors = FormErrors::new().field("university", "Enter your university");
    assert_eq!((visitor.status, FormErrors::from_json(&visitor.html)), (422, Some(errors)));
    visitor.send(json(r#"{"name":"Ada","seats":2}"#));
    assert_eq!((visitor.status, visitor.html.as_str()), (200, r#"{"location":"?sent"}"#));
    assert!(visitor.sent()[0].contains("seats: Some(2)"));
}

#[test]
fn a_panic_in_the_app_is_a_failed_request() {
    let mut visitor = Visitor::of(|| FormServer::new(booking, document), |_| panic!("the app's own fault"));
    visitor.fill("name", "Ada").enter().enter().enter().enter();
    let reply = block_on(visitor.ask(visitor.post_of(None)));
    assert_eq!((reply.status(), reply.state()), (500, None));
}
