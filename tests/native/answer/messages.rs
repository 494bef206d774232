use std::collections::BTreeSet;

use yew_form_stepper::answer::ReadError::*;
use yew_form_stepper::answer::{Locale, ReadError, ReadMessages};

const CAUSES: [(ReadError, &str); 17] = [
    (NotANumber, "digits"),
    (AmbiguousSeparator, "1,234.5"),
    (NotWhole, "whole"),
    (Negative, "negative"),
    (TooLarge, "large"),
    (TooSmall, "small"),
    (TooPrecise, "too many digits"),
    (NotADate, "12/31/2024"),
    (IncompleteDate, "the day, the month and the year"),
    (AmbiguousYear, "4 digits"),
    (AmbiguousDateOrder, "swapped"),
    (NoSuchDate, "does not exist"),
    (WrongWeekday, "weekday"),
    (NotGregorian, "Gregorian"),
    (NotAUrl, "https://example.com"),
    (UnsupportedScheme, "starts with"),
    (ThousandsOrFraction, "two ways"),
];

#[test]
fn each_error_names_its_cause() {
    for (error, cause) in CAUSES {
        assert!(error.to_string().contains(cause), "{error:?}: {error}");
    }
}

#[test]
fn every_language_has_its_own_text_for_every_error() {
    let languages = [
        ReadMessages::ENGLISH,
        ReadMessages::FRENCH,
        ReadMessages::GERMAN,
        ReadMessages::SPANISH,
        ReadMessages::ARABIC,
    ];
    let texts: BTreeSet<_> =
        languages.iter().flat_map(|texts| CAUSES.map(|(error, _)| texts.describe(error, Locale::EN_GB))).collect();
    assert_eq!(texts.len(), languages.len() * CAUSES.len());
    assert!(texts.iter().all(|text| !text.contains('{')));
}

#[test]
fn a_text_can_be_replaced_and_its_example_follows_the_locale() {
    let messages = ReadMessages::ENGLISH.with(NotADate, "first").with(NotADate, "Ä {x} {example}!");
    assert_eq!(messages.describe(NotADate, Locale::DE_DE), "Ä {x} 31.12.2024!");
    assert_eq!(messages.describe(NotWhole, Locale::DE_DE), "Enter a whole number");
}
