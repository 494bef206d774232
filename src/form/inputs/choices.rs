//! What selects, radio groups and checkbox groups have in common.

mod description;
mod label;
mod select;
mod tick_boxes;

use std::rc::Rc;

pub(super) use description::Description;
pub use label::OptionLabel;
pub(super) use label::{Detailed, gather, in_groups};
pub(super) use select::{select_options, starting_as_marked};
pub(super) use tick_boxes::{TickBoxes, read_options, write_options};
use yew::AttrValue;

use super::tick_box::keys;
use crate::answer::clean_text;
use crate::form::define::Input;
use crate::form::input_type::{InputContext, InputType, Saved, Sent, Wording};
use crate::form::model::kind::Kind;
use crate::form::model::{Choice, Choices, Options, RawAnswer};
use crate::strings::{Phrase, Strings};

/// The key of a starting value that is no longer an option. No option can have it, so the person is asked again.
pub(super) const GONE: &str = "\rgone";

/// Where a field's options come from.
pub(super) enum Source<T> {
    Fixed(Choices),
    /// A value needs a key before its options have arrived.
    Loaded {
        key_of: fn(&T) -> String,
    },
}

impl<T: PartialEq + 'static> Source<T> {
    /// `None` while the options have yet to load.
    pub fn choices<'a>(&'a self, context: &InputContext<'a>) -> Option<&'a Choices> {
        match self {
            Self::Fixed(choices) => Some(choices),
            Self::Loaded { .. } => context.loaded(),
        }
    }

    /// The options, of which there are none until they have loaded.
    pub fn present<'a>(&'a self, context: &InputContext<'a>) -> &'a [Choice] {
        self.choices(context).map_or(&[], |choices| choices)
    }

    /// Whether the handle may set a value. Options that load are not known yet.
    pub fn can_hold(&self, value: &T) -> bool {
        match self {
            Self::Fixed(choices) => choice_of(choices, value).is_some_and(|choice| !choice.is_disabled()),
            Self::Loaded { .. } => true,
        }
    }

    pub fn key_of(&self, value: &T) -> AttrValue {
        match self {
            Self::Fixed(choices) => choice_of(choices, value).map_or(GONE.into(), |choice| choice.key.clone()),
            Self::Loaded { key_of } => key_of(value).into(),
        }
    }

    /// Whether a draft's key may be an option. Options that load are not known yet; the field judges it when they are.
    pub fn may_have(&self, key: &str, context: &InputContext<'_>) -> bool {
        self.choices(context).is_none_or(|choices| with_key(choices, key).is_some_and(|it| !it.is_disabled()))
    }

    /// Says that no options were loaded.
    pub fn note(&self, context: &InputContext<'_>) -> Option<Wording> {
        self.choices(context)?.is_empty().then(|| Wording::new(context.strings().get(Phrase::NoOptions)))
    }
}

/// The options that an app's loader gives. Having none is no failure, but having two with one key is.
pub(super) fn into_choices<T, L, E>(loaded: Result<Vec<(T, L)>, E>) -> Result<Choices, ()>
where
    T: PartialEq + ToString + 'static,
    L: Into<AttrValue>,
{
    match loaded {
        Ok(options) if options.is_empty() => Ok(Choices::default()),
        Ok(options) => Options::new(options).map(|options| options.choices).map_err(drop),
        Err(_) => Err(()),
    }
}

/// As [`into_choices`], for options with details.
pub(super) fn into_detailed_choices<T, E>(loaded: Result<Vec<(T, OptionLabel)>, E>) -> Result<Choices, ()>
where
    T: PartialEq + ToString + 'static,
{
    match loaded {
        Ok(options) if options.is_empty() => Ok(Choices::default()),
        Ok(options) => Options::detailed(options).map(|options| options.choices).map_err(drop),
        Err(_) => Err(()),
    }
}

pub(super) fn choice_of<'a, T: PartialEq + 'static>(choices: &'a [Choice], value: &T) -> Option<&'a Choice> {
    choices.iter().find(|choice| choice.value.downcast_ref() == Some(value))
}

pub(super) fn with_key<'a>(choices: &'a [Choice], key: &str) -> Option<&'a Choice> {
    choices.iter().find(|choice| choice.key == key)
}

pub(super) fn save_keys(answer: &RawAnswer) -> Saved {
    Saved::Chosen(keys(answer).map(str::to_owned).collect())
}

/// The keys in a draft. If the field used to take text, that may be one.
pub(super) fn saved_keys(saved: &Saved) -> Option<Vec<String>> {
    match saved {
        Saved::Chosen(keys) => Some(keys.clone()),
        other => Some(vec![clean_text(other.typed()?)]),
    }
}

/// The keys in what was sent for a field that takes several, one a line.
pub(super) fn receive_keys(sent: &[Sent]) -> Option<RawAnswer> {
    let items = sent.iter().flat_map(|sent| match sent {
        Sent::List(items) => items.as_slice(),
        single => std::slice::from_ref(single),
    });
    let keys = items.map(|item| item.spelling().filter(|key| !key.contains('\n')));
    Some(RawAnswer::new(keys.collect::<Option<Vec<_>>>()?.join("\n")))
}

/// Refuses options that no control would let a person choose: one that is disabled, or an exclusive one among others.
/// `count` is how many values are chosen, with any that are no options.
pub(super) fn check_chosen(chosen: &[&Choice], count: usize, strings: &Strings) -> Result<(), AttrValue> {
    for choice in chosen {
        if choice.is_disabled() {
            return Err(strings.fill(Phrase::OptionUnavailable, &[&choice.label]));
        }
        if choice.is_exclusive() && count > 1 {
            return Err(strings.fill(Phrase::OnlyAlone, &[&choice.label]));
        }
    }
    Ok(())
}

/// What a field of options offers. Its builder methods find this in the field's settings.
pub(super) struct Offer<T> {
    pub source: Source<T>,
    pub may_be_blank: bool,
}

impl<T: 'static> Offer<T> {
    /// A field whose type `make` gives.
    pub fn into_input<K: Kind, P, I: InputType>(self, label: AttrValue, make: fn(Rc<Self>) -> I) -> Input<K, P> {
        let offer = Rc::new(self);
        let mut input = Input::of_type(label, make(offer.clone()));
        input.field.settings = Some(offer);
        input
    }

    pub fn of<K, P, Used>(input: &Input<K, P, Used>) -> Option<Rc<Self>> {
        input.field.settings.clone()?.downcast().ok()
    }

    pub fn loaded() -> Self
    where
        T: ToString,
    {
        Self { source: Source::Loaded { key_of: T::to_string }, may_be_blank: true }
    }
}
