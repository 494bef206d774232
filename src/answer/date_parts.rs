//! A date whose day, month and year are typed apart.

use chrono::{Datelike, NaiveDate};

use super::characters::value;
use super::date_tokens::{Mark, Tokens};
use super::{DateOrder, Locale, ReadError, is_blank, read_iso_date};

/// Stands in for a year that is not known, so that 29 February is not blamed for it.
const LEAP_YEAR: i32 = 2000;

/// One of the three boxes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum DatePart {
    Day,
    Month,
    Year,
}

impl DatePart {
    pub const ALL: [Self; 3] = [Self::Day, Self::Month, Self::Year];

    pub fn in_order(order: DateOrder) -> [Self; 3] {
        match order {
            DateOrder::DayMonthYear => Self::ALL,
            DateOrder::MonthDayYear => [Self::Month, Self::Day, Self::Year],
            DateOrder::YearMonthDay => [Self::Year, Self::Month, Self::Day],
        }
    }

    /// Ends the name of its box, and its `autocomplete` token.
    pub fn name(self) -> &'static str {
        match self {
            Self::Day => "day",
            Self::Month => "month",
            Self::Year => "year",
        }
    }
}

/// What is wrong with one part.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum PartFault {
    Missing(DatePart),
    /// It holds the last day of the month.
    Day(u32),
    Month,
    Year,
    OtherCalendar,
}

impl PartFault {
    pub fn part(self) -> DatePart {
        match self {
            Self::Missing(part) => part,
            Self::Day(_) => DatePart::Day,
            Self::Month => DatePart::Month,
            Self::Year | Self::OtherCalendar => DatePart::Year,
        }
    }
}

/// The text of each box.
#[derive(Default)]
pub(crate) struct DateParts([String; 3]);

impl DateParts {
    /// The name of the input type, by which a server knows that a field is posted in parts.
    pub const TYPE_NAME: &str = "a date in three boxes";

    /// Takes apart what [`join`](Self::join) gave, or an ISO date. Any other text lands in the boxes in turn.
    pub fn split(text: &str) -> Self {
        if let Ok(date) = read_iso_date(text) {
            return Self([date.day().to_string(), date.month().to_string(), date.year().to_string()]);
        }
        let mut lines = text.splitn(3, '\n');
        Self(DatePart::ALL.map(|_| lines.next().unwrap_or_default().to_owned()))
    }

    /// The day, the month and the year, one a line, or nothing if every box is empty.
    pub fn join(&self) -> String {
        if self.0.iter().all(String::is_empty) { String::new() } else { self.0.join("\n") }
    }

    pub fn get(&self, part: DatePart) -> &str {
        &self.0[part as usize]
    }

    pub fn set(&mut self, part: DatePart, text: &str) {
        self.0[part as usize] = text.replace('\n', " ");
    }

    /// The date, or every fault from the day's to the year's.
    pub fn read(&self, locale: Locale) -> Result<NaiveDate, Vec<PartFault>> {
        let month = self.read_part(DatePart::Month, |text| read_month(text, locale).ok_or(PartFault::Month));
        let year = self.read_part(DatePart::Year, |text| read_year(text, locale));
        let date_on = |day| NaiveDate::from_ymd_opt(year.unwrap_or(LEAP_YEAR), month.unwrap_or(1), day);
        let last_day = (29..=31).rfind(|day| date_on(*day).is_some()).unwrap_or(28);
        let date = self
            .read_part(DatePart::Day, |text| read_day(text, locale).and_then(date_on).ok_or(PartFault::Day(last_day)));
        match (date, month, year) {
            (Ok(date), Ok(_), Ok(_)) => Ok(date),
            _ => Err([date.err(), month.err(), year.err()].into_iter().flatten().collect()),
        }
    }

    fn read_part<T>(&self, part: DatePart, read: impl Fn(&str) -> Result<T, PartFault>) -> Result<T, PartFault> {
        let text = self.get(part);
        if is_blank(text) { Err(PartFault::Missing(part)) } else { read(text) }
    }
}

fn read_day(text: &str, locale: Locale) -> Option<u32> {
    let tokens = Tokens::of(text, locale).ok()?;
    tokens.lone_numeral().filter(|day| day.digits.len() <= 2 && day.mark != Mark::Month).map(|day| value(&day.digits))
}

fn read_month(text: &str, locale: Locale) -> Option<u32> {
    let tokens = Tokens::of(text, locale).ok()?;
    if let ([], [word]) = (&*tokens.numerals, &*tokens.words) {
        return word.month();
    }
    let month = tokens.lone_numeral().filter(|month| month.digits.len() <= 2 && month.mark != Mark::Day)?;
    Some(value(&month.digits)).filter(|month| (1..=12).contains(month))
}

fn read_year(text: &str, locale: Locale) -> Result<i32, PartFault> {
    let fault = |error| if error == ReadError::NotGregorian { PartFault::OtherCalendar } else { PartFault::Year };
    let tokens = Tokens::of(text, locale).map_err(fault)?;
    let year = tokens.lone_numeral().filter(|year| year.digits.len() == 4 && !year.digits.starts_with('0'));
    year.filter(|year| year.mark == Mark::None).map(|year| value(&year.digits) as i32).ok_or(PartFault::Year)
}
