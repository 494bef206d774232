mod auto_messages;
mod cost;
mod encodings;
mod form_state;
mod jobs;
mod json_faults;
mod limits;
mod locked_steps;
mod machine_numbers;
mod paths;
#[path = "../../shared/random_form.rs"]
pub mod random_form;
mod random_walks;
mod rendering;
mod row_identity;
mod rows;
mod same_values;
mod submissions;
mod threads;

use futures::executor::block_on;
use serde_json::Value;
use yew_form_stepper::{Form, FormErrors, Submission};

fn posted<T: 'static, Steps>(form: &Form<T, Steps>, body: &str) -> Result<T, FormErrors> {
    block_on(form.validate(&Submission::from_form_encoded(body)))
}

fn sent<T: 'static, Steps>(form: &Form<T, Steps>, body: impl ToString) -> Result<T, FormErrors> {
    block_on(form.validate(&Submission::from_json(body.to_string())))
}

/// `base` with the members of `changes`.
fn with(mut base: Value, changes: Value) -> Value {
    base.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    base
}

fn refused<T>(key: &str, message: &str) -> Result<T, FormErrors> {
    Err(FormErrors::new().field(key, message))
}

fn unreadable<T>(cause: &str) -> Result<T, FormErrors> {
    Err(FormErrors::new().form(format!("The answers that were sent can’t be read. {cause}")))
}

const WRONG_SHAPE: &str = "This answer can’t be read.";
const SENT_TWICE: &str = "This answer can’t be read. It was sent more than once.";
const NOT_AN_OPTION: &str = "Choose one of the options.";
