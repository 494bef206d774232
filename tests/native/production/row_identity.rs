//! Nothing of one prefilled row reaches another.

use futures::executor::block_on;
use serde_json::{Value, json};
use yew_form_stepper::kind::SingleStep;
use yew_form_stepper::prelude::*;
use yew_form_stepper::{FormState, Upload};

use super::{posted, sent};

#[derive(Clone, Debug, PartialEq)]
struct Part {
    serial: Option<u32>,
}

#[derive(Clone, Debug, PartialEq)]
struct Line {
    item: Option<String>,
    price: Option<u32>,
    manual: Option<Upload>,
    parts: Vec<Part>,
}

#[derive(Debug, PartialEq)]
struct Basket {
    lines: Vec<Line>,
}

/// Its price, the size of its file and the serial number of its part are the same, so a mix-up shows in each.
fn line(item: &str, price: u32) -> Line {
    let manual = Some(Upload::new("manual.pdf", "application/pdf", price.into()));
    Line { item: Some(item.into()), price: Some(price), manual, parts: vec![Part { serial: Some(price) }] }
}

fn basket(lines: &[Line]) -> Form<Basket, SingleStep> {
    let line = fields!(Line {
        item: Input::text("Item"),
        price: Input::number("Price").read_only(true).when(move |row| row.get(item).is_some()),
        manual: Input::file("Manual"),
        parts: Input::repeat("Parts", "Part", fields!(Part { serial: Input::number("Serial").read_only(true) })),
    });
    form!(Basket { Step::new("") => { lines: Input::repeat("Lines", "Line", line) } })
        .prefill(&Basket { lines: lines.to_vec() })
}

/// The rows as a page sends them.
fn from_page(lines: &[Line]) -> Vec<Value> {
    let body: Value = FormState::new(&basket(lines)).submission().to_json().parse().unwrap();
    body["lines"].as_array().unwrap().clone()
}

fn flatten(path: &str, value: &Value) -> String {
    match value {
        Value::Object(members) => members.iter().map(|(key, it)| flatten(&format!("{path}.{key}"), it)).collect(),
        Value::Array(items) => items.iter().enumerate().map(|(at, it)| flatten(&format!("{path}.{at}"), it)).collect(),
        Value::String(text) => format!("{path}={text}&"),
        Value::Null => format!("{path}=&"),
        other => format!("{path}={other}&"),
    }
}

/// What a server that has `stored` makes of `rows`, which must be the same in both encodings.
fn judged(stored: &[Line], rows: Value) -> Option<Vec<Line>> {
    let from_json = sent(&basket(stored), json!({ "lines": rows }));
    assert_eq!(from_json, posted(&basket(stored), &flatten("lines", &rows)), "{rows}");
    from_json.ok().map(|basket| basket.lines)
}

#[test]
fn named_rows_keep_their_own_in_any_order_and_are_claimed_once() {
    let stored = [line("pen", 1), line("tv", 900), line("tv", 900)];
    let rows = from_page(&stored);
    for order in [&[1][..], &[2, 0], &[2, 1, 0], &[]] {
        let expected = order.iter().map(|at| stored[*at].clone()).collect();
        assert_eq!(judged(&stored, order.iter().map(|at| rows[*at].clone()).collect()), Some(expected));
    }
    assert_eq!(judged(&stored, json!([rows[0], rows[0]])), None);
}

#[test]
fn a_row_cannot_borrow_a_price_a_file_or_a_part() {
    let stored = [line("pen", 1), line("tv", 900)];
    let rows = from_page(&stored);
    let changed = |changes| judged(&stored, json!([super::with(rows[1].clone(), changes)]));
    assert_eq!(changed(json!({ "price": 1 })), Some(vec![line("tv", 900)]));
    assert_eq!(changed(json!({ "item": "pen" })), Some(vec![line("pen", 900)]));
    assert_eq!(changed(json!({ "parts": rows[0]["parts"] })), None);
    assert_eq!(changed(json!({ "@row": "new" })), None, "a new row has no file to keep");
    let added = Line { price: None, manual: None, parts: vec![Part { serial: None }], ..line("tv", 0) };
    assert_eq!(changed(json!({ "@row": "new", "manual": null })), None, "nor does it have that part");
    assert_eq!(changed(json!({ "@row": "new", "manual": null, "parts": [{ "serial": 900 }] })), Some(vec![added]));
}

