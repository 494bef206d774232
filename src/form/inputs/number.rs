//! A number of any integer or float type.

use std::marker::PhantomData;

use yew::AttrValue;

use super::localised::{plain, read_with, restore};
use crate::answer::Number;
use crate::form::define::Input;
use crate::form::input_type::{Drawing, FieldView, InputContext, InputType, Saved, Sent, TextBox, without_point};
use crate::form::model::RawAnswer;
use crate::form::model::kind::{self, MayBeEmpty, Presence};

const TYPE_NAME: &str = "number";

impl Input<kind::Number<()>> {
    /// A number of any integer or float type, which the struct's field decides. It is read in the form's locale.
    pub fn number<T: Number>(label: impl Into<AttrValue>) -> Input<kind::Number<T>> {
        let input_mode = if T::SIGNED { "text" } else { "numeric" };
        Input::of_type(label, TypedNumber::<T> { input_mode, value: PhantomData })
    }
}

impl<T: Number, P: Presence, Used> Input<kind::Number<T>, P, Used> {
    /// Asks a phone for its number pad. Only unsigned types do so by default, since some pads have no minus sign.
    pub fn keypad(self) -> Self {
        // A slider is of this kind too, and has no keyboard.
        if self.field.spec.input_type.type_name() != TYPE_NAME {
            return self;
        }
        let input_mode = if T::WHOLE { "numeric" } else { "decimal" };
        self.with_type(TypedNumber::<T> { input_mode, value: PhantomData })
    }
}

struct TypedNumber<T> {
    input_mode: &'static str,
    value: PhantomData<T>,
}

impl<T: Number> InputType for TypedNumber<T> {
    type Value = T;
    type Presence = MayBeEmpty;

    fn read(&self, answer: &RawAnswer, context: &InputContext<'_>) -> Result<Option<T>, AttrValue> {
        read_with(answer, context, |text| T::read(text, context.locale()))
    }

    fn write(&self, value: &T, context: &InputContext<'_>) -> RawAnswer {
        RawAnswer::new(value.write(context.locale()))
    }

    fn draw(&self, field: &FieldView<'_>) -> Drawing {
        // `type="number"` changes on scroll, and drops what it can't read.
        field.below_label(TextBox::new("text").input_mode(self.input_mode).draw(field))
    }

    fn type_name(&self) -> &'static str {
        TYPE_NAME
    }

    fn send(&self, value: &T, context: &InputContext<'_>) -> Sent {
        Sent::Number(value.write(context.locale()))
    }

    fn receive(&self, sent: &[Sent], _: &RawAnswer) -> Option<RawAnswer> {
        match sent {
            [Sent::Number(number)] => without_point(number).map(RawAnswer::new),
            [Sent::Text(text)] => Some(RawAnswer::new(text.clone())),
            _ => None,
        }
    }

    fn save(&self, answer: &RawAnswer, context: &InputContext<'_>) -> Option<Saved> {
        Some(Saved::Number { text: answer.text().to_owned(), plain: plain(self, answer, context) })
    }

    fn restore(&self, saved: &Saved, context: &InputContext<'_>) -> Option<RawAnswer> {
        if matches!(saved, Saved::Date { .. }) { None } else { restore(self, saved, context) }
    }
}
