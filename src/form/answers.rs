//! Typed access to answers, which notes who read what.

use std::fmt;
use std::marker::PhantomData;

use super::{Env, Store, Value};

/// Names an earlier field whose answer is a `T`. [`form!`](crate::form!) binds one to each field's name.
pub struct FieldKey<T> {
    form: usize,
    index: usize,
    answer: PhantomData<fn() -> T>,
}

impl<T> FieldKey<T> {
    pub(crate) fn new(form: usize, index: usize) -> Self {
        Self { form, index, answer: PhantomData }
    }
}

impl<T> Clone for FieldKey<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for FieldKey<T> {}

impl<T> fmt::Debug for FieldKey<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("FieldKey").field(&self.index).finish()
    }
}

mod sealed {
    #[derive(Clone, Copy)]
    pub enum Address<'a> {
        Slot { form: usize, index: usize },
        Name(&'a str),
    }

    pub trait Addressed {
        fn address(&self) -> Address<'_>;
    }
}

use sealed::{Address, Addressed};

/// What [`Answers::get`] takes: a [`FieldKey`], or a field's name as text.
#[diagnostic::on_unimplemented(
    message = "this is not the key of an earlier field",
    label = "expected a field's name",
    note = "a field that is named like a validator is read through an alias: `email as address: Input::email(..)`"
)]
pub trait AnswerKey<T>: Addressed {}

impl<T> AnswerKey<T> for FieldKey<T> {}

impl<T> Addressed for FieldKey<T> {
    fn address(&self) -> Address<'_> {
        Address::Slot { form: self.form, index: self.index }
    }
}

impl<T> AnswerKey<T> for &str {}

impl Addressed for &str {
    fn address(&self) -> Address<'_> {
        Address::Name(self)
    }
}

/// The answers before the field or step that asks. It is asked again when one that it read changes.
pub struct Answers<'a> {
    pub(super) store: &'a Store,
    /// The node that asks, if it is to be asked again.
    pub(super) reader: Option<usize>,
    /// Fields from this index on are out of sight, so that no two can depend on each other.
    pub(super) horizon: usize,
}

impl Answers<'_> {
    /// An earlier answer. `None` if it is empty, can't be read, or its field is hidden, disabled or skipped.
    ///
    /// With a name as text, also `None` if there is no such field or its answer is not a `T`.
    pub fn get<T: Clone + 'static>(&self, key: impl AnswerKey<T>) -> Option<T> {
        self.find(key.address())?.downcast_ref().cloned()
    }

    fn find(&self, address: Address<'_>) -> Option<Value> {
        let schema = &self.store.schema;
        let index = match address {
            Address::Slot { form, index } => (form == schema.identity).then_some(index),
            Address::Name(name) => schema.find(name),
        };
        match index {
            Some(index) => self.value(index),
            None => {
                let (parent, group) = self.store.group()?;
                parent.answers_for(group).find(address)
            }
        }
    }

    pub(crate) fn env(&self) -> &Env {
        &self.store.env
    }

    pub(crate) fn value(&self, index: usize) -> Option<Value> {
        let mut field = self.store.fields[..self.horizon].get(index)?.borrow_mut();
        if let Some(reader) = self.reader.filter(|reader| !field.readers.contains(reader)) {
            field.readers.push(reader);
        }
        field.value.clone()
    }
}
