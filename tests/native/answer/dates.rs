use chrono::NaiveDate;
use yew_form_stepper::answer::ReadError::*;
use yew_form_stepper::answer::{Locale, ReadError, describe_date, read_date, read_iso_date, write_iso_date};

const US: Locale = Locale::EN_US;
const GB: Locale = Locale::EN_GB;

#[track_caller]
fn reads(locale: Locale, expected: Result<&str, ReadError>, texts: &[&str]) {
    for text in texts {
        assert_eq!(read_date(text, locale).map(write_iso_date), expected.map(String::from), "{text:?}");
    }
}

#[test]
fn a_year_first_is_read_alike_everywhere() {
    for locale in [US, GB, Locale::DE_DE, Locale::AR] {
        let texts =
            ["2024-03-05", " 2024/3/5 ", "2024.03.05", "20240305", "2024‑03‑05", "２０２４年３月５日", "2024 Mar 5"];
        reads(locale, Ok("2024-03-05"), &texts);
        reads(locale, Err(NoSuchDate), &["2024-13-05"]);
    }
}

#[test]
fn digits_follow_the_locales_order() {
    reads(GB, Ok("2024-03-05"), &["05/03/2024", "5-3-2024", "5 3 2024", "05032024"]);
    reads(US, Ok("2024-05-03"), &["05/03/2024", "05032024"]);
    reads(Locale::DE_DE, Ok("2024-03-05"), &["5.3.2024", "5. 3. 2024"]);
    reads(Locale::AR, Ok("2024-03-05"), &["٥\u{200f}/٣\u{200f}/٢٠٢٤"]);
}

#[test]
fn the_other_order_is_taken_only_when_it_alone_is_possible() {
    let canada = Locale::from_tag("en-CA").unwrap();
    for locale in [US, GB, canada] {
        reads(locale, Ok("2024-05-13"), &["13/05/2024", "05/13/2024"]);
        reads(locale, Ok("2024-05-05"), &["5/5/2024"]);
    }
    reads(canada, Err(AmbiguousDateOrder), &["05/03/2024"]);
}

#[test]
fn months_are_read_by_name_in_every_provided_language() {
    let english =
        ["5 march 2024", "Mar 5, 2024", "March 5th, 2024", "the 5th of MARCH 2024", "05-Mar-2024", "5Mar2024"];
    reads(US, Ok("2024-03-05"), &english);
    reads(
        US,
        Ok("2024-03-05"),
        &["5. März 2024", "5. MÄRZ 2024", "5 Ma\u{308}rz 2024", "5. Maerz 2024", "5. Mrz. 2024"],
    );
    reads(US, Ok("2024-03-05"), &["le 5 mars 2024", "5 de marzo del 2024", "٥ مارس، ٢٠٢٤م", "5 آذار 2024"]);
    reads(
        US,
        Ok("2024-08-01"),
        &["1er août 2024", "1 aout 2024", "1.º de agosto de 2024", "1 اغسطس 2024", "1 آب 2024"],
    );
    reads(US, Ok("2024-11-09"), &["9 تشرين الثاني 2024"]);
    reads(US, Ok("2024-07-09"), &["9 juil. 2024"]);
    reads(US, Err(NotADate), &["9 jui 2024", "9 ma 2024 x", "9 marching 2024", "9 March April 2024"]);
}

#[test]
fn a_weekday_must_agree() {
    let tuesdays =
        ["Tuesday, March 5, 2024", "Di., 5. März 2024", "mar. 5 mars 2024", "الثلاثاء، 5 مارس 2024", "Tue 3/5/2024"];
    reads(US, Ok("2024-03-05"), &tuesdays);
    reads(US, Ok("2024-04-02"), &["mar, 2 abr 2024"]);
    reads(US, Err(WrongWeekday), &["Monday 5 March 2024", "Tue 5/3/2024", "mar. 3 avril 2024"]);
}

#[test]
fn each_refusal_names_its_cause() {
    reads(GB, Err(AmbiguousYear), &["05/03/24", "5 March 24", "Mar 5 '24", "5/3/0024", "5/3/20245", "5/3/99999999999"]);
    reads(GB, Err(NoSuchDate), &["31/02/2024", "29 Feb 2023", "0/3/2024", "13/13/2024"]);
    reads(GB, Err(IncompleteDate), &["March 2024", "5 March", "5/3", "March"]);
    reads(
        GB,
        Err(NotADate),
        &["", "tomorrow", "45356", "2024-03-05T23:30:00Z", "5/3/2024 10", "5/003/2024", "12345678"],
    );
    reads(Locale::AR, Err(NotGregorian), &["1445/08/24"]);
    reads(GB, Err(NotGregorian), &["24/08/1445 هـ"]);
    reads(GB, Ok("2024-02-29"), &["29 Feb 2024"]);
}

#[test]
fn the_native_control_is_read_strictly() {
    assert_eq!(read_iso_date("2024-03-05").ok(), NaiveDate::from_ymd_opt(2024, 3, 5));
    for text in ["", "2024-03", "2024-3-5", "2024-03-05-", "05/03/2024", "+2024-03-05", "2024-03-0x"] {
        assert_eq!(read_iso_date(text), Err(NotADate), "{text:?}");
    }
    assert_eq!(read_iso_date("0024-03-05"), Err(AmbiguousYear));
    assert_eq!(read_iso_date("20245-03-05"), Err(AmbiguousYear));
    assert_eq!(read_iso_date("2023-02-29"), Err(NoSuchDate));
}

#[test]
fn a_date_is_described_in_the_locales_language() {
    let date = NaiveDate::from_ymd_opt(2024, 3, 1).unwrap();
    let described =
        [US, Locale::FR_FR, Locale::DE_DE, Locale::ES_ES, Locale::AR].map(|locale| describe_date(date, locale));
    assert_eq!(described, ["1 March 2024", "1er mars 2024", "1. März 2024", "1 de marzo de 2024", "1 مارس 2024"]);
}

#[test]
fn a_number_that_is_marked_as_the_day_or_the_month_is_so_in_any_locale() {
    for locale in [US, GB] {
        let texts = ["5th of 3 2024", "3 5th 2024", "5日3月2024", "3月5日2024", "2024年5日3月", "2024年3月5"];
        reads(locale, Ok("2024-03-05"), &texts);
        reads(locale, Err(NoSuchDate), &["5th of 13 2024"]);
    }
}
