use chrono::{Datelike, NaiveDate};
use fastrand::Rng;
use yew_form_stepper::answer::*;

const LOCALES: [Locale; 7] =
    [Locale::NEUTRAL, Locale::EN_US, Locale::EN_GB, Locale::DE_DE, Locale::FR_FR, Locale::ES_ES, Locale::AR];

const PIECES: [&str; 42] = [
    "0",
    "1",
    "9",
    "12",
    "000",
    "2024",
    "99999999999",
    "٣",
    "５",
    ".",
    ",",
    "'",
    "٫",
    " ",
    "\r",
    "\n",
    "-",
    "+",
    "e",
    "/",
    ":",
    "@",
    "<",
    ">",
    "(0)",
    "[",
    "a",
    "é",
    "ש",
    "😀",
    "mar",
    "de ",
    "كانون",
    "mailto:",
    "https://",
    "\u{200d}",
    "\u{200f}",
    "\u{202a}",
    "\u{200b}",
    "\u{feff}",
    "\u{301}",
    "\0",
];

fn random_text(rng: &mut Rng) -> String {
    (0..rng.usize(..9))
        .map(|_| if rng.u8(..20) == 0 { rng.char(..).into() } else { PIECES[rng.usize(..PIECES.len())].to_owned() })
        .collect()
}

/// Runs every reader, and checks that whatever one accepts reads the same once it is written back.
fn read_every_way(text: &str, locale: Locale) {
    fn number<T: Number>(text: &str, locale: Locale) {
        if let Ok(value) = T::read(text, locale) {
            assert!(T::read(&value.write(locale), locale) == Ok(value), "{text:?}");
        }
    }
    number::<u8>(text, locale);
    number::<i128>(text, locale);
    number::<f32>(text, locale);
    number::<f64>(text, locale);
    for date in [read_date(text, locale), read_iso_date(text)].into_iter().flatten() {
        assert_eq!(read_iso_date(&write_iso_date(date)), Ok(date), "{text:?}");
    }
    if let Ok(url) = read_url(text) {
        assert!(url.starts_with("http"), "{text:?}");
    }
    for clean in [clean_text, clean_multiline, clean_phone] {
        let cleaned = clean(text);
        assert_eq!(cleaned.is_empty(), is_blank(text), "{text:?}");
        assert_eq!(clean(&cleaned), cleaned, "{text:?}");
    }
    assert_eq!(clean_email(text).is_empty(), is_blank(text), "{text:?}");
    assert!(!is_email(&clean_email(text)) || text.contains(['@', '＠']), "{text:?}");
    assert_eq!(is_phone(text), is_phone(&clean_phone(text)), "{text:?}");
    for country in ["GB", "AR", "IT"] {
        if let Some(number) = international_phone(text, country) {
            assert!(is_phone(&number), "{text:?}");
            assert_eq!(international_phone(&number, "US"), Some(number), "{text:?}");
        }
    }
    assert!(!is_strong_password(text) || text.chars().count() >= 8, "{text:?}");
}

#[test]
fn no_text_panics_a_reader() {
    let mut rng = Rng::with_seed(1);
    for round in 0..8_000 {
        read_every_way(&random_text(&mut rng), LOCALES[round % LOCALES.len()]);
    }
}

/// A reader that took quadratic time would need ten billion steps for each of these.
#[test]
fn answers_of_100_000_characters_are_read() {
    for piece in ["0", "1", ",000", " ", "\u{200f}", "a.", "<", "de ", "1/", "(0)", "ש\u{200d}"] {
        read_every_way(&format!("1{}", piece.repeat(100_000 / piece.chars().count())), Locale::EN_US);
    }
    let zeros = "0".repeat(100_000);
    assert_eq!(u8::read(&format!("{zeros}7.{zeros}"), Locale::EN_US), Ok(7));
    assert_eq!(f64::read(&format!("15{zeros}e-100001"), Locale::EN_US), Ok(1.5));
}

#[test]
fn numbers_round_trip() {
    let mut rng = Rng::with_seed(2);
    for round in 0..5_000 {
        let locale = LOCALES[round % LOCALES.len()];
        let integer = rng.i128(..) >> rng.u32(..128);
        assert_eq!(i128::read(&integer.write(locale), locale), Ok(integer));
        let (double, single) = (f64::from_bits(rng.u64(..)), f32::from_bits(rng.u32(..)));
        if double.is_finite() && single.is_finite() {
            assert_eq!(f64::read(&double.write(locale), locale), Ok(double));
            assert_eq!(f32::read(&single.write(locale), locale), Ok(single));
        }
    }
}

#[test]
fn floats_take_as_many_digits_as_their_type_guarantees() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..5_000 {
        let double = format!("{}e{}", rng.u64(..10_u64.pow(f64::DIGITS)), rng.i32(-290..290));
        assert_eq!(f64::read(&double, Locale::EN_US).ok(), double.parse().ok(), "{double}");
        let single = format!("{}e{}", rng.u32(..10_u32.pow(f32::DIGITS)), rng.i32(-30..30));
        assert_eq!(f32::read(&single, Locale::EN_US).ok(), single.parse().ok(), "{single}");
    }
}

#[test]
fn dates_round_trip_between_any_two_locales() {
    let mut rng = Rng::with_seed(4);
    for _ in 0..3_000 {
        let date = NaiveDate::from_yo_opt(rng.i32(1501..=9999), rng.u32(1..=365)).unwrap();
        let [writer, reader] = [(); 2].map(|()| LOCALES[rng.usize(..LOCALES.len())]);
        let is_doubtful = reader == Locale::NEUTRAL && matches!(date.year(), 2400..=2700 | 5600..=5900);
        let expected = if is_doubtful { Err(ReadError::NotGregorian) } else { Ok(date) };
        assert_eq!(read_date(&describe_date(date, writer), reader), expected);
        assert_eq!(read_date(&write_iso_date(date), reader), expected);
    }
}
