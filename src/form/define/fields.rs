use std::fmt;
use std::marker::PhantomData;

use crate::form::view::Definition;

/// Fields that make a `T`, for a [group](crate::Input::group) or for each [row](crate::Input::repeat). See
/// [`fields!`](crate::fields!).
pub struct Fields<T> {
    pub(crate) definition: Definition,
    whole: PhantomData<T>,
}

impl<T> Fields<T> {
    pub(super) fn of(definition: Definition) -> Self {
        Self { definition, whole: PhantomData }
    }
}

impl<T> Clone for Fields<T> {
    fn clone(&self) -> Self {
        Self::of(self.definition.clone())
    }
}

impl<T> fmt::Debug for Fields<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let keys = self.definition.blueprint.schema.fields().iter().map(|field| &field.key);
        formatter.debug_list().entries(keys).finish()
    }
}
