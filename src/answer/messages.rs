//! What a person is told about an answer that could not be read.

use std::fmt;

use super::message_texts::{self, Texts};
use super::{DateOrder, Language, Locale, NumberStyle, ReadError};

/// A text for each [`ReadError`]. The default is [`ReadMessages::ENGLISH`].
///
/// The texts are model-written, and no native speaker has checked them.
///
/// ```
/// use yew_form_stepper::answer::{Locale, ReadError, ReadMessages};
///
/// let messages = ReadMessages::ENGLISH.with(ReadError::NotANumber, "Digits only, as in {example}");
/// assert_eq!(messages.describe(ReadError::NotANumber, Locale::DE_DE), "Digits only, as in 1.234,5");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ReadMessages {
    provided: &'static Texts,
    replaced: Vec<(ReadError, String)>,
}

impl ReadMessages {
    /// The texts in English.
    pub const ENGLISH: Self = Self::provide(&message_texts::ENGLISH);
    /// The texts in French.
    pub const FRENCH: Self = Self::provide(&message_texts::FRENCH);
    /// The texts in German.
    pub const GERMAN: Self = Self::provide(&message_texts::GERMAN);
    /// The texts in Spanish.
    pub const SPANISH: Self = Self::provide(&message_texts::SPANISH);
    /// The texts in Arabic.
    pub const ARABIC: Self = Self::provide(&message_texts::ARABIC);
    /// The texts in Brazilian Portuguese.
    pub const PORTUGUESE: Self = Self::provide(&message_texts::PORTUGUESE);
    /// The texts in Italian.
    pub const ITALIAN: Self = Self::provide(&message_texts::ITALIAN);
    /// The texts in Dutch.
    pub const DUTCH: Self = Self::provide(&message_texts::DUTCH);
    /// The texts in Polish.
    pub const POLISH: Self = Self::provide(&message_texts::POLISH);
    /// The texts in Russian.
    pub const RUSSIAN: Self = Self::provide(&message_texts::RUSSIAN);
    /// The texts in Ukrainian.
    pub const UKRAINIAN: Self = Self::provide(&message_texts::UKRAINIAN);
    /// The texts in Turkish.
    pub const TURKISH: Self = Self::provide(&message_texts::TURKISH);
    /// The texts in Japanese.
    pub const JAPANESE: Self = Self::provide(&message_texts::JAPANESE);
    /// The texts in Korean.
    pub const KOREAN: Self = Self::provide(&message_texts::KOREAN);
    /// The texts in Simplified Chinese.
    pub const CHINESE: Self = Self::provide(&message_texts::CHINESE);

    const fn provide(provided: &'static Texts) -> Self {
        Self { provided, replaced: Vec::new() }
    }

    /// Replaces the text for one error. The first `{example}` in it becomes a number, date or address in the locale.
    #[must_use]
    pub fn with(mut self, error: ReadError, text: impl Into<String>) -> Self {
        self.replaced.retain(|(other, _)| *other != error);
        self.replaced.push((error, text.into()));
        self
    }

    /// The message for an error, with an example that suits the locale.
    pub fn describe(&self, error: ReadError, locale: Locale) -> String {
        const PLACEHOLDER: &str = "{example}";

        let replaced = self.replaced.iter().find(|(other, _)| *other == error);
        let text = replaced.map_or(self.provided[error as usize], |(_, text)| text);
        // `str::replace` would link a substring searcher into every page.
        let parts = (0..text.len()).find_map(|index| {
            let (before, rest) = text.split_at_checked(index)?;
            Some((before, rest.strip_prefix(PLACEHOLDER)?))
        });
        let Some((before, after)) = parts else { return text.to_owned() };
        before.to_owned() + example(error, locale) + after
    }
}

impl Default for ReadMessages {
    fn default() -> Self {
        Self::ENGLISH
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&ReadMessages::ENGLISH.describe(*self, Locale::EN_US))
    }
}

impl std::error::Error for ReadError {}

fn example(error: ReadError, locale: Locale) -> &'static str {
    use Language::{Dutch, German, Polish, Russian, Turkish, Ukrainian};
    use ReadError::*;

    match error {
        NotANumber | AmbiguousSeparator | NotWhole | Negative | TooLarge | TooSmall | TooPrecise
        | ThousandsOrFraction => match locale.number_style() {
            NumberStyle::CommaThenPoint => "1,234.5",
            NumberStyle::PointThenComma => "1.234,5",
            NumberStyle::SpaceThenComma => "1\u{a0}234,5",
            NumberStyle::SpaceThenPoint => "1\u{a0}234.5",
            NumberStyle::Unknown => "1234.5",
        },
        NotADate | IncompleteDate | AmbiguousYear | AmbiguousDateOrder | NoSuchDate | WrongWeekday | NotGregorian => {
            match locale.date_order() {
                DateOrder::DayMonthYear => match locale.language() {
                    German | Polish | Russian | Ukrainian | Turkish => "31.12.2024",
                    Dutch => "31-12-2024",
                    _ => "31/12/2024",
                },
                DateOrder::MonthDayYear => "12/31/2024",
                DateOrder::YearMonthDay => "2024-12-31",
            }
        }
        NotAUrl | UnsupportedScheme => "https://example.com",
    }
}
