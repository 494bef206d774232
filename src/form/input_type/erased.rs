//! An input type with its value's type erased, so that fields of every type fit in one list.

use std::any::Any;
use std::rc::Rc;

use web_sys::Element;
use yew::AttrValue;

#[cfg(feature = "json")]
use super::Saved;
use super::{Drawing, FieldView, InputContext, InputType, Sent, Wording};
#[cfg(debug_assertions)]
use crate::form::model::ValueType;
use crate::form::model::{RawAnswer, Value};

/// Each method is that of [`InputType`]. One that takes a value answers `None` or `false` for a value of another type.
pub(crate) trait AnyInputType {
    fn read(&self, answer: &RawAnswer, context: &InputContext<'_>) -> Result<Option<Value>, AttrValue>;
    fn write(&self, value: &dyn Any, context: &InputContext<'_>) -> Option<RawAnswer>;
    fn draw(&self, field: &FieldView<'_>) -> Drawing;
    fn can_hold(&self, value: &dyn Any) -> bool;
    fn is_empty(&self, value: &dyn Any) -> bool;
    fn type_name(&self) -> &'static str;
    #[cfg(debug_assertions)]
    fn value_type(&self) -> ValueType;
    fn send(&self, value: &dyn Any, context: &InputContext<'_>) -> Option<Sent>;
    fn receive(&self, sent: &[Sent], start: &RawAnswer) -> Option<RawAnswer>;
    #[cfg(feature = "json")]
    fn save(&self, answer: &RawAnswer, context: &InputContext<'_>) -> Option<Saved>;
    #[cfg(feature = "json")]
    fn restore(&self, saved: &Saved, context: &InputContext<'_>) -> Option<RawAnswer>;
    fn review(&self, value: &dyn Any, context: &InputContext<'_>) -> Option<Wording>;
    fn read_control(&self, control: &Element) -> RawAnswer;
    fn write_control(&self, control: &Element, answer: &RawAnswer);
    fn follows_answer(&self) -> bool;
    fn has_note(&self) -> bool;
    fn note(&self, field: &FieldView<'_>) -> Option<Wording>;
}

impl dyn AnyInputType {
    pub fn erase(input_type: impl InputType) -> Rc<Self> {
        Rc::new(Erased(input_type))
    }
}

struct Erased<I>(I);

impl<I: InputType> AnyInputType for Erased<I> {
    fn read(&self, answer: &RawAnswer, context: &InputContext<'_>) -> Result<Option<Value>, AttrValue> {
        Ok(self.0.read(answer, context)?.map(|value| -> Value { Rc::new(value) }))
    }

    fn write(&self, value: &dyn Any, context: &InputContext<'_>) -> Option<RawAnswer> {
        Some(self.0.write(value.downcast_ref()?, context))
    }

    fn draw(&self, field: &FieldView<'_>) -> Drawing {
        self.0.draw(field)
    }

    fn can_hold(&self, value: &dyn Any) -> bool {
        value.downcast_ref().is_some_and(|value| self.0.can_hold(value))
    }

    fn is_empty(&self, value: &dyn Any) -> bool {
        value.downcast_ref().is_some_and(|value| self.0.is_empty(value))
    }

    fn type_name(&self) -> &'static str {
        self.0.type_name()
    }

    #[cfg(debug_assertions)]
    fn value_type(&self) -> ValueType {
        ValueType::of::<I::Value>()
    }

    fn send(&self, value: &dyn Any, context: &InputContext<'_>) -> Option<Sent> {
        Some(self.0.send(value.downcast_ref()?, &context.plain()))
    }

    fn receive(&self, sent: &[Sent], start: &RawAnswer) -> Option<RawAnswer> {
        self.0.receive(sent, start)
    }

    #[cfg(feature = "json")]
    fn save(&self, answer: &RawAnswer, context: &InputContext<'_>) -> Option<Saved> {
        self.0.save(answer, context)
    }

    #[cfg(feature = "json")]
    fn restore(&self, saved: &Saved, context: &InputContext<'_>) -> Option<RawAnswer> {
        self.0.restore(saved, context)
    }

    fn review(&self, value: &dyn Any, context: &InputContext<'_>) -> Option<Wording> {
        Some(self.0.review(value.downcast_ref()?, context))
    }

    fn read_control(&self, control: &Element) -> RawAnswer {
        self.0.read_control(control)
    }

    fn write_control(&self, control: &Element, answer: &RawAnswer) {
        self.0.write_control(control, answer);
    }

    fn follows_answer(&self) -> bool {
        self.0.follows_answer()
    }

    fn has_note(&self) -> bool {
        self.0.has_note()
    }

    fn note(&self, field: &FieldView<'_>) -> Option<Wording> {
        self.0.note(field)
    }
}
