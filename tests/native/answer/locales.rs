use chrono::NaiveDate;
use yew_form_stepper::answer::ReadError::*;
use yew_form_stepper::answer::*;
use yew_form_stepper::locale;

/// Each locale of CLDR, and whether the crate has its words.
fn tags() -> impl Iterator<Item = (&'static str, bool)> {
    include_str!("../../cldr-tags.txt")
        .lines()
        .map(|line| line.split_once(' ').unwrap())
        .map(|(tag, has)| (tag, has == "words"))
}

fn locale(tag: &str) -> Locale {
    Locale::from_tag(tag).unwrap_or_else(|| panic!("{tag} is not known"))
}

#[track_caller]
fn reads(rows: &[(&str, &str, Result<&str, ReadError>)]) {
    for (tag, text, expected) in rows {
        assert_eq!(read_date(text, locale(tag)).map(write_iso_date), expected.map(String::from), "{tag} {text}");
    }
}

#[test]
fn the_constants_are_what_their_tags_give() {
    for (tag, constant) in [
        ("en", Locale::EN_US),
        ("EN-gb", Locale::EN_GB),
        ("en-Latn-AU", Locale::EN_GB),
        ("en-u-nu-latn", Locale::EN_US),
        ("en.UTF-8", Locale::EN_US),
        ("de_AT.UTF-8", Locale::DE_DE),
        ("de_DE@euro", Locale::DE_DE),
        ("fr", Locale::FR_FR),
        ("es-ES", Locale::ES_ES),
        ("ar-EG", Locale::AR),
        ("pt", Locale::PT_BR),
        ("pt-PT", Locale::PT_PT),
        ("it-IT", Locale::IT_IT),
        ("nl-NL", Locale::NL_NL),
        ("pl-PL", Locale::PL_PL),
        ("ru-RU", Locale::RU_RU),
        ("uk-UA", Locale::UK_UA),
        ("tr-TR", Locale::TR_TR),
        ("ja-JP", Locale::JA_JP),
        ("ko-KR", Locale::KO_KR),
        ("zh-Hans-CN", Locale::ZH_CN),
        ("es-MX", Locale::new(Language::Spanish, NumberStyle::CommaThenPoint, DateOrder::DayMonthYear)),
    ] {
        assert_eq!(locale(tag), constant, "{tag}");
    }
    assert!(matches!(locale!("de-AT"), Locale::DE_DE));
    assert_eq!(locale!("sv-SE"), locale("sv"));
    assert_eq!(locale("iw"), locale("he"));
    assert_eq!(locale("zh-TW"), locale("zh-Hant"));
    assert_eq!(["", "english", "C", "*", "und", "und-BR", "qq-DE", "-de", "日本"].map(Locale::from_tag), [None; 9]);
}

#[test]
fn a_header_gives_its_best_known_tag() {
    for (header, best) in [
        ("en-US,en;q=0.9", Locale::EN_US),
        ("en;q=0.5, de ; Q=0.75, fr;q=0.7", Locale::DE_DE),
        ("qq, *;q=0.9, pl;q=0.1", Locale::PL_PL),
        ("de;q=0, fr;q=0.001", Locale::FR_FR),
        ("de;q=high,,it;q=0.2,nl;q=0.2", Locale::IT_IT),
    ] {
        assert_eq!(locale(header), best, "{header}");
    }
    assert_eq!(Locale::from_tag("de;q=0.000"), None);
}

#[test]
fn numbers_follow_the_region() {
    for (tag, text, value) in [
        ("pt-BR", "1.000", 1000.0),
        ("es-BZ", "1,000", 1000.0),
        ("it-IT", "0,5", 0.5),
        ("it-CH", "1’000.5", 1000.5),
        ("fr-LU", "1.000", 1000.0),
        ("en-DK", "1.000", 1000.0),
        ("fa", "۱٬۰۰۰٫۵", 1000.5),
    ] {
        assert_eq!(f64::read(text, locale(tag)), Ok(value), "{tag}");
    }
}

#[test]
fn a_language_abroad_refuses_what_its_region_would_read_otherwise() {
    assert_eq!(f64::read("1.000", locale("en-BR")), Err(ThousandsOrFraction));
    assert_eq!(f64::read("1,5", locale("en-BR")), Ok(1.5));
    assert_eq!(f64::read("1.000", locale("de-BR")), Ok(1000.0));
    reads(&[
        ("en-BR", "05/01/2024", Err(AmbiguousDateOrder)),
        ("ru-US", "05.01.2024", Err(AmbiguousDateOrder)),
        ("ru-DE", "05.01.2024", Ok("2024-01-05")),
        ("en-TH", "23/1/2567", Err(NotGregorian)),
    ]);
}

