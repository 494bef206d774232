//! Reads and changes a mounted form from the app's own code.

use std::cell::RefCell;
use std::fmt;
use std::rc::{Rc, Weak};

use yew::prelude::*;

use super::dispatcher::Dispatcher;
use super::instance::FormInstance;
use crate::form::model::{AnswerError, FieldPath, FormErrors, RawAnswer, Value};
use crate::form::server::OutgoingSubmission;
use crate::form::state::{AnswerTree, FieldStatus, written};
use crate::stepper::{StepperHandle, use_stepper};
use crate::util::in_use::ADDITIONS;
use crate::util::watchers::Subscription;

/// A part of a form that must hear how it ends, such as its draft. A send keeps its observers even past an unmount.
pub(crate) trait FormObserver {
    /// Whether the same record is on its way already, or has been sent for good.
    fn forbids_sending(&self) -> bool {
        false
    }

    fn send_began(&self);
    /// `sent` holds the answers if the send succeeded.
    fn send_ended(&self, sent: Option<&AnswerTree>);
    fn was_reset(&self);
}

/// What the clones of a handle share. It outlives the forms that are mounted with it.
#[derive(Default)]
struct Shared {
    instance: RefCell<Option<Rc<FormInstance>>>,
    dispatcher: Rc<Dispatcher>,
    observers: RefCell<Vec<Weak<dyn FormObserver>>>,
    /// The answers that are on their way.
    sending: RefCell<Option<Rc<AnswerTree>>>,
}

/// Reads and changes a form. Get one from [`use_form_handle`] and pass it as the `handle` prop.
///
/// A field is named by its path: `email`, `shipping.city` in a group, or `guests.0.name` in a row.
///
/// It is safe to call from any callback. A write from within a rule or a condition takes effect once the change that
/// ran the rule is complete.
#[derive(Clone, Default)]
pub struct FormHandle {
    shared: Rc<Shared>,
    stepper: StepperHandle,
}

impl FormHandle {
    /// Reads the form's steps and moves between them.
    pub fn stepper(&self) -> &StepperHandle {
        &self.stepper
    }

