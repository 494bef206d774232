//! The app's own tests of answers.

use std::any::Any;
use std::rc::Rc;

use yew::AttrValue;

use crate::form::input_type::InputContext;
use crate::form::model::Answers;

/// Says from earlier answers whether a field or a step is shown.
pub(crate) type Condition = Rc<dyn Fn(&Answers<'_>) -> bool>;

/// What a rule looks at.
pub(crate) struct RuleInput<'a> {
    /// `None` for no answer, which includes an empty list.
    pub value: Option<&'a dyn Any>,
    pub blank: bool,
    pub answers: &'a Answers<'a>,
    pub context: &'a InputContext<'a>,
}

/// One test of a field's answer, and the message for an answer that fails it.
#[derive(Clone)]
pub(crate) struct Rule {
    test: Rc<dyn Fn(&RuleInput<'_>) -> bool>,
    message: AttrValue,
}

impl Rule {
    pub fn new(message: impl Into<AttrValue>, test: impl Fn(&RuleInput<'_>) -> bool + 'static) -> Self {
        Self { test: Rc::new(test), message: message.into() }
    }

    /// A rule that no answer at all passes.
    pub fn on_value<T: 'static>(message: impl Into<AttrValue>, test: impl Fn(&T) -> bool + 'static) -> Self {
        Self::new(message, move |input| input.value.and_then(|value| value.downcast_ref()).is_none_or(&test))
    }

    /// The message, if the answer fails.
    pub fn objection(&self, input: &RuleInput<'_>) -> Option<AttrValue> {
        if (self.test)(input) { None } else { Some(self.message.clone()) }
    }
}
