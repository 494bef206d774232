//! What a word in a date may mean.

use std::cmp::Ordering;

use super::Locale;
use super::cldr::words;
use super::spelling::{abbreviates, after_name, is_letter, split_while};
use super::vocabulary::Vocabulary;

/// These are read in every locale.
const EVERYWHERE: [&Vocabulary; 5] = [words::EN, words::FR, words::DE, words::ES, words::AR];

/// What people write and CLDR doesn't list. It is read in every locale, but only in full.
const UNLISTED: &Vocabulary = &Vocabulary {
    pattern: "",
    months: "Jaenner;Feber;Maerz|Mrz;;;يونيه;يوليه;;;;;",
    weekdays: ";;;;;Sonnabend;",
    fillers: "the|of|le|am|den|der|el|de|del|º|من|r|roku|года|року|го|ngày|年|년",
    eras: "",
};

/// The names of the Hijri, Buddhist, Japanese and Minguo years.
const OTHER_ERAS: &str = "AH|هـ|พ.ศ.|令和|平成|昭和|民國|民国";

/// Everything that one word may be: `mar` is both March and Tuesday in Spanish.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Meaning {
    /// One bit for each month, from January.
    months: u16,
    /// The same, for the months that it names in the locale's own language.
    own_months: u16,
    /// One bit for each weekday, from Monday.
    pub weekdays: u16,
    pub is_filler: bool,
    pub is_gregorian_era: bool,
    pub is_other_era: bool,
}

/// One spelling of a word.
type Name = (&'static str, Meaning);

impl Meaning {
    /// The meaning of the word that a folded text starts with, and the text after it. An unknown word means nothing.
    pub fn read(text: &str, locale: Locale) -> (Self, &str) {
        let (word, after_word) = split_while(text, is_letter);
        let own = || names(locale.vocabulary()).map(|(name, it)| (name, Self { own_months: it.months, ..it }));
        let shared = || EVERYWHERE.into_iter().flat_map(names);
        let other_eras = OTHER_ERAS.split('|').map(|name| (name, Self { is_other_era: true, ..Self::default() }));

        // These may run into the next word: Thai and Chinese leave no spaces, and Hebrew joins a word to the month.
        let local = matches(text, own().chain(names(UNLISTED)).chain(other_eras));
        let is_whole = |(rest, _): &(&str, Self)| !rest.starts_with(is_letter);
        let whole = longest(local.iter().copied().chain(matches(text, shared())).filter(is_whole));
        let joined = longest(local.into_iter());
        if let Some((rest, meaning)) = whole.or(joined).filter(|(rest, _)| rest.len() < after_word.len()) {
            return (meaning, rest);
        }
        let meaning = whole.map_or_else(Self::default, |(_, it)| it).or_shortened(word, own().chain(shared()));
        match joined {
            Some((rest, start)) if meaning == Self::default() => (start, rest),
            _ => (meaning, after_word),
        }
    }

    /// A month whose name starts with a number, as Mongolian's do, and the text after it.
    pub fn read_numbered_month(text: &str, locale: Locale) -> Option<(Self, &str)> {
        longest(matches(text, months(locale.vocabulary())).into_iter()).map(|(rest, meaning)| (meaning, rest))
    }

    /// The month, from 1. The locale's own language decides, and `jui`, which could be two months, is neither.
    pub fn month(self) -> Option<u32> {
        let months = if self.own_months == 0 { self.months } else { self.own_months };
        months.is_power_of_two().then(|| months.trailing_zeros() + 1)
    }

    fn or(self, other: Self) -> Self {
        Self {
            months: self.months | other.months,
            own_months: self.own_months | other.own_months,
            weekdays: self.weekdays | other.weekdays,
            is_filler: self.is_filler || other.is_filler,
            is_gregorian_era: self.is_gregorian_era || other.is_gregorian_era,
            is_other_era: self.is_other_era || other.is_other_era,
        }
    }

    /// Adds the months of which the word is three letters or more, and the weekdays of which it is two or more.
    fn or_shortened(mut self, word: &str, names: impl Iterator<Item = Name>) -> Self {
        let length = word.chars().count();
        for (_, longer) in names.filter(|(name, _)| abbreviates(word, name)) {
            self.months |= if length >= 3 { longer.months } else { 0 };
            self.weekdays |= if length >= 2 { longer.weekdays } else { 0 };
        }
        self
    }
}

fn names(vocabulary: &'static Vocabulary) -> impl Iterator<Item = Name> {
    let filler = Meaning { is_filler: true, ..Meaning::default() };
    let weekdays =
        numbered(vocabulary.weekdays).map(|(name, weekdays)| (name, Meaning { weekdays, ..Meaning::default() }));
    let fillers = vocabulary.fillers.split('|').map(move |name| (name, filler));
    let eras = vocabulary.eras.split('|').map(move |name| (name, Meaning { is_gregorian_era: true, ..filler }));
    months(vocabulary).chain(weekdays).chain(fillers).chain(eras)
}

fn months(vocabulary: &'static Vocabulary) -> impl Iterator<Item = Name> {
    numbered(vocabulary.months).map(|(name, months)| (name, Meaning { months, ..Meaning::default() }))
}

/// Each spelling in a list, with the bit for its place.
fn numbered(list: &'static str) -> impl Iterator<Item = (&'static str, u16)> {
    list.split(';').enumerate().flat_map(|(at, spellings)| spellings.split('|').map(move |name| (name, 1 << at)))
}

/// For each name that the text starts with, what is left of the text and what the name means.
fn matches(text: &str, names: impl Iterator<Item = Name>) -> Vec<(&str, Meaning)> {
    names.filter_map(|(name, meaning)| Some((after_name(text, name)?, meaning))).collect()
}

/// The match that takes the most text, with the meanings of all that take as much.
fn longest<'a>(matches: impl Iterator<Item = (&'a str, Meaning)>) -> Option<(&'a str, Meaning)> {
    matches.reduce(|best, other| match other.0.len().cmp(&best.0.len()) {
        Ordering::Less => other,
        Ordering::Equal => (best.0, best.1.or(other.1)),
        Ordering::Greater => best,
    })
}
