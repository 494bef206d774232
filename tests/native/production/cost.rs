//! What a submission can make a server do and hold.

use std::cell::Cell;
use std::rc::Rc;
use std::time::Instant;

use futures::executor::block_on;
use yew_form_stepper::prelude::*;
use yew_form_stepper::{FormBuilder, Limits, Record, Submission};

use super::{posted, sent};

#[derive(Clone)]
struct Stop {
    town: Option<u8>,
}

/// A form with a check, rows that load and a last field, and the count of the tasks that it has begun.
fn route(bounded_by_rule: bool) -> (Form<Record>, Rc<Cell<usize>>) {
    let tasks = Rc::new(Cell::new(0));
    let (checks, loads) = (tasks.clone(), tasks.clone());
    let known = background(move |name: String, _| {
        checks.update(|count| count + 1);
        async move { if name == "Ada" { Verdict::Valid } else { Verdict::Invalid("Unknown".into()) } }
    });
    let town = Input::loaded_select("Town", move |_| {
        loads.update(|count| count + 1);
        async { Ok::<_, ()>(vec![(1_u8, "Lund")]) }
    });
    let few = custom(move |stops: &Vec<Stop>| !bounded_by_rule || stops.len() <= 5, "Too many");
    let mut builder = FormBuilder::new();
    builder.step(Step::new("Route")).field("name", Input::text("Name").validate(known));
    builder.field("stops", Input::repeat("Stops", "Stop", fields!(Stop { town: town })).validate(few));
    builder.step(Step::new("Seats")).field("seats", Input::number::<u8>("Seats"));
    let rows = if bounded_by_rule { 1000 } else { 5 };
    (builder.build().unwrap().limits(Limits::default().rows(rows)), tasks)
}

#[test]
fn no_task_runs_for_a_blank_answer_or_once_a_submission_is_refused() {
    let cases = [
        ("name=Ada&stops.0.town=1&stops.1.town=1", true, 3),
        ("stops.4=", true, 0),
        ("name=Ada&stops.999=", false, 0),
        ("name=Ada&stops.0.town=1&seats=many", false, 0),
        ("name=Eve&stops.0.town=1", false, 1),
        ("stops.0.town=9&stops.1.town=1&stops.2.town=1", false, 1),
    ];
    for bounded_by_rule in [true, false] {
        for (body, is_valid, count) in cases {
            let (form, tasks) = route(bounded_by_rule);
            assert_eq!((posted(&form, body).is_ok(), tasks.get()), (is_valid, count), "{body}");
        }
    }
    for (bounded_by_rule, town) in [(true, None), (false, None), (false, Some(1))] {
        let (form, tasks) = route(bounded_by_rule);
        let body = serde_json::json!({ "stops": vec![serde_json::json!({ "town": town }); 1000] });
        assert_eq!((sent(&form, body).is_ok(), tasks.get()), (false, 0), "{town:?}");
    }
}

#[derive(Clone)]
struct Inner {
    g: Vec<u8>,
}

#[derive(Clone)]
struct Outer {
    t: Option<String>,
    g: Vec<u8>,
    r: Vec<Inner>,
}

/// Its keys are one letter long, which lets a body ask for the most.
fn nested(bytes: usize) -> Form<Record> {
    let group = || Input::checkbox_group("Group", options![1_u8 => "One"]);
    let inner = Input::repeat("Inner", "Row", fields!(Inner { g: group() }));
    let outer = fields!(Outer { t: Input::text("Text"), g: group(), r: inner });
    let mut builder = FormBuilder::new();
    builder.step(Step::new("")).field("t", Input::text("Text")).field("n", Input::number::<f64>("Number"));
    builder.field("g", group()).field("r", Input::repeat("Outer", "Row", outer));
    builder.build().unwrap().limits(Limits::default().payload_bytes(bytes))
}

/// `YFS_BODY_BYTES` sets another size, and `--nocapture` shows the figures.
#[test]
fn a_body_takes_at_most_ten_times_its_size_in_memory() {
    let bytes = std::env::var("YFS_BODY_BYTES").map_or(2_000_000, |bytes| bytes.parse().unwrap());
    let list = format!(r#"{{"g":[{}1]}},"#, "1,".repeat(bytes / 2000));
    let cases: [(&str, &str, &dyn Fn(usize) -> String, &str); 22] = [
        ("unknown keys", "", &|at| format!("k{at:x}=&"), ""),
        ("one key repeated", "", &|_| "g&".into(), ""),
        ("one key repeated in each row", "", &|at| format!("r.{}.g&", at / 2397 % 1000), ""),
        ("one key repeated in a few rows", "", &|at| format!("r.{}.g&", at / 8193 % 1000), ""),
        ("one item repeated in each row", "", &|at| format!("r.{}.g.0&", at / 2397 % 1000), ""),
        ("one item repeated in a few rows", "", &|at| format!("r.{}.g.0&", at / 8193 % 1000), ""),
        ("one key repeated in each row, in brackets", "", &|at| format!("r[{}]g&", at / 2397 % 1000), ""),
        ("a deep path in brackets", "r", &|_| "[0][r]".into(), "=1"),
        ("one text in UTF-16", "t\0=\0", &|_| "NN".into(), ""),
        ("deep rows", "", &|at| format!("r.{0}.r.0.g=1&", at % 1000), ""),
        ("a deep path", "", &|_| "r.0.".into(), "t=1"),
        ("one text that is not UTF-8", "t=", &|_| "%ff".into(), ""),
        ("one text in each row", "", &|at| format!("r.{at}.t={}&", "+x".repeat(bytes / 2000)), ""),
        ("JSON, unknown keys", "{", &|at| format!(r#""k{at:x}":0,"#), r#""t":""}"#),
        ("JSON, one key repeated", "{", &|_| r#""g":[1],"#.into(), r#""t":""}"#),
        ("JSON, rows repeated", "{", &|_| r#""r":[{}],"#.into(), r#""t":""}"#),
        ("JSON, a long list", r#"{"g":["#, &|_| "1,".into(), "1]}"),
        ("JSON, a long unknown list", r#"{"k":["#, &|_| "[],".into(), "1]}"),
        ("JSON, a long list in each row", r#"{"r":["#, &|_| list.clone(), "{}]}"),
        ("JSON, deep rows", r#"{"r":["#, &|_| r#"{"r":[{}]},"#.into(), "{}]}"),
        ("JSON, deep nesting", "{", &|_| r#""r":[{"#.into(), ""),
        ("JSON, a long number", r#"{"n":0."#, &|_| "1234567890".into(), "}"),
    ];
    let form = nested(bytes);
    for (name, start, piece, end) in cases {
        let mut body = start.to_owned();
        for piece in (0..).map(piece) {
            if body.len() + piece.len() + end.len() > bytes {
                break;
            }
            body += &piece;
        }
        body += end;
        let began = Instant::now();
        // The body's own copy is counted too.
        let peak = allocation_counter::measure(|| {
            let read = if start.starts_with('{') { Submission::from_json } else { Submission::from_form_encoded };
            let errors = block_on(form.validate(&read(body.as_str()))).err().unwrap_or_default();
            assert!(!errors.to_string().contains("over the limit"), "{name} was not read");
        });
        let times = peak.bytes_max as f64 / body.len() as f64;
        println!("{name}: {} bytes, {times:.1} times the body, {:.0?}", peak.bytes_max, began.elapsed());
        assert!(times <= 10.0, "{name} took {times:.1} times the body");
    }
}
