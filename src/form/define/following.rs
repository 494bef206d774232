//! The settings of an input that follow earlier answers.

use std::rc::Rc;

use yew::AttrValue;

use super::Input;
use super::input::Textual;
use crate::form::input_type::InputContext;
use crate::form::model::Answers;
use crate::form::model::kind::{self, Kind, MayBeAbsent, Presence};
use crate::form::schema::Terms;
use crate::util::in_use::CONDITIONS;

/// The kinds of input that hold one answer, and no fields of their own.
#[diagnostic::on_unimplemented(
    message = "a `{Self}` input can't take its answer from earlier ones",
    note = "`follows` and `read_only_when` are for single inputs: use them on the members, or before `into_field` or `map`"
)]
pub trait Single: Kind {}

#[diagnostic::do_not_recommend]
impl<K: Textual> Single for K {}

impl Single for kind::File {}

impl<K: Kind, P: Presence, Used> Input<K, P, Used> {
    /// A label made from earlier answers. For `None` the field has the label that it was made with.
    ///
    /// ```
    /// use yew_form_stepper::prelude::*;
    ///
    /// struct Pupil { name: Option<String>, school: Option<String> }
    ///
    /// form!(Pupil {
    ///     Step::new("Pupil") => {
    ///         name: Input::text("Name"),
    ///         school: Input::text("School").label_with(move |answers| Some(format!("School for {}", answers.get(name)?))),
    ///     },
    /// });
    /// ```
    pub fn label_with<S: Into<AttrValue>>(self, label: impl Fn(&Answers<'_>) -> Option<S> + 'static) -> Self {
        self.with_terms(move |terms, answers, _| terms.label = label(answers).map(Into::into))
    }

    /// A hint made from earlier answers. For `None` the field has its [`hint`](Self::hint), if any.
    pub fn hint_with<S: Into<AttrValue>>(self, hint: impl Fn(&Answers<'_>) -> Option<S> + 'static) -> Self {
        self.with_terms(move |terms, answers, _| terms.hint = hint(answers).map(Into::into))
    }

    /// Disables the field while earlier answers meet a condition. So the answer is an `Option`.
    pub fn disabled_when(self, condition: impl Fn(&Answers<'_>) -> bool + 'static) -> Input<K, MayBeAbsent, Used> {
        Input::of(self.with_terms(move |terms, answers, _| terms.disabled |= condition(answers)).field)
    }

    /// Makes the field read-only while earlier answers meet a condition.
    ///
    /// Meanwhile it has the answer that it started with, since a server can't trust any other. What was typed comes
    /// back afterwards.
    pub fn read_only_when(mut self, condition: impl Fn(&Answers<'_>) -> bool + 'static) -> Self
    where
        K: Single,
    {
        self.field.spec.may_lock = true;
        self.with_terms(move |terms, answers, _| terms.read_only |= condition(answers))
    }

    /// Fills the field from earlier answers until a person edits it. A prefilled answer counts as edited.
    ///
    /// ```
    /// use yew_form_stepper::prelude::*;
    ///
    /// struct Post { title: Option<String>, slug: Option<String> }
    ///
    /// form!(Post {
    ///     Step::new("Post") => {
    ///         title: Input::text("Title"),
    ///         slug: Input::text("Slug").follows(move |answers| Some(answers.get(title)?.to_lowercase().replace(' ', "-"))),
    ///     },
    /// });
    /// ```
    pub fn follows(mut self, value: impl Fn(&Answers<'_>) -> Option<K::Value> + 'static) -> Self
    where
        K: Single,
    {
        self.field.spec.follows = true;
        let input_type = self.field.spec.input_type.clone();
        self.with_terms(move |terms, answers, context| {
            terms.answer = value(answers).and_then(|value| input_type.write(&value, context));
        })
    }

    fn with_terms(mut self, set: impl Fn(&mut Terms, &Answers<'_>, &InputContext<'_>) + 'static) -> Self {
        CONDITIONS.turn_on();
        let earlier = self.field.spec.terms.take();
        self.field.spec.terms = Some(Rc::new(move |terms, answers, context| {
            if let Some(earlier) = &earlier {
                earlier(terms, answers, context);
            }
            set(terms, answers, context);
        }));
        self
    }
}
