use yew_form_stepper::answer::{Locale, ReadError, ReadMessages};
use yew_form_stepper::{Phrase, Strings};

use crate::languages::languages;

/// Whatever stands in braces, in order of its spelling.
fn placeholders(text: &str) -> Vec<&str> {
    let mut found: Vec<_> = text.split('{').skip(1).map(|rest| rest.split('}').next().unwrap()).collect();
    found.sort_unstable();
    found
}

#[test]
fn every_language_has_every_phrase_with_the_same_placeholders() {
    for (tag, strings) in languages() {
        for &phrase in Phrase::ALL {
            let (text, english) = (strings.get(phrase), Strings::english().get(phrase));
            assert!(!text.is_empty() && text.trim() == &*text, "{tag} {phrase:?}");
            assert_eq!(placeholders(&text), placeholders(&english), "{tag} {phrase:?}");
            assert!(tag == "en" || text != english || english.len() < 11, "{tag} {phrase:?} is still in English");
        }
    }
}

#[test]
fn every_plural_form_shows_its_values() {
    for (tag, strings) in languages() {
        for &phrase in Phrase::ALL {
            for count in ["0", "1", "2", "3", "5", "11", "21", "22", "100", "1000000"] {
                let values = [count, "<second>", "<third>"];
                let text = strings.fill(phrase, &values);
                assert!(!text.contains('{'), "{tag} {text}");
                for index in placeholders(&strings.get(phrase)) {
                    let value = values[index.parse::<usize>().unwrap()];
                    // Arabic says one and two with the noun alone.
                    assert!(text.contains(value) || (tag == "ar" && matches!(value, "1" | "2")), "{tag} {text}");
                }
            }
        }
    }
}

#[test]
fn a_count_takes_its_plural_form() {
    let cases = [
        (Strings::english(), Phrase::TooLong, "1", "Use 1 character or fewer."),
        (Strings::english(), Phrase::TooLong, "1,001", "Use 1,001 characters or fewer."),
        (Strings::german(), Phrase::TooFewRows, "1", "Es muss mindestens 1 sein."),
        (Strings::french(), Phrase::TooShort, "0", "Utilisez au moins 0 caractère."),
        (
            Strings::french(),
            Phrase::TooLong,
            "1\u{a0}000\u{a0}000",
            "Utilisez au plus 1\u{a0}000\u{a0}000 de caractères.",
        ),
        (Strings::polish(), Phrase::WrongCode, "4", "Wpisz 4 cyfry kodu."),
        (Strings::polish(), Phrase::WrongCode, "6", "Wpisz 6 cyfr kodu."),
        (Strings::russian(), Phrase::TooLong, "21", "Введите не более 21 символа."),
        (Strings::ukrainian(), Phrase::TooManyFiles, "12", "Виберіть щонайбільше 12 файлів."),
        (Strings::arabic(), Phrase::TooFewFiles, "2", "اختر ملفين على الأقل."),
        (Strings::polish(), Phrase::TooLong, "1.2", "Wpisz najwyżej 1.2 znaków."),
        (
            Strings::polish(),
            Phrase::TooLong,
            "99999999999999999999992",
            "Wpisz najwyżej 99999999999999999999992 znaków.",
        ),
        (Strings::polish().with(Phrase::TooLong, "Do {0}"), Phrase::TooLong, "1", "Do 1"),
    ];
    for (strings, phrase, count, expected) in cases {
        assert_eq!(strings.fill(phrase, &[count]), expected);
    }
}

#[test]
fn every_language_has_every_read_message_with_its_example() {
    use ReadError::*;

    let others = [
        ReadMessages::FRENCH,
        ReadMessages::GERMAN,
        ReadMessages::SPANISH,
        ReadMessages::ARABIC,
        ReadMessages::PORTUGUESE,
        ReadMessages::ITALIAN,
        ReadMessages::DUTCH,
        ReadMessages::POLISH,
        ReadMessages::RUSSIAN,
        ReadMessages::UKRAINIAN,
        ReadMessages::TURKISH,
        ReadMessages::JAPANESE,
        ReadMessages::KOREAN,
        ReadMessages::CHINESE,
    ];
    let marks = |text: &str| ["1,234.5", "12/31/2024", "example.com", "http", "4", "{"].map(|it| text.contains(it));
    let numbers =
        [NotANumber, AmbiguousSeparator, NotWhole, Negative, TooLarge, TooSmall, TooPrecise, ThousandsOrFraction];
    let dates = [NotADate, IncompleteDate, AmbiguousDateOrder, NoSuchDate, WrongWeekday, NotGregorian];
    for (messages, (tag, strings)) in others.into_iter().zip(languages().into_iter().skip(1)) {
        for error in numbers.into_iter().chain(dates).chain([NotAUrl, UnsupportedScheme]) {
            let (text, english) = (messages.describe(error, Locale::EN_US), error.to_string());
            assert_ne!(text, english, "{tag}");
            assert_eq!(marks(&text), marks(&english), "{tag} {text}");
        }
        assert_eq!(strings.clone().with_read_messages(messages), strings, "{tag}");
    }
}

#[test]
fn no_two_languages_are_equal() {
    for (tag, strings) in languages() {
        for (other_tag, other) in languages() {
            assert_eq!(
                strings.clone().with_locale(Locale::NEUTRAL) == other.with_locale(Locale::NEUTRAL),
                tag == other_tag
            );
        }
    }
}

#[test]
fn a_tag_gives_its_language_with_its_locale() {
    for (tag, strings) in languages() {
        let locale = Locale::from_tag(tag).unwrap();
        assert_eq!(Strings::from_tag(tag), Some(strings.clone().with_locale(locale)), "{tag}");
        assert_eq!(Strings::for_locale(locale), strings.with_locale(locale), "{tag}");
    }
    assert_eq!(Strings::for_locale(Locale::NEUTRAL), Strings::english().with_locale(Locale::NEUTRAL));
}

#[test]
fn a_header_gives_the_best_built_in_language_and_the_best_locale() {
    let cases = [
        ("PT_pt.UTF-8", Strings::portuguese(), "pt-PT"),
        ("zh-Hant-TW", Strings::chinese(), "zh-TW"),
        ("de-CH,de;q=0.9,en;q=0.8", Strings::german(), "de-CH"),
        ("en;q=0.5, uk", Strings::ukrainian(), "uk"),
        ("ru;q=0, tr;q=0.1", Strings::turkish(), "tr"),
        ("cs-CZ,pl;q=0.8,en;q=0.5", Strings::polish(), "cs-CZ"),
        ("sv-SE", Strings::english(), "sv-SE"),
    ];
    for (header, strings, locale) in cases {
        assert_eq!(Strings::from_tag(header), Some(strings.with_locale(Locale::from_tag(locale).unwrap())), "{header}");
    }
    for header in ["", "*", "qq", "fr;q=0", ";;,,é"] {
        assert_eq!(Strings::from_tag(header), None, "{header}");
    }
}

#[test]
fn a_value_is_not_read_as_a_placeholder() {
    assert_eq!(Strings::english().fill(Phrase::About, &["{1}", "é{0}"]), "{1}: é{0}");
    assert_eq!(Strings::english().with(Phrase::Next, "{7} {é} {").fill(Phrase::Next, &["x"]), "{7} {é} {");
}
