//! A whole form and its settings.

use std::fmt;
use std::marker::PhantomData;
use std::rc::Rc;

use yew::html::IntoPropValue;
use yew::{AttrValue, Html};

use super::{ButtonsFor, ClassNamesFor};
use crate::answer::Locale;
use crate::class_names::Part;
#[cfg(feature = "json")]
use crate::form::draft::Draft;
use crate::form::model::kind::{MultiStep, SingleStep};
use crate::form::model::{FormErrors, Limits};
use crate::form::view::{Definition, RichText, RichTextParts, check_first, live, success, summary, unload};
use crate::strings::Strings;
use crate::util::in_use::{ADDITIONS, ARRANGING, PREFILL};
use crate::util::sheets::Sheet;

/// A form whose result is a `T`, made by [`form!`](crate::form!) or a [`FormBuilder`](crate::FormBuilder).
///
/// `Steps` is [`MultiStep`] or [`SingleStep`]. A form holds no answers, and is cheap to clone.
#[must_use]
pub struct Form<T, Steps = MultiStep> {
    definition: Rc<Definition>,
    types: PhantomData<fn() -> (T, Steps)>,
}

/// A [`Form`] with any number of steps, as the `form` prop holds it.
pub type AnyForm<T> = Form<T, ()>;

impl<T, Steps> Form<T, Steps> {
    pub(crate) fn of(definition: Definition) -> Self {
        Self { definition: Rc::new(definition), types: PhantomData }
    }

    pub(crate) fn definition(&self) -> &Rc<Definition> {
        &self.definition
    }

    fn with(mut self, change: impl FnOnce(&mut Definition)) -> Self {
        change(Rc::make_mut(&mut self.definition));
        self
    }

    fn with_addition(self, add: impl FnOnce(&mut Definition)) -> Self {
        ADDITIONS.turn_on();
        self.with(add)
    }

    /// The heading above the form, which also names the list of its steps.
    pub fn title(self, title: impl Into<AttrValue>) -> Self {
        self.with(|form| form.presentation_mut().title = Some(title.into()))
    }

    /// The level of the form's first heading, from 1 to 6. The default is 2.
    pub fn heading_level(self, level: u8) -> Self {
        self.with(|form| form.presentation_mut().heading_level = Some(level))
    }

    /// The buttons' texts: a [`SingleStepButton`](crate::SingleStepButton) or
    /// [`MultiStepButtons`](crate::MultiStepButtons).
    pub fn buttons(self, buttons: impl ButtonsFor<Steps>) -> Self {
        self.with(|form| form.presentation_mut().buttons = buttons.texts())
    }

    /// Your classes for the parts: [`SingleStepClassNames`](crate::SingleStepClassNames) or
    /// [`MultiStepClassNames`](crate::MultiStepClassNames).
    pub fn class_names(self, class_names: impl ClassNamesFor<Steps>) -> Self {
        self.with(|form| form.presentation_mut().classes = class_names.into_multi_step().0)
    }

    /// Text and links under the title, such as “No account yet? Sign up”.
    pub fn action_text(self, text: impl Into<RichText>) -> Self {
        let content = text.into().into_content(RichTextParts {
            container: Part::ActionContainer,
            plain: Part::ActionText,
            link: Part::ActionUrl,
        });
        self.with_addition(|form| form.action_text = Some(content))
    }

    /// Text and links at the end of the form.
    pub fn footer_text(self, text: impl Into<RichText>) -> Self {
        let content = text.into().into_content(RichTextParts {
            container: Part::FooterContainer,
            plain: Part::FooterText,
            link: Part::FooterUrl,
        });
        self.with_addition(|form| form.footer_text = Some(content))
    }

    /// After a refused Next, lists the step's errors above its fields, as links, and moves focus there.
    pub fn error_summary(self) -> Self {
        self.with_addition(|form| {
            form.summary = Some(live::content(summary::view));
            form.presentation_mut().has_summary = true;
        })
    }

