//! The words that one language writes dates with.

use std::fmt;

use chrono::{Datelike, NaiveDate};

/// In each list `|` divides the spellings of one word, and `;` one month or weekday from the next.
#[derive(PartialEq, Eq, Hash)]
pub(super) struct Vocabulary {
    /// A date in full, with `{d}`, `{m}` and `{y}` for its numbers and `{n}` for the month's name.
    pub pattern: &'static str,
    /// The first spelling of each is the one that the pattern takes.
    pub months: &'static str,
    /// From Monday.
    pub weekdays: &'static str,
    /// Words that say nothing of the date, such as `de` and `г.`.
    pub fillers: &'static str,
    /// Names for the years of the Gregorian calendar, such as `AD`.
    pub eras: &'static str,
}

impl Vocabulary {
    /// Writes a date in full. `after_day` is an ending such as the `er` of `1er`.
    pub fn write(&self, date: NaiveDate, after_day: &str) -> String {
        let spellings = self.months.split(';').nth(date.month0() as usize).unwrap_or_default();
        let mut text = String::new();
        // Every second piece stood between braces.
        for (at, piece) in self.pattern.split(['{', '}']).enumerate() {
            match piece {
                _ if at % 2 == 0 => text += piece,
                "d" => text += &(date.day().to_string() + after_day),
                "m" => text += &date.month().to_string(),
                "n" => text += spellings.split('|').next().unwrap_or_default(),
                _ => text += &date.year().to_string(),
            }
        }
        text
    }
}

impl fmt::Debug for Vocabulary {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Vocabulary").field("pattern", &self.pattern).finish_non_exhaustive()
    }
}
