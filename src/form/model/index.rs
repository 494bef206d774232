//! Positions in a form's definition. Each has its own type, so that a field's can't be used for a step.

use std::marker::PhantomData;
use std::ops::{Index, IndexMut};
use std::sync::atomic::{AtomicUsize, Ordering};

use crate::util::lookup::{item, item_mut};

/// A typed position in a [`List`].
pub(crate) trait Position: Copy + From<usize> + Into<usize> {}

macro_rules! positions {
    ($($(#[$doc:meta])* $name:ident,)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(usize);

        impl From<usize> for $name {
            fn from(position: usize) -> Self {
                Self(position)
            }
        }

        impl From<$name> for usize {
            fn from(position: $name) -> Self {
                position.0
            }
        }

        impl Position for $name {}
    )*};
}

positions! {
    /// A field's place among those of its form, or of its group.
    FieldIndex,
    /// A step's place in the form's definition, from 0. Hidden steps count.
    StepNumber,
}

/// Tells the fields of a form from those of a group inside it, whose indices start at 0 again.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct SchemaId(usize);

impl SchemaId {
    pub(crate) fn unique() -> Self {
        static NEXT: AtomicUsize = AtomicUsize::new(0);
        Self(NEXT.fetch_add(1, Ordering::Relaxed))
    }
}

/// A `Vec` that only positions of type `P` can index.
#[derive(Clone, PartialEq)]
pub(crate) struct List<P, T>(Vec<T>, PhantomData<P>);

/// One `T` for each field of a form or a group.
pub(crate) type PerField<T> = List<FieldIndex, T>;

/// One `T` for each step of a form.
pub(crate) type PerStep<T> = List<StepNumber, T>;

impl<P: Position, T> List<P, T> {
    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The position that the next item will get.
    pub fn end(&self) -> P {
        self.0.len().into()
    }

    pub fn push(&mut self, item: T) {
        self.0.push(item);
    }

    pub fn last_mut(&mut self) -> Option<&mut T> {
        self.0.last_mut()
    }

    pub fn iter(&self) -> std::slice::Iter<'_, T> {
        self.0.iter()
    }

    pub fn positions(&self) -> impl Iterator<Item = P> + use<P, T> {
        (0..self.0.len()).map(P::from)
    }

    pub fn enumerate(&self) -> impl Iterator<Item = (P, &T)> {
        self.0.iter().enumerate().map(|(position, item)| (position.into(), item))
    }
}

impl<P, T> Default for List<P, T> {
    fn default() -> Self {
        Self(Vec::new(), PhantomData)
    }
}

impl<P, T> FromIterator<T> for List<P, T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        let mut list = Self::default();
        items.into_iter().for_each(|item| list.0.push(item));
        list
    }
}

impl<P: Position, T> Index<P> for List<P, T> {
    type Output = T;

    fn index(&self, position: P) -> &T {
        item(&self.0, position.into())
    }
}

impl<P: Position, T> IndexMut<P> for List<P, T> {
    fn index_mut(&mut self, position: P) -> &mut T {
        item_mut(&mut self.0, position.into())
    }
}
