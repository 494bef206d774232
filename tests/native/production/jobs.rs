use std::cell::RefCell;
use std::rc::Rc;
use std::time::Duration;

use futures::channel::oneshot;
use tokio::time::timeout;
use yew_form_stepper::Submission;
use yew_form_stepper::kind::SingleStep;
use yew_form_stepper::prelude::*;

use super::{NOT_AN_OPTION, posted, refused};

#[derive(Clone, Debug, PartialEq)]
struct Stop {
    country: String,
    city: String,
}

#[derive(Debug, PartialEq)]
struct Trip {
    traveller: String,
    stops: Vec<Stop>,
}

fn trip(checked: Rc<RefCell<Vec<String>>>) -> Form<Trip, SingleStep> {
    let cities = |country: Option<String>| async move {
        match country.as_deref() {
            Some("se") => Ok(vec![("Lund".to_owned(), "Lund"), ("Kiruna".to_owned(), "Kiruna")]),
            _ => Err(()),
        }
    };
    let ask = move |text: String| {
        checked.borrow_mut().push(text.clone());
        std::future::ready(match text.as_str() {
            "taken" | "Kiruna" => Verdict::Invalid("Not free".into()),
            "offline" => Verdict::Failed,
            _ => Verdict::Valid,
        })
    };
    let ask_again = ask.clone();
    let stop = fields!(Stop {
        country: Input::text("Country").validate(required("Enter one")),
        city: Input::loaded_select("City", move |answers| cities(answers.get(country)))
            .validate((required("Choose one"), background(move |city, _| ask_again(city)))),
    });
    form!(Trip {
        Step::new("") => {
            traveller: Input::text("Name")
                .validate((required("Enter one"), min_length(2, "Too short"), background(move |name, _| ask(name)))),
            stops: Input::repeat("Stops", "Stop", stop),
        },
    })
}

#[test]
fn checks_run_once_each_and_only_after_the_other_rules() {
    let checked = Rc::new(RefCell::new(Vec::new()));
    let form = trip(checked.clone());
    let stops = vec![Stop { country: "se".into(), city: "Lund".into() }];
    assert_eq!(
        posted(&form, "traveller=Ada&stops.0.country=se&stops.0.city=Lund"),
        Ok(Trip { traveller: "Ada".into(), stops })
    );
    assert_eq!(posted(&form, "traveller=A"), refused("traveller", "Too short"));
    assert_eq!(*checked.borrow(), ["Ada", "Lund"]);
}

#[test]
fn nothing_unchecked_counts_as_valid() {
    let form = trip(Rc::default());
    assert_eq!(posted(&form, "traveller=taken"), refused("traveller", "Not free"));
    assert_eq!(posted(&form, "traveller=offline"), refused("traveller", "This answer could not be checked."));
    for (country, city, message) in [
        ("se", "Oslo", NOT_AN_OPTION),
        ("se", "Kiruna", "Not free"),
        ("no", "Oslo", "The options could not be loaded."),
    ] {
        let body = format!("traveller=Ada&stops.0.country={country}&stops.0.city={city}");
        assert_eq!(posted(&form, &body), refused("stops.0.city", message));
    }
}

#[derive(Debug, PartialEq)]
struct Name {
    name: Option<String>,
}

fn checked_by<F: Future<Output = Verdict> + 'static>(ask: impl Fn() -> F + 'static) -> Form<Name, SingleStep> {
    form!(Name { Step::new("") => { name: Input::text("Name").validate(background(move |_: String, _| ask())) } })
}

fn ada() -> Submission {
    Submission::from_form_encoded("name=Ada")
}

#[tokio::test(flavor = "multi_thread")]
async fn a_handler_on_any_thread_can_validate_and_a_check_can_use_tokio() {
    let slow = || async {
        tokio::time::sleep(Duration::from_millis(1)).await;
        Verdict::Valid
    };
    let verdict = tokio::spawn(ada().validate_with(move || checked_by(slow))).await.unwrap();
    assert_eq!(verdict, Ok(Name { name: Some("Ada".into()) }));
}

#[tokio::test]
async fn a_timeout_stops_a_check_that_hangs() {
    let (alive, dropped) = oneshot::channel::<()>();
    let hanging = move || {
        checked_by(move || {
            let _held_by_the_form = &alive;
            std::future::pending()
        })
    };
    assert!(timeout(Duration::from_millis(20), ada().validate_with(hanging)).await.is_err());
    assert_eq!(timeout(Duration::from_secs(60), dropped).await, Ok(Err(oneshot::Canceled)));
}

#[tokio::test]
async fn a_rule_that_panics_refuses_the_submission() {
    let verdict = ada().validate_with(|| checked_by(|| async { panic!("a fault in the app's check") })).await;
    assert_eq!(verdict, Err(FormErrors::new().form("This answer could not be checked.")));
}