#[test]
fn dates_are_read_as_each_language_writes_them() {
    let fifth_of_march = [
        ("ru", "05.03.2024"),
        ("en-GU", "3/5/2024"),
        ("es", "mar, 5/3/2024"),
        ("ko", "2024년 3월 5일 화요일"),
        ("en", "2024년 3월 5일"),
        ("ja", "2024年3月5日火曜日"),
        ("zh", "2024年3月5号 周二"),
        ("pt-PT", "terça-feira, 5 de março de 2024"),
        ("pt", "TERCA, 5 de MARCO de 2024"),
        ("nl", "di 5 mrt 2024"),
        ("pl", "5 marca 2024 r."),
        ("ru", "5-го МАРТА 2024 года"),
        ("el", "5 ΜΑΡΤΙΟΥ 2024"),
        ("tr", "5 MART 2024 SALI"),
        ("vi", "Thứ 3, ngày 05 tháng 03 năm 2024"),
        ("he", "יום שלישי, 5 במרץ 2024"),
        ("th", "วันอังคารที่ 5 มีนาคม ค.ศ. 2024"),
        ("mn", "2024 оны 3-р сарын 5"),
        ("hi", "५ मार्च २०२४"),
        ("si", "2024 මාර්තු 5"),
        ("sr-Latn", "5. mart 2024."),
    ];
    reads(&fifth_of_march.map(|(tag, text)| (tag, text, Ok("2024-03-05"))));
    // Monday and Sunday are written as the marks of the month and the day.
    reads(&[
        ("ja", "2024/3/4(月)", Ok("2024-03-04")),
        ("ja", "2024/3/4 月", Ok("2024-03-04")),
        ("ko", "2024. 3. 10. 일요일", Ok("2024-03-10")),
        ("ja", "2024/3/5 月曜日", Err(WrongWeekday)),
    ]);
}

#[test]
fn the_locales_own_language_decides_what_a_name_means() {
    reads(&[
        ("pl", "5 listopada 2024", Ok("2024-11-05")),
        ("hr", "5. listopada 2024.", Ok("2024-10-05")),
        ("en", "5 listopada 2024", Err(NotADate)),
        ("st", "5 Jan 2024", Ok("2024-06-05")),
        // It is March in English, and the start of November in Finnish.
        ("fi", "5 mar 2024", Err(IncompleteDate)),
    ]);
}

#[test]
fn a_year_of_another_calendar_is_refused() {
    let refused = [
        ("th", "23/1/2567"),
        ("th", "2567-01-23"),
        ("th", "29 ก.พ. 2567"),
        ("fa", "۱۴۰۲/۲/۳۱"),
        ("fa", "۳ بهمن ۱۴۰۲"),
        ("ur", "11/7/1445"),
        ("fr-MA", "11/7/1445"),
        ("he", "13.5.5784"),
        ("en", "๒๓/๑/๒๕๖๗"),
        ("en", "۱۴۰۲/۱۱/۳"),
        ("en", "23/1/พ.ศ.2567"),
        ("ja", "令和6年1月23日"),
        ("zh-TW", "民國113年1月23日"),
    ];
    reads(&refused.map(|(tag, text)| (tag, text, Err(NotGregorian))));
    assert_eq!(read_date("2567-01-23", Locale::NEUTRAL), Err(NotGregorian));
    reads(&[("th", "23/1/2024", Ok("2024-01-23")), ("tr", "29 Mayıs MS 1453", Ok("1453-05-29"))]);
    reads(&[("en-GB", "25/10/1415", Ok("1415-10-25")), ("th", "9999-12-31", Ok("9999-12-31"))]);
}

#[test]
fn every_locale_reads_what_it_writes() {
    let mut seen = std::collections::HashSet::new();
    for (tag, _) in tags().filter(|(tag, _)| seen.insert(locale(tag))) {
        let locale = locale(tag);
        for month in 1..=12 {
            let date = NaiveDate::from_ymd_opt(2024, month, 13 - month).unwrap();
            let described = describe_date(date, locale);
            assert_eq!(read_date(&described, locale), Ok(date), "{tag} {described}");
        }
        assert_eq!(f64::read(&1.125.write(locale), locale), Ok(1.125), "{tag}");
    }
    assert!(tags().filter(|(tag, has_words)| *has_words && !tag.contains('-')).count() >= 70);
}

#[test]
fn a_date_is_described_as_its_language_does() {
    let date = NaiveDate::from_ymd_opt(2024, 3, 5).unwrap();
    for (tag, described) in [
        ("pt", "5 de março de 2024"),
        ("pl", "5 marca 2024"),
        ("ja", "2024年3月5日"),
        ("ko", "2024년 3월 5일"),
        ("hu", "2024. március 5."),
        ("kab", "5 March 2024"),
    ] {
        assert_eq!(describe_date(date, locale(tag)), described);
    }
}

#[test]
fn a_long_text_is_no_date() {
    for text in ["de ".repeat(20), "mar ".repeat(10_000)] {
        assert_eq!(read_date(&(text + "5 March 2024"), Locale::ES_ES), Err(NotADate));
    }
}
