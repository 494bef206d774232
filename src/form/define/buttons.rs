//! The settings whose type depends on how many steps a form has.

use yew::AttrValue;

use crate::class_names::{MultiStepClassNames, SingleStepClassNames};
use crate::form::model::kind::{MultiStep, SingleStep};
use crate::form::view::ButtonTexts;

/// The button of a form with one step.
#[derive(Clone, Debug, PartialEq)]
pub struct SingleStepButton(AttrValue);

impl SingleStepButton {
    /// Its text.
    pub fn new(text: impl Into<AttrValue>) -> Self {
        Self(text.into())
    }
}

/// The buttons of a form with several steps.
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct MultiStepButtons(ButtonTexts);

impl MultiStepButtons {
    /// The texts for going back, going forward, and going forward from the last step.
    pub fn new(previous: impl Into<AttrValue>, next: impl Into<AttrValue>, last: impl Into<AttrValue>) -> Self {
        Self(ButtonTexts {
            previous: Some(previous.into()),
            next: Some(next.into()),
            last: Some(last.into()),
            skip: None,
        })
    }

    /// The text for skipping an optional step.
    pub fn skip(mut self, skip: impl Into<AttrValue>) -> Self {
        self.0.skip = Some(skip.into());
        self
    }
}

/// Button texts that suit a form with this number of steps.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not suit a `{Steps}` form",
    note = "a form with one step takes `SingleStepButton`, and one with several takes `MultiStepButtons`"
)]
pub trait ButtonsFor<Steps> {
    #[doc(hidden)]
    fn texts(self) -> ButtonTexts;
}

#[diagnostic::do_not_recommend]
impl ButtonsFor<SingleStep> for SingleStepButton {
    fn texts(self) -> ButtonTexts {
        ButtonTexts { last: Some(self.0), ..ButtonTexts::default() }
    }
}

#[diagnostic::do_not_recommend]
impl ButtonsFor<MultiStep> for MultiStepButtons {
    fn texts(self) -> ButtonTexts {
        self.0
    }
}

/// Classes that suit a form with this number of steps.
#[diagnostic::on_unimplemented(
    message = "`{Self}` does not suit a `{Steps}` form",
    note = "a form with one step takes `SingleStepClassNames`, and one with several takes `MultiStepClassNames`"
)]
pub trait ClassNamesFor<Steps> {
    #[doc(hidden)]
    fn into_multi_step(self) -> MultiStepClassNames;
}

#[diagnostic::do_not_recommend]
impl ClassNamesFor<SingleStep> for SingleStepClassNames {
    fn into_multi_step(self) -> MultiStepClassNames {
        MultiStepClassNames(self.0)
    }
}

#[diagnostic::do_not_recommend]
impl ClassNamesFor<MultiStep> for MultiStepClassNames {
    fn into_multi_step(self) -> MultiStepClassNames {
        self
    }
}
