//! Seeded walks through one form that has every kind of nesting inside every other.

use fastrand::Rng;
use yew_form_stepper::rules::at_member;
use yew_form_stepper::{AnswerError, Fields};

use super::*;

#[derive(Clone, Debug, PartialEq)]
struct Place {
    text: Option<String>,
    tick: bool,
    locked: Option<String>,
    copy: Option<String>,
    off: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
struct Stop {
    id: u32,
    place: Place,
    later: Option<Place>,
}

#[derive(Clone, Debug, PartialEq)]
enum Route {
    Direct,
    Via(Place),
    Tour { stops: Vec<Stop> },
}

#[derive(Clone, Debug, PartialEq)]
struct Leg {
    id: u32,
    route: Option<Route>,
    text: Option<String>,
}

#[derive(Debug, PartialEq)]
struct Trip {
    home: Place,
    route: Option<Route>,
    legs: Vec<Leg>,
}

fn place() -> Fields<Place> {
    fields!(Place {
        text: Input::text("Text"),
        tick: Input::checkbox("Tick"),
        locked: Input::text("Locked").default("start").read_only_when(move |it| it.get(tick) == Some(true)),
        copy: Input::text("Copy").follows(move |it| it.get(text)),
        off: Input::text("Off").disabled_when(move |it| it.get(text).is_some()),
    })
}

fn route() -> yew_form_stepper::OptionalField<Route> {
    let stop = fields!(Stop {
        id: Input::constant(0),
        place: Input::group("Place", place()),
        Step::new("Later").when(move |it| it.get(member!(place.tick)) == Some(true)) => {
            later: Input::group("", self::place()),
        },
    });
    let tour = variants![
        "Direct" => Route::Direct,
        "Via" => Route::Via(self::place()),
        "Tour" => Route::Tour { stops: Input::repeat("Stops", "Stop", stop) },
    ];
    Input::variant("Route", tour).into_field()
}

fn trip() -> Form<Trip> {
    let differs = custom(|it: &Place| it.text.as_deref() != Some("b") || it.tick, "Tick for b");
    form!(Trip {
        Step::new("Home") => { home: Input::group("Home", place()).validate(at_member("tick", differs)) },
        Step::new("Route").optional() => { route: route() },
        Step::new("Legs") => {
            legs: Input::repeat("Legs", "Leg", fields!(Leg {
                id: Input::constant(0),
                route: self::route(),
                Step::new("Leg").optional() => { text: needed("Text") },
            })),
        },
    })
}

/// Two rows are enough to mix up.
fn add_row(state: &mut FormState<Trip>, path: &str) -> Result<(), AnswerError> {
    let is_full = !matches!(state.set(&format!("{path}.1.id"), ()), Err(AnswerError::NoSuchField(_)));
    if is_full { Ok(()) } else { state.add_row(path) }
}

/// One action on a field that may or may not exist by now.
fn act(state: &mut FormState<Trip>, random: &mut Rng) {
    let (leg, stop) = (random.u8(..2), random.u8(..2));
    let route = if random.bool() { "route".to_owned() } else { format!("legs.{leg}.route") };
    let places = [
        "home".into(),
        format!("{route}.Via"),
        format!("{route}.Tour.stops.{stop}.place"),
        format!("{route}.Tour.stops.{stop}.later"),
    ];
    let (place, text) = (random.choice(places).unwrap(), random.choice(["", "a", "b"]).unwrap());
    let _ = match random.u8(..10) {
        0 => add_row(state, "legs"),
        1 => add_row(state, &format!("{route}.Tour.stops")),
        2 | 3 => state.enter(&route, random.choice(["Direct", "Via", "Tour", "Tour"]).unwrap()),
        4 => state.enter(&format!("legs.{leg}.text"), text),
        5 => state.enter(&format!("{place}.tick"), if random.bool() { "on" } else { "" }),
        _ => state.enter(&format!("{place}.{}", random.choice(["text", "locked", "copy", "off"]).unwrap()), text),
    };
}

/// Gives each row an id of its own, as a database would.
fn number_rows(trip: &mut Trip) {
    let mut ids = 1..;
    trip.legs.iter_mut().for_each(|leg| leg.id = ids.next().unwrap());
    for route in trip.legs.iter_mut().map(|leg| &mut leg.route).chain([&mut trip.route]) {
        if let Some(Route::Tour { stops }) = route {
            stops.iter_mut().for_each(|stop| stop.id = ids.next().unwrap());
        }
    }
}

fn assert_draft_holds(form: &Form<Trip>, state: &FormState<Trip>, seed: u64) {
    let draft = |state: &FormState<Trip>| serde_json::from_str::<serde_json::Value>(&state.to_json()).unwrap();
    let again = reopened(form, state);
    assert_eq!(draft(&again)["answers"], draft(state)["answers"], "seed {seed}");
    // A walk also changes steps that are not open, and the gate may then stop a draft short of its step.
    if draft(&again)["step"] == draft(state)["step"] {
        assert_eq!(again.submission().to_json(), state.submission().to_json(), "seed {seed}");
    }
}

#[test]
fn a_page_its_draft_and_a_server_agree() {
    let mut finished = 0;
    for seed in 0..50 {
        let (mut random, mut form) = (Rng::with_seed(seed), trip());
        // The later rounds edit what the one before gave.
        for _ in 0..3 {
            let mut state = FormState::new(&form);
            for _ in 0..40 {
                (0..random.u8(..6)).for_each(|_| act(&mut state, &mut random));
                if random.u8(..4) == 0 {
                    assert_draft_holds(&form, &state, seed);
                }
                let wanted = random.choice([Move::Next, Move::Next, Move::Skip, Move::Skip, Move::Previous]).unwrap();
                if block_on(state.go(&wanted)).is_ok() && state.result().is_some() {
                    break;
                }
            }
            let Some(mut value) = state.result() else { break };
            assert_server_agrees(&form, &state);
            number_rows(&mut value);
            (form, finished) = (trip().prefill(&value), finished + 1);
        }
    }
    assert!(finished > 100, "only {finished} walks came to an end");
}
