//! The app's say in a move.

use std::fmt;
use std::future::Future;
use std::rc::{Rc, Weak};

use yew::AttrValue;

use super::StepChange;
use super::driver::Driver;

pub(crate) enum Decision {
    Allow,
    Deny,
    /// With a message to show, unless the guard has shown its own.
    Fail(Option<AttrValue>),
}

/// Carries a guard's decision back, now or later. One that comes after a reset or an unmount is dropped.
pub(crate) struct Resume {
    pub(super) driver: Weak<Driver>,
    pub(super) ticket: u32,
}

impl Resume {
    /// Whether the stepper still waits for this decision.
    pub fn is_awaited(&self) -> bool {
        self.driver.upgrade().is_some_and(|driver| driver.awaits(self.ticket))
    }

    pub fn decide(self, decision: Decision) {
        if let Some(driver) = self.driver.upgrade().filter(|driver| driver.awaits(self.ticket)) {
            driver.decided(decision);
        }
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
pub struct Guard(pub(crate) Rc<dyn Fn(StepChange, Resume)>);

impl Guard {
    /// A guard that decides at once. `false` stops the move.
    pub fn new(allows: impl Fn(&StepChange) -> bool + 'static) -> Self {
        Self(Rc::new(move |change, resume| {
            resume.decide(if allows(&change) { Decision::Allow } else { Decision::Deny })
        }))
    }

    /// A guard that takes time. The stepper is busy meanwhile and refuses other moves.
    ///
    /// `Ok(false)` stops the move. So does an `Err`, whose message is shown and announced.
    pub fn future<F>(allows: impl Fn(StepChange) -> F + 'static) -> Self
    where
        F: Future<Output = Result<bool, String>> + 'static,
    {
        Self(Rc::new(move |change, resume| {
            let answer = allows(change);
            yew::platform::spawn_local(async move {
                resume.decide(match answer.await {
                    Ok(true) => Decision::Allow,
                    Ok(false) => Decision::Deny,
                    Err(message) => Decision::Fail(Some(message.into())),
                });
            });
        }))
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
