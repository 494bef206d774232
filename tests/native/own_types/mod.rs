//! Forms that give nested structs, enums and newtypes, judged with no page.

mod alone;
#[cfg(feature = "decimal")]
mod decimals;
mod domain;
mod endings;
mod following;
mod nesting;
mod rows;
mod rules;
mod walks;

use std::fmt::Debug;

use futures::executor::block_on;
use yew_form_stepper::flow::Move;
use yew_form_stepper::prelude::*;
use yew_form_stepper::{Field, FormState, Submission};

fn needed(label: &'static str) -> Field<String> {
    Input::text(label).validate(required(format!("Enter {label}"))).into_field()
}

fn posted<T: 'static, Steps>(form: &Form<T, Steps>, body: &str) -> Result<T, FormErrors> {
    block_on(form.validate(&Submission::from_form_encoded(body)))
}

fn sent<T: 'static, Steps>(form: &Form<T, Steps>, body: serde_json::Value) -> Result<T, FormErrors> {
    block_on(form.validate(&Submission::from_json(body.to_string())))
}

fn refused<T>(key: &str, message: &str) -> Result<T, FormErrors> {
    Err(FormErrors::new().field(key, message))
}

fn enter<T: 'static>(state: &mut FormState<T>, answers: &[(&str, &'static str)]) {
    answers.iter().for_each(|(path, text)| state.enter(path, *text).unwrap());
}

fn labels<T: 'static>(state: &FormState<T>) -> Vec<String> {
    state.steps().iter().map(|step| step.label.to_string()).collect()
}

/// Presses Next to the end, and asserts that a server makes the same struct of both encodings.
#[track_caller]
fn finish<T: Debug + PartialEq + 'static, Steps>(form: &Form<T, Steps>, state: &FormState<T>) -> T {
    let mut state = state.clone();
    while state.result().is_none() {
        assert!(block_on(state.go(&Move::Next)).is_ok(), "{:?}", state.errors());
    }
    assert_server_agrees(form, &state);
    state.result().unwrap()
}

#[track_caller]
fn assert_server_agrees<T: Debug + PartialEq + 'static, Steps>(form: &Form<T, Steps>, state: &FormState<T>) {
    let (json, pairs) = (state.submission().to_json(), state.submission().to_form_encoded());
    assert_eq!(block_on(form.validate(&Submission::from_json(json.clone()))), Ok(state.result().unwrap()), "{json}");
    assert_eq!(posted(form, &pairs), Ok(state.result().unwrap()), "{pairs}");
}

fn reopened<T: 'static, Steps>(form: &Form<T, Steps>, state: &FormState<T>) -> FormState<T> {
    block_on(FormState::from_json(form, &state.to_json())).unwrap()
}
