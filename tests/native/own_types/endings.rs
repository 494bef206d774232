//! Exits, and the check of the finished struct.

use super::*;

#[derive(Debug, PartialEq)]
struct Application {
    resident: bool,
    name: String,
}

fn application() -> Form<Application> {
    form!(Application {
        Step::new("Eligibility") => { resident: Input::checkbox("Resident") },
        Step::exit("You cannot apply", move |answers| answers.get(resident) == Some(false)),
        Step::new("You") => { name: needed("Name") },
    })
}

#[test]
fn an_exit_ends_the_form_and_back_leads_on_with_the_answers_kept() {
    let mut state = FormState::new(&application());
    enter(&mut state, &[("name", "Ann")]);
    assert_eq!(labels(&state), ["Eligibility", "You cannot apply"]);
    block_on(state.go(&Move::Next)).unwrap();
    assert!(block_on(state.go(&Move::Next)).is_err() && state.result().is_none());
    let mut state = reopened(&application(), &state);
    assert!(state.steps()[1].current);
    block_on(state.go(&Move::Previous)).unwrap();
    enter(&mut state, &[("resident", "on")]);
    assert_eq!(labels(&state), ["Eligibility", "You"]);
    assert_eq!(finish(&application(), &state).name, "Ann");
}

#[test]
fn a_server_refuses_answers_that_lead_to_an_exit() {
    for body in ["name=Ann", ""] {
        assert_eq!(posted(&application(), body), Err(FormErrors::new().form("You cannot apply")));
    }
}

#[test]
fn checks_of_the_finished_struct_run_in_order_on_both_sides() {
    let refuse = |name: &'static str, errors: FormErrors| {
        move |it: &Application| if it.name == name { Err(errors.clone()) } else { Ok(()) }
    };
    let form = application()
        .check(refuse("Bo", FormErrors::new().field("name", "Not Bo")))
        .check(refuse("Cy", FormErrors::new().form("Closed")));
    for (name, errors) in [("Bo", FormErrors::new().field("name", "Not Bo")), ("Cy", FormErrors::new().form("Closed"))]
    {
        assert_eq!(posted(&form, &format!("resident=on&name={name}")), Err(errors.clone()));
        let mut state = FormState::new(&form);
        enter(&mut state, &[("resident", "on"), ("name", name)]);
        block_on(state.go(&Move::Next)).unwrap();
        assert!(block_on(state.go(&Move::Next)).is_err());
        assert_eq!((state.errors(), state.result()), (errors, None));
        enter(&mut state, &[("name", "Ann")]);
        assert_eq!(finish(&form, &state).name, "Ann");
    }
}
