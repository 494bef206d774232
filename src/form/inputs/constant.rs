//! A value that nobody types.

use std::fmt::Debug;
use std::marker::PhantomData;
use std::rc::Rc;

use yew::AttrValue;

use crate::form::define::{Field, Input};
use crate::form::input_type::{Drawing, FieldView, InputContext, InputType, Sent};
use crate::form::model::RawAnswer;
use crate::form::model::kind::{self, Present};
use crate::util::markup::el;

impl Input<kind::Of<()>> {
    /// A value of any type that is never shown, sent or saved, such as a record's id. A server takes it from its own
    /// form, and never from the sender.
    ///
    /// In a prefilled form it is the prefilled value, so each row keeps its own and an added row has this one. A
    /// hash of what `Debug` writes tells a server which of its rows is which, so that must be the same on both sides.
    pub fn constant<T: Clone + Debug + 'static>(value: T) -> Field<T> {
        let mut input = Input::of_type("", Constant::<T>(PhantomData));
        let (spec, answer) = (&mut input.field.spec, RawAnswer::of_constant(Rc::new(value)));
        spec.without_value = Some(Rc::new(move |_| answer.clone()));
        (spec.is_constant, spec.read_only, spec.sensitive) = (true, true, true);
        input
    }
}

struct Constant<T>(PhantomData<T>);

impl<T: Clone + Debug + 'static> InputType for Constant<T> {
    type Value = T;
    type Presence = Present;

    fn read(&self, answer: &RawAnswer, _: &InputContext<'_>) -> Result<Option<T>, AttrValue> {
        Ok(answer.constant().and_then(|value| value.downcast_ref().cloned()))
    }

    fn write(&self, value: &T, _: &InputContext<'_>) -> RawAnswer {
        RawAnswer::of_constant(Rc::new(value.clone()))
    }

    /// The form asks for no drawing of a constant.
    fn draw(&self, _: &FieldView<'_>) -> Drawing {
        Drawing(el!("template"))
    }

    /// It is never sent, but goes into the fingerprint of its row in this spelling.
    fn send(&self, value: &T, _: &InputContext<'_>) -> Sent {
        Sent::Text(format!("{value:?}"))
    }
}
