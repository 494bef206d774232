//! The validator that asks a server.

use std::future::Future;
use std::marker::PhantomData;
use std::rc::Rc;
use std::time::Duration;

use yew::AttrValue;

use super::pipeline::validator;
use crate::form::model::Answers;
use crate::form::model::kind::{Fits, Kind};
use crate::form::schema::{BackgroundTask, Outcome, Work};

/// What a [`background`] check found.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Verdict {
    /// The answer is fine.
    Valid,
    /// It is not, and this is the message.
    Invalid(AttrValue),
    /// The check could not be made. The field says so, offers another try, and does not count as valid.
    Failed,
}

/// A check that takes time. It starts once typing pauses and every other rule passes. For any input.
///
/// ```
/// use yew_form_stepper::prelude::*;
///
/// # async fn is_taken(_: &str) -> Result<bool, ()> { Ok(false) }
/// Input::text("Username").validate(background(|name: String, _| async move {
///     match is_taken(&name).await {
///         Ok(false) => Verdict::Valid,
///         Ok(true) => Verdict::Invalid("This name is taken".into()),
///         Err(_) => Verdict::Failed,
///     }
/// }));
/// ```
pub fn background<T, F>(check: impl Fn(T, &Answers<'_>) -> F + 'static) -> Background<T>
where
    T: Clone + 'static,
    F: Future<Output = Verdict> + 'static,
{
    let task = BackgroundTask::new(move |value, answers| -> Work {
        let verdict = value.and_then(|value| value.downcast_ref()).map(|value: &T| check(value.clone(), answers));
        Box::pin(async move {
            let Some(verdict) = verdict else { return Outcome::Failed };
            match verdict.await {
                Verdict::Valid => Outcome::Passed,
                Verdict::Invalid(message) => Outcome::Refused(message),
                Verdict::Failed => Outcome::Failed,
            }
        })
    });
    Background(task, PhantomData)
}

/// What [`background`] returns.
#[derive(Clone)]
#[must_use]
pub struct Background<T>(BackgroundTask, PhantomData<T>);

impl<T> Background<T> {
    /// How long typing must pause before the check starts. The default is 300 ms.
    pub fn debounce(mut self, pause: Duration) -> Self {
        self.0.timing.debounce = pause;
        self
    }

    /// How long the check may take before it counts as failed. The default is 10 s.
    pub fn timeout(mut self, limit: Duration) -> Self {
        self.0.timing.timeout = limit;
        self
    }
}

validator!(
    Background<T>, presence P, sets RUNS_TASK, on [T: Fits<K::Value>, K: Kind] K;
    |this, target| {
        let earlier = target.spec.check.take();
        target.spec.check = Some(Rc::new(if let Some(earlier) = earlier { earlier.then(this.0) } else { this.0 }));
    }
);
