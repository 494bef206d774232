//! The conventions that decide what a typed number or date means.

use super::NumberStyle;

/// The order of the parts in a date written in digits.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum DateOrder {
    /// `31/12/2024`
    DayMonthYear,
    /// `12/31/2024`
    MonthDayYear,
    /// `2024-12-31`
    YearMonthDay,
}

/// The language in which a date is described. Month names are read in all of them, whatever the locale.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Language {
    /// `5 March 2024`
    English,
    /// `5 mars 2024`
    French,
    /// `5. März 2024`
    German,
    /// `5 de marzo de 2024`
    Spanish,
    /// `5 مارس 2024`
    Arabic,
    /// `5 de março de 2024`
    Portuguese,
    /// `5 marzo 2024`
    Italian,
    /// `5 maart 2024`
    Dutch,
    /// `5 marca 2024`
    Polish,
    /// `5 марта 2024 г.`
    Russian,
    /// `5 березня 2024 р.`
    Ukrainian,
    /// `5 Mart 2024`
    Turkish,
    /// `2024年3月5日`
    Japanese,
    /// `2024년 3월 5일`
    Korean,
    /// `2024年3月5日`
    Chinese,
    /// Any other language of CLDR.
    Other,
}

/// How a form reads and writes numbers and dates. The default is [`Locale::EN_US`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Locale {
    language: Language,
    number_style: NumberStyle,
    date_order: DateOrder,
}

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
    pub const NEUTRAL: Self = Self::new(Language::English, NumberStyle::Unknown, DateOrder::YearMonthDay);

    /// A locale of your own.
    pub const fn new(language: Language, number_style: NumberStyle, date_order: DateOrder) -> Self {
        Self { language, number_style, date_order }
    }

    /// The locale for a language tag such as `de`, `en-GB` or `fr_CA.UTF-8`, or `None` for another language.
    pub fn from_tag(tag: &str) -> Option<Self> {
        use {DateOrder::YearMonthDay, NumberStyle::*};

        let tag = tag.trim_ascii().to_ascii_lowercase();
        let mut subtags = tag.split(['-', '_', '.']);
        let language = subtags.next()?;
        // A script has four letters and comes before the region; an extension starts with one letter.
        let region = subtags.find(|subtag| subtag.len() != 4).filter(|subtag| subtag.len() > 1).unwrap_or("");
        let (base, number_style) = match (language, region) {
            ("en", "" | "us" | "ph" | "pr" | "utf") => return Some(Self::EN_US),
            ("en", "ca") => return Some(Self { date_order: YearMonthDay, ..Self::EN_US }),
            ("en", "za") => return Some(Self::new(Language::English, SpaceThenComma, YearMonthDay)),
            ("fr", "ca") => return Some(Self { date_order: YearMonthDay, ..Self::FR_FR }),
            // Both orders are in use there, so neither is assumed.
            ("es", "us" | "pr" | "pa") => return Some(Self::new(Language::Spanish, CommaThenPoint, YearMonthDay)),
            ("en", "at" | "be" | "de" | "dk" | "fi" | "nl" | "se" | "si") => (Self::EN_GB, SpaceThenComma),
            ("en", _) => (Self::EN_GB, CommaThenPoint),
            ("de", "ch" | "li") => (Self::DE_DE, SpaceThenPoint),
            ("de", _) => (Self::DE_DE, PointThenComma),
            ("fr", _) => (Self::FR_FR, SpaceThenComma),
            ("es", "419" | "cu" | "do" | "gt" | "hn" | "mx" | "ni" | "pe" | "sv") => (Self::ES_ES, CommaThenPoint),
            ("es", _) => (Self::ES_ES, PointThenComma),
            ("ar", "dz" | "lb" | "ly" | "ma" | "mr" | "tn") => (Self::AR, PointThenComma),
            ("ar", _) => (Self::AR, CommaThenPoint),
            _ => return None,
        };
        Some(Self { number_style, ..base })
    }

    /// The language in which dates are described.
    pub const fn language(self) -> Language {
        self.language
    }

    /// How numbers are written.
    pub const fn number_style(self) -> NumberStyle {
        self.number_style
    }

    /// The order of a date written in digits.
    pub const fn date_order(self) -> DateOrder {
        self.date_order
    }
}

impl Default for Locale {
    fn default() -> Self {
        Self::EN_US
    }
}