#[test]
fn rows_without_a_name_are_known_by_their_answers_or_refused() {
    let stored = [line("pen", 1), line("tv", 900)];
    let tv = json!({ "item": "tv", "price": 900, "manual": "manual.pdf", "parts": [{ "serial": 900 }] });
    assert_eq!(judged(&stored, json!([tv])), Some(vec![line("tv", 900)]));
    assert_eq!(judged(&stored, json!([tv, tv])), None);
    assert_eq!(judged(&stored, json!([{ "item": "radio", "manual": "manual.pdf" }])), None);

    let bare = stored.map(|line| Line { manual: None, parts: vec![], ..line });
    for row in [json!({ "item": "tv" }), json!({ "item": "tv", "price": 900 })] {
        assert_eq!(judged(&bare, json!([row])), Some(vec![bare[1].clone()]), "{row}");
    }
    assert_eq!(judged(&bare, json!([{ "item": "radio" }])), None);
    let made_up = judged(&bare, json!([{ "item": "tv", "price": 2 }]));
    assert_eq!(made_up, Some(vec![Line { price: None, ..bare[1].clone() }]));
}

#[test]
fn a_record_that_has_changed_gives_the_same_row_or_refuses() {
    let tv = json!([from_page(&[line("pen", 1), line("tv", 900)])[1]]);
    for stored in [vec![line("tv", 900)], vec![line("tv", 900), line("ink", 2), line("pen", 1)]] {
        assert_eq!(judged(&stored, tv.clone()), Some(vec![line("tv", 900)]));
    }
    for stored in [vec![line("pen", 1)], vec![line("pen", 1), line("tv", 950)], vec![]] {
        assert_eq!(judged(&stored, tv.clone()), None, "{stored:?}");
    }
}

#[test]
fn a_row_that_has_gone_is_refused_even_if_it_was_the_last() {
    let tv = Line { manual: None, parts: vec![], ..line("tv", 900) };
    assert_eq!(judged(&[], json!(from_page(&[tv]))), None);
}

#[derive(Clone)]
struct Login {
    role: Option<String>,
    user: Option<String>,
    password: Option<String>,
}

struct Vault {
    logins: Vec<Login>,
}

/// Each user's password is their name.
fn vault(users: &[&str], role_is_fixed: bool) -> Form<Vault, SingleStep> {
    let text = |text: &str| Some(text.to_owned());
    let logins = users.iter().map(|user| Login { role: text("admin"), user: text(user), password: text(user) });
    let login = fields!(Login {
        role: Input::text("Role").read_only(role_is_fixed),
        user: Input::text("User"),
        password: Input::password("Password"),
    });
    form!(Vault { Step::new("") => { logins: Input::repeat("Logins", "Login", login) } })
        .prefill(&Vault { logins: logins.collect() })
}

#[test]
fn a_draft_gives_a_row_its_own_secret_or_none() {
    for role_is_fixed in [false, true] {
        let mut state = FormState::new(&vault(&["ada", "bo", "cy"], role_is_fixed));
        state.enter("logins.2.user", "renamed").unwrap();
        let cases = [
            (&["ada", "bo", "cy"][..], ["ada", "bo", "cy"]),
            (&["cy", "bo", "ada"], ["ada", "bo", "cy"]),
            (&["bo", "cy"], ["", "bo", "cy"]),
            (&["bo"], ["", "bo", ""]),
            (&["di", "ada", "bo", "cy"], ["ada", "bo", "cy"]),
        ];
        for (users, expected) in cases {
            let later = block_on(FormState::from_json(&vault(users, role_is_fixed), &state.to_json())).unwrap();
            let password = |row| later.get::<String>(&format!("logins.{row}.password")).unwrap_or_default();
            assert_eq!([0, 1, 2].map(password), expected, "{users:?}, with a read-only role: {role_is_fixed}");
        }
    }
}