    /// Puts each field's errors between its hint and its control, where a phone's keyboard can't cover them.
    pub fn errors_above(self) -> Self {
        ARRANGING.turn_on();
        Sheet::Layout.require();
        Sheet::Widths.require();
        self.with(|form| form.presentation_mut().errors_above = true)
    }

    /// Writes “(optional)” after the label of each field that may be left empty, and no asterisk after the others.
    pub fn mark_optional(self) -> Self {
        ARRANGING.turn_on();
        Sheet::Layout.require();
        Sheet::Widths.require();
        self.with(|form| form.presentation_mut().marks_optional = true)
    }

    /// Takes the form's place, and takes focus, once the form has been sent. Nothing more can be sent until a reset.
    ///
    /// Start it with a heading, which is then what has focus. A component in it can get the form's
    /// [`FormHandle`](crate::FormHandle) from `use_context`, to start again.
    pub fn success(self, view: impl Fn(&T) -> Html + 'static) -> Self
    where
        T: 'static,
    {
        let view: success::SuccessView = Rc::new(move |value| value.downcast_ref().map(&view).unwrap_or_default());
        self.with_addition(|form| {
            #[cfg(feature = "server")]
            form.success.replace(view.clone());
            form.frame = Some(success::frame(view));
        })
    }

    /// Checks the finished struct, before it is sent from a page and again on a server. Its errors are shown at their
    /// fields, as a server's are. Of several checks, each runs only if those before it have passed.
    pub fn check(self, check: impl Fn(&T) -> Result<(), FormErrors> + 'static) -> Self
    where
        T: 'static,
    {
        let earlier = self.definition.blueprint.final_check.clone();
        self.with_addition(|form| {
            form.check_first = Some(check_first);
            form.blueprint_mut().final_check = Some(Rc::new(move |value| {
                earlier.as_ref().map_or(Ok(()), |earlier| earlier(value))?;
                value.downcast_ref().map_or(Ok(()), &check)
            }));
        })
    }

    /// The built-in texts, in place of those in the stepper's options. A server has only these.
    pub fn strings(self, strings: Strings) -> Self {
        self.with(|form| form.blueprint_mut().strings = Some(strings))
    }

    /// How numbers and typed dates are read. The default comes with the texts.
    pub fn locale(self, locale: Locale) -> Self {
        self.with(|form| form.blueprint_mut().locale = Some(locale))
    }

    /// The sizes above which input is refused.
    pub fn limits(self, limits: Limits) -> Self {
        self.with(|form| form.blueprint_mut().limits = limits)
    }

    /// Starts from an existing value, for editing. Every step counts as visited, so any valid one can be jumped over.
    pub fn prefill(self, value: &T) -> Self
    where
        T: 'static,
    {
        PREFILL.turn_on();
        let blueprint = &self.definition.blueprint;
        let values = blueprint.binding.take_apart(value, &blueprint.schema);
        self.with(|form| form.blueprint_mut().prefill = Some(Rc::new(values)))
    }

    /// Saves the answers and the step as they change, and brings them back when the form is next mounted. The draft
    /// is removed when the form completes or is reset.
    ///
    /// Passwords, files and [sensitive](crate::Input::sensitive) fields are never saved.
    #[cfg(feature = "json")]
    pub fn draft(self, draft: Draft) -> Self {
        self.with_addition(|form| {
            form.record = Some(draft.key().clone());
            form.addons.push(Rc::new(crate::form::draft::addon(draft)));
        })
    }

    /// Has the browser ask before the page is closed, reloaded or left while an answer differs from how it started,
    /// or from how it was last sent. A router's move within the page is not such a case.
    pub fn warn_before_unload(self) -> Self {
        self.with_addition(|form| form.addons.push(Rc::new(unload::view)))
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
        let keys: Vec<&str> =
            self.definition.blueprint.schema.fields().iter().map(|field| field.key.as_str()).collect();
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
