//! An option's label, and all else that can be said of an option.

use std::rc::Rc;

use yew::{AttrValue, Html};

use crate::form::model::{Choice, Choices, Options, OptionsError, Value, key_from};
use crate::util::in_use::Switch;
use crate::util::sheets::Sheet;

/// Whether any option has details. A page of plain options links none of the code for them.
static DETAILS: Switch = Switch::off();

/// The label of an option, with a hint, a price and the like. It stands wherever [`options!`](crate::options!) and
/// [`variants!`](crate::variants!) take a label.
///
/// ```
/// use yew_form_stepper::{OptionLabel, prelude::*};
///
/// let delivery = Input::radio_group("Delivery", options![
///     "standard" => OptionLabel::new("Standard").hint("3 to 5 days").note("Free"),
///     "express" => OptionLabel::new("Express").hint("Tomorrow").note("$12"),
///     "collect" => "Collect it",
/// ])
/// .cards();
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct OptionLabel {
    pub(crate) text: AttrValue,
    details: Option<Rc<Details>>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Details {
    pub hint: Option<AttrValue>,
    pub note: Option<AttrValue>,
    pub content: Option<Html>,
    pub group: Option<AttrValue>,
    pub synonyms: Vec<AttrValue>,
    disabled: bool,
    exclusive: bool,
}

impl Details {
    /// Whether anything is drawn beside the label.
    pub fn has_description(&self) -> bool {
        self.hint.is_some() || self.note.is_some() || self.content.is_some()
    }
}

impl OptionLabel {
    /// A label with this text, which is the option's accessible name and stands for it in the review.
    pub fn new(text: impl Into<AttrValue>) -> Self {
        Self { text: text.into(), details: None }
    }

    /// Text under the label, which describes the option. A plain select has no room for it.
    pub fn hint(self, hint: impl Into<AttrValue>) -> Self {
        self.with(|details| details.hint = Some(hint.into()))
    }

    /// A few words at the end of the label's line, such as a price. A plain select puts them in brackets.
    pub fn note(self, note: impl Into<AttrValue>) -> Self {
        self.with(|details| details.note = Some(note.into()))
    }

    /// Markup under the hint, such as logos. A click on it chooses the option, so it should hold no control. A plain
    /// select has no room for it.
    pub fn content(self, content: Html) -> Self {
        self.with(|details| details.content = Some(content))
    }

    /// A disabled option is shown, but can't be chosen. A server refuses it too.
    pub fn disabled(self, disabled: bool) -> Self {
        self.with(|details| details.disabled = disabled)
    }

    /// Lists the option under a heading. The options of a group are gathered where its first one stands.
    pub fn group(self, name: impl Into<AttrValue>) -> Self {
        self.with(|details| details.group = Some(name.into()))
    }

    /// Among several, this option can only be chosen alone, as “None of these” can. Choosing it clears the others, and
    /// choosing another clears it. A server refuses it together with others.
    pub fn exclusive(self) -> Self {
        self.with(|details| details.exclusive = true)
    }

    /// Other names by which a search finds the option.
    pub fn synonyms<S: Into<AttrValue>>(self, synonyms: impl IntoIterator<Item = S>) -> Self {
        self.with(|details| details.synonyms.extend(synonyms.into_iter().map(Into::into)))
    }

    fn with(mut self, change: impl FnOnce(&mut Details)) -> Self {
        DETAILS.turn_on();
        Sheet::Options.require();
        change(Rc::make_mut(self.details.get_or_insert_default()));
        self
    }

    pub(crate) fn into_choice(self, key: AttrValue, value: Value) -> Choice {
        Choice { details: self.details.map(|details| -> Value { details }), ..Choice::new(key, self.text, value) }
    }
}

impl<T: Into<AttrValue>> From<T> for OptionLabel {
    fn from(text: T) -> Self {
        Self::new(text)
    }
}

/// Reads what an [`OptionLabel`] gave to an option.
pub(crate) trait Detailed {
    fn details(&self) -> Option<&Details>;

    fn is_disabled(&self) -> bool {
        self.details().is_some_and(|details| details.disabled)
    }

    fn is_exclusive(&self) -> bool {
        self.details().is_some_and(|details| details.exclusive)
    }

    fn group(&self) -> Option<&AttrValue> {
        self.details()?.group.as_ref()
    }
}

impl Detailed for Choice {
    #[inline]
    fn details(&self) -> Option<&Details> {
        if DETAILS.is_on() { self.details.as_ref()?.downcast_ref() } else { None }
    }
}

impl<T: PartialEq + 'static> Options<T> {
    /// As [`new`](Self::new), for options with [more than a label](OptionLabel).
    pub fn detailed(options: impl IntoIterator<Item = (T, OptionLabel)>) -> Result<Self, OptionsError>
    where
        T: ToString,
    {
        Self::keyed_detailed(options.into_iter().map(|(value, label)| (value.to_string(), value, label)))
    }

    /// As [`keyed`](Self::keyed), for options with [more than a label](OptionLabel).
    pub fn keyed_detailed<K: Into<AttrValue>>(
        options: impl IntoIterator<Item = (K, T, OptionLabel)>,
    ) -> Result<Self, OptionsError> {
        let choice = |(key, value, label): (K, T, OptionLabel)| label.into_choice(key.into(), Rc::new(value));
        Self::checked(in_groups(options.into_iter().map(choice).collect()))
    }

    #[doc(hidden)]
    pub fn __literal(options: Vec<(&'static str, T, OptionLabel)>) -> Self {
        let choice = |(spelling, value, label): (_, T, OptionLabel)| {
            label.into_choice(key_from(spelling).into(), Rc::new(value))
        };
        Self::unchecked(in_groups(options.into_iter().map(choice).collect()))
    }
}

/// The options, with those of each group together.
pub(crate) fn in_groups(choices: Vec<Choice>) -> Choices {
    if DETAILS.is_on() { gather(choices, |choice| choice.group().cloned()) } else { choices }.into()
}

/// Moves each item that has a group to the end of those before it in that group. The rest keep their order.
pub(crate) fn gather<T>(items: Vec<T>, group_of: impl Fn(&T) -> Option<AttrValue>) -> Vec<T> {
    let mut runs: Vec<(Option<AttrValue>, Vec<T>)> = Vec::new();
    for item in items {
        let group = group_of(&item);
        let looked_at = if group.is_some() { runs.len() } else { 1 };
        match runs.iter_mut().rev().take(looked_at).find(|(name, _)| *name == group) {
            Some((_, run)) => run.push(item),
            None => runs.push((group, vec![item])),
        }
    }
    runs.into_iter().flat_map(|(_, run)| run).collect()
}
