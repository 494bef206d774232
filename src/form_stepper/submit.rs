//! The last guard of a form, which makes the struct and sends it.

use std::any::Any;
use std::fmt;
use std::future::Future;
use std::marker::PhantomData;
use std::rc::Rc;

use super::FormHandle;
use crate::flow::Destination;
use crate::form::FormErrors;
use crate::stepper::{Decision, Guard, PendingDecision};

pub(super) type Send = Rc<dyn Fn(Box<dyn Any>, FormHandle, PendingDecision)>;

/// Sends a valid form. The form is busy meanwhile, is never sent twice at once, and completes only on `Ok`.
///
/// On `Err` every answer stays. A field's error opens its step and takes focus; any other is shown and announced.
///
/// ```
/// use yew_form_stepper::{FormErrors, Submit};
///
/// struct Order { voucher: Option<String> }
///
/// let submit = Submit::new(|order: Order| async move {
///     match order.voucher.as_deref() {
///         Some("EXPIRED") => Err(FormErrors::new().field("voucher", "This voucher has expired")),
///         _ => Ok(()),
///     }
/// });
/// ```
pub struct Submit<T>(pub(super) Send, PhantomData<fn(T)>);

impl<T: 'static> Submit<T> {
    /// Wraps an async function.
    pub fn new<F: Future<Output = Result<(), FormErrors>> + 'static>(send: impl Fn(T) -> F + 'static) -> Self {
        let send = move |value: Box<dyn Any>, form: FormHandle, resume: PendingDecision| {
            let Ok(value) = value.downcast() else { return resume.decide(Decision::Deny) };
            let reply = send(*value);
            yew::platform::spawn_local(async move { conclude(reply.await, &form, resume) });
        };
        Self(Rc::new(send), PhantomData)
    }
}

fn conclude(reply: Result<(), FormErrors>, form: &FormHandle, resume: PendingDecision) {
    match reply {
        Ok(()) => resume.decide(Decision::Allow),
        Err(errors) if resume.is_awaited() => {
            resume.decide(Decision::Fail(None));
            form.session().inspect(|session| session.show_reply(&errors));
        }
        Err(_) => {}
    }
}

pub(super) fn guard(form: FormHandle, send: Option<Send>) -> Guard {
    Guard::deferred(move |change, resume| {
        let Some(session) = form.session().filter(|_| change.to == Destination::End) else {
            return resume.decide(Decision::Allow);
        };
        // Skipping changes what later fields read, and a step may have been passed on the app's word.
        session.skip_steps(&session.stepper.preview());
        let assemble = || session.definition.binding.assemble(&session.store);
        let unfinished = session.first_unfinished_step();
        let Some(value) = assemble().filter(|_| unfinished.is_none()) else {
            resume.decide(Decision::Deny);
            unfinished.map(|step| session.show_problems(step));
            return;
        };
        session.result.set(Some(value));
        session.store.mark_sent();
        match send.as_ref().and_then(|send| Some((send, assemble()?))) {
            Some((send, value)) => send(value, form.clone(), resume),
            None => resume.decide(Decision::Allow),
        }
    })
}

impl<T> Clone for Submit<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone(), PhantomData)
    }
}

impl<T> PartialEq for Submit<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl<T> fmt::Debug for Submit<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Submit").finish_non_exhaustive()
    }
}
