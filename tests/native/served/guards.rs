//! What a sender can't get away with.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use futures::executor::block_on;
use futures::stream;
use yew_form_stepper::Limits;
use yew_form_stepper::prelude::*;
use yew_form_stepper::server::{FormRequest, FormServer};

use super::visitor::{Visitor, document, form_encoded};
use super::{at, booking};

#[test]
fn a_step_cannot_be_jumped() {
    let mut visitor = Visitor::new(booking);
    for body in ["@step=review", "@step=review&name=Ada", "@step=name&@do=open:review", "@step=name&@review=review"] {
        visitor.send(form_encoded("/", body));
        assert_eq!(visitor.step(), "name", "{body}");
    }
    visitor.send(form_encoded("/", "name=Ada&seats=9"));
    assert_eq!((visitor.step().to_owned(), visitor.enter().value("seats")), ("student".to_owned(), Some("")));
    assert!(visitor.sent().is_empty());
}

#[derive(Debug)]
struct Account {
    id: u32,
    role: Option<String>,
    off: Option<String>,
    hidden: Option<String>,
    note: Option<String>,
}

#[test]
fn hidden_constant_disabled_and_read_only_answers_cannot_be_set() {
    let mut visitor = Visitor::new(|| {
        form!(Account { Step::new("") => {
            id: Input::constant(7),
            role: Input::text("Role").default("guest").read_only(true),
            off: Input::text("Off").disabled(true),
            hidden: Input::text("Hidden").when(|_| false),
            note: Input::text("Note"),
        } })
    });
    let forged = "id=1&role=admin&off=x&hidden=x&@fields=id%26role%26off%26hidden%26note";
    for command in ["stay:", "clear:role", "add:0:role", "remove:0:id", "detach:1:role", "move:0:9:note", "?"] {
        visitor.send(form_encoded("/", format!("{forged}&@do={command}")));
        assert!(!visitor.state.as_ref().unwrap().contains("\"x\""));
    }
    visitor.send(form_encoded("/", forged));
    assert_eq!(visitor.sent(), [r#"Account { id: 7, role: Some("guest"), off: None, hidden: None, note: None }"#]);
}

#[test]
fn a_post_from_another_site_is_refused_unless_it_is_trusted() {
    let visitor = Visitor::of(
        || FormServer::new(booking, document).trust_origin("https://friend.example/"),
        |_| Ok(String::new()),
    );
    for (site, origin, status) in [
        (Some("same-origin"), Some("https://own.example"), 303),
        (Some("none"), None, 303),
        (Some("cross-site"), Some("https://other.example"), 403),
        (Some("same-site"), Some("https://blog.own.example"), 403),
        (Some("cross-site"), Some("https://friend.example"), 303),
        (None, Some("http://OWN.example"), 303),
        (None, Some("http://own.example:81"), 403),
        (None, Some("http://own.example.other.example"), 403),
        (None, Some("null"), 403),
        (None, None, 303),
    ] {
        let headers = [("Host", Some("own.example")), ("Sec-Fetch-Site", site), ("Origin", origin)];
        let given = headers.into_iter().filter_map(|(name, value)| Some((name, value?)));
        let request = given.fold(form_encoded("/", "name=Ada"), |request, (name, value)| request.header(name, value));
        let reply = block_on(visitor.ask(request));
        assert_eq!((reply.status(), reply.state().is_some()), (status, status == 303), "{site:?} {origin:?}");
    }
}

#[test]
fn a_body_over_the_limit_is_refused_before_it_is_read() {
    let mut visitor = Visitor::new(|| booking().limits(Limits::default().payload_bytes(5000)));
    let opening = "--edge\r\nContent-Disposition: form-data; name=\"name\"; filename=\"a\"\r\n\r\n";
    for media_type in ["application/x-www-form-urlencoded", "application/json", "multipart/form-data; boundary=edge"] {
        for (length, most_chunks) in [(None, 6), (Some("1000000000"), 0)] {
            let read = Arc::new(AtomicUsize::new(0));
            let counted = read.clone();
            let endless = stream::repeat_with(move || {
                let is_first = counted.fetch_add(1, Ordering::Relaxed) == 0;
                Ok::<_, std::io::Error>(format!("{:x<1000}", if is_first { opening } else { "" }))
            });
            let request = FormRequest::new("POST", "/").header("content-type", media_type).body_stream(endless);
            visitor.send(length.into_iter().fold(request, |request, it| request.header("content-length", it)));
            assert_eq!((visitor.status, read.load(Ordering::Relaxed)), (413, most_chunks), "{media_type}");
            assert!(visitor.html.contains("The answers are over the limit of 5000 bytes."));
        }
    }
}

#[test]
fn the_state_cannot_be_grown_past_the_limit_step_by_step() {
    let mut visitor = Visitor::new(|| booking().limits(Limits::default().payload_bytes(5000)));
    visitor.fill("name", &"a".repeat(3000)).enter().enter().fill("seats", &"b".repeat(3000)).enter();
    assert_eq!((visitor.status, visitor.step()), (413, "seats"));
    assert!(visitor.state.unwrap().len() < 5000);
}

#[test]
fn a_body_that_cannot_be_read_changes_nothing() {
    let mut visitor = at("seats");
    let before = visitor.state.clone();
    let typed =
        |media_type, body: &str| FormRequest::new("POST", "/?step=seats").header("content-type", media_type).body(body);
    for (request, status) in [
        (form_encoded("/?step=seats", "seats=%E9"), 400),
        (form_encoded("/?step=seats", "a&".repeat(200_000)), 400),
        (typed("multipart/form-data", "seats=1"), 400),
        (typed("multipart/form-data; boundary=edge", "--edge\r\nContent-Dis"), 400),
        (typed("text/plain", "seats=1"), 415),
    ] {
        visitor.send(request);
        assert_eq!((visitor.status, visitor.step()), (status, "seats"));
        assert_eq!(visitor.alert(), Some("The answers that were sent can’t be read."));
    }
    visitor.send(FormRequest::new("DELETE", "/"));
    assert_eq!((visitor.status, visitor.state), (405, before));
}

#[test]
fn what_a_person_types_stays_text() {
    let markup = "\"'></title><script>alert(1)</script> role=\"alert\" style=\"x\" <!--";
    let mut visitor = Visitor::new(|| {
        form!(Account {
            Step::new("One") => { id: Input::constant(1), role: Input::text_area("Role"), off: Input::text("Off") },
            Step::new("Two").title_with(move |it| it.get(off)) => { hidden: Input::text("A"), note: Input::text("B") },
            Step::review("Review"),
        })
    });
    assert_eq!(visitor.fill("role", markup).fill("off", markup).enter().title(), markup);
    assert_eq!(visitor.press("Back").value("role"), Some(markup));
    assert_eq!(visitor.enter().enter().with_class("yfs-review-value")[0], markup);
    assert!(!visitor.html.contains("<script>alert"));

    let page = |page: &yew_form_stepper::server::Page| page.html_without_styles();
    let bare = FormServer::new(booking, page)
        .answer(form_encoded("/", "name=+style%3D%22x%22"), None, |_, _| async { Ok(()) });
    let state = block_on(bare).state().map(str::to_owned);
    let bare = FormServer::new(booking, page).answer(FormRequest::new("GET", "/"), state, |_, _| async { Ok(()) });
    let html = block_on(bare).into_body();
    assert!(!html.contains(" style=\"") && html.contains("value=\" style=&quot;x&quot;\""));
}

#[derive(Clone, Debug)]
struct Line {
    id: u32,
    code: Option<String>,
    note: Option<String>,
}

#[derive(Debug)]
struct Order {
    lines: Vec<Line>,
}

#[test]
fn a_prefilled_row_keeps_its_own_constant_and_read_only_answers_from_post_to_post() {
    let mut visitor = Visitor::new(|| {
        let line = |id, code: &str| Line { id, code: Some(code.to_owned()), note: None };
        let fields = fields!(Line {
            id: Input::constant(0),
            code: Input::text("Code").read_only(true),
            note: Input::text("Note")
        });
        form!(Order { Step::new("") => { lines: Input::repeat("Lines", "Line", fields) } })
            .prefill(&Order { lines: vec![line(11, "A"), line(12, "B")] })
    });
    visitor.press("Remove Line 1").press("Add Line").fill("lines.1.code", "A").fill("lines.0.note", "Hi").enter();
    let lines = r#"[Line { id: 12, code: Some("B"), note: Some("Hi") }, Line { id: 0, code: None, note: None }]"#;
    assert_eq!(visitor.sent(), [format!("Order {{ lines: {lines} }}")]);
}
