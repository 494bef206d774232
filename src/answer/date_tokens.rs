//! Divides a typed date into numbers and words.

use super::calendar_words::Meaning;
use super::calendars::{self, NONE};
use super::characters::{simplify, value};
use super::spelling::{fold, is_letter, is_separator, split_while};
use super::{Locale, ReadError};

/// No language needs more for a date, and each one costs a search of the vocabularies.
const MOST_TOKENS: usize = 12;

/// Room for the longest date in bytes, several times over.
const LONGEST_DATE: usize = 500;

/// What the text beside a number says that it is.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Mark {
    None,
    /// `5th` or `5日`.
    Day,
    /// `3月`.
    Month,
}

pub(super) struct Numeral {
    pub digits: String,
    pub mark: Mark,
}

#[derive(Default)]
pub(super) struct Tokens {
    pub numerals: Vec<Numeral>,
    pub words: Vec<Meaning>,
}

impl Tokens {
    /// Fails for a year of another calendar here, since its months and days would give a less helpful error.
    pub fn of(typed: &str, locale: Locale) -> Result<Self, ReadError> {
        let simple = simplify(typed);
        if simple.len() > LONGEST_DATE {
            return Err(ReadError::NotADate);
        }
        let text: String = simple.chars().filter_map(fold).collect();
        let mut tokens = Self::default();
        let mut rest = text.trim_start_matches(is_separator);
        while !rest.is_empty() {
            if tokens.numerals.len() + tokens.words.len() == MOST_TOKENS {
                return Err(ReadError::NotADate);
            }
            rest = tokens.take(rest, locale).trim_start_matches(is_separator);
        }
        if tokens.is_of_other_calendar(typed, locale) { Err(ReadError::NotGregorian) } else { Ok(tokens) }
    }

    /// The one number of a text that says nothing else.
    pub fn lone_numeral(&self) -> Option<&Numeral> {
        let [numeral] = &*self.numerals else { return None };
        self.words.iter().all(|word| word.is_filler).then_some(numeral)
    }

    /// Takes the first number or word, and gives what follows it.
    fn take<'a>(&mut self, text: &'a str, locale: Locale) -> &'a str {
        let (digits, after_digits) = split_while(text, |c| c.is_ascii_digit());
        let word = if digits.is_empty() {
            Some(Meaning::read(text, locale))
        } else {
            Meaning::read_numbered_month(text, locale)
        };
        if let Some((meaning, after_word)) = word {
            self.words.push(meaning);
            return after_word;
        }
        let (mark, rest) = split_mark(after_digits, locale);
        self.numerals.push(Numeral { digits: digits.to_owned(), mark });
        rest
    }

    fn is_of_other_calendar(&self, typed: &str, locale: Locale) -> bool {
        let names_other_era = |word: &Meaning| word.is_other_era && !word.is_filler && word.weekdays == 0;
        let by_script = typed.chars().fold(NONE, |all, c| all | calendars::of_script(c));
        let mut years = self.numerals.iter().filter(|it| it.digits.len() == 4).map(|it| value(&it.digits) as i32);
        let is_doubtful = years.any(|year| locale.doubts_year(year) || by_script & calendars::of_year(year) != NONE);
        self.words.iter().any(names_other_era) || (is_doubtful && !self.words.iter().any(|word| word.is_gregorian_era))
    }
}

fn split_mark(text: &str, locale: Locale) -> (Mark, &str) {
    let (ending, after_ending) = split_while(text, is_letter);
    if matches!(ending, "st" | "nd" | "rd" | "th" | "er" | "e" | "o" | "ro" | "º" | "°") {
        return (Mark::Day, after_ending);
    }
    let text = text.trim_ascii_start();
    let mut after_mark = text.chars();
    let mark = match after_mark.next() {
        Some('日' | '号' | '號' | '일') => Mark::Day,
        Some('月' | '월') => Mark::Month,
        _ => return (Mark::None, text),
    };
    // The same characters start the names of Sunday and Monday.
    let (word, after_word) = Meaning::read(text, locale);
    let is_weekday = word.weekdays != 0 && after_word.len() < after_mark.as_str().len();
    if is_weekday { (Mark::None, text) } else { (mark, after_mark.as_str()) }
}
