//! Typed access to earlier answers, for conditions and rules.

use std::any::Any;
use std::fmt;
use std::marker::PhantomData;
use std::rc::Rc;

use super::{FieldIndex, SchemaId};

/// What an answer was read as, with its type erased.
pub(crate) type Value = Rc<dyn Any>;

/// Names an earlier field whose answer is a `T`. [`form!`](crate::form!) binds one to each field's name.
pub struct FieldKey<T> {
    schema: SchemaId,
    index: FieldIndex,
    answer: PhantomData<fn() -> T>,
}

impl<T> FieldKey<T> {
    pub(crate) fn new(schema: SchemaId, index: FieldIndex) -> Self {
        Self { schema, index, answer: PhantomData }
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
        formatter.debug_tuple("FieldKey").field(&usize::from(self.index)).finish()
    }
}

mod sealed {
    use super::{FieldIndex, SchemaId};

    #[derive(Clone, Copy)]
    pub enum Address<'a> {
        Key { schema: SchemaId, index: FieldIndex },
        Name(&'a str),
    }

    pub trait Addressed {
        fn address(&self) -> Address<'_>;
    }
}

pub(crate) use sealed::Address;
use sealed::Addressed;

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
        Address::Key { schema: self.schema, index: self.index }
    }
}

impl<T> AnswerKey<T> for &str {}

impl Addressed for &str {
    fn address(&self) -> Address<'_> {
        Address::Name(self)
    }
}

/// Finds answers for [`Answers`], and notes what was asked for.
pub(crate) trait AnswerSource {
    fn find(&self, address: Address<'_>) -> Option<Value>;
}

/// The answers before the field or step that asks. It is asked again when one that it read changes.
pub struct Answers<'a>(&'a dyn AnswerSource);

impl<'a> Answers<'a> {
    pub(crate) fn from_source(source: &'a dyn AnswerSource) -> Self {
        Self(source)
    }
}

impl Answers<'_> {
    /// An earlier answer. `None` if it is empty, can't be read, or its field is hidden, disabled or skipped.
    ///
    /// With a name as text, also `None` if there is no such field or its answer is not a `T`.
    pub fn get<T: Clone + 'static>(&self, key: impl AnswerKey<T>) -> Option<T> {
        self.find(key.address())?.downcast_ref().cloned()
    }

    pub(crate) fn find(&self, address: Address<'_>) -> Option<Value> {
        self.0.find(address)
    }
}
