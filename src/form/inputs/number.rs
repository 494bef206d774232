//! A number of any integer or float type.

use std::any::Any;
use std::marker::PhantomData;
use std::rc::Rc;

use yew::AttrValue;

use super::localised::{plain, read_with, restore};
use crate::answer::{Number, Reading};
use crate::form::define::{FieldDefinition, Input};
use crate::form::input_type::{
    AnyInputType, Drawing, Extras, FieldView, InputContext, InputType, Saved, Sent, TextBox, Wording, type_names,
    without_point,
};
use crate::form::model::RawAnswer;
use crate::form::model::kind::{self, MayBeEmpty, Presence};
use crate::strings::Phrase;

impl Input<kind::Number<()>> {
    /// A number of any integer or float type, which the struct's field decides. It is read in the form's locale,
    /// and shows how it was read if another locale would read it otherwise.
    pub fn number<T: Number>(label: impl Into<AttrValue>) -> Input<kind::Number<T>> {
        Input::of_type(label, TypedNumber::<T>::new(false))
    }
}

impl<T: Number, P: Presence, Used> Input<kind::Number<T>, P, Used> {
    /// Asks a phone for its number pad. Only unsigned types do so by default, since some pads have no minus sign.
    pub fn keypad(mut self) -> Self {
        self.field.settings = Some(Rc::new(Keypad));
        self.field.presentation.own_drawing = None;
        renew::<T>(&mut self.field);
        self
    }
}

/// The setting of a field that has asked for the number pad.
struct Keypad;

/// Has a number input go by its field's keypad, prefix and suffix as they are now.
pub(super) fn renew<T: Number>(field: &mut FieldDefinition) {
    // A slider is of this kind too, and is not typed in.
    if field.spec.input_type.type_name() == type_names::NUMBER {
        let mut number = TypedNumber::<T>::new(field.settings.as_deref().is_some_and(<dyn Any>::is::<Keypad>));
        if let Some(extras) = field.presentation.texts.extras.get::<Extras>() {
            number.prefix = extras.prefix.clone().unwrap_or_default();
            number.suffix = extras.suffix.clone().unwrap_or_default();
        }
        field.spec.input_type = <dyn AnyInputType>::erase(number);
    }
}

struct TypedNumber<T> {
    input_mode: &'static str,
    prefix: AttrValue,
    suffix: AttrValue,
    value: PhantomData<T>,
}

impl<T: Number> TypedNumber<T> {
    fn new(has_keypad: bool) -> Self {
        let input_mode = match (has_keypad, T::WHOLE, T::SIGNED) {
            (false, _, true) => "text",
            (_, true, _) => "numeric",
            (_, false, _) => "decimal",
        };
        Self { input_mode, prefix: AttrValue::default(), suffix: AttrValue::default(), value: PhantomData }
    }

    /// People type or paste `$5` although the sign is there already.
    fn without_affixes<'a>(&self, text: &'a str) -> Option<&'a str> {
        let text = text.trim_ascii();
        let rest = text.strip_prefix(&*self.prefix).unwrap_or(text);
        let rest = rest.strip_suffix(&*self.suffix).unwrap_or(rest);
        (!rest.is_empty() && rest.len() < text.len()).then_some(rest)
    }
}

impl<T: Number> InputType for TypedNumber<T> {
    type Value = T;
    type Presence = MayBeEmpty;

    fn read(&self, answer: &RawAnswer, context: &InputContext<'_>) -> Result<Option<T>, AttrValue> {
        let read = |text: &str| T::read(text, context.locale());
        read_with(answer, context, |text| {
            read(text).or_else(|error| self.without_affixes(text).map_or(Err(error), read))
        })
    }

    fn write(&self, value: &T, context: &InputContext<'_>) -> RawAnswer {
        RawAnswer::new(value.write(context.locale()))
    }

    fn draw(&self, field: &FieldView<'_>) -> Drawing {
        // `type="number"` changes on scroll, and drops what it can't read.
        field.below_label(TextBox::new("text").input_mode(self.input_mode).draw(field))
    }

    fn type_name(&self) -> &'static str {
        type_names::NUMBER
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

    fn follows_answer(&self) -> bool {
        true
    }

    fn has_note(&self) -> bool {
        true
    }

    fn note(&self, field: &FieldView<'_>) -> Option<Wording> {
        field.value::<T>()?;
        let (text, context) = (field.answer().text(), field.context());
        let read = |text: &str| Reading::of(text, context.locale());
        Some(Wording::new(match read(text).or_else(|| read(self.without_affixes(text)?))? {
            Reading::Whole(number) => context.strings().fill(Phrase::ReadAs, &[&number]),
            Reading::Fraction { number, below, above } => {
                context.strings().fill(Phrase::ReadAsFraction, &[&number, &below, &above])
            }
        }))
    }
}
