//! Any input, with its value turned into a type of the app's own.

use std::any::Any;
use std::convert::Infallible;
use std::fmt::Display;
use std::rc::Rc;

use web_sys::Element;
use yew::AttrValue;

use crate::form::define::Input;
#[cfg(feature = "json")]
use crate::form::input_type::Saved;
use crate::form::input_type::{AnyInputType, Drawing, FieldView, InputContext, Sent, Wording};
#[cfg(debug_assertions)]
use crate::form::model::ValueType;
use crate::form::model::kind::{self, Kind, Presence};
use crate::form::model::{RawAnswer, Value};
use crate::form::schema::{BackgroundTask, Rule, RuleInput};
use crate::form::view::Listing;

impl<K: Kind, P: Presence, Used> Input<K, P, Used> {
    /// Gives the struct a type of your own, such as a newtype. `back` undoes `into`, for a prefilled form.
    ///
    /// Validators before this see the input's own value, and those after it see yours.
    ///
    /// ```
    /// use yew_form_stepper::prelude::*;
    ///
    /// #[derive(Clone)]
    /// struct Seats(u8);
    ///
    /// Input::number::<u8>("Seats").validate(max(9, "Enter 9 or fewer")).map(Seats, |seats| seats.0);
    /// ```
    pub fn map<T: Clone + 'static>(
        self,
        into: impl Fn(K::Value) -> T + 'static,
        back: impl Fn(&T) -> K::Value + 'static,
    ) -> Input<kind::Of<T>, P, Used> {
        self.try_map(move |value| Ok::<T, Infallible>(into(value)), back)
    }

    /// As [`map`](Self::map), for a type that can refuse a value. Its error is the message, and no validator sees
    /// such a value.
    pub fn try_map<T: Clone + 'static, E: Display>(
        mut self,
        into: impl Fn(K::Value) -> Result<T, E> + 'static,
        back: impl Fn(&T) -> K::Value + 'static,
    ) -> Input<kind::Of<T>, P, Used> {
        let into = move |value: &dyn Any| {
            let mapped = value.downcast_ref().cloned().map(&into).transpose().map_err(|error| error.to_string())?;
            Ok(mapped.map(|value| -> Value { Rc::new(value) }))
        };
        let back: Back = Rc::new(move |value| Some(Rc::new(back(value.downcast_ref()?))));
        let spec = &mut self.field.spec;
        spec.default = spec.default.take().and_then(|default| into(&*default).ok()?);
        spec.rules = spec.rules.drain(..).map(|rule| rule_on_mapped(rule, back.clone())).collect();
        spec.check = spec.check.take().map(|check| Rc::new(check_on_mapped(check, back.clone())));
        if let Listing::Formatted(format) = &mut self.field.presentation.listing {
            let (inner, back) = (format.clone(), back.clone());
            *format = Rc::new(move |value| inner(&*back(value)?));
        }
        self.field.spec.input_type = Rc::new(Mapped {
            inner: self.field.spec.input_type.clone(),
            into: Box::new(into),
            back,
            #[cfg(debug_assertions)]
            value_type: ValueType::of::<T>(),
        });
        Input::of(self.field)
    }
}

type Forward = Box<dyn Fn(&dyn Any) -> Result<Option<Value>, AttrValue>>;
type Back = Rc<dyn Fn(&dyn Any) -> Option<Value>>;

fn rule_on_mapped(rule: Rule, back: Back) -> Rule {
    let (consequence, demand) = (rule.consequence.clone(), rule.demand.clone());
    let mut mapped = Rule::with_own_message(move |input| {
        let value = input.value.and_then(&*back);
        rule.objection(&RuleInput { value: value.as_deref(), ..*input })
    });
    (mapped.consequence, mapped.demand) = (consequence, demand);
    mapped
}

fn check_on_mapped(check: Rc<BackgroundTask>, back: Back) -> BackgroundTask {
    let timing = check.timing;
    let mut mapped = BackgroundTask::new(move |value, answers| check.begin(value.and_then(&*back).as_deref(), answers));
    mapped.timing = timing;
    mapped
}

/// Each method is that of the inner type, with the value turned on its way in or out.
struct Mapped {
    inner: Rc<dyn AnyInputType>,
    into: Forward,
    back: Back,
    #[cfg(debug_assertions)]
    value_type: ValueType,
}

impl Mapped {
    fn with_inner_view<R>(&self, field: &FieldView<'_>, work: impl FnOnce(&FieldView<'_>) -> R) -> R {
        let value = field.value.and_then(|value| (self.back)(&**value));
        work(&FieldView { host: field.host.clone(), value: value.as_ref(), ..*field })
    }
}

impl AnyInputType for Mapped {
    fn read(&self, answer: &RawAnswer, context: &InputContext<'_>) -> Result<Option<Value>, AttrValue> {
        self.inner.read(answer, context)?.map_or(Ok(None), |value| (self.into)(&*value))
    }

    fn write(&self, value: &dyn Any, context: &InputContext<'_>) -> Option<RawAnswer> {
        self.inner.write(&*(self.back)(value)?, context)
    }

    fn draw(&self, field: &FieldView<'_>) -> Drawing {
        self.with_inner_view(field, |field| self.inner.draw(field))
    }

    fn can_hold(&self, value: &dyn Any) -> bool {
        (self.back)(value).is_some_and(|value| self.inner.can_hold(&*value))
    }

    fn is_empty(&self, value: &dyn Any) -> bool {
        (self.back)(value).is_some_and(|value| self.inner.is_empty(&*value))
    }

    fn type_name(&self) -> &'static str {
        self.inner.type_name()
    }

    #[cfg(debug_assertions)]
    fn value_type(&self) -> ValueType {
        self.value_type
    }

    fn send(&self, value: &dyn Any, context: &InputContext<'_>) -> Option<Sent> {
        self.inner.send(&*(self.back)(value)?, context)
    }

    fn receive(&self, sent: &[Sent], start: &RawAnswer) -> Option<RawAnswer> {
        self.inner.receive(sent, start)
    }

    #[cfg(feature = "json")]
    fn save(&self, answer: &RawAnswer, context: &InputContext<'_>) -> Option<Saved> {
        self.inner.save(answer, context)
    }

    #[cfg(feature = "json")]
    fn restore(&self, saved: &Saved, context: &InputContext<'_>) -> Option<RawAnswer> {
        self.inner.restore(saved, context)
    }

    fn review(&self, value: &dyn Any, context: &InputContext<'_>) -> Option<Wording> {
        self.inner.review(&*(self.back)(value)?, context)
    }

    fn read_control(&self, control: &Element) -> RawAnswer {
        self.inner.read_control(control)
    }

    fn write_control(&self, control: &Element, answer: &RawAnswer) {
        self.inner.write_control(control, answer);
    }

    fn follows_answer(&self) -> bool {
        self.inner.follows_answer()
    }

    fn has_note(&self) -> bool {
        self.inner.has_note()
    }

    fn note(&self, field: &FieldView<'_>) -> Option<Wording> {
        self.with_inner_view(field, |field| self.inner.note(field))
    }
}
