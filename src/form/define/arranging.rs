//! The settings of an input that say where it stands and how its words are drawn.

use std::rc::Rc;

use yew::AttrValue;

use super::Input;
use crate::form::model::kind::{Kind, MayBeAbsent, Presence};
use crate::form::model::{Address, AnswerKey, Answers, Value};
use crate::form::schema::Schema;
use crate::form::view::{FieldLayout, FollowedOption, Link, Width};
use crate::util::in_use::ARRANGING;
use crate::util::sheets::Sheet;

impl<K: Kind, P: Presence, Used> Input<K, P, Used> {
    /// Your classes for this field alone, on the element around its label, control and messages.
    pub fn class(self, classes: impl Into<AttrValue>) -> Self {
        self.arranged(|layout| layout.class = classes.into())
    }

    /// A fraction of the row, or room for a number of characters. A field can have one of each.
    ///
    /// ```
    /// use yew_form_stepper::{Width, prelude::*};
    ///
    /// Input::text("Postcode").width(Width::Half).width(Width::Chars(8));
    /// ```
    pub fn width(self, width: Width) -> Self {
        self.arranged(|layout| layout.set_width(width))
    }

    /// Leaves the label or legend to screen readers alone, as when the step's title says the same.
    pub fn hide_label(self) -> Self {
        self.arranged(|layout| layout.hides_label = true)
    }

    /// Makes a link of these words of the label or legend.
    ///
    /// It opens a new tab, unless the form has an `on_link`. A URL that would run code gives no link.
    ///
    /// ```
    /// use yew_form_stepper::prelude::*;
    ///
    /// Input::checkbox("I accept the terms").label_link("terms", "/terms");
    /// ```
    pub fn label_link(self, words: impl Into<AttrValue>, url: impl Into<AttrValue>) -> Self {
        self.arranged(|layout| layout.label_links.push(Link { words: words.into(), url: url.into() }))
    }

    /// Makes a link of these words of the hint, as [`label_link`](Self::label_link) does for the label.
    pub fn hint_link(self, words: impl Into<AttrValue>, url: impl Into<AttrValue>) -> Self {
        self.arranged(|layout| layout.hint_links.push(Link { words: words.into(), url: url.into() }))
    }

    /// Starts a titled section with this field. It runs to the next section, or to the end of the step or group. An
    /// empty title only ends the section before.
    pub fn section(self, title: impl Into<AttrValue>) -> Self {
        self.arranged(|layout| layout.section = Some(title.into()))
    }

    /// Shows the field only while this option of an earlier radio group or select is chosen. So the answer is an
    /// `Option`. Among radio buttons in the same step, it stands under that option.
    ///
    /// ```
    /// use yew_form_stepper::prelude::*;
    ///
    /// struct Contact { by: Option<&'static str>, number: Option<String> }
    ///
    /// form!(Contact {
    ///     Step::new("Contact") => {
    ///         by: Input::radio_group("Contact me by", options!["text" => "Text message", "post" => "Post"]),
    ///         number: Input::tel("Mobile number").validate(required("Enter your number")).under(by, "text"),
    ///     },
    /// });
    /// ```
    pub fn under<T: Clone + PartialEq + 'static>(
        self,
        field: impl AnswerKey<T> + 'static,
        option: T,
    ) -> Input<K, MayBeAbsent, Used> {
        self.following_up(field, option.clone(), move |chosen| *chosen == option)
    }

    /// As [`under`](Self::under), for an option of a checkbox group.
    pub fn under_ticked<T: Clone + PartialEq + 'static>(
        self,
        field: impl AnswerKey<Vec<T>> + 'static,
        option: T,
    ) -> Input<K, MayBeAbsent, Used> {
        self.following_up(field, vec![option.clone()], move |ticked| ticked.contains(&option))
    }

    fn following_up<T: Clone + 'static>(
        self,
        field: impl AnswerKey<T> + 'static,
        value: T,
        shows_at: impl Fn(&T) -> bool + 'static,
    ) -> Input<K, MayBeAbsent, Used> {
        let (key, earlier) = (Rc::new(field), self.field.spec.when.clone());
        let sought = key.clone();
        let field = Rc::new(move |siblings: &Schema| match sought.address() {
            Address::Key { schema, index, member } => (schema == siblings.id() && member.is_empty()).then_some(index),
            Address::Path { owner, .. } if owner.is_some() && owner != siblings.owner => None,
            Address::Path { path, .. } => siblings.find(path),
        });
        let value: Value = Rc::new(value);
        let condition = move |answers: &Answers<'_>| {
            answers.at(key.address()).is_some_and(|answer| shows_at(&answer))
                && earlier.as_ref().is_none_or(|earlier| earlier(answers))
        };
        self.arranged(|layout| layout.under = Some(FollowedOption { field, value })).when(condition)
    }

    fn arranged(mut self, change: impl FnOnce(&mut FieldLayout)) -> Self {
        ARRANGING.turn_on();
        Sheet::Layout.require();
        Sheet::Widths.require();
        change(Rc::make_mut(self.field.presentation.layout.get_or_insert_default()));
        self
    }
}
