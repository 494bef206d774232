//! The form that the benchmark measures.

use yew_form_stepper::prelude::*;
use yew_form_stepper::{FormBuilder, Record};

const MESSAGE: &str = "Enter 3 or more characters";

/// A linear form of text fields. It needs at least one step and one field.
#[inline]
pub fn bench(steps: usize, fields: usize) -> Option<Form<Record>> {
    let mut builder = FormBuilder::new();
    for step in 1..=steps {
        builder.step(Step::new(format!("Step {step}")));
        for field in 1..=fields {
            let input = Input::text(format!("Field {step}.{field}"));
            builder.field(format!("f{step}_{field}"), input.validate((required(MESSAGE), min_length(3, MESSAGE))));
        }
    }
    Some(builder.build().ok()?.buttons(MultiStepButtons::new("Back", "Next", "Finish")))
}
