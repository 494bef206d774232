//! A whole form and its settings.

use std::fmt;
use std::marker::PhantomData;
use std::rc::Rc;

use yew::AttrValue;
use yew::html::IntoPropValue;

use super::{Definition, Settings};
use crate::answer::Locale;
use crate::class_names::{MultiStepClassNames, Part, SingleStepClassNames};
use crate::form::Limits;
use crate::form_stepper::session::Session;
use crate::form_stepper::{RichText, live, summary};
use crate::kind::{MultiStep, SingleStep};
use crate::strings::Strings;

/// A form whose result is a `T`, made by [`form!`](crate::form!) or a [`FormBuilder`](crate::FormBuilder).
///
/// `Steps` is [`MultiStep`] or [`SingleStep`]. A form holds no answers, and is cheap to clone.
#[must_use]
pub struct Form<T, Steps = MultiStep> {
    pub(in crate::form_stepper) definition: Rc<Definition>,
    types: PhantomData<fn() -> (T, Steps)>,
}

/// A [`Form`] with any number of steps, as the `form` prop holds it.
pub type AnyForm<T> = Form<T, ()>;

impl<T, Steps> Form<T, Steps> {
    pub(super) fn of(definition: Definition) -> Self {
        Self { definition: Rc::new(definition), types: PhantomData }
    }

    pub(in crate::form_stepper) fn with(mut self, change: impl FnOnce(&mut Settings)) -> Self {
        change(&mut Rc::make_mut(&mut self.definition).settings);
        self
    }

    /// The heading above the form, which also names the list of its steps.
    pub fn title(self, title: impl Into<AttrValue>) -> Self {
        self.with(|settings| settings.title = Some(title.into()))
    }

    /// The level of the form's first heading, from 1 to 6. The default is 2.
    pub fn heading_level(self, level: u8) -> Self {
        self.with(|settings| settings.heading_level = Some(level))
    }

    /// The buttons' texts: a [`SingleStepButton`] or [`MultiStepButtons`].
    pub fn buttons(self, buttons: impl ButtonsFor<Steps>) -> Self {
        let [previous, next, last, skip] = buttons.texts();
        self.with(|settings| {
            (settings.previous, settings.next, settings.last, settings.skip) = (previous, next, last, skip)
        })
    }

    /// Your classes for the parts: [`SingleStepClassNames`] or [`MultiStepClassNames`].
    pub fn class_names(self, class_names: impl ClassNamesFor<Steps>) -> Self {
        self.with(|settings| settings.classes = class_names.into_multi_step().0)
    }

    /// Text and links under the title, such as “No account yet? Sign up”.
    pub fn action_text(self, text: impl Into<RichText>) -> Self {
        let content = text.into().into_content([Part::ActionContainer, Part::ActionText, Part::ActionUrl]);
        self.with(|settings| settings.action_text = Some(content))
    }

    /// Text and links at the end of the form.
    pub fn footer_text(self, text: impl Into<RichText>) -> Self {
        let content = text.into().into_content([Part::FooterContainer, Part::FooterText, Part::FooterUrl]);
        self.with(|settings| settings.footer_text = Some(content))
    }

    /// After a refused Next, lists the step's errors above its fields, as links, and moves focus there.
    pub fn error_summary(self) -> Self {
        self.with(|settings| settings.summary = Some(live::content(summary::view)))
    }

    /// The built-in texts, in place of those in the stepper's options. A server has only these.
    pub fn strings(self, strings: Strings) -> Self {
        self.with(|settings| settings.strings = Some(strings))
    }

    /// How numbers and typed dates are read. The default comes with the texts.
    pub fn locale(self, locale: Locale) -> Self {
        self.with(|settings| settings.locale = Some(locale))
    }

    /// The sizes above which input is refused.
    pub fn limits(self, limits: Limits) -> Self {
        self.with(|settings| settings.limits = limits)
    }

    /// Starts from an existing value, for editing. Every step counts as visited, so any valid one can be jumped over.
    pub fn prefill(self, value: &T) -> Self
    where
        T: 'static,
    {
        let values = self.definition.binding.take_apart(value, &self.definition.schema);
        self.with(|settings| {
            settings.prefill = Some(Rc::new(values));
            settings.on_start = Some(Session::mark_prefilled);
        })
    }
}

impl<T, Steps> Clone for Form<T, Steps> {
    fn clone(&self) -> Self {
        Self { definition: self.definition.clone(), types: PhantomData }
    }
}

/// A form is equal to its clones only.
impl<T, Steps> PartialEq for Form<T, Steps> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.definition, &other.definition)
    }
}

impl<T, Steps> fmt::Debug for Form<T, Steps> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let keys: Vec<&str> = self.definition.schema.fields.iter().map(|field| field.key.as_str()).collect();
        formatter.debug_struct("Form").field("keys", &keys).finish_non_exhaustive()
    }
}

impl<T> IntoPropValue<AnyForm<T>> for Form<T, SingleStep> {
    fn into_prop_value(self) -> AnyForm<T> {
        Form { definition: self.definition, types: PhantomData }
    }
}

impl<T> IntoPropValue<AnyForm<T>> for Form<T, MultiStep> {
    fn into_prop_value(self) -> AnyForm<T> {
        Form { definition: self.definition, types: PhantomData }
    }
}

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
pub struct MultiStepButtons([Option<AttrValue>; 4]);

impl MultiStepButtons {
    /// The texts for going back, going forward, and going forward from the last step.
    pub fn new(previous: impl Into<AttrValue>, next: impl Into<AttrValue>, last: impl Into<AttrValue>) -> Self {
        Self([Some(previous.into()), Some(next.into()), Some(last.into()), None])
    }

    /// The text for skipping an optional step.
    pub fn skip(mut self, skip: impl Into<AttrValue>) -> Self {
        self.0[3] = Some(skip.into());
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
    fn texts(self) -> [Option<AttrValue>; 4];
}

#[diagnostic::do_not_recommend]
impl ButtonsFor<SingleStep> for SingleStepButton {
    fn texts(self) -> [Option<AttrValue>; 4] {
        [None, None, Some(self.0), None]
    }
}

#[diagnostic::do_not_recommend]
impl ButtonsFor<MultiStep> for MultiStepButtons {
    fn texts(self) -> [Option<AttrValue>; 4] {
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