    /// An answer. `None` if it is empty, can't be read, is hidden, or is not a `T`.
    ///
    /// A debug build reports a key that no field has, or whose answer is never a `T`.
    pub fn get<T: Clone + 'static>(&self, key: &str) -> Option<T> {
        self.instance()?.tree().answer_at(key)
    }

    /// As [`get`](Self::get), with a key that the compiler has checked.
    pub fn answer<T: Clone + 'static>(&self, path: FieldPath<T>) -> Option<T> {
        self.get(path.as_str())
    }

    /// As [`set`](Self::set), with a key that the compiler has checked.
    pub fn set_answer<T: 'static>(&self, path: FieldPath<T>, value: T) -> Result<(), AnswerError> {
        self.set(path.as_str(), value)
    }

    /// Whether the whole form is dirty, touched or valid. It is none of them while it is not mounted.
    pub fn status(&self) -> FieldStatus {
        self.instance().map(|form| FieldStatus::of_form(&form.tree())).unwrap_or_default()
    }

    /// Whether a field is dirty, touched or valid. `path` is text or a [`FieldPath`].
    pub fn field_status(&self, path: impl AsRef<str>) -> Option<FieldStatus> {
        let tree = self.instance()?.tree();
        #[cfg(debug_assertions)]
        crate::form::schema::check_path(tree.schema(), path.as_ref(), None);
        tree.find(path.as_ref()).map(FieldStatus::of_field)
    }

    /// The form's struct as the answers stand, whichever step is open. It shows nothing and sends nothing.
    ///
    /// # Errors
    /// Every field's errors, shown or not. If there are none, a message for the whole form says that a check is
    /// under way, that an exit has been reached, or that the form is not mounted.
    pub fn value<T: 'static>(&self) -> Result<T, FormErrors> {
        let form = self.instance().ok_or_else(|| FormErrors::new().form(AnswerError::NotMounted.to_string()))?;
        form.tree().finished(&form.blueprint)
    }

    /// Sets an answer to a value of the input's own type: a `String` for text.
    pub fn set<T: 'static>(&self, key: &str, value: T) -> Result<(), AnswerError> {
        self.write(key, Some(Rc::new(value)))
    }

    /// Empties an answer.
    pub fn clear(&self, key: &str) -> Result<(), AnswerError> {
        self.write(key, None)
    }

    /// Sets an answer as though it had been typed. For an option that is its key, and for a checkbox `on`.
    pub fn set_text(&self, key: &str, text: impl Into<AttrValue>) -> Result<(), AnswerError> {
        self.set(key, RawAnswer::new(text))
    }

    /// Shows errors that were found elsewhere, opens the first one's step and focuses its field.
    pub fn show_errors(&self, errors: &FormErrors) {
        if !errors.is_empty() {
            let errors = errors.clone();
            self.when_free(move |form| form.show_server_errors(&errors));
        }
    }

    /// Calls `listener` whenever an answer may have changed.
    pub fn watch(&self, listener: impl Fn() + 'static) -> Subscription {
        self.shared.dispatcher.watch(Rc::new(listener))
    }

    /// The answers as they stand, to send to a server that has the same form. Empty if the form is not mounted.
    ///
    /// While a [`Submit`](crate::Submit) runs, they are exactly those of the struct that it was given.
    pub fn submission(&self) -> OutgoingSubmission {
        let tree = self.sending().or_else(|| Some(self.instance()?.tree()));
        tree.map(|tree| OutgoingSubmission::of(&tree)).unwrap_or_default()
    }

    pub(crate) fn instance(&self) -> Option<Rc<FormInstance>> {
        self.shared.instance.borrow().clone()
    }

    pub(super) fn set_instance(&self, instance: Option<Rc<FormInstance>>) {
        self.shared.instance.replace(instance);
    }

    pub(super) fn dispatcher(&self) -> &Rc<Dispatcher> {
        &self.shared.dispatcher
    }

    /// Runs `work` on the form that is mounted once no rule is running.
    fn when_free(&self, work: impl FnOnce(&FormInstance) + 'static) {
        let shared = Rc::downgrade(&self.shared);
        self.shared.dispatcher.when_free(Box::new(move || {
            if let Some(form) = shared.upgrade().and_then(|shared| shared.instance.borrow().clone()) {
                work(&form);
            }
        }));
    }

    pub(crate) fn add_observer(&self, observer: Weak<dyn FormObserver>) {
        let mut observers = self.shared.observers.borrow_mut();
        observers.retain(|observer| observer.strong_count() > 0);
        observers.push(observer);
    }

    pub(super) fn observers(&self) -> Vec<Rc<dyn FormObserver>> {
        let mut alive = Vec::new();
        if ADDITIONS.is_on() {
            self.shared.observers.borrow().iter().filter_map(Weak::upgrade).for_each(|observer| alive.push(observer));
        }
        alive
    }

    pub(super) fn sending(&self) -> Option<Rc<AnswerTree>> {
        self.shared.sending.borrow().clone()
    }

    pub(super) fn set_sending(&self, answers: Option<Rc<AnswerTree>>) {
        self.shared.sending.replace(answers);
    }

    fn write(&self, path: &str, value: Option<Value>) -> Result<(), AnswerError> {
        written(&self.instance().ok_or(AnswerError::NotMounted)?.tree(), path, value.as_deref())?;
        // If the write has to wait, the form may be another by then, so the value is written again for that one.
        let path = path.to_owned();
        self.when_free(move |form| form.answers.change(&mut |change| _ = change.set_value(&path, value.as_deref())));
        Ok(())
    }
}

impl PartialEq for FormHandle {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.shared, &other.shared)
    }
}

impl fmt::Debug for FormHandle {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("FormHandle").field("stepper", &self.stepper).finish_non_exhaustive()
    }
}

/// A handle for a [`FormStepper`](crate::FormStepper) that this component renders.
///
/// The component renders again as the steps change, but not at each keystroke: for that, see
/// [`use_answer`](crate::use_answer).
#[hook]
pub fn use_form_handle() -> FormHandle {
    FormHandle { shared: use_ref(Shared::default), stepper: use_stepper() }
}
