//! What a combobox is given.

use std::rc::Rc;

use yew::{AttrValue, Callback, Html};

use crate::answer::clean_text;
use crate::class_names::ClassMap;
use crate::form::inputs::choices::Detailed;
use crate::form::inputs::search::matching::comparable;
use crate::form::inputs::search::picked::Picked;
use crate::form::inputs::search::settings::Settings;
use crate::form::model::{Choice, Choices};
use crate::strings::Strings;

type Work = Box<dyn FnOnce()>;

/// All that a field, or the app, says of a combobox at one render.
pub(in crate::form::inputs::search) struct Setup {
    pub id: AttrValue,
    pub name: Option<AttrValue>,
    pub label: AttrValue,
    pub described_by: Option<AttrValue>,
    pub placeholder: Option<AttrValue>,
    pub autocomplete: Option<AttrValue>,
    pub classes: ClassMap,
    pub strings: Strings,
    pub required: bool,
    pub invalid: bool,
    pub disabled: bool,
    pub read_only: bool,
    /// The field is loading its options, or looking up its answer.
    pub pending: bool,
    pub may_be_blank: bool,
    /// In a plain form, the button that posts what was typed. It is there if a select alone won't do.
    pub post_button: Option<Html>,
    /// `None` until they have loaded.
    pub choices: Option<Choices>,
    pub settings: Rc<Settings>,
    pub picked: Picked,
    pub on_input: Callback<Picked>,
    /// Runs work that may move the page, once no pointer is down.
    pub after_press: Box<dyn Fn(Work)>,
}

impl Setup {
    pub fn is_locked(&self) -> bool {
        self.disabled || self.read_only
    }

    /// Whether there is a list to browse. Plain tags have none.
    pub fn has_options(&self) -> bool {
        !self.settings.takes_free_text
            || self.settings.fetcher.is_some()
            || self.choices.as_ref().is_none_or(|choices| !choices.is_empty())
    }

    /// How a chosen key is shown. One that is no longer an option can't be.
    pub fn shown(&self, key: &AttrValue) -> Option<Choice> {
        let own_words = || self.settings.takes_other(key).then(|| Choice::new(key.clone(), key.clone(), Rc::new(())));
        self.option(key).or_else(own_words)
    }

    pub fn option(&self, key: &str) -> Option<Choice> {
        self.settings.option(self.choices.as_deref().unwrap_or_default(), key)
    }

    /// The text that belongs in the box.
    pub fn text_for(&self, picked: &Picked) -> String {
        match picked.keys.first().and_then(|key| self.shown(key)) {
            Some(choice) if !self.settings.takes_several && !picked.has_text() => choice.label.to_string(),
            _ => picked.typed.clone(),
        }
    }

    /// The answer without the options that have gone, which nobody could see or remove.
    pub fn as_shown(&self, mut picked: Picked) -> Picked {
        picked.keys.retain(|key| self.choices.is_none() || self.shown(key).is_some());
        picked
    }

    /// The answer once `choice` is chosen.
    pub fn with(&self, picked: Picked, choice: &Choice) -> Picked {
        let mut keys = self.as_shown(picked).keys;
        let can_stay = |key: &AttrValue| !self.option(key).is_some_and(|other| other.is_exclusive());
        keys.retain(|key| {
            *key == choice.key || (self.settings.takes_several && !choice.is_exclusive() && can_stay(key))
        });
        if !keys.contains(&choice.key) {
            keys.push(choice.key.clone());
        }
        Picked { keys, typed: String::new() }
    }

    /// The typed text as a tag. If one that differs only in case or accents is there already, it is that one.
    pub fn tag(&self, picked: &Picked) -> Choice {
        let text = comparable(&picked.typed);
        let same = picked.keys.iter().find(|key| comparable(key) == text && !text.is_empty()).cloned();
        let key = same.unwrap_or_else(|| clean_text(&picked.typed).into());
        self.option(&key).unwrap_or_else(|| Choice::new(key.clone(), key, Rc::new(())))
    }
}
