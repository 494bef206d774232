//! What the macros expand to: ties each input to a field of the app's struct.

use std::any::{Any, TypeId};
use std::marker::PhantomData;
use std::rc::Rc;

use super::{Fields, Form, FormBuilder, Input, Step};
use crate::form::model::kind::{Fits, Kind, Presence};
use crate::form::model::{FieldIndex, FieldKey, PerField, Value};
use crate::form::schema::{Binding, Schema};

/// One field of the struct.
struct Slot {
    index: FieldIndex,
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
        Self { builder: FormBuilder::for_struct(TypeId::of::<T>()), slots: Vec::new(), whole: PhantomData }
    }

    pub fn step<S: Presence>(&mut self, step: Step<S>) -> PhantomData<S> {
        self.builder.add_step(*step.definition);
        PhantomData
    }

    pub fn field<S: Presence, K: Kind, P: Presence, Used, F>(
        &mut self,
        _: PhantomData<S>,
        key: &'static str,
        get: fn(&T) -> Option<&F>,
        input: Input<K, P, Used>,
    ) -> FieldKey<K::Value>
    where
        F: Fits<<S::Around<P> as Presence>::Of<K::Value>> + 'static,
    {
        let index = self.builder.add_field(key.strip_prefix("r#").unwrap_or(key).into(), *input.field);
        let peek = move |whole: &dyn Any| -> Option<Value> {
            let field: &dyn Any = get(whole.downcast_ref()?)?;
            Some(Rc::new(<S::Around<P>>::peek::<K::Value>(field.downcast_ref()?)?.clone()))
        };
        self.slots.push(Slot { index, wrap: wrap::<S::Around<P>, K::Value>, peek: Box::new(peek) });
        FieldKey::new(self.builder.schema_id(), index)
    }

    pub fn form<Steps>(self, construct: fn(&mut Cursor<'_>) -> Option<T>) -> Form<T, Steps> {
        Form::of(self.fields(construct).definition)
    }

    pub fn fields(mut self, construct: fn(&mut Cursor<'_>) -> Option<T>) -> Fields<T> {
        let construct = Box::new(move |cursor: &mut Cursor<'_>| Some(Box::new(construct(cursor)?) as Box<dyn Any>));
        self.builder.name_steps();
        let definition = self.builder.into_definition(Rc::new(ByField { slots: self.slots, construct }));
        Fields::of(definition)
    }
}

#[doc(hidden)]
pub struct Cursor<'a> {
    values: &'a PerField<Option<Value>>,
    slots: std::slice::Iter<'a, Slot>,
}

impl Cursor<'_> {
    /// The struct's next field.
    pub fn take<F: 'static>(&mut self) -> Option<F> {
        let slot = self.slots.next()?;
        Some(*(slot.wrap)(self.values[slot.index].clone())?.downcast().ok()?)
    }
}

type Construct = Box<dyn Fn(&mut Cursor<'_>) -> Option<Box<dyn Any>>>;

/// Binds a form to the app's struct.
struct ByField {
    slots: Vec<Slot>,
    construct: Construct,
}

impl Binding for ByField {
    fn assemble(&self, values: &PerField<Option<Value>>, _: &Rc<Schema>) -> Option<Box<dyn Any>> {
        (self.construct)(&mut Cursor { values, slots: self.slots.iter() })
    }

    fn take_apart(&self, whole: &dyn Any, schema: &Schema) -> PerField<Option<Value>> {
        let mut values: PerField<_> = schema.fields().iter().map(|_| None).collect();
        self.slots.iter().for_each(|slot| values[slot.index] = (slot.peek)(whole));
        values
    }
}
