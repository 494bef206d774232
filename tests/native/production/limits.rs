use std::cell::Cell;
use std::rc::Rc;

use futures::executor::block_on;
use serde_json::json;
use serde_json::value::RawValue;
use yew_form_stepper::prelude::*;
use yew_form_stepper::{Limits, Submission};

use super::rows::party;
use super::submissions::account;
use super::{posted, refused, sent};

#[test]
fn a_submission_over_the_limit_is_refused_before_it_is_parsed() {
    let too_large =
        |most: &str| Err(FormErrors::new().form(format!("The answers are over the limit of {most} bytes.")));
    assert_eq!(sent(&party(), "{".repeat(2_000_001)), too_large("2000000"));
    assert!(posted(&party(), &"x".repeat(2_000_000)).is_ok());

    let small = party().limits(Limits::default().payload_bytes(10));
    assert_eq!(posted(&small, "guests.0.age=1"), too_large("10"));
    assert_eq!(block_on(small.validate(&Submission::from_pairs([("", ""); 11]))), too_large("10"));
}

#[test]
fn an_answer_over_the_limit_is_refused_by_its_characters() {
    let name = |length| json!({ "guests": [{ "name": "é".repeat(length) }] });
    assert!(sent(&party(), name(100_000)).is_ok());
    assert_eq!(sent(&party(), name(100_001)), refused("guests.0.name", "Use 100000 characters or fewer."));
    assert!(sent(&party().limits(Limits::default().answer_chars(100_001)), name(100_001)).is_ok());
}

#[test]
fn rows_over_the_limit_are_refused() {
    let rows = |count| json!({ "guests": vec![json!({}); count] });
    let too_many = refused("guests", "The most you can add is 1000.");
    assert_eq!(sent(&party(), rows(1000)).map(|party| party.guests.len()), Ok(1000));
    assert_eq!(sent(&party(), rows(1001)), too_many);
    assert!(sent(&party().limits(Limits::default().rows(1001)), rows(1001)).is_ok());
    for index in ["1000", "4000000000000", "18446744073709551615", &"9".repeat(50)] {
        assert_eq!(posted(&party(), &format!("guests.{index}.name=Ada")), too_many, "{index}");
    }
}

#[derive(Clone, Debug)]
struct Seat {
    taken: Option<String>,
}

#[derive(Clone, Debug)]
struct Table {
    seats: Vec<Seat>,
}

#[derive(Debug)]
struct Hall {
    tables: Vec<Table>,
}

#[test]
fn rows_within_rows_count_together() {
    let table = fields!(Table { seats: Input::repeat("Seats", "Seat", fields!(Seat { taken: Input::text("By") })) });
    let hall = form!(Hall { Step::new("") => { tables: Input::repeat("Tables", "Table", table) } });
    assert!(posted(&hall, "tables.0.seats.499.taken=a&tables.1.seats.499.taken=b").is_ok());
    let errors = posted(&hall, "tables.0.seats.499.taken=a&tables.1.seats.500.taken=b").unwrap_err();
    assert_eq!(errors, FormErrors::new().field("tables.1.seats", "The most you can add is 1000."));
}

#[test]
fn a_group_is_read_as_often_for_many_checked_rows_as_for_few() {
    let readings = |rows| {
        let count = Rc::new(Cell::new(0));
        let counting = count.clone();
        let seat =
            fields!(Seat { taken: Input::text("By").validate(background(|_: String, _| async { Verdict::Valid })) });
        let count_reading = move |_: &Vec<Seat>| {
            counting.update(|count| count + 1);
            true
        };
        let seats = Input::repeat("Seats", "Seat", seat).validate(custom(count_reading, "Never"));
        let table = form!(Table { Step::new("") => { seats: seats } });
        assert_eq!(sent(&table, json!({ "seats": vec![json!({ "taken": "Ada" }); rows] })).unwrap().seats.len(), rows);
        count.get()
    };
    assert_eq!(readings(500), readings(2));
}

#[test]
fn no_body_panics_and_every_refusal_has_a_message() {
    const PIECES: [&str; 34] = [
        "name", "plan", "seats", "price", "start", "topics", "password", "confirm", "guests", "age", "Free", "=", "&",
        ".", "0", "999", "-", "e", "%", "%FF", "+", "[", "]", "{", "}", "\"", "\":", ",", "\\", "null", "true", "é",
        "\u{202e}", "\0",
    ];
    let (account, party, mut random) = (account(), party(), fastrand::Rng::with_seed(6));
    let valid = r#"{"name":"Ada","plan":"Free","price":1.5e3,"topics":[1,2],"guests":[{"name":"Bo","age":7}]}"#;
    for _ in 0..2000 {
        let noise: String = (0..random.usize(..12)).map(|_| PIECES[random.usize(..PIECES.len())]).collect();
        let mut spliced = valid.to_owned();
        spliced.insert_str(random.usize(..valid.len()), PIECES[random.usize(..PIECES.len())]);
        let verdicts = [
            posted(&account, &noise).err(),
            posted(&party, &format!("guests.{noise}")).err(),
            sent(&account, &spliced).err(),
            sent(&party, &spliced).err(),
        ];
        assert!(verdicts.iter().flatten().all(|errors| !errors.is_empty()), "{noise} {spliced}");
        let malformed = verdicts[3].as_ref().is_some_and(|errors| errors.form_message().is_some());
        assert_eq!(malformed, serde_json::from_str::<&RawValue>(&spliced).is_err(), "{spliced}");
    }
}
