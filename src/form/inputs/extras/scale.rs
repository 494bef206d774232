//! The values of a slider.

use std::fmt;
use std::ops::RangeInclusive;
use std::rc::Rc;

use yew::AttrValue;

use crate::answer::{Locale, Number};
use crate::form::input_type::without_point;

type ValueText<T> = Rc<dyn Fn(T) -> AttrValue>;

/// The values that an [`Input::slider`](crate::Input::slider) offers. A range such as `0..=10` converts to one.
///
/// ```
/// use yew_form_stepper::{Input, Slider};
///
/// Input::slider("Length", Slider::new(0.5..=4.0).step(0.5).value_text(|hours: f64| format!("{hours} hours")));
/// ```
#[derive(Clone)]
#[must_use]
pub struct Slider<T> {
    pub(crate) least: T,
    pub(crate) greatest: T,
    step: Option<T>,
    pub(crate) value_text: Option<ValueText<T>>,
}

impl<T: Number> Slider<T> {
    /// From the start of the range to its end, in steps of 1.
    pub fn new(range: RangeInclusive<T>) -> Self {
        let (least, greatest) = range.into_inner();
        Self { least, greatest, step: None, value_text: None }
    }

    /// The distance between two values, counted from the least. A step that is not above zero is taken as 1.
    pub fn step(self, step: T) -> Self {
        Self { step: Some(step), ..self }
    }

    /// Puts a value in words, for the eye, for screen readers and for the review.
    pub fn value_text<S: Into<AttrValue>>(self, words: impl Fn(T) -> S + 'static) -> Self {
        Self { value_text: Some(Rc::new(move |value| words(value).into())), ..self }
    }

    /// The step as HTML spells it.
    pub(crate) fn step_in_html(&self) -> String {
        let is_positive = |step: &String| Exact::of(step).is_some_and(|step| step.digits > 0);
        self.step.map(in_html).filter(is_positive).unwrap_or_else(|| "1".into())
    }

    pub(crate) fn offers(&self, value: T) -> bool {
        (self.least..=self.greatest).contains(&value)
            && is_on_a_step(&in_html(value), &in_html(self.least), &self.step_in_html()) == Some(true)
    }
}

/// A number as HTML spells it.
pub(crate) fn in_html<T: Number>(number: T) -> String {
    number.write(Locale::EN_US)
}

/// It is worked out in decimal, as a browser does it, since in binary 0.3 is no multiple of 0.1.
fn is_on_a_step(value: &str, least: &str, step: &str) -> Option<bool> {
    let (value, least, step) = (Exact::of(value)?, Exact::of(least)?, Exact::of(step)?);
    let unit = value.exponent.min(least.exponent).min(step.exponent);
    Some(value.in_units(unit)?.checked_sub(least.in_units(unit)?)?.checked_rem(step.in_units(unit)?)? == 0)
}

/// `digits` times ten to the power of `exponent`.
struct Exact {
    digits: i128,
    exponent: i32,
}

impl Exact {
    fn of(number: &str) -> Option<Self> {
        let number = without_point(number)?;
        let (digits, exponent) = number.split_once('e').unwrap_or((&number, "0"));
        Some(Self { digits: digits.parse().ok()?, exponent: exponent.parse().ok()? })
    }

    fn in_units(&self, unit: i32) -> Option<i128> {
        self.digits.checked_mul(10_i128.checked_pow(self.exponent.abs_diff(unit))?)
    }
}

impl<T: Number> From<RangeInclusive<T>> for Slider<T> {
    fn from(range: RangeInclusive<T>) -> Self {
        Self::new(range)
    }
}

impl<T: fmt::Debug> fmt::Debug for Slider<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { least, greatest, step, .. } = self;
        let mut slider = formatter.debug_struct("Slider");
        slider.field("least", least).field("greatest", greatest).field("step", step).finish_non_exhaustive()
    }
}
