//! The languages that the crate knows by name.

/// The language in which a date is read and described. The first five are read in every locale.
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
