//! What the macros expand to: ties each input to a field of the app's struct.

use std::any::Any;
use std::marker::PhantomData;
use std::rc::Rc;

use super::{Binding, Definition, Form, FormBuilder, Input, Step};
use crate::form::{FieldKey, Schema, Store, Value};
use crate::kind::{Fits, Kind, Presence};

/// One field of the struct.
struct Slot {
    index: usize,
    wrap: fn(Option<Value>) -> Option<Box<dyn Any>>,
    peek: Box<dyn Fn(&dyn Any) -> Option<Value>>,
}

#[doc(hidden)]
pub struct Assembler<T> {
    builder: FormBuilder,
    slots: Vec<Slot>,
    whole: PhantomData<T>,
}

fn wrap<P: Presence, V: Clone + 'static>(value: Option<Value>) -> Option<Box<dyn Any>> {
    Some(Box::new(P::wrap::<V>(value.and_then(|value| value.downcast_ref().cloned()))?))
}

impl<T: 'static> Assembler<T> {
    #[allow(clippy::new_without_default)]
    pub fn new() -> Self {
        Self { builder: FormBuilder::new(), slots: Vec::new(), whole: PhantomData }
    }

    pub fn step<S: Presence>(&mut self, step: Step<S>) -> PhantomData<S> {
        self.builder.add_step(*step.parts);
        PhantomData
    }

    pub fn field<S: Presence, K: Kind, P: Presence, Used, F>(
        &mut self,
        _: PhantomData<S>,
        key: &'static str,
        get: fn(&T) -> &F,
        input: Input<K, P, Used>,
    ) -> FieldKey<K::Value>
    where
        F: Fits<<S::Around<P> as Presence>::Of<K::Value>> + 'static,
    {
        let index = self.builder.add_field(key.strip_prefix("r#").unwrap_or(key).into(), *input.field);
        let peek = move |whole: &dyn Any| -> Option<Value> {
            let field: &dyn Any = get(whole.downcast_ref()?);
            Some(Rc::new(<S::Around<P>>::peek::<K::Value>(field.downcast_ref()?)?.clone()))
        };
        self.slots.push(Slot { index, wrap: wrap::<S::Around<P>, K::Value>, peek: Box::new(peek) });
        FieldKey::new(self.builder.schema.identity, index)
    }

    pub fn form<Steps>(self, construct: fn(&mut Cursor<'_>) -> Option<T>) -> Form<T, Steps> {
        Form::of(self.fields(construct).definition)
    }

    pub fn fields(self, construct: fn(&mut Cursor<'_>) -> Option<T>) -> Fields<T> {
        let construct = Box::new(move |cursor: &mut Cursor<'_>| Some(Box::new(construct(cursor)?) as Box<dyn Any>));
        // The compiler has refused a key that stands twice.
        let (definition, _) = self.builder.finish(Rc::new(ByField { slots: self.slots, construct }));
        Fields { definition, row: PhantomData }
    }
}

#[doc(hidden)]
pub struct Cursor<'a> {
    store: &'a Store,
    slots: std::slice::Iter<'a, Slot>,
}

impl Cursor<'_> {
    /// The struct's next field.
    pub fn take<F: 'static>(&mut self) -> Option<F> {
        let slot = self.slots.next()?;
        Some(*(slot.wrap)(self.store.value(slot.index))?.downcast().ok()?)
    }
}

type Construct = Box<dyn Fn(&mut Cursor<'_>) -> Option<Box<dyn Any>>>;

struct ByField {
    slots: Vec<Slot>,
    construct: Construct,
}

impl Binding for ByField {
    fn assemble(&self, store: &Store) -> Option<Box<dyn Any>> {
        (self.construct)(&mut Cursor { store, slots: self.slots.iter() })
    }

    fn take_apart(&self, whole: &dyn Any, schema: &Schema) -> Vec<Option<Value>> {
        let mut values = vec![None; schema.fields.len()];
        self.slots.iter().for_each(|slot| values[slot.index] = (slot.peek)(whole));
        values
    }
}

/// The fields of one row of a [repeated group](Input::repeat), which make a `T`. See [`fields!`](crate::fields!).
pub struct Fields<T> {
    pub(super) definition: Definition,
    row: PhantomData<T>,
}
