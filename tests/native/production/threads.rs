//! A form that is described at run time, on a multi-threaded server.

use yew_form_stepper::prelude::*;
use yew_form_stepper::{FormBuilder, Record, Submission};

fn survey() -> Form<Record> {
    let even = background(|age: u8, _| async move {
        tokio::task::yield_now().await;
        if age.is_multiple_of(2) { Verdict::Valid } else { Verdict::Invalid("Odd".into()) }
    });
    let mut builder = FormBuilder::new();
    builder.step(Step::new("")).field("age", Input::number::<u8>("Age").validate(even));
    builder.build().unwrap()
}

#[tokio::test(flavor = "multi_thread", worker_threads = 4)]
async fn records_are_judged_from_many_tasks_at_once() {
    let judge = |age| {
        let submission = Submission::from_form_encoded(format!("age={age}"));
        (age, tokio::spawn(submission.validate_into(survey, |record| record.get::<u8>("age").copied())))
    };
    for (age, task) in (0..40_u8).map(judge).collect::<Vec<_>>() {
        let expected = if age.is_multiple_of(2) { Ok(Some(age)) } else { super::refused("age", "Odd") };
        assert_eq!(task.await.unwrap(), expected);
    }
}
