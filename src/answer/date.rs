//! Calendar dates.

use std::ops::RangeInclusive;

use chrono::{Datelike, NaiveDate};

use super::characters::simplify;
use super::{DateOrder, Language, Locale, ReadError, calendar_words as words};

/// Years that an Arabic speaker most likely counts from the Hijra.
pub(super) const HIJRI_YEARS: RangeInclusive<i32> = 1300..=1500;

/// Within these, eight digits can't be both year-first and year-last, since no month is 19 to 21.
const UNSEPARATED_YEARS: RangeInclusive<u32> = 1900..=2199;

/// Reads a date in ISO form, in digits in the locale's order, or with a month name in any provided [`Language`].
///
/// # Errors
/// When the text is not a whole date with a four-digit year, could mean two dates, or names no day of the calendar.
pub fn read_date(text: &str, locale: Locale) -> Result<NaiveDate, ReadError> {
    let text = folded(text);
    let parts = Parts::split(&text)?;
    let order = locale.date_order();
    let date = match (parts.month, parts.numbers.as_slice()) {
        (Some(month), &[year, day]) if year.len() > 2 => date_of(year, month, day_or_month(day)?),
        (Some(month), &[day, year]) => date_of(year, month, day_or_month(day)?),
        (None, &[year, day, month]) if year.len() > 2 && parts.marks_day_then_month(1) => {
            date_of(year, day_or_month(month)?, day_or_month(day)?)
        }
        (None, &[year, month, day]) if year.len() > 2 => date_of(year, day_or_month(month)?, day_or_month(day)?),
        (None, &[day, month, year]) if parts.marks_day_then_month(0) => {
            date_of(year, day_or_month(month)?, day_or_month(day)?)
        }
        (None, &[month, day, year]) if parts.marked_day == Some(1) || parts.marked_month == Some(0) => {
            date_of(year, day_or_month(month)?, day_or_month(day)?)
        }
        (None, &[first, second, year]) => year_last(first, second, year, order),
        (None, &[digits]) if digits.len() == 8 => unseparated(digits, order),
        (Some(_), [] | [_]) | (None, [_, _]) => Err(ReadError::IncompleteDate),
        _ => Err(ReadError::NotADate),
    }?;
    if locale.language() == Language::Arabic && HIJRI_YEARS.contains(&date.year()) {
        return Err(ReadError::NotGregorian);
    }
    match parts.weekdays {
        Some(days) if days >> date.weekday().num_days_from_monday() & 1 == 0 => Err(ReadError::WrongWeekday),
        _ => Ok(date),
    }
}

/// Reads `YYYY-MM-DD`, the value of a native date control.
///
/// # Errors
/// For any other form, for a day that the calendar lacks, and for a year outside 1000 to 9999: the control gives
/// `0024` when someone types `24`.
pub fn read_iso_date(text: &str) -> Result<NaiveDate, ReadError> {
    let mut parts = text.trim_ascii().split('-');
    let mut next = || parts.next().filter(|part| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit()));
    match (next(), next(), next(), parts.next()) {
        (Some(year), Some(month), Some(day), None) if month.len() == 2 && day.len() == 2 => {
            date_of(year, value(month), value(day))
        }
        _ => Err(ReadError::NotADate),
    }
}

/// Writes a date as `YYYY-MM-DD`.
pub fn write_iso_date(date: NaiveDate) -> String {
    let sign = if date.year() < 0 { "-" } else { "" };
    format!("{sign}{:04}-{:02}-{:02}", date.year().unsigned_abs(), date.month(), date.day())
}

/// Writes a date with its month's name in the locale's language, so that it can't be misread: `5 March 2024`.
pub fn describe_date(date: NaiveDate, locale: Locale) -> String {
    let month = words::month_names(locale.language()).nth(date.month0() as usize).unwrap_or_default();
    let (after_day, after_month) = match locale.language() {
        Language::French if date.day() == 1 => ("er ", " "),
        Language::German => (". ", " "),
        Language::Spanish => (" de ", " de "),
        _ => (" ", " "),
    };
    format!("{}{after_day}{month}{after_month}{}", date.day(), date.year())
}

#[derive(Default)]
struct Parts<'a> {
    numbers: Vec<&'a str>,
    /// Which of the numbers is written as a day, as in `5th` and `5日`, and which as a month, as in `3月`.
    marked_day: Option<usize>,
    marked_month: Option<usize>,
    month: Option<u32>,
    weekdays: Option<u8>,
    /// The weekdays that the month's word could be instead: `mar` is March, mardi and martes.
    month_as_weekdays: u8,
}

