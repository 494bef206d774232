//! The stored format.

use serde_json::Value;
use yew_form_stepper::Upload;
use yew_form_stepper::prelude::*;
use yew_form_stepper::server::FormServer;

use super::visitor::{Visitor, document};
use super::{Guest, at};

/// It never changes. A later format gets a fixture of its own.
const VERSION_1: &str = include_str!("version-1.json");

struct Application {
    name: String,
    pin: Option<String>,
    tip: Option<f64>,
    guests: Vec<Guest>,
    papers: Vec<Upload>,
    age: Option<u8>,
}

fn application() -> Form<Application> {
    let is_free = background(|_: String, _| async { Verdict::Valid });
    form!(Application {
        Step::new("You") => {
            name: Input::text("Name").validate((required("Enter it"), is_free)),
            pin: Input::password("PIN"),
        },
        Step::new("Tip").optional() => { tip: Input::number("Tip") },
        Step::new("Party") => {
            guests: Input::repeat("Guests", "Guest", fields!(Guest { name: Input::text("Name").validate(required("Enter it")) })),
            papers: Input::files("Papers"),
            age: Input::number("Age"),
        },
        Step::review("Review").id("review"),
    })
}

fn applicant() -> Visitor<Application> {
    let server = || FormServer::new(application, document).on_file(|_| async { Ok(()) });
    Visitor::of(server, |Application { name, pin, tip, guests, papers, age }| {
        Ok(format!(
            "{name} {pin:?} {tip:?} {guests:?} {:?} {age:?}",
            Vec::from_iter(papers.iter().map(Upload::receipt))
        ))
    })
}

fn without_what_varies(state: &str) -> Value {
    let mut state: Value = serde_json::from_str(state).unwrap();
    for pointer in ["/sent/id", "/open/id", "/open/draft/saved", "/open/fields/papers/files/0"] {
        assert!(!state.pointer_mut(pointer).unwrap().take().is_null());
    }
    state
}

#[test]
fn version_1_opens_whole() {
    let mut visitor = applicant();
    visitor.state = Some(VERSION_1.to_owned());
    visitor.open("?sent");
    assert_eq!(visitor.with_class("yfs-success"), ["All done."]);
    visitor.open("?step=tip");
    assert_eq!(visitor.value("tip"), Some("1,5x"));
    visitor.open("?step=guests");
    assert_eq!((visitor.value("age"), visitor.errors().len()), (Some("old"), 1));
    assert_eq!((visitor.value("@review"), visitor.with_class("yfs-file-name")), (Some("review"), vec!["cv.txt"]));
    let sent = r#"Zoë Some("1234") None [Guest { name: "Cy" }] [Some("0123456789abcdef0123456789abcdef")] Some(30)"#;
    assert_eq!(visitor.fill("age", "30").enter().enter().sent(), [sent]);
}

#[test]
fn today_writes_version_1() {
    let mut visitor = applicant();
    visitor.fill("name", "Bo").enter().enter().enter().enter().open("");
    visitor.fill("name", "Zoë").fill("pin", "1234").enter().fill("tip", "1,5x").press("Skip");
    visitor.press("Add Guest").press("Add Guest").fill("guests.1.name", "Cy").press("Remove Guest 1");
    visitor.attach("papers", "cv.txt", "CV").enter().press("Change Age").fill("age", "old").enter();
    let written = visitor.state.unwrap();
    assert_eq!(without_what_varies(&written), without_what_varies(VERSION_1));
}

#[test]
fn a_newer_state_is_left_alone_and_a_damaged_one_starts_again() {
    let mut visitor = at("seats");
    let whole = visitor.state.clone().unwrap();
    visitor.state = Some(r#"{"version":2}"#.to_owned());
    assert_eq!((visitor.enter().status, visitor.state.as_deref()), (503, Some(r#"{"version":2}"#)));
    for damaged in ["", "[]", "7", r#"{"version":1,"open":7,"sent":[]}"#, &whole[..whole.len() / 2]] {
        visitor.state = Some(damaged.to_owned());
        visitor.open("?step=seats");
        assert_eq!((visitor.status, visitor.step()), (200, "name"), "{damaged}");
    }
}
