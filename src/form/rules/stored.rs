//! A pipeline whose type is easy to write.

use std::marker::PhantomData;
use std::rc::Rc;

use super::{Pipeline, Target};
use crate::form::model::kind::{MayBeEmpty, Presence, Present};

/// Any pipeline for inputs of [kind](crate::kind) `K`, as one type. One that has `required` is a [`RequiredRules`].
///
/// The compiler no longer sees what is in it, and so doesn't notice a validator that is added to it a second time.
///
/// ```
/// use yew_form_stepper::rules::{RequiredRules, Rules};
/// use yew_form_stepper::{kind, prelude::*};
///
/// fn short() -> Rules<kind::Text> {
///     Rules::new(max_length(40, "Use 40 characters or fewer"))
/// }
///
/// fn name() -> RequiredRules<kind::Text> {
///     Rules::new((required("Enter a name"), short()))
/// }
/// ```
#[must_use]
pub struct Rules<K, P = MayBeEmpty> {
    add: Rc<dyn Fn(&mut Target<'_>)>,
    types: PhantomData<fn() -> (K, P)>,
}

/// [`Rules`] that have `required` among them, and so turn `Option<T>` into `T`.
pub type RequiredRules<K> = Rules<K, Present>;

impl<K, P> Rules<K, P> {
    /// Stores a validator, or a tuple of them.
    pub fn new<V>(pipeline: V) -> Self
    where
        V: Pipeline<K, MayBeEmpty, (), Presence = P> + Clone + 'static,
    {
        Self { add: Rc::new(move |target| pipeline.clone().add_to(target)), types: PhantomData }
    }
}

impl<K, P> Clone for Rules<K, P> {
    fn clone(&self) -> Self {
        Self { add: self.add.clone(), types: PhantomData }
    }
}

macro_rules! stored_pipelines {
    ($($stored:ty => $presence:ty),*) => {$(
        impl<K, P: Presence, Used> Pipeline<K, P, Used> for Rules<K, $stored> {
            type Presence = $presence;
            type Used = Used;
            const CONFIRMS: bool = true;
            const RUNS_TASK: bool = true;
            const WARNS: bool = true;

            fn add_to(self, target: &mut Target<'_>) {
                (self.add)(target);
            }
        }
    )*};
}

stored_pipelines!(MayBeEmpty => P, Present => P::Required);
