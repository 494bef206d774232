//! A form that is filled in with no page.

use futures::executor::block_on;
use yew_form_stepper::answer::Locale;
use yew_form_stepper::flow::{Destination, Move, Reason};
use yew_form_stepper::prelude::*;
use yew_form_stepper::storage::DraftError;
use yew_form_stepper::{AnswerError, FormBuilder, FormState, Limits};

#[derive(Debug, PartialEq)]
struct Order {
    name: String,
    pin: Option<String>,
    coupon: Option<String>,
    reason: Option<String>,
    count: Option<u8>,
}

fn order() -> Form<Order> {
    let free = background(|name: String, _| async move {
        match name.as_str() {
            "taken" => Verdict::Invalid("Taken".into()),
            "offline" => Verdict::Failed,
            _ => Verdict::Valid,
        }
    });
    form!(Order {
        Step::new("Name") => {
            name: Input::text("Name").validate((required("Enter a name"), free)),
            pin: Input::password("PIN"),
        },
        Step::new("Coupon").optional() => { coupon: Input::text("Coupon").validate(min_length(4, "Too short")) },
        Step::new("Reason").when(move |answers| answers.get(coupon).is_some()) => { reason: Input::text("Reason") },
        Step::new("Count") => { count: Input::number("Count") },
    })
}

fn go<T: 'static>(state: &mut FormState<T>, wanted: Move) -> Result<String, Reason> {
    match block_on(state.go(&wanted)).map_err(|refusal| refusal.reason)? {
        Destination::Step(id) => Ok(id.to_string()),
        Destination::End => Ok("the end".into()),
    }
}

fn open<T: 'static>(state: &FormState<T>) -> String {
    state.steps().into_iter().find(|step| step.current).unwrap().id.to_string()
}

#[test]
fn rules_and_checks_hold_a_step_and_show_their_errors_only_after_a_move() {
    for (name, message) in [("", "Enter a name"), ("taken", "Taken"), ("offline", "This answer could not be checked.")]
    {
        let mut state = FormState::new(&order());
        state.enter("name", name).unwrap();
        assert!(state.errors().is_empty());
        assert_eq!(go(&mut state, Move::Next), Err(Reason::Invalid), "{name}");
        assert_eq!(state.errors(), FormErrors::new().field("name", message));
        state.enter("name", "Ada").unwrap();
        assert!(state.errors().is_empty());
        assert_eq!(go(&mut state, Move::Next), Ok("coupon".into()));
    }
}

#[test]
fn moves_are_linear_and_a_skipped_step_gives_nothing() {
    let mut state = FormState::new(&order());
    state.enter("name", "Ada").unwrap();
    assert_eq!(go(&mut state, Move::Skip), Err(Reason::NotOptional));
    assert_eq!(go(&mut state, Move::To("nowhere".into())), Err(Reason::NoSuchStep));
    assert_eq!(go(&mut state, Move::Next), Ok("coupon".into()));
    state.enter("coupon", "x").unwrap();
    assert_eq!(state.steps().len(), 4);
    assert_eq!(go(&mut state, Move::Next), Err(Reason::Invalid));
    assert_eq!(go(&mut state, Move::Skip), Ok("count".into()));
    assert_eq!((open(&state), state.steps().len(), state.result()), ("count".into(), 3, None));
    state.set("count", 3_u8).unwrap();
    assert_eq!(go(&mut state, Move::Next), Ok("the end".into()));
    assert_eq!(
        state.result(),
        Some(Order { name: "Ada".into(), pin: None, coupon: None, reason: None, count: Some(3) })
    );
    assert_eq!(state.submission().to_json(), r#"{"name":"Ada","pin":null,"count":3}"#);
    state.enter("count", "many").unwrap();
    assert_eq!(state.result(), None);
}

#[test]
fn a_clone_is_independent_and_a_wrong_write_is_refused() {
    let mut state = FormState::new(&order());
    let before = state.clone();
    state.enter("count", "7").unwrap();
    assert_eq!((state.get::<u8>("count"), before.get::<u8>("count")), (Some(7), None));
    assert_eq!(state.set("count", "7"), Err(AnswerError::WrongValue("count".into())));
    assert_eq!(state.enter("size", "7"), Err(AnswerError::NoSuchField("size".into())));
}

#[test]
fn its_json_holds_no_secret_and_goes_through_the_gate() {
    let mut state = FormState::new(&order());
    state.enter("name", "Ada").unwrap();
    state.enter("pin", "hunter2").unwrap();
    go(&mut state, Move::Next).unwrap();
    let json = state.to_json();
    assert!(!format!("{json}{state:?}").contains("hunter2"));
    let read = |form, json: &str| block_on(FormState::from_json(&form, json)).map(|state| open(&state));
    assert_eq!(read(order(), &json), Ok("coupon".into()));
    assert_eq!(read(order(), &json.replace("Ada", "taken")), Ok("name".into()));
    assert_eq!(read(order(), &json[1..]), Err(DraftError::Damaged));
    assert_eq!(read(order(), r#"{"version":2}"#), Err(DraftError::Newer));
    assert_eq!(read(order().limits(Limits::default().payload_bytes(9)), &json), Err(DraftError::TooLarge));
}

#[test]
fn it_opens_a_draft_of_version_1() {
    #[derive(Clone)]
    struct Guest {
        name: Option<String>,
    }
    let mut builder = FormBuilder::new();
    builder.step(Step::new("Event")).field("name", Input::text("Name")).field("price", Input::number::<f64>("Price"));
    builder.field("day", Input::typed_date("Day")).field("news", Input::checkbox("News"));
    builder.field("plan", Input::select("Plan", options!["free" => "Free", "team" => "Team"]));
    builder.field("topics", Input::checkbox_group("Topics", options!["a" => "A", "b" => "B", "c" => "C"]));
    builder.step(Step::new("Coupon").optional()).field("coupon", Input::text("Coupon").validate(required("Enter one")));
    builder.step(Step::new("Guests"));
    builder.field("guests", Input::repeat("Guests", "Guest", fields!(Guest { name: Input::text("Name") })));
    builder.field("count", Input::number::<i64>("Count"));
    let (form, draft) = (builder.build().unwrap(), include_str!("../../browser/production/drafts/version-1.json"));
    for locale in [Locale::DE_DE, Locale::EN_US] {
        let state = block_on(FormState::from_json(&form.clone().locale(locale), draft)).unwrap();
        let expected = serde_json::json!({
            "name": "Zoë <b>", "price": 1234.5, "day": "2024-03-05", "news": true, "plan": "team",
            "topics": ["a", "c"], "guests": [{ "name": "Bo" }, { "name": null }], "count": "12abc",
        });
        assert_eq!(state.submission().to_json().parse::<serde_json::Value>().unwrap(), expected);
        assert_eq!(open(&state), "guests");
    }
}
