//! How one searchable select searches, whatever the type of its values.

use std::cell::RefCell;
use std::rc::Rc;

use yew::AttrValue;

use super::fetching::Fetcher;
use super::matching::Index;
use crate::form::inputs::choices::with_key;
use crate::form::model::{Choice, Choices};

#[derive(Clone, Default)]
pub(super) struct Settings {
    pub takes_several: bool,
    pub takes_free_text: bool,
    pub no_results: Option<AttrValue>,
    pub fetcher: Option<Fetcher>,
    /// That of the options that were last searched.
    pub index: RefCell<Option<Rc<Index>>>,
}

impl Settings {
    /// The index is made when it is first needed, so a server makes none for an answer that is a key.
    pub fn index_of(&self, choices: &Choices) -> Rc<Index> {
        let mut index = self.index.borrow_mut();
        index.take_if(|index| !Rc::ptr_eq(&index.choices, choices));
        index.get_or_insert_with(|| Rc::new(Index::new(choices.clone()))).clone()
    }

    /// The option with a key, among `choices` or those that were fetched.
    pub fn option(&self, choices: &[Choice], key: &str) -> Option<Choice> {
        with_key(choices, key).cloned().or_else(|| self.fetcher.as_ref()?.known(key))
    }

    /// Whether a key that is not among the options at hand may still be an answer.
    pub fn takes_other(&self, key: &str) -> bool {
        (self.takes_free_text || self.fetcher.is_some()) && !key.starts_with('\r')
    }
}
