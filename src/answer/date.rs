//! Calendar dates.

use std::ops::RangeInclusive;

use chrono::{Datelike, NaiveDate};

use super::characters::value;
use super::date_tokens::{Mark, Numeral, Tokens};
use super::{DateOrder, Language, Locale, ReadError};

/// Within these, eight digits can't be both year-first and year-last, since no month is 19 to 21.
const UNSEPARATED_YEARS: RangeInclusive<u32> = 1900..=2199;

/// Reads a date in ISO form, in digits in the locale's order, or with a month's name.
///
/// Names are read in the locale's language, and in English, French, German, Spanish and Arabic.
///
/// # Errors
/// When the text is not a whole date with a four-digit Gregorian year, could mean two dates, or names no day of the
/// calendar.
pub fn read_date(text: &str, locale: Locale) -> Result<NaiveDate, ReadError> {
    let tokens = Tokens::of(text, locale)?;
    // A word such as `mar` may be the month or the weekday, so each word is tried as the month, and then none is.
    let choices = (0..tokens.words.len()).map(Some).chain([None]);
    let readings: Vec<_> = choices.filter_map(|at| read_with_month(&tokens, at, locale.date_order())).collect();
    let mut dates = readings.iter().flatten();
    match dates.next() {
        Some(date) if dates.all(|other| other == date) => Ok(*date),
        Some(_) => Err(ReadError::NotADate),
        None => readings.into_iter().find(|one| *one != Err(ReadError::NotADate)).unwrap_or(Err(ReadError::NotADate)),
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
    let after_day = if locale.language() == Language::French && date.day() == 1 { "er" } else { "" };
    locale.vocabulary().write(date, after_day)
}

/// `None` if the word at `month_at` is no month, or if the others are more than fillers and one weekday.
fn read_with_month(tokens: &Tokens, month_at: Option<usize>, order: DateOrder) -> Option<Result<NaiveDate, ReadError>> {
    let (mut month, mut weekdays) = (None, None);
    for (at, word) in tokens.words.iter().enumerate() {
        if Some(at) == month_at {
            month = Some(word.month()?);
        } else if !word.is_filler && (word.weekdays == 0 || weekdays.replace(word.weekdays).is_some()) {
            return None;
        }
    }
    Some(assemble(month, &tokens.numerals, order).and_then(|date| match weekdays {
        Some(days) if days >> date.weekday().num_days_from_monday() & 1 == 0 => Err(ReadError::WrongWeekday),
        _ => Ok(date),
    }))
}

fn assemble(month: Option<u32>, numerals: &[Numeral], order: DateOrder) -> Result<NaiveDate, ReadError> {
    let is_year = |numeral: &Numeral| numeral.digits.len() > 2;
    let day_then_month = |day: &Numeral, month: &Numeral| day.mark == Mark::Day || month.mark == Mark::Month;
    let in_digits = |year: &Numeral, month: &Numeral, day: &Numeral| {
        date_of(&year.digits, day_or_month(&month.digits)?, day_or_month(&day.digits)?)
    };
    match (month, numerals) {
        (Some(month), [year, day]) if is_year(year) => date_of(&year.digits, month, day_or_month(&day.digits)?),
        (Some(month), [day, year]) => date_of(&year.digits, month, day_or_month(&day.digits)?),
        (None, [year, day, month]) if is_year(year) && day.mark == Mark::Day => in_digits(year, month, day),
        (None, [year, month, day]) if is_year(year) => in_digits(year, month, day),
        (None, [day, month, year]) if day_then_month(day, month) => in_digits(year, month, day),
        (None, [month, day, year]) if day_then_month(day, month) => in_digits(year, month, day),
        (None, [first, second, year]) => year_last(&first.digits, &second.digits, &year.digits, order),
        (None, [all]) if all.digits.len() == 8 => unseparated(&all.digits, order),
        (Some(_), [] | [_]) | (None, [_, _]) => Err(ReadError::IncompleteDate),
        _ => Err(ReadError::NotADate),
    }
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
