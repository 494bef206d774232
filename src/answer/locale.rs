//! The conventions that decide what a typed number or date means.

use super::calendars::{self, BUDDHIST, HEBREW, HIJRI, NONE};
use super::cldr::words;
use super::habits::Habits;
use super::tag::Tag;
use super::vocabulary::Vocabulary;
use super::{DateOrder, Language, NumberStyle, locale_table, preferred_tags};

/// How a form reads and writes numbers and dates. The default is [`Locale::EN_US`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Locale(Habits);

impl Locale {
    /// English in the United States: `1,234.5` and `12/31/2024`.
    pub const EN_US: Self = Self::new(Language::English, NumberStyle::CommaThenPoint, DateOrder::MonthDayYear);
    /// English in the United Kingdom: `1,234.5` and `31/12/2024`.
    pub const EN_GB: Self = Self::new(Language::English, NumberStyle::CommaThenPoint, DateOrder::DayMonthYear);
    /// German in Germany: `1.234,5` and `31.12.2024`.
    pub const DE_DE: Self = Self::new(Language::German, NumberStyle::PointThenComma, DateOrder::DayMonthYear);
    /// French in France: `1 234,5` and `31/12/2024`.
    pub const FR_FR: Self = Self::new(Language::French, NumberStyle::SpaceThenComma, DateOrder::DayMonthYear);
    /// Spanish in Spain: `1.234,5` and `31/12/2024`.
    pub const ES_ES: Self = Self::new(Language::Spanish, NumberStyle::PointThenComma, DateOrder::DayMonthYear);
    /// Arabic: `1,234.5` or `١٬٢٣٤٫٥`, and `31/12/2024`.
    pub const AR: Self = Self::new(Language::Arabic, NumberStyle::CommaThenPoint, DateOrder::DayMonthYear);
    /// Portuguese in Brazil: `1.234,5` and `31/12/2024`.
    pub const PT_BR: Self = Self::new(Language::Portuguese, NumberStyle::PointThenComma, DateOrder::DayMonthYear);
    /// Portuguese in Portugal: `1 234,5` and `31/12/2024`.
    pub const PT_PT: Self = Self::new(Language::Portuguese, NumberStyle::SpaceThenComma, DateOrder::DayMonthYear);
    /// Italian in Italy: `1.234,5` and `31/12/2024`.
    pub const IT_IT: Self = Self::new(Language::Italian, NumberStyle::PointThenComma, DateOrder::DayMonthYear);
    /// Dutch in the Netherlands: `1.234,5` and `31-12-2024`.
    pub const NL_NL: Self = Self::new(Language::Dutch, NumberStyle::PointThenComma, DateOrder::DayMonthYear);
    /// Polish in Poland: `1 234,5` and `31.12.2024`.
    pub const PL_PL: Self = Self::new(Language::Polish, NumberStyle::SpaceThenComma, DateOrder::DayMonthYear);
    /// Russian in Russia: `1 234,5` and `31.12.2024`.
    pub const RU_RU: Self = Self::new(Language::Russian, NumberStyle::SpaceThenComma, DateOrder::DayMonthYear);
    /// Ukrainian in Ukraine: `1 234,5` and `31.12.2024`.
    pub const UK_UA: Self = Self::new(Language::Ukrainian, NumberStyle::SpaceThenComma, DateOrder::DayMonthYear);
    /// Turkish in Türkiye: `1.234,5` and `31.12.2024`.
    pub const TR_TR: Self = Self::new(Language::Turkish, NumberStyle::PointThenComma, DateOrder::DayMonthYear);
    /// Japanese in Japan: `1,234.5` and `2024/12/31`.
    pub const JA_JP: Self = Self::new(Language::Japanese, NumberStyle::CommaThenPoint, DateOrder::YearMonthDay);
    /// Korean in South Korea: `1,234.5` and `2024. 12. 31.`.
    pub const KO_KR: Self = Self::new(Language::Korean, NumberStyle::CommaThenPoint, DateOrder::YearMonthDay);
    /// Chinese in China: `1,234.5` and `2024/12/31`.
    pub const ZH_CN: Self = Self::new(Language::Chinese, NumberStyle::CommaThenPoint, DateOrder::YearMonthDay);
    /// For a person whose locale is not known. It refuses what locales read differently, such as `1,234` and `05/03/2024`.
    pub const NEUTRAL: Self = Self(Habits {
        calendars: HIJRI | BUDDHIST | HEBREW,
        ..Self::new(Language::English, NumberStyle::Unknown, DateOrder::YearMonthDay).0
    });

