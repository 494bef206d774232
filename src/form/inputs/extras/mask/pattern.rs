//! One shape that a masked text may have.

use super::characters::{is_content, is_filler, plain};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Takes {
    Digit,
    Letter,
    Either,
    Only(char),
}

/// The place of one letter or digit.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Place {
    separator_before: String,
    takes: Takes,
}

impl Place {
    /// The character as it is shown here, if it may stand here.
    fn fill(&self, character: char) -> Option<char> {
        let capital = character.to_ascii_uppercase();
        match self.takes {
            Takes::Digit => capital.is_ascii_digit().then_some(capital),
            Takes::Letter => capital.is_ascii_uppercase().then_some(capital),
            Takes::Either => Some(capital),
            Takes::Only(only) => plain(only).eq_ignore_ascii_case(&capital).then_some(only),
        }
    }
}

/// Where a text may have the pattern's own separators.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Separators {
    /// Only where the pattern has them, since `4/31` does not mean `43/1`.
    InPlace,
    /// Anywhere, since an edit has pushed them along.
    Displaced,
}

/// A text that fits a pattern, or the start of one.
pub(super) struct Fit {
    pub text: String,
    pub is_complete: bool,
    /// How many letters and digits the pattern has put before the typed ones.
    pub supplied: usize,
    /// What stands before the next letter or digit.
    pub next_separator: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Pattern {
    places: Vec<Place>,
    /// What follows the last place.
    ending: String,
    /// How many places a complete text fills.
    shortest: usize,
}

impl Pattern {
    pub fn new(pattern: &str) -> Self {
        let (mut places, mut separator) = (Vec::new(), String::new());
        let mut characters = pattern.chars();
        while let Some(character) = characters.next() {
            let takes = match character {
                '#' => Takes::Digit,
                'A' => Takes::Letter,
                '*' => Takes::Either,
                _ => {
                    let literal = if character == '\\' { characters.next().unwrap_or(character) } else { character };
                    if !is_content(literal) {
                        separator.push(literal);
                        continue;
                    }
                    Takes::Only(literal)
                }
            };
            places.push(Place { separator_before: std::mem::take(&mut separator), takes });
        }
        Self { shortest: places.len(), places, ending: separator }
    }

    pub fn allow_from(&mut self, count: usize) {
        self.shortest = count.max(1).min(self.places.len());
    }

    pub fn takes_only_digits(&self) -> bool {
        self.places.iter().all(|place| matches!(place.takes, Takes::Digit | Takes::Only('0'..='9')))
    }

    /// The shortest complete text, with a stand-in at each place.
    pub fn example(&self) -> String {
        let stand_in = |place: &Place| match place.takes {
            Takes::Digit => '0',
            Takes::Letter => 'A',
            Takes::Either => 'X',
            Takes::Only(only) => only,
        };
        let content: String = self.places.iter().take(self.shortest).map(stand_in).collect();
        self.fit(&content, 0, Separators::InPlace).map_or(content, |fit| fit.text)
    }

    /// How many fixed letters and digits it starts with, as a dialling code is.
    pub fn fixed_start(&self) -> usize {
        self.places.iter().take_while(|place| matches!(place.takes, Takes::Only(_))).count()
    }

    /// Lays `typed` out after the first `supplied` places, which are fixed. `None` if any of it would be lost.
    pub fn fit(&self, typed: &str, supplied: usize, separators: Separators) -> Option<Fit> {
        let mut text = String::new();
        for place in self.places.iter().take(supplied) {
            text.push_str(&place.separator_before);
            text.extend(if let Takes::Only(only) = place.takes { Some(only) } else { None });
        }
        let mut filled = supplied;
        for character in typed.chars().map(plain) {
            if character.is_ascii_alphanumeric() {
                let place = self.places.get(filled)?;
                text.push_str(&place.separator_before);
                text.push(place.fill(character)?);
                filled += 1;
            } else if !self.can_do_without(character, filled, separators) {
                return None;
            }
        }
        let next_separator = self.places.get(filled).map(|place| place.separator_before.clone());
        if next_separator.is_none() {
            text.push_str(&self.ending);
        }
        Some(Fit {
            text,
            is_complete: filled >= self.shortest,
            supplied,
            next_separator: next_separator.unwrap_or_default(),
        })
    }

    /// Whether a character that was typed before the place at `position` only separates.
    fn can_do_without(&self, character: char, position: usize, separators: Separators) -> bool {
        let separator_at = |position| self.places.get(position).map_or(&self.ending, |it: &Place| &it.separator_before);
        let is_at = |position| separator_at(position).chars().any(|own| plain(own) == character);
        let is_between = position > 0 && position < self.places.len();
        is_at(position)
            // At the start a dash is a minus sign.
            || (is_filler(character) && (character != '-' || position > 0 || separators == Separators::Displaced))
            || (matches!(character, '.' | '/') && is_between && !separator_at(position).is_empty())
            || (separators == Separators::Displaced && (0..=self.places.len()).any(is_at))
    }
}