impl<'a> Parts<'a> {
    fn split(text: &'a str) -> Result<Self, ReadError> {
        let is_separator = |c| matches!(c, ' ' | '/' | '-' | '.' | ',' | '\'' | '年' | '月' | '日');
        let take = |text: &'a str, wanted: &dyn Fn(char) -> bool| {
            text.split_at(text.find(|c| !wanted(c)).unwrap_or(text.len()))
        };
        let is_letter = |c: char| !c.is_ascii_digit() && !is_separator(c);

        let mut parts = Self::default();
        let mut rest = text.trim_start_matches(is_separator);
        while !rest.is_empty() {
            let (number, after_number) = take(rest, &|c| c.is_ascii_digit());
            let (word, after_word) = take(after_number, &is_letter);
            rest = after_word.trim_start_matches(is_separator);
            if !number.is_empty() {
                let (at, mark) = (Some(parts.numbers.len()), after_number.trim_ascii_start());
                if words::is_ordinal_ending(word) || mark.starts_with('日') {
                    parts.marked_day = parts.marked_day.or(at);
                } else if mark.starts_with('月') {
                    parts.marked_month = at;
                }
                parts.numbers.push(number);
            }
            if words::continues_after_space(word) {
                let (second, after_second) = take(rest, &is_letter);
                rest = after_second.trim_start_matches(is_separator);
                parts.add_word(&[word, second].concat())?;
            } else if !word.is_empty() && (number.is_empty() || !words::is_ordinal_ending(word)) {
                parts.add_word(word)?;
            }
        }
        Ok(parts)
    }

    fn marks_day_then_month(&self, from: usize) -> bool {
        self.marked_day == Some(from) || self.marked_month == Some(from + 1)
    }

    fn add_word(&mut self, word: &str) -> Result<(), ReadError> {
        if words::is_filler(word) {
            return Ok(());
        }
        if words::is_hijri_era(word) {
            return Err(ReadError::NotGregorian);
        }
        let weekdays = words::weekdays(word);
        match (words::month(word), self.month, self.weekdays) {
            (Some(month), None, _) => {
                self.month = Some(month);
                self.month_as_weekdays = if self.numbers.is_empty() { weekdays } else { 0 };
            }
            (Some(month), Some(_), None) if self.month_as_weekdays != 0 => {
                self.month = Some(month);
                self.weekdays = Some(self.month_as_weekdays);
            }
            (None, _, None) if weekdays != 0 => self.weekdays = Some(weekdays),
            _ => return Err(ReadError::NotADate),
        }
        Ok(())
    }
}

/// Text with ASCII digits, and without case or accents.
pub(super) fn folded(text: &str) -> String {
    simplify(text).chars().filter_map(words::fold).collect()
}

/// The value of a few ASCII digits.
pub(super) fn value(digits: &str) -> u32 {
    digits.bytes().fold(0, |value, digit| value * 10 + u32::from(digit - b'0'))
}

fn day_or_month(digits: &str) -> Result<u32, ReadError> {
    if digits.len() <= 2 { Ok(value(digits)) } else { Err(ReadError::NotADate) }
}

fn date_of(year: &str, month: u32, day: u32) -> Result<NaiveDate, ReadError> {
    if !matches!(year.as_bytes(), [b'1'..=b'9', _, _, _]) {
        return Err(ReadError::AmbiguousYear);
    }
    NaiveDate::from_ymd_opt(value(year) as i32, month, day).ok_or(ReadError::NoSuchDate)
}

fn year_last(first: &str, second: &str, year: &str, order: DateOrder) -> Result<NaiveDate, ReadError> {
    let (first, second) = (day_or_month(first)?, day_or_month(second)?);
    match (date_of(year, second, first), date_of(year, first, second)) {
        (Ok(day_first), Ok(month_first)) if day_first != month_first => match order {
            DateOrder::DayMonthYear => Ok(day_first),
            DateOrder::MonthDayYear => Ok(month_first),
            DateOrder::YearMonthDay => Err(ReadError::AmbiguousDateOrder),
        },
        (day_first, month_first) => day_first.or(month_first),
    }
}

/// Eight digits, as a numeric keypad without separators gives them.
fn unseparated(digits: &str, order: DateOrder) -> Result<NaiveDate, ReadError> {
    let (start, end) = digits.split_at(4);
    if UNSEPARATED_YEARS.contains(&value(end)) {
        let (first, second) = start.split_at(2);
        year_last(first, second, end, order)
    } else if UNSEPARATED_YEARS.contains(&value(start)) {
        date_of(start, value(end) / 100, value(end) % 100)
    } else {
        Err(ReadError::NotADate)
    }
}
