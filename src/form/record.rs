use std::fmt;
use std::rc::Rc;

use super::{Schema, Store, Value};

/// The valid answers of a form that was described at run time. `Debug` shows the keys and no answer.
#[derive(Clone)]
pub struct Record {
    schema: Rc<Schema>,
    values: Vec<Option<Value>>,
}

impl Record {
    pub(crate) fn of(store: &Store) -> Self {
        Self { schema: store.schema.clone(), values: (0..store.fields.len()).map(|index| store.value(index)).collect() }
    }

    /// The answer with this key. `None` if it is empty or hidden, or is not a `T`.
    pub fn get<T: 'static>(&self, key: &str) -> Option<&T> {
        self.value(key)?.downcast_ref()
    }

    /// The keys that have an answer, in the form's order.
    pub fn keys(&self) -> impl Iterator<Item = &str> {
        let answered =
            self.schema.fields.iter().zip(&self.values).filter(|(spec, value)| !spec.is_twin && value.is_some());
        answered.map(|(spec, _)| spec.key.as_str())
    }

    pub(crate) fn value(&self, key: &str) -> Option<&Value> {
        self.values[self.schema.find(key).filter(|&index| !self.schema.fields[index].is_twin)?].as_ref()
    }
}

impl fmt::Debug for Record {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_set().entries(self.keys()).finish()
    }
}
