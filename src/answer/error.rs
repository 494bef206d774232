//! Why an answer could not be read.

/// Why an answer could not be read. [`ReadMessages`](super::ReadMessages) words it for the person who typed it.
// The texts in `ReadMessages` are in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ReadError {
    /// Something other than a number is there: `12abc`, `$5`, `NaN`.
    NotANumber,
    /// A point, comma or space that could be a decimal mark or a group separator: `1,5` in English.
    AmbiguousSeparator,
    /// A fraction, for an integer type.
    NotWhole,
    /// A negative number, for an unsigned type.
    Negative,
    /// Above the largest value of the type.
    TooLarge,
    /// Below the smallest value of the type.
    TooSmall,
    /// More digits than a float type holds, so that it would be rounded.
    TooPrecise,
    /// Something other than a date is there.
    NotADate,
    /// The day, the month or the year is missing.
    IncompleteDate,
    /// The year doesn't have four digits.
    AmbiguousYear,
    /// The day and the month could be either way round, and the locale doesn't say which.
    AmbiguousDateOrder,
    /// The calendar has no such day: `31/02/2024`.
    NoSuchDate,
    /// The date doesn't fall on the weekday that is written with it.
    WrongWeekday,
    /// The year looks like one of another calendar, such as the Hijri 1445 or the Buddhist 2567.
    NotGregorian,
    /// Something other than a web address is there.
    NotAUrl,
    /// An address whose scheme is not `http` or `https`.
    UnsupportedScheme,
    /// A number such as `1,234` or `1.234`, where the locale is not known.
    ThousandsOrFraction,
}

impl ReadError {
    pub(super) const COUNT: usize = Self::ThousandsOrFraction as usize + 1;
}
