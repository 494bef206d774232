//! Typed access to earlier answers, for conditions and rules.

use std::any::Any;
use std::rc::Rc;

use super::{Address, AnswerKey};
use crate::util::in_use::READING;

/// What an answer was read as, with its type erased.
pub(crate) type Value = Rc<dyn Any>;

/// A value as a `T`. A constant may be an `Option<T>` itself, which a typed key can't tell from an optional `T`.
pub(crate) fn value_as<T: Clone + 'static>(value: &Value) -> Option<T> {
    value.downcast_ref().cloned().or_else(|| value.downcast_ref::<Option<T>>()?.clone())
}

/// Finds answers for [`Answers`], and notes what was asked for.
pub(crate) trait AnswerSource {
    fn find(&self, address: Address<'_>) -> Option<Value>;

    /// Reports an address that can never give a value of the wanted type.
    #[cfg(debug_assertions)]
    fn check(&self, address: Address<'_>, wanted: ValueType);
}

/// A type, for the report of a key that was asked for as another.
#[cfg(debug_assertions)]
#[derive(Clone, Copy)]
pub(crate) struct ValueType {
    pub name: &'static str,
    id: std::any::TypeId,
    optional_id: std::any::TypeId,
}

#[cfg(debug_assertions)]
impl ValueType {
    pub fn of<T: 'static>() -> Self {
        use std::any::{TypeId, type_name};
        Self { name: type_name::<T>(), id: TypeId::of::<T>(), optional_id: TypeId::of::<Option<T>>() }
    }

    /// Whether [`value_as`] gives this type for a value of type `held`.
    pub fn can_come_from(self, held: Self) -> bool {
        held.id == self.id || held.id == self.optional_id
    }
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
    /// With a path as text, also `None` if no earlier field has it or its answer is not a `T`. A debug build reports
    /// that in the console.
    pub fn get<T: Clone + 'static>(&self, key: impl AnswerKey<T>) -> Option<T> {
        self.at(key.address())
    }

    pub(crate) fn at<T: Clone + 'static>(&self, address: Address<'_>) -> Option<T> {
        #[cfg(debug_assertions)]
        self.0.check(address, ValueType::of::<T>());
        value_as(&self.find(address)?)
    }

    pub(crate) fn find(&self, address: Address<'_>) -> Option<Value> {
        READING.turn_on();
        self.0.find(address)
    }
}
