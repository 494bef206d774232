//! The last guard of a form, which makes the struct and sends it.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::fmt;
use std::future::Future;
use std::marker::PhantomData;
use std::rc::Rc;

use super::handle::{FormHandle, FormObserver};
use super::instance::FormInstance;
use crate::flow::Destination;
use crate::form::model::FormErrors;
use crate::form::schema::{Blueprint, Nesting};
use crate::form::state::{AnswerTree, FieldEvent, FieldRef};
use crate::stepper::{Decision, Guard, PendingDecision};
use crate::strings::Phrase;

/// A [`Submit`] with its struct's type erased.
pub(crate) type Sender = Rc<dyn Fn(Box<dyn Any>, Flight)>;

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
pub struct Submit<T>(pub(crate) Sender, PhantomData<fn(T)>);

impl<T: 'static> Submit<T> {
    /// Wraps an async function.
    pub fn new<F: Future<Output = Result<(), FormErrors>> + 'static>(send: impl Fn(T) -> F + 'static) -> Self {
        let send = move |value: Box<dyn Any>, flight: Flight| {
            let reply = value.downcast().map(|value| send(*value));
            yew::platform::spawn_local(async move {
                match async { reply.map_err(|_| FormErrors::new())?.await }.await {
                    Ok(()) => flight.succeed(),
                    Err(errors) => flight.fail(&errors),
                }
            });
        };
        Self(Rc::new(send), PhantomData)
    }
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

/// The app's `on_complete`, with its struct's type erased.
pub(crate) type OnComplete = Rc<dyn Fn(Box<dyn Any>)>;

/// Hands the finished struct to the latest `on_complete`. A send shares it, and so can still do that after an unmount.
#[derive(Default)]
pub(super) struct Completion {
    listener: RefCell<Option<OnComplete>>,
    value: Cell<Option<Box<dyn Any>>>,
}

impl Completion {
    pub fn listen(&self, listener: OnComplete) {
        self.listener.replace(Some(listener));
    }

    pub fn deliver(&self) {
        let listener = self.listener.borrow().clone();
        if let Some((listener, value)) = listener.zip(self.value.take()) {
            listener(value);
        }
    }
}

/// One send, from the last press of Next to the server's reply.
///
/// It holds all that its end must reach, so its success is recorded even if the form has been reset or unmounted.
pub(crate) struct Flight {
    handle: FormHandle,
    answers: Rc<AnswerTree>,
    value: Box<dyn Any>,
    observers: Vec<Rc<dyn FormObserver>>,
    completion: Rc<Completion>,
    decision: PendingDecision,
}

impl Flight {
    fn succeed(self) {
        self.observers.iter().for_each(|observer| observer.send_ended(Some(&self.answers)));
        self.handle.set_sending(None);
        self.completion.value.set(Some(self.value));
        if self.decision.is_awaited() {
            // The stepper finishes, and then has the struct delivered.
            self.decision.decide(Decision::Allow);
        } else {
            self.completion.deliver();
        }
    }

    fn fail(self, reply: &FormErrors) {
        self.handle.set_sending(None);
        self.observers.iter().for_each(|observer| observer.send_ended(None));
        if self.decision.is_awaited() {
            self.decision.decide(Decision::Fail(None));
            if let Some(form) = self.handle.instance() {
                form.follow_steps(&form.stepper().statuses());
                form.show_server_errors(&still_true(reply, &self.answers, &form));
            }
        }
    }
}

/// A sender that has the form's own check of the finished struct go first, and shows its errors as a server's.
pub(crate) fn check_first(blueprint: &Rc<Blueprint>, sender: Option<Sender>) -> Sender {
    let blueprint = blueprint.clone();
    Rc::new(move |value, flight| match (blueprint.check(&*value), &sender) {
        (Err(errors), _) => flight.fail(&errors),
        (Ok(()), Some(send)) => send(value, flight),
        (Ok(()), None) => flight.succeed(),
    })
}

/// A reply, less what it says of answers that have changed since they were sent.
fn still_true(reply: &FormErrors, sent: &AnswerTree, form: &FormInstance) -> FormErrors {
    let now = form.tree();
    let is_unchanged = |path: &str| match (sent.find(path), now.find(path)) {
        (Some(sent), Some(now)) => {
            let (sent, now) = (outermost_rows(sent), outermost_rows(now));
            !now.is_edited() || sent.answer() == now.answer()
        }
        (sent, _) => sent.is_none(),
    };
    let general = reply.form_message().into_iter().fold(FormErrors::new(), FormErrors::form);
    reply.fields().filter(|(path, _)| is_unchanged(path)).fold(general, |all, (path, message)| all.field(path, message))
}

/// A path may name another row once rows have changed, so all of them stand for a field in one.
fn outermost_rows(field: FieldRef<'_>) -> FieldRef<'_> {
    field.ancestry().filter(|holder| holder.spec().nesting == Nesting::Rows).last().unwrap_or(field)
}

pub(super) fn guard(handle: FormHandle, sender: Option<Sender>, completion: Rc<Completion>) -> Guard {
    Guard::deferred(move |change, decision| {
        let Some(form) = handle.instance().filter(|_| change.to == Destination::End) else {
            return decision.decide(Decision::Allow);
        };
        let observers = handle.observers();
        if handle.sending().is_some() || observers.iter().any(|observer| observer.forbids_sending()) {
            return decision.decide(Decision::Fail(Some(form.strings().get(Phrase::Wait))));
        }
        form.answers.tell_all(FieldEvent::HideSecret);
        // Skipping changes what later fields read, and a step may have been passed on the app's word.
        form.follow_steps(&form.stepper().preview());
        let answers = form.tree();
        // A served form's struct is made by its server, which may hold secrets that the page lacks.
        let assemble = || -> Option<Box<dyn Any>> {
            if form.stepper().is_served() {
                Some(Box::new(()))
            } else {
                form.blueprint.assemble(&answers.root().values())
            }
        };
        let Some(value) = assemble().filter(|_| answers.first_unfinished_step().is_none()) else {
            decision.decide(Decision::Deny);
            if let Some(step) = answers.first_unfinished_step() {
                form.show_problems(step.id());
            }
            return;
        };

        handle.set_sending(Some(answers.clone()));
        observers.iter().for_each(|observer| observer.send_began());
        let to_send = sender.as_ref().and_then(|_| assemble());
        let flight =
            Flight { handle: handle.clone(), answers, value, observers, completion: completion.clone(), decision };
        match sender.as_ref().zip(to_send) {
            Some((send, value)) => send(value, flight),
            None => flight.succeed(),
        }
    })
}
