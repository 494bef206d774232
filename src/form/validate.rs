//! Judges a submission with a form. Each of the two types has a method that takes the other, so both stand here.

use std::future::poll_fn;
use std::pin::pin;
use std::task::Poll;

use futures_channel::oneshot;

use super::define::Form;
use super::model::FormErrors;
use super::server::{Submission, judge};
use crate::strings::{Phrase, Strings};

impl<T: 'static, Steps> Form<T, Steps> {
    /// Judges a submission by this form's own rules, with no browser. The errors are for a [`Submit`](crate::Submit)
    /// to return.
    ///
    /// Background checks and options that load are awaited one after another, with no debounce and no timeout, and
    /// only until the submission is refused. The future is not `Send`:
    /// in a multi-threaded server use [`Submission::validate_with`].
    ///
    /// ```
    /// use yew_form_stepper::Submission;
    /// use yew_form_stepper::prelude::*;
    ///
    /// struct Booking { seats: u8 }
    ///
    /// let form = form!(Booking {
    ///     Step::new("") => { seats: Input::number("Seats").validate((required("Enter a number"), max(9, "Too many"))) },
    /// });
    /// # futures::executor::block_on(async {
    /// let errors = form.validate(&Submission::from_form_encoded("seats=12")).await.err();
    /// assert_eq!(errors, Some(FormErrors::new().field("seats", "Too many")));
    /// # });
    /// ```
    pub async fn validate(&self, submission: &Submission) -> Result<T, FormErrors> {
        let blueprint = &self.definition().blueprint;
        judge(submission, blueprint).await?.finished(blueprint)
    }
}

fn refusal(strings: &Strings, phrase: Phrase) -> FormErrors {
    FormErrors::new().form(strings.get(phrase).as_str())
}

impl Submission {
    /// [`Form::validate`] as a `Send` future, for a handler in axum or the like.
    ///
    /// The form is made and used on a thread of Yew's runtime, as in server rendering. Dropping the future, as a
    /// timeout does, stops its background checks. If a rule panics, the submission is refused.
    ///
    /// ```
    /// use yew_form_stepper::Submission;
    /// use yew_form_stepper::prelude::*;
    ///
    /// struct Note { text: String }
    ///
    /// fn note() -> Form<Note, yew_form_stepper::kind::SingleStep> {
    ///     form!(Note { Step::new("") => { text: Input::text("Note").validate(required("Write something")) } })
    /// }
    ///
    /// async fn post(body: String) -> Result<String, String> {
    ///     let note = Submission::from_form_encoded(body).validate_with(note).await;
    ///     note.map(|note| note.text).map_err(|errors| errors.to_string())
    /// }
    ///
    /// let routes: axum::Router = axum::Router::new().route("/", axum::routing::post(post));
    /// ```
    pub async fn validate_with<T: Send + 'static, Steps: 'static>(
        self,
        form: impl FnOnce() -> Form<T, Steps> + Send + 'static,
    ) -> Result<T, FormErrors> {
        self.validate_into(form, |value| value).await
    }

    /// As [`validate_with`](Self::validate_with), for a result that is not `Send`, such as the
    /// [`Record`](crate::Record) of a [`FormBuilder`](crate::FormBuilder). `convert` runs on the form's thread, and
    /// makes of it what the handler needs.
    ///
    /// ```
    /// use yew_form_stepper::prelude::*;
    /// use yew_form_stepper::{FormBuilder, Record, Submission};
    ///
    /// fn survey() -> Form<Record> {
    ///     let mut builder = FormBuilder::new();
    ///     builder.step(Step::new("")).field("age", Input::number::<u8>("Age"));
    ///     builder.build().expect("the survey has a field")
    /// }
    ///
    /// async fn post(body: String) -> Result<String, String> {
    ///     let submission = Submission::from_form_encoded(body);
    ///     let age = submission.validate_into(survey, |record| record.get::<u8>("age").copied()).await;
    ///     age.map(|age| format!("{age:?}")).map_err(|errors| errors.to_string())
    /// }
    ///
    /// let routes: axum::Router = axum::Router::new().route("/", axum::routing::post(post));
    /// ```
    pub async fn validate_into<T: 'static, U: Send + 'static, Steps: 'static>(
        self,
        form: impl FnOnce() -> Form<T, Steps> + Send + 'static,
        convert: impl FnOnce(T) -> U + Send + 'static,
    ) -> Result<U, FormErrors> {
        let (mut sender, receiver) = oneshot::channel();
        yew::platform::Runtime::default().spawn_pinned(move || async move {
            let form = form();
            let mut outcome = pin!(form.validate(&self));
            let while_wanted = poll_fn(|context| match sender.poll_canceled(context) {
                Poll::Ready(()) => Poll::Ready(None),
                Poll::Pending => outcome.as_mut().poll(context).map(Some),
            });
            if let Some(outcome) = while_wanted.await {
                let _ = sender.send(outcome.map(convert));
            }
        });
        receiver.await.unwrap_or_else(|_| Err(refusal(&Strings::default(), Phrase::CheckFailed)))
    }
}