    /// A locale of your own.
    #[inline]
    pub const fn new(language: Language, number_style: NumberStyle, date_order: DateOrder) -> Self {
        let vocabulary = match language {
            Language::English | Language::Other => None,
            Language::French => Some(words::FR),
            Language::German => Some(words::DE),
            Language::Spanish => Some(words::ES),
            Language::Arabic => Some(words::AR),
            Language::Portuguese => Some(words::PT),
            Language::Italian => Some(words::IT),
            Language::Dutch => Some(words::NL),
            Language::Polish => Some(words::PL),
            Language::Russian => Some(words::RU),
            Language::Ukrainian => Some(words::UK),
            Language::Turkish => Some(words::TR),
            Language::Japanese => Some(words::JA),
            Language::Korean => Some(words::KO),
            Language::Chinese => Some(words::ZH),
        };
        let calendars = if matches!(language, Language::Arabic | Language::Turkish) { HIJRI } else { NONE };
        Self(Habits { language, number_style, date_order, calendars, vocabulary })
    }

    /// The locale for a language tag such as `de`, `en-GB` or `fr_CA.UTF-8`, or for the best known tag of an
    /// `Accept-Language` value. It is `None` if CLDR has none of the languages.
    ///
    /// This links the data of every locale. For a tag that is fixed, [`locale!`](crate::locale) links one.
    ///
    /// ```
    /// use yew_form_stepper::answer::Locale;
    ///
    /// assert_eq!(Locale::from_tag("en;q=0.8, pt-BR"), Some(Locale::PT_BR));
    /// assert_eq!(Locale::from_tag("*").unwrap_or(Locale::NEUTRAL), Locale::NEUTRAL);
    /// ```
    pub fn from_tag(tag: &str) -> Option<Self> {
        preferred_tags(tag).into_iter().find_map(|tag| locale_table::find(Tag::read(tag))).map(Self)
    }

    /// What `locale!` runs while compiling.
    #[doc(hidden)]
    pub const fn __named(tag: &str) -> Self {
        Self(locale_table::find(Tag::read(tag)).expect("CLDR has no such language: give a tag such as sv or es-MX"))
    }

    /// The language in which dates are described.
    pub const fn language(self) -> Language {
        self.0.language
    }

    /// How numbers are written.
    pub const fn number_style(self) -> NumberStyle {
        self.0.number_style
    }

    /// The order of a date written in digits.
    pub const fn date_order(self) -> DateOrder {
        self.0.date_order
    }

    /// Whether someone in the locale most likely counts this year in another calendar.
    pub(crate) fn doubts_year(self, year: i32) -> bool {
        self.0.calendars & calendars::of_year(year) != NONE
    }

    pub(super) fn vocabulary(self) -> &'static Vocabulary {
        self.0.vocabulary.unwrap_or(words::EN)
    }
}

impl Default for Locale {
    fn default() -> Self {
        Self::EN_US
    }
}

/// The [`Locale`](crate::answer::Locale) for a language tag, looked up while compiling, so that only its data is linked.
///
/// ```
/// use yew_form_stepper::answer::{Locale, Number};
/// use yew_form_stepper::locale;
///
/// const SWEDEN: Locale = locale!("sv-SE");
/// assert_eq!(f64::read("1 234,5", SWEDEN), Ok(1234.5));
/// ```
///
/// A language that CLDR lacks does not compile.
///
/// ```compile_fail,E0080
/// const SWEDEN: yew_form_stepper::answer::Locale = yew_form_stepper::locale!("swedish");
/// ```
#[macro_export]
macro_rules! locale {
    ($tag:expr) => {
        const { $crate::answer::Locale::__named($tag) }
    };
}
