//! Turns the answer of a searchable select into values, and back.

use std::cell::RefCell;
use std::rc::Rc;

use yew::AttrValue;

use super::fetching::OptionSearch;
use super::free_text::FreeText;
use super::picked::Picked;
use super::settings::Settings;
use crate::answer::{clean_identifier, clean_text};
use crate::form::inputs::choices::{GONE, Offer, Source, check_chosen, choice_of};
use crate::form::model::{Choice, Choices};
use crate::strings::{Phrase, Strings};

/// A searchable select of `T`s. Its builder methods find this in the field's settings.
#[derive(Clone)]
pub(super) struct Picker<T> {
    pub offer: Rc<Offer<T>>,
    pub settings: Rc<Settings>,
    /// Reads a key that is not among the options: free text, or that of a fetched option.
    pub others: Option<FreeText<T>>,
    /// The texts with which it was last read. A check comes straight after a read, and is given none of its own.
    pub strings: Rc<RefCell<Strings>>,
}

impl<T: Clone + PartialEq + 'static> Picker<T> {
    pub fn new(offer: Rc<Offer<T>>, takes_several: bool) -> Self {
        let settings = Rc::new(Settings { takes_several, ..Settings::default() });
        Self { offer, settings, others: None, strings: Rc::default() }
    }

    pub fn of_fixed(choices: Choices, takes_several: bool) -> Self {
        Self::new(Rc::new(Offer { source: Source::Fixed(choices), may_be_blank: true }), takes_several)
    }

    pub fn settings_mut(&mut self) -> &mut Settings {
        Rc::make_mut(&mut self.settings)
    }

    pub fn take_free_text(&mut self, free_text: FreeText<T>) {
        self.settings_mut().takes_free_text = true;
        self.others = Some(free_text);
    }

    pub fn fetch_with(&mut self, search: OptionSearch<T>) {
        self.settings_mut().fetcher = Some(search.fetcher);
        self.others = Some(search.keys);
    }

    /// The values of the options in their order, and then any others. Typed text counts if it names an option.
    pub fn values(&self, mut picked: Picked, choices: &Choices, strings: &Strings) -> Result<Vec<T>, AttrValue> {
        let refusal = || strings.get(Phrase::NotAnOption);
        if picked.has_text() {
            let key = match self.settings.index_of(choices).named(&picked.typed) {
                Some(choice) => choice.key.clone(),
                None if self.settings.takes_free_text => clean_text(&picked.typed).into(),
                None => return Err(refusal()),
            };
            if !picked.has(&key) {
                picked.keys.push(key);
            }
        }
        let (mut positions, mut others) = (Vec::new(), Vec::new());
        for key in &picked.keys {
            match (choices.iter().position(|choice| choice.key == *key), &self.others) {
                (Some(position), _) => positions.insert(positions.partition_point(|it| *it < position), position),
                (None, Some(reader)) if self.settings.takes_other(key) => {
                    let value = (reader.parse)(&self.clean_key(key));
                    others.push(value.map_err(|message| message.map_or_else(refusal, AttrValue::from))?);
                }
                (None, _) => return Err(refusal()),
            }
        }
        // Free text may spell an option's value in another way than its key does.
        let mut chosen: Vec<&Choice> = positions.into_iter().map(|position| &choices[position]).collect();
        let mut values: Vec<T> = chosen.iter().filter_map(|choice| choice.value.downcast_ref().cloned()).collect();
        for value in others {
            if !values.contains(&value) {
                chosen.extend(choice_of(choices, &value));
                values.push(value);
            }
        }
        check_chosen(&chosen, values.len(), strings)?;
        Ok(values)
    }

    pub fn key_of(&self, value: &T) -> AttrValue {
        match (self.offer.source.key_of(value), &self.others) {
            (key, Some(others)) if key == GONE => self.clean_key(&(others.spell)(value)).into(),
            (key, _) => key,
        }
    }

    /// The app looks a fetched option up by its key, whose accents must stay as the app spelled them.
    fn clean_key(&self, key: &str) -> String {
        if self.settings.fetcher.is_some() { clean_identifier(key) } else { clean_text(key) }
    }

    pub fn picked(&self, values: &[T]) -> Picked {
        Picked { keys: values.iter().map(|value| self.key_of(value)).collect(), typed: String::new() }
    }

    pub fn can_hold(&self, value: &T) -> bool {
        self.offer.source.can_hold(value) || (self.others.is_some() && self.offer.source.key_of(value) == GONE)
    }
}
