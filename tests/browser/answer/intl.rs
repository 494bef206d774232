//! Whatever the browser's `Intl` writes in a locale is read back as the same number or date.

use chrono::NaiveDate;
use js_sys::{Array, Date, Intl, JSON, Object, Reflect};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_test::{console_log, wasm_bindgen_test};
use yew_form_stepper::answer::{Locale, Number, ReadError, read_date};

const CONSTANTS: [(&str, Locale); 17] = [
    ("en-US", Locale::EN_US),
    ("en-GB", Locale::EN_GB),
    ("ar-EG", Locale::AR),
    ("de-DE", Locale::DE_DE),
    ("es-ES", Locale::ES_ES),
    ("fr-FR", Locale::FR_FR),
    ("it-IT", Locale::IT_IT),
    ("ja-JP", Locale::JA_JP),
    ("ko-KR", Locale::KO_KR),
    ("nl-NL", Locale::NL_NL),
    ("pl-PL", Locale::PL_PL),
    ("pt-BR", Locale::PT_BR),
    ("pt-PT", Locale::PT_PT),
    ("ru-RU", Locale::RU_RU),
    ("tr-TR", Locale::TR_TR),
    ("uk-UA", Locale::UK_UA),
    ("zh-CN", Locale::ZH_CN),
];

const NUMBERS: [f64; 5] = [0.5, 1.125, 1000.0, -12345.0, 1_234_567.891];

const IN_DIGITS: &str = r#""year": "numeric", "month": "numeric", "day": "numeric""#;
const WITH_WORDS: [&str; 4] = [
    r#""dateStyle": "full""#,
    r#""dateStyle": "long""#,
    r#""dateStyle": "medium""#,
    r#""year": "numeric", "month": "short", "day": "numeric", "weekday": "short""#,
];

#[derive(Debug, Default)]
struct Outcome {
    tried: usize,
    misread: Vec<String>,
    refused: Vec<String>,
}

impl Outcome {
    fn is_perfect(&self) -> bool {
        self.misread.is_empty() && self.refused.is_empty()
    }

    fn count<T: PartialEq>(&mut self, tag: &str, text: &str, read: Result<T, ReadError>, meant: T) {
        self.tried += 1;
        match read {
            Ok(value) if value == meant => {}
            Ok(_) => self.misread.push(format!("{tag} {text}")),
            Err(_) => self.refused.push(format!("{tag} {text}")),
        }
    }

    fn try_numbers(&mut self, tag: &str, locale: Locale) {
        let format = Intl::NumberFormat::new(&Array::of1(&tag.into()), &Object::new()).format();
        for number in NUMBERS {
            let text = format.call1(&JsValue::NULL, &number.into()).unwrap().as_string().unwrap();
            self.count(tag, &text, f64::read(&text, locale), number);
        }
    }

    fn try_dates(&mut self, tag: &str, locale: Locale, style: &str, months: impl Iterator<Item = u32>) {
        let format = date_format(tag, &format!(r#"{style}, "calendar": "gregory""#));
        for month in months {
            // Day and month differ, and could be swapped.
            let date = NaiveDate::from_ymd_opt(2024, month, 13 - month).unwrap();
            let text = written(&format, date);
            self.count(tag, &text, read_date(&text, locale), date);
        }
    }
}

fn date_format(tag: &str, options: &str) -> Intl::DateTimeFormat {
    let options = JSON::parse(&format!(r#"{{ {options}, "timeZone": "UTC" }}"#)).unwrap();
    Intl::DateTimeFormat::new(&Array::of1(&tag.into()), options.unchecked_ref())
}

fn written(format: &Intl::DateTimeFormat, date: NaiveDate) -> String {
    format.format().call1(&JsValue::NULL, &Date::new(&date.to_string().into())).unwrap().as_string().unwrap()
}

/// The locales of CLDR that this browser has too, and whether the crate has their words.
fn shared_tags() -> impl Iterator<Item = (&'static str, bool)> {
    let all = include_str!("../../cldr-tags.txt").lines().map(|line| line.split_once(' ').unwrap());
    all.map(|(tag, has)| (tag, has == "words")).filter(|(tag, _)| {
        let format = date_format(tag, r#""month": "long", "calendar": "gregory", "numberingSystem": "latn""#);
        // Chromium claims some locales whose data it has left out, and then names January `M01`.
        let has_data = written(&format, NaiveDate::default()) != "M01";
        has_data && Reflect::get(&format.resolved_options(), &"locale".into()).unwrap() == *tag
    })
}

#[wasm_bindgen_test]
fn each_constant_reads_all_that_the_browser_writes() {
    let mut outcome = Outcome::default();
    for (tag, locale) in CONSTANTS {
        outcome.try_numbers(tag, locale);
        for style in WITH_WORDS.into_iter().chain([IN_DIGITS]) {
            outcome.try_dates(tag, locale, style, 1..=12);
        }
    }
    assert!(outcome.is_perfect(), "{outcome:#?}");
}

#[wasm_bindgen_test]
fn every_locale_reads_what_the_browser_writes() {
    let (mut agreed, mut differing, mut with_words) = (0, Vec::new(), Outcome::default());
    for (tag, has_words) in shared_tags() {
        let (locale, mut in_digits) = (Locale::from_tag(tag).unwrap(), Outcome::default());
        in_digits.try_numbers(tag, locale);
        in_digits.try_dates(tag, locale, IN_DIGITS, [1, 10].into_iter());
        if !in_digits.is_perfect() {
            differing.push(in_digits);
            continue;
        }
        agreed += 1;
        if has_words && !tag.contains('-') {
            for (style, first) in WITH_WORDS.into_iter().zip(1..) {
                with_words.try_dates(tag, locale, style, (first..=12).step_by(WITH_WORDS.len()));
            }
        }
    }
    console_log!("{agreed} locales agree, these don't: {differing:?}. With words: {with_words:?}");
    // Each browser has its own version of CLDR, and a few locales change their marks or order between versions.
    assert!(agreed > 200 && differing.len() < agreed / 20, "{agreed} agree, and these don't: {differing:#?}");
    assert!(with_words.tried > 500 && with_words.misread.is_empty(), "{with_words:#?}");
    assert!(with_words.refused.len() < with_words.tried / 50, "{with_words:#?}");
}

#[wasm_bindgen_test]
fn what_the_browser_writes_in_another_calendar_is_refused() {
    let date = NaiveDate::from_ymd_opt(2024, 1, 23).unwrap();
    for (tag, calendar) in [("th", "buddhist"), ("fa", "persian"), ("ar-SA", "islamic-umalqura"), ("ja", "japanese")] {
        for style in [IN_DIGITS, WITH_WORDS[1]] {
            let text = written(&date_format(tag, &format!(r#"{style}, "calendar": "{calendar}""#)), date);
            assert!(read_date(&text, Locale::from_tag(tag).unwrap()).is_err(), "{tag} {text}");
        }
    }
}
