//! Work that takes time: a background check, or loading what a field needs.

use std::any::Any;
use std::future::Future;
use std::pin::Pin;
use std::rc::Rc;
use std::time::Duration;

use yew::AttrValue;

use crate::form::model::{Answers, Value};

/// How a task ended.
#[derive(Clone)]
pub(crate) enum Outcome {
    Passed,
    Refused(AttrValue),
    Loaded(Value),
    Failed,
}

pub(crate) type Work = Pin<Box<dyn Future<Output = Outcome>>>;

/// How long a page waits before it begins a task, and before it gives up on it. A server does neither.
#[derive(Clone, Copy)]
pub(crate) struct Timing {
    pub debounce: Duration,
    pub timeout: Duration,
}

impl Default for Timing {
    fn default() -> Self {
        Self { debounce: Duration::from_millis(300), timeout: Duration::from_secs(10) }
    }
}

/// Begins the work for a value and the answers before it.
type Begin = Rc<dyn Fn(Option<&dyn Any>, &Answers<'_>) -> Work>;

/// A check or a load, as a field's definition holds it.
#[derive(Clone)]
pub(crate) struct BackgroundTask {
    begin: Begin,
    pub timing: Timing,
}

impl BackgroundTask {
    pub fn new(begin: impl Fn(Option<&dyn Any>, &Answers<'_>) -> Work + 'static) -> Self {
        Self { begin: Rc::new(begin), timing: Timing::default() }
    }

    /// A check that passes only if this one does and then `next` does.
    pub fn then(self: Rc<Self>, next: Self) -> Self {
        let timing = next.timing;
        let begin = move |value: Option<&dyn Any>, answers: &Answers<'_>| -> Work {
            let (first, second) = (self.begin(value, answers), next.begin(value, answers));
            Box::pin(async move {
                match first.await {
                    Outcome::Passed => second.await,
                    outcome => outcome,
                }
            })
        };
        Self { timing, ..Self::new(begin) }
    }

    pub fn begin(&self, value: Option<&dyn Any>, answers: &Answers<'_>) -> Work {
        (self.begin)(value, answers)
    }
}
