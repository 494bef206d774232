//! The result of a form that has no struct.

use std::any::Any;
use std::fmt;
use std::rc::Rc;

use crate::form::model::{PerField, Value};
use crate::form::schema::{Binding, Schema};

/// The valid answers of a form that was described at run time. `Debug` shows the keys and no answer.
///
/// An answer may be of any type, so a record is not `Send`. In a multi-threaded server, use
/// [`Submission::validate_into`](crate::Submission::validate_into).
#[derive(Clone)]
pub struct Record {
    schema: Rc<Schema>,
    values: PerField<Option<Value>>,
}

impl Record {
    /// The answer with this key. `None` if it is empty or hidden, or is not a `T`.
    ///
    /// A debug build reports a key that no field has, or whose answer is never a `T`. The answer of a group is its
    /// whole struct or record, so a key has no dot.
    pub fn get<T: 'static>(&self, key: &str) -> Option<&T> {
        #[cfg(debug_assertions)]
        match self.schema.find(key) {
            Some(_) => {
                crate::form::schema::check_path(&self.schema, key, Some(crate::form::model::ValueType::of::<T>()))
            }
            None => crate::util::mistakes::report(&format!("the record has no field \"{key}\"")),
        }
        self.value(key)?.downcast_ref()
    }

    /// The keys that have an answer, in the form's order.
    pub fn keys(&self) -> impl Iterator<Item = &str> {
        self.schema.fields().iter().map(|spec| spec.key.as_str()).filter(|key| self.value(key).is_some())
    }

    fn value(&self, key: &str) -> Option<&Value> {
        let index = self.schema.find(key).filter(|&index| self.schema.fields()[index].confirms.is_none())?;
        self.values[index].as_ref()
    }
}

impl fmt::Debug for Record {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_set().entries(self.keys()).finish()
    }
}

/// Binds a form to a [`Record`].
pub(super) struct ByKey;

impl Binding for ByKey {
    fn assemble(&self, values: &PerField<Option<Value>>, schema: &Rc<Schema>) -> Option<Box<dyn Any>> {
        Some(Box::new(Record { schema: schema.clone(), values: values.clone() }))
    }

    fn take_apart(&self, whole: &dyn Any, schema: &Schema) -> PerField<Option<Value>> {
        schema.fields().iter().map(|field| whole.downcast_ref::<Record>()?.value(&field.key).cloned()).collect()
    }
}
