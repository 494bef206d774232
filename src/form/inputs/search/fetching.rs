//! Options that are fetched as one types.

use std::cell::RefCell;
use std::fmt;
use std::pin::Pin;
use std::rc::Rc;
use std::str::FromStr;
use std::time::Duration;

use yew::AttrValue;

use super::free_text::FreeText;
use crate::form::inputs::choices::{OptionLabel, check_chosen, into_detailed_choices, with_key};
use crate::form::model::{Choice, Choices};
use crate::form::schema::Outcome;
use crate::strings::{Phrase, Strings};
use crate::util::markup::in_browser;

/// A server may keep a form for as long as it runs, so it remembers only so many labels.
const MOST_KNOWN_ON_A_SERVER: usize = 1000;

type Reply<T> = Pin<Box<dyn Future<Output = Result<T, ()>>>>;
type Ask<T> = Rc<dyn Fn(&str) -> Reply<T>>;

/// How to fetch options as one types, for [`Input::fetched_select`](crate::Input::fetched_select) and a
/// [`Combobox`](crate::Combobox). Each value's text is its key.
///
/// ```
/// use yew_form_stepper::{OptionSearch, prelude::*};
///
/// # async fn search_cities(_: String) -> Result<Vec<(u32, String)>, ()> { Ok(vec![]) }
/// # async fn name_of_city(_: u32) -> Result<Option<String>, ()> { Ok(None) }
/// Input::fetched_select("City", OptionSearch::new(search_cities, name_of_city).min_chars(2));
/// ```
#[must_use]
pub struct OptionSearch<T> {
    pub(super) fetcher: Fetcher,
    pub(super) keys: FreeText<T>,
}

impl<T: Clone + PartialEq + FromStr + ToString + 'static> OptionSearch<T> {
    /// `search` gives the values and labels that match some text, best first. `find` gives the label of one value, or
    /// `None` if it is no option. A label is text or an [`OptionLabel`].
    ///
    /// `find` is asked about a value that no search gave: one from a draft, a prefill or the handle, and on a server
    /// every one. So it decides what a form accepts.
    pub fn new<L, M, E, X, S, F>(search: impl Fn(String) -> S + 'static, find: impl Fn(T) -> F + 'static) -> Self
    where
        L: Into<OptionLabel>,
        M: Into<OptionLabel>,
        S: Future<Output = Result<Vec<(T, L)>, E>> + 'static,
        F: Future<Output = Result<Option<M>, X>> + 'static,
    {
        let search = move |text: &str| -> Reply<Choices> {
            let reply = search(text.to_owned());
            let labelled = |found: Vec<(T, L)>| found.into_iter().map(|(value, label)| (value, label.into())).collect();
            Box::pin(async move { into_detailed_choices(reply.await.map(labelled)) })
        };
        let find = move |key: &str| -> Reply<Option<Choice>> {
            let Ok(value) = key.parse::<T>() else { return Box::pin(async { Ok(None) }) };
            let (key, reply) = (AttrValue::from(key.to_owned()), find(value.clone()));
            Box::pin(async move {
                Ok(reply.await.map_err(drop)?.map(|label| label.into().into_choice(key, Rc::new(value))))
            })
        };
        let fetcher = Fetcher {
            search: Rc::new(search),
            find: Rc::new(find),
            debounce: Duration::from_millis(300),
            timeout: Duration::from_secs(10),
            min_chars: 1,
            known: Rc::default(),
            found: Rc::default(),
        };
        Self { fetcher, keys: FreeText::of_keys() }
    }
}

impl<T> OptionSearch<T> {
    /// How long typing must pause before a search starts. The default is 300 ms.
    pub fn debounce(mut self, pause: Duration) -> Self {
        self.fetcher.debounce = pause;
        self
    }

    /// How long a reply may take before it counts as failed. The default is 10 s.
    pub fn timeout(mut self, limit: Duration) -> Self {
        self.fetcher.timeout = limit;
        self
    }

    /// How many characters a search needs. The default is 1. With 0, opening the list searches for the empty text.
    pub fn min_chars(mut self, least: usize) -> Self {
        self.fetcher.min_chars = least;
        self
    }
}

impl<T> Clone for OptionSearch<T> {
    fn clone(&self) -> Self {
        Self { fetcher: self.fetcher.clone(), keys: self.keys.clone() }
    }
}

/// A search is equal to its own clones.
impl<T> PartialEq for OptionSearch<T> {
    fn eq(&self, other: &Self) -> bool {
        let settings = |it: &Fetcher| (it.min_chars, it.debounce, it.timeout);
        Rc::ptr_eq(&self.fetcher.known, &other.fetcher.known) && settings(&self.fetcher) == settings(&other.fetcher)
    }
}

impl<T> fmt::Debug for OptionSearch<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("OptionSearch").field("min_chars", &self.fetcher.min_chars).finish_non_exhaustive()
    }
}

/// An [`OptionSearch`] with its value's type erased.
#[derive(Clone)]
pub(super) struct Fetcher {
    pub search: Ask<Choices>,
    find: Ask<Option<Choice>>,
    pub debounce: Duration,
    pub timeout: Duration,
    pub min_chars: usize,
    /// The options that were chosen or found, for their labels.
    known: Rc<RefCell<Vec<Choice>>>,
    /// The texts that a server has searched for, each with the options for its plain form to list.
    pub found: Rc<RefCell<Vec<(String, Choices)>>>,
}

impl Fetcher {
    pub fn found_for(&self, text: &str) -> Option<Choices> {
        self.found.borrow().iter().find(|(sought, _)| sought == text).map(|(_, found)| found.clone())
    }

    pub fn known(&self, key: &str) -> Option<Choice> {
        with_key(&self.known.borrow(), key).cloned()
    }

    pub fn remember(&self, choice: &Choice) {
        let mut known = self.known.borrow_mut();
        known.retain(|other| other.key != choice.key);
        if known.len() >= MOST_KNOWN_ON_A_SERVER && !in_browser() {
            known.remove(0);
        }
        known.push(choice.clone());
    }

    /// The option with a key. A server asks each time, since what it remembers may be old or another person's.
    pub async fn look_up(&self, key: &str) -> Result<Option<Choice>, ()> {
        if let Some(choice) = self.known(key).filter(|_| in_browser()) {
            return Ok(Some(choice));
        }
        Ok((self.find)(key).await?.inspect(|choice| self.remember(choice)))
    }

    /// Whether these keys can be chosen together.
    pub async fn check(self, keys: Vec<AttrValue>, strings: Strings) -> Outcome {
        let mut chosen = Vec::new();
        for key in keys {
            match self.look_up(&key).await {
                Ok(Some(choice)) => chosen.push(choice),
                Ok(None) => return Outcome::Refused(strings.get(Phrase::NotAnOption)),
                Err(()) => return Outcome::Failed,
            }
        }
        check_chosen(&Vec::from_iter(&chosen), chosen.len(), &strings)
            .map_or_else(Outcome::Refused, |()| Outcome::Passed)
    }
}
