//! The app's say in a move.

use std::fmt;
use std::future::Future;
use std::rc::Rc;

use super::events::StepChange;
use super::machine::Decision;

/// The way to reply to one question, now or later. The guard that was asked owns it.
///
/// The stepper waits until it is used. A reply that comes after a reset, an unmount or the loss of the step is ignored.
pub(crate) struct PendingDecision {
    is_awaited: Box<dyn Fn() -> bool>,
    deliver: Box<dyn FnOnce(Decision)>,
}

impl PendingDecision {
    pub(super) fn new(is_awaited: impl Fn() -> bool + 'static, deliver: impl FnOnce(Decision) + 'static) -> Self {
        Self { is_awaited: Box::new(is_awaited), deliver: Box::new(deliver) }
    }

    /// Whether the stepper still waits for this decision.
    pub fn is_awaited(&self) -> bool {
        (self.is_awaited)()
    }

    pub fn decide(self, decision: Decision) {
        (self.deliver)(decision);
    }
}

/// Is asked before every move that the gate allows, whatever its [`Cause`](super::Cause), and may stop it.
///
/// ```
/// use yew_form_stepper::{Cause, Guard};
///
/// # async fn save() -> Result<(), ()> { Ok(()) }
/// let no_headers = Guard::new(|change| change.cause != Cause::Header);
/// let save_first = Guard::future(|_change| async {
///     save().await.map(|()| true).map_err(|()| "Your answers could not be saved".to_owned())
/// });
/// ```
#[derive(Clone)]
pub struct Guard(Rc<dyn Fn(StepChange, PendingDecision)>);

impl Guard {
    /// A guard that decides at once. `false` stops the move.
    pub fn new(allows: impl Fn(&StepChange) -> bool + 'static) -> Self {
        Self::deferred(move |change, pending| {
            pending.decide(if allows(&change) { Decision::Allow } else { Decision::Deny })
        })
    }

    /// A guard that takes time. The stepper is busy meanwhile and refuses other moves.
    ///
    /// `Ok(false)` stops the move. So does an `Err`, whose message is shown and announced.
    pub fn future<F>(allows: impl Fn(StepChange) -> F + 'static) -> Self
    where
        F: Future<Output = Result<bool, String>> + 'static,
    {
        Self::deferred(move |change, pending| {
            let answer = allows(change);
            yew::platform::spawn_local(async move {
                pending.decide(match answer.await {
                    Ok(true) => Decision::Allow,
                    Ok(false) => Decision::Deny,
                    Err(message) => Decision::Fail(Some(message.into())),
                });
            });
        })
    }

    /// A guard that replies whenever it is ready.
    pub(crate) fn deferred(ask: impl Fn(StepChange, PendingDecision) + 'static) -> Self {
        Self(Rc::new(ask))
    }

    pub(super) fn ask(&self, change: StepChange, pending: PendingDecision) {
        self.0(change, pending);
    }
}

impl PartialEq for Guard {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl fmt::Debug for Guard {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Guard").finish_non_exhaustive()
    }
}
