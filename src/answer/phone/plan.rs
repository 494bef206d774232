//! How one country numbers its phones.

use super::pattern::{find_start, matches};
use super::plans::PLANS;

/// One line of [`PLANS`]. A number here is a national one as E.164 has it, without any prefix.
#[derive(Clone, Copy)]
pub(super) struct Plan {
    /// The country calling code, which several countries may share.
    pub code: &'static str,
    /// What people write before a number at home, such as `0`. It may be empty.
    pub trunk: &'static str,
    /// The pattern of what is dialled for a call abroad.
    pub exit: &'static str,
    /// The length of the shortest fixed or mobile number.
    shortest: usize,
    /// The pattern of numbers of that length or more. It is loose, so that most new ranges fit.
    numbers: &'static str,
    /// The pattern of shorter numbers. It is exact, so that a number without its area code does not pass for one.
    short_numbers: &'static str,
    /// The pattern of trunk and carrier prefixes. What it captures is part of the number.
    prefix: &'static str,
    /// What goes before the captured digits, such as the only area code of an island.
    insert: &'static str,
}

impl Plan {
    /// The plan of a two-letter code in either case.
    pub fn of_country(country: &str) -> Option<Self> {
        let is_named = |line: &&str| line.split(';').nth(1).is_some_and(|name| name.eq_ignore_ascii_case(country));
        Self::parse(PLANS.lines().find(is_named).filter(|_| !country.is_empty())?)
    }

    /// The plans of the calling code that the digits start with, the main country's first.
    pub fn of_code(digits: &str) -> impl Iterator<Item = Self> {
        let has_code = move |line: &&str| line.split_once(';').is_some_and(|(code, _)| digits.starts_with(code));
        PLANS.lines().filter(has_code).filter_map(Self::parse)
    }

    fn parse(line: &'static str) -> Option<Self> {
        let mut columns = line.split(';');
        Some(Self {
            code: columns.next()?,
            trunk: columns.nth(1)?,
            exit: columns.next()?,
            shortest: columns.next()?.parse().ok()?,
            numbers: columns.next()?,
            short_numbers: columns.next()?,
            prefix: columns.next()?,
            insert: columns.next()?,
        })
    }

    /// Whether the number could be of this country, or of one that shares its code.
    pub fn has(self, number: &str) -> bool {
        if number.len() < self.shortest {
            matches(self.short_numbers, number)
        } else {
            Self::of_code(self.code).any(|plan| matches(plan.numbers, number))
        }
    }

    /// The number that is left without a trunk or carrier prefix, if the digits have one and that is a number.
    pub fn without_prefix(self, digits: &str) -> Option<String> {
        find_start(self.prefix, digits, |found| {
            let number = match found.captured {
                Some(kept) => [self.insert, kept, found.rest].concat(),
                None => found.rest.to_owned(),
            };
            (number != digits && self.has(&number)).then_some(number)
        })
    }

    /// Whether a zero before any number is a trunk prefix.
    pub fn drops_zero(self) -> bool {
        matches(self.prefix, "0")
    }
}
