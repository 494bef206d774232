//! What the crate knows of one locale.

use super::calendars::Calendars;
use super::tag::Tag;
use super::vocabulary::Vocabulary;
use super::{DateOrder, Language, NumberStyle};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Habits {
    pub language: Language,
    pub number_style: NumberStyle,
    pub date_order: DateOrder,
    /// The calendars in which people there also count years.
    pub calendars: Calendars,
    /// `None` stands for English, so that a form without dates links no words.
    pub vocabulary: Option<&'static Vocabulary>,
}

impl Habits {
    /// For a language in a region where CLDR doesn't have it. What the two would read differently is refused.
    pub const fn abroad(mut self, region: Self) -> Self {
        if self.number_style.decimal_mark() != region.number_style.decimal_mark() {
            self.number_style = NumberStyle::Unknown;
        }
        if self.date_order as u8 != region.date_order as u8 {
            self.date_order = DateOrder::YearMonthDay;
        }
        self.calendars |= region.calendars;
        self
    }
}

/// A line of the generated table.
pub(super) type Row = (Tag, Habits);

pub(super) const fn row(
    tag: &str,
    language: Language,
    number_style: NumberStyle,
    date_order: DateOrder,
    calendars: Calendars,
    vocabulary: Option<&'static Vocabulary>,
) -> Row {
    (Tag::read(tag), Habits { language, number_style, date_order, calendars, vocabulary })
}
