//! Reads and changes a mounted form from the app's own code.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::fmt;
use std::rc::Rc;

use yew::prelude::*;

use super::session::Session;
use crate::form::{FormErrors, Raw, Store};
use crate::stepper::{StepperHandle, use_stepper};
use crate::util::watchers::{Subscription, Watchers};

#[derive(Default)]
pub(super) struct Hub {
    pub session: RefCell<Option<Rc<Session>>>,
    pub watchers: Rc<Watchers>,
    /// How many times the form has been reset.
    pub resets: Cell<u32>,
    /// How many times it has been completed as it stands. A finished form can be changed and sent again without a move.
    pub completions: Cell<u32>,
}

/// Reads and changes a form. Get one from [`use_form_handle`] and pass it as the `handle` prop.
///
/// A field is named by its key, and one in a repeated row as `guests.0.name`.
#[derive(Clone, Default)]
pub struct FormHandle {
    pub(super) hub: Rc<Hub>,
    pub(super) stepper: StepperHandle,
}

impl FormHandle {
    /// Reads the form's steps and moves between them.
    pub fn stepper(&self) -> &StepperHandle {
        &self.stepper
    }

    /// An answer. `None` if it is empty, can't be read, is hidden, or is not a `T`.
    pub fn get<T: Clone + 'static>(&self, key: &str) -> Option<T> {
        let (store, index) = self.field(key).ok()?;
        store.value(index)?.downcast_ref().cloned()
    }

    /// Sets an answer to a value of the input's own type: a `String` for text.
    pub fn set<T: 'static>(&self, key: &str, value: T) -> Result<(), AnswerError> {
        self.write(key, Some(&value))
    }

    /// Empties an answer.
    pub fn clear(&self, key: &str) -> Result<(), AnswerError> {
        self.write(key, None)
    }

    /// Sets an answer as though it had been typed. For an option that is its key, and for a checkbox `on`.
    pub fn set_text(&self, key: &str, text: impl Into<AttrValue>) -> Result<(), AnswerError> {
        let (store, index) = self.field(key)?;
        if store.spec(index).row.is_some() {
            return Err(AnswerError::WrongValue(key.to_owned()));
        }
        store.set(index, Raw::Text(text.into()));
        Ok(())
    }

    /// Shows errors that were found elsewhere, opens the first one's step and focuses its field.
    pub fn show_errors(&self, errors: &FormErrors) {
        self.session().filter(|_| !errors.is_empty()).inspect(|session| session.show_errors(errors));
    }

    /// Calls `listener` whenever an answer may have changed.
    pub fn watch(&self, listener: impl Fn() + 'static) -> Subscription {
        self.hub.watchers.watch(Rc::new(listener))
    }

    pub(super) fn session(&self) -> Option<Rc<Session>> {
        self.hub.session.borrow().clone()
    }

    fn field(&self, key: &str) -> Result<(Rc<Store>, usize), AnswerError> {
        let session = self.session().ok_or(AnswerError::NotMounted)?;
        session.store.resolve(key).ok_or_else(|| AnswerError::NoSuchField(key.to_owned()))
    }

    fn write(&self, key: &str, value: Option<&dyn Any>) -> Result<(), AnswerError> {
        let (store, index) = self.field(key)?;
        let raw = store.spec(index).write(value, &store.env);
        store.set(index, raw.ok_or_else(|| AnswerError::WrongValue(key.to_owned()))?);
        Ok(())
    }
}

impl PartialEq for FormHandle {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.hub, &other.hub)
    }
}

impl fmt::Debug for FormHandle {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("FormHandle").field("stepper", &self.stepper).finish_non_exhaustive()
    }
}

/// A handle for a [`FormStepper`](super::FormStepper) that this component renders.
///
/// The component renders again as the steps change, but not at each keystroke: for that, see [`use_answer`].
#[hook]
pub fn use_form_handle() -> FormHandle {
    FormHandle { hub: use_ref(Hub::default), stepper: use_stepper() }
}

/// One answer of a form, as [`FormHandle::get`] gives it. The component renders again only when it changes.
#[hook]
pub fn use_answer<T>(handle: &FormHandle, key: &str) -> Option<T>
where
    T: Clone + PartialEq + 'static,
{
    let redraw = use_force_update();
    let shown = use_ref(|| RefCell::new(None));
    shown.replace(handle.get::<T>(key));
    let answer = shown.borrow().clone();
    use_memo((handle.clone(), key.to_owned()), |(handle, key)| {
        let (watched, key) = (handle.clone(), key.clone());
        handle.watch(move || {
            if watched.get::<T>(&key) != *shown.borrow() {
                redraw.force_update();
            }
        })
    });
    answer
}

/// Why an answer could not be set.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum AnswerError {
    /// No form with this handle is in the page.
    NotMounted,
    /// No field has this key.
    NoSuchField(String),
    /// The value is not of the type of the field with this key, or not among its options.
    WrongValue(String),
}

impl fmt::Display for AnswerError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotMounted => formatter.write_str("the form is not mounted"),
            Self::NoSuchField(key) => write!(formatter, "the form has no field \"{key}\""),
            Self::WrongValue(key) => write!(formatter, "the field \"{key}\" can't hold this value"),
        }
    }
}

impl std::error::Error for AnswerError {}
