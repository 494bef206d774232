//! The ways in which senders spell the name of a value inside a field.

use futures::executor::block_on;
use serde_json::json;
use yew_form_stepper::kind::SingleStep;
use yew_form_stepper::prelude::*;
use yew_form_stepper::{FormBuilder, Submission, Upload};

use super::rows::party;
use super::{WRONG_SHAPE, posted, refused, sent};

#[derive(Clone, Debug, PartialEq)]
struct Address {
    city: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
struct Guest {
    name: Option<String>,
    born: Option<NaiveDate>,
    home: Address,
    topics: Vec<u8>,
}

#[derive(Debug, PartialEq)]
struct Visit {
    guests: Vec<Guest>,
}

fn visit() -> Form<Visit, SingleStep> {
    let guest = fields!(Guest {
        name: Input::text("Name").validate(confirm("Again", "They differ")),
        born: Input::date_boxes("Born"),
        home: Input::group("Home", fields!(Address { city: Input::text("City") })),
        topics: Input::checkbox_group("Topics", options![1 => "One", 2 => "Two", 3 => "Three"]),
    });
    form!(Visit { Step::new("") => { guests: Input::repeat("Guests", "Guest", guest) } })
}

#[test]
fn dots_and_brackets_in_any_mixture_give_the_same_struct() {
    let pairs = [
        ("0.name", "Bo"),
        ("0.name.confirm", "Bo"),
        ("0.born.day", "5"),
        ("0.born.month", "3"),
        ("0.born.year", "2020"),
        ("0.home.city", "Lund"),
        ("0.topics.1", "3"),
        ("0.topics.0", "1"),
    ];
    let (born, home) = (NaiveDate::from_ymd_opt(2020, 3, 5), Address { city: Some("Lund".into()) });
    let expected = Ok(Visit { guests: vec![Guest { name: Some("Bo".into()), born, home, topics: vec![1, 3] }] });
    let (form, mut random) = (visit(), fastrand::Rng::with_seed(15));
    for _ in 0..200 {
        let mut spell = |name| match random.u8(..3) {
            0 => format!(".{name}"),
            1 => format!("[{name}]"),
            _ => format!("['{name}']"),
        };
        let pairs =
            pairs.map(|(path, text)| (format!("guests{}", String::from_iter(path.split('.').map(&mut spell))), text));
        let escaped = form_urlencoded::Serializer::new(String::new()).extend_pairs(&pairs).finish();
        assert_eq!(posted(&form, &escaped), expected, "{pairs:?}");
        assert_eq!(block_on(form.validate(&Submission::from_pairs(pairs.clone()))), expected, "{pairs:?}");
        assert_eq!(sent(&form, serde_json::Value::from_iter(pairs.clone())), expected, "{pairs:?}");
    }
}

#[test]
fn an_error_names_its_field_with_dots() {
    let differing = "guests[0][name]=Bo&guests[0][name][confirm]=Bob";
    assert_eq!(posted(&visit(), differing), refused("guests.0.name.confirm", "They differ"));
    assert_eq!(posted(&party(), "guests[1000][age]=1"), refused("guests", "The most you can add is 1000."));
}

#[test]
fn rows_without_numbers_are_refused() {
    let unnumbered = "This answer can’t be read. Its rows can’t be told apart. Send each with its number.";
    for body in ["guests[][name]=Bo&guests[][age]=7", "guests[].name=Bo", "guests[name][]=Bo", "guests..name=Bo"] {
        assert_eq!(posted(&party(), body), refused("guests", unnumbered), "{body}");
    }
    assert_eq!(posted(&party(), "guests[]=").map(|party| party.guests.len()), Ok(0));
}

#[test]
fn a_bracket_that_leads_nowhere_in_a_field_is_refused() {
    for (path, field) in [
        ("guests[0", "guests"),
        ("guests[0][name", "guests"),
        ("guests[first][name]", "guests"),
        ("guests[0][home][city", "guests.0.home"),
        ("guests[0][name][first]", "guests.0.name"),
        ("guests[0][born][week]", "guests.0.born"),
        ("guests[0][topics][news]", "guests.0.topics"),
        ("guests[0][topics][0][id]", "guests.0.topics"),
    ] {
        assert_eq!(posted(&visit(), &format!("{path}=1")), refused(field, WRONG_SHAPE), "{path}");
        assert_eq!(sent(&visit(), json!({ path: 1 })), refused(field, WRONG_SHAPE), "{path}");
    }
    assert_eq!(posted(&visit(), "other[0][name]=Bo&other[=1"), Ok(Visit { guests: vec![] }));
}

#[test]
fn numbered_items_come_in_the_order_of_their_numbers() {
    let mut builder = FormBuilder::new();
    builder.step(Step::new("")).field("scans", Input::files("Scans"));
    let scan = |name| Upload::new(name, "image/png", 1);
    let submission = Submission::from_json("{}").upload("scans[10]", scan("b.png")).upload("scans[9]", scan("a.png"));
    let record = block_on(builder.build().unwrap().validate(&submission)).unwrap();
    assert_eq!(record.get("scans"), Some(&vec![scan("a.png"), scan("b.png")]));
}

#[test]
fn a_key_with_brackets_of_its_own_names_its_own_field() {
    let mut builder = FormBuilder::new();
    builder.step(Step::new("")).field("q", Input::text("Question")).field("q[0]", Input::text("First"));
    builder.field("at[home]", Input::group("Home", fields!(Address { city: Input::text("City") })));
    let record = posted(&builder.build().unwrap(), "q=a&q[0]=b&at[home].city=Lund").unwrap();
    assert_eq!((record.get("q"), record.get("q[0]")), (Some(&"a".to_owned()), Some(&"b".to_owned())));
    assert_eq!(record.get("at[home]"), Some(&Address { city: Some("Lund".into()) }));
}
