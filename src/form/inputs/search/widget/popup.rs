//! What an open combobox offers for the text in its box.

use std::rc::Rc;

use yew::AttrValue;

use super::list::{List, MOST_ROWS, Row};
use super::setup::Setup;
use crate::form::inputs::search::matching::Index;
use crate::form::inputs::search::picked::Picked;
use crate::form::model::{Choice, Choices};
use crate::strings::Phrase;

/// The options that there are to search, or why there are none.
#[derive(Clone)]
pub(super) enum Supply {
    Ready(Choices),
    NeedsText,
    Loading,
    Failed,
}

impl Supply {
    fn is_same(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Ready(ours), Self::Ready(theirs)) => Rc::ptr_eq(ours, theirs),
            _ => std::mem::discriminant(self) == std::mem::discriminant(other),
        }
    }

    /// The option that some text names.
    pub fn named(&self, setup: &Setup, text: &str) -> Option<Choice> {
        self.index(setup)?.named(text).cloned()
    }

    fn index(&self, setup: &Setup) -> Option<Rc<Index>> {
        if let Self::Ready(choices) = self { Some(setup.settings.index_of(choices)) } else { None }
    }
}

/// The list for one text and one supply of options.
pub(super) struct Popup {
    pub list: List,
    typed: String,
    supply: Supply,
}

impl Popup {
    pub fn new(setup: &Setup, picked: &Picked, supply: Supply) -> Self {
        let is_fetched = setup.settings.fetcher.is_some();
        let mut rows = Vec::new();
        // The first row is what Enter takes, which must be the text as typed unless that names an option.
        if setup.settings.takes_free_text && picked.has_text() && supply.named(setup, &picked.typed).is_none() {
            rows.push(Row::Tag(setup.tag(picked)));
        }
        let mut matches = 0;
        if let Some(index) = supply.index(setup) {
            // Fetched options have been matched already, in ways that only their source knows.
            let (found, count) = index.search(if is_fetched { "" } else { &picked.typed }, MOST_ROWS);
            rows.extend(found.into_iter().cloned().map(Row::Option));
            matches = count;
        }
        if is_fetched && matches!(supply, Supply::Failed) {
            rows.push(Row::Retry);
        }
        Self { list: List::new(rows, matches), typed: picked.typed.clone(), supply }
    }

    pub fn is_for_text(&self, picked: &Picked) -> bool {
        self.typed == picked.typed
    }

    pub fn is_for(&self, picked: &Picked, supply: &Supply) -> bool {
        self.is_for_text(picked) && self.supply.is_same(supply)
    }

    pub fn is_loading(&self) -> bool {
        matches!(self.supply, Supply::Loading)
    }

    /// The row that Enter takes while none is active: the best match for what was typed.
    pub fn suggested(&self) -> Option<usize> {
        self.list.first_enabled().filter(|_| self.list.active().is_none() && !self.typed.trim().is_empty())
    }

    /// The words beside the rows, or in their place.
    pub fn message(&self, Setup { strings, settings, .. }: &Setup) -> Option<AttrValue> {
        Some(match self.supply {
            Supply::NeedsText => strings.get(Phrase::TypeToSearch),
            Supply::Loading => strings.get(Phrase::Loading),
            Supply::Failed => strings.get(Phrase::LoadFailed),
            Supply::Ready(_) if self.list.len() == 0 => {
                settings.no_results.clone().unwrap_or_else(|| strings.get(Phrase::NoResults))
            }
            Supply::Ready(_) if self.list.is_cut_short() => {
                strings.fill(Phrase::MoreResults, &[&MOST_ROWS.to_string(), &self.list.matches.to_string()])
            }
            Supply::Ready(_) => return None,
        })
    }

    /// What a screen reader is told once typing pauses.
    pub fn summary(&self, setup: &Setup) -> AttrValue {
        match self.list.drawn().first() {
            _ if self.list.matches > 0 => setup.strings.fill(Phrase::Results, &[&self.list.matches.to_string()]),
            Some(Row::Tag(tag)) if matches!(self.supply, Supply::Ready(_)) => {
                setup.strings.fill(Phrase::AddTag, &[&tag.label])
            }
            _ => self.message(setup).unwrap_or_default(),
        }
    }
}
