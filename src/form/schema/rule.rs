//! The app's own tests of answers.

use std::any::Any;
use std::rc::Rc;

use yew::AttrValue;

use crate::form::input_type::InputContext;
use crate::form::model::{Answers, Sought};

/// Says from earlier answers whether a field or a step is shown.
pub(crate) type Condition = Rc<dyn Fn(&Answers<'_>) -> bool>;

/// What a rule looks at.
pub(crate) struct RuleInput<'a> {
    /// `None` for no answer, which includes an empty list.
    pub value: Option<&'a dyn Any>,
    pub blank: bool,
    pub sought: Sought,
    pub answers: &'a Answers<'a>,
    pub context: &'a InputContext<'a>,
}

/// What follows when an answer fails a rule.
#[derive(Clone)]
pub(crate) enum Consequence {
    Error,
    /// The message shows, and the answer is valid all the same.
    Warning,
    /// An error for the group's member with this path.
    ErrorAt(AttrValue),
}

type Test = Rc<dyn Fn(&RuleInput<'_>) -> Option<AttrValue>>;

/// One test of a field's answer.
#[derive(Clone)]
pub(crate) struct Rule {
    test: Test,
    pub consequence: Consequence,
    /// What it asks for, where a control can keep to that, as a picker does to an earliest date.
    pub demand: Option<Rc<dyn Any>>,
}

impl Rule {
    pub fn new(message: impl Into<AttrValue>, passes: impl Fn(&RuleInput<'_>) -> bool + 'static) -> Self {
        let message = message.into();
        Self::with_own_message(move |input| if passes(input) { None } else { Some(message.clone()) })
    }

    /// A rule whose test gives the message for an answer that fails.
    pub fn with_own_message(test: impl Fn(&RuleInput<'_>) -> Option<AttrValue> + 'static) -> Self {
        Self { test: Rc::new(test), consequence: Consequence::Error, demand: None }
    }

    /// A rule that no answer at all passes.
    pub fn on_value<T: 'static>(message: impl Into<AttrValue>, test: impl Fn(&T) -> bool + 'static) -> Self {
        Self::new(message, move |input| input.value.and_then(|value| value.downcast_ref()).is_none_or(&test))
    }

    /// The same test, with a message that is made when an answer fails it.
    pub fn worded(self, message: impl Fn(&RuleInput<'_>) -> AttrValue + 'static) -> Self {
        let test = self.test;
        Self { test: Rc::new(move |input| test(input).map(|_| message(input))), ..self }
    }

    pub fn demanding(self, demand: impl Any) -> Self {
        Self { demand: Some(Rc::new(demand)), ..self }
    }

    /// The message, if the answer fails.
    pub fn objection(&self, input: &RuleInput<'_>) -> Option<AttrValue> {
        (self.test)(input)
    }
}
