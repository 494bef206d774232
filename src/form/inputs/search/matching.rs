//! Finds options by what is typed, without regard to case or accents.

use crate::form::inputs::choices::{Detailed, gather};
use crate::form::model::{Choice, Choices};
use crate::keys::fold;

/// Options, with their names in the form in which they are compared.
pub(super) struct Index {
    pub choices: Choices,
    names: Vec<Names>,
}

struct Names {
    label: String,
    synonyms: Vec<String>,
}

/// How well an option matches, best first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    Label,
    Synonym,
    StartOfLabel,
    StartOfWord,
    Within,
}

const RANKS: usize = Rank::Within as usize + 1;

impl Index {
    pub fn new(choices: Choices) -> Self {
        let names = |choice: &Choice| Names {
            label: comparable(&choice.label),
            synonyms: choice.details().iter().flat_map(|it| &it.synonyms).map(|name| comparable(name)).collect(),
        };
        Self { names: choices.iter().map(names).collect(), choices }
    }

    /// The `most` best matches with those of a group together, and how many there are in all.
    ///
    /// Each typed word must stand somewhere in the option's label or synonyms.
    pub fn search(&self, typed: &str, most: usize) -> (Vec<&Choice>, usize) {
        let query = comparable(typed);
        if query.is_empty() {
            return (self.choices.iter().take(most).collect(), self.choices.len());
        }
        let words: Vec<_> = query.split(' ').collect();
        let mut ranked: [Vec<&Choice>; RANKS] = Default::default();
        for (choice, names) in self.choices.iter().zip(&self.names) {
            if let Some(rank) = names.rank(&query, &words) {
                ranked[rank as usize].push(choice);
            }
        }
        let best = ranked.iter().flatten().take(most).copied().collect();
        (gather(best, |choice| choice.group().cloned()), ranked.iter().map(Vec::len).sum())
    }

    /// The one option that has this text as its label, or else as a synonym. Where two have, it means neither.
    pub fn named(&self, typed: &str) -> Option<&Choice> {
        let query = comparable(typed);
        let (mut by_label, mut by_synonym) = (Vec::new(), Vec::new());
        for (choice, names) in self.choices.iter().zip(&self.names) {
            if names.label == query {
                by_label.push(choice);
            } else if names.synonyms.contains(&query) {
                by_synonym.push(choice);
            }
        }
        let mut found = if by_label.is_empty() { by_synonym } else { by_label };
        if found.len() > 1 {
            // Case and accents may tell them apart.
            found.retain(|choice| choice.label == typed.trim());
        }
        if let [only] = found[..] { Some(only) } else { None }
    }
}

impl Names {
    fn rank(&self, query: &str, words: &[&str]) -> Option<Rank> {
        let mut worst = Rank::StartOfWord;
        for word in words {
            let mut best = place_in(&self.label, word);
            for synonym in &self.synonyms {
                best = [best, place_in(synonym, word)].into_iter().flatten().min();
            }
            worst = worst.max(best?);
        }
        Some(if self.label == query {
            Rank::Label
        } else if self.synonyms.iter().any(|synonym| synonym == query) {
            Rank::Synonym
        } else if self.label.starts_with(query) {
            Rank::StartOfLabel
        } else {
            worst
        })
    }
}

/// The best place at which `word` stands in `name`. `str::find` would prepare a searcher for each of thousands of names.
fn place_in(name: &str, word: &str) -> Option<Rank> {
    let (name, word) = (name.as_bytes(), word.as_bytes());
    let (first, last_start) = (*word.first()?, name.len().checked_sub(word.len())?);
    let (mut found, mut start) = (None, 0);
    while start <= last_start {
        if name[start] == first && name[start..].starts_with(word) {
            if start == 0 || matches!(name[start - 1], b' ' | b'(' | b'\'' | b'/') {
                return Some(Rank::StartOfWord);
            }
            found = Some(Rank::Within);
        }
        start += 1;
    }
    found
}

/// Text in lower case and without accents, in which a hyphen or a comma is a space, and every apostrophe is straight.
pub(super) fn comparable(text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    let add = |letter| match letter {
        ' ' | ',' | '-' | '\u{2010}'..='\u{2014}' if plain.is_empty() || plain.ends_with(' ') => {}
        ' ' | ',' | '-' | '\u{2010}'..='\u{2014}' => plain.push(' '),
        '‘' | '’' | 'ʼ' | 'ʻ' => plain.push('\''),
        other => plain.push(other),
    };
    // Most names are ASCII, for which this is several times as quick.
    if text.bytes().all(|byte| matches!(byte, b' '..=b'~')) {
        text.bytes().map(|byte| char::from(byte.to_ascii_lowercase())).for_each(add);
    } else {
        fold(text).for_each(add);
    }
    plain.truncate(plain.trim_end().len());
    plain
}
