//! Numbers from an `<input type="number">` or a program, in a form of any locale.

use futures::executor::block_on;
use yew_form_stepper::Submission;
use yew_form_stepper::answer::Locale;
use yew_form_stepper::prelude::*;

use super::refused;

#[derive(Clone, Debug, Default, PartialEq)]
struct Parcel {
    kilos: Option<f64>,
    count: Option<u32>,
    code: Option<String>,
    due: Option<NaiveDate>,
}

fn judged(submission: Submission, locale: Locale) -> Result<Parcel, FormErrors> {
    let form = form!(Parcel {
        Step::new("") => {
            kilos: Input::number("Weight"),
            count: Input::number::<u16>("Count").map(u32::from, |count| *count as u16),
            code: Input::text("Code"),
            due: Input::date("Due"),
        },
    });
    block_on(form.locale(locale).validate(&submission.machine_numbers()))
}

const LOCALES: [Locale; 5] = [Locale::EN_US, Locale::DE_DE, Locale::FR_FR, Locale::AR, Locale::NEUTRAL];

#[test]
fn they_are_the_same_in_every_locale_and_kind_of_body() {
    let spellings = [("1.125", 1.125), ("-.5", -0.5), ("007", 7.0), ("0", 0.0), (" 1.5E+3 ", 1500.0), ("125e-1", 12.5)];
    for (locale, (text, kilos)) in LOCALES.into_iter().flat_map(|locale| spellings.map(|it| (locale, it))) {
        let pairs = [("kilos", text), ("count", "1.000")];
        for submission in [
            Submission::from_pairs(pairs),
            Submission::from_form_encoded(form_urlencoded::Serializer::new(String::new()).extend_pairs(pairs).finish()),
            Submission::from_json(serde_json::Value::from_iter(pairs).to_string()),
        ] {
            let expected = Parcel { kilos: Some(kilos), count: Some(1), ..Parcel::default() };
            assert_eq!(judged(submission, locale), Ok(expected), "{text} in {locale:?}");
        }
    }
}

#[test]
fn any_other_spelling_is_refused() {
    let message = "This answer can’t be read. A number must be written like 1234.5.";
    for text in ["1,125", "1,5", "1.234,5", "1.234.567", "1 000", "١٢", "1.", "-", "e5", "1e", "NaN", "$5"] {
        for locale in LOCALES {
            assert_eq!(judged(Submission::from_pairs([("kilos", text)]), locale), refused("kilos", message), "{text}");
        }
    }
}

#[test]
fn blanks_text_and_dates_are_read_as_ever() {
    let parcel = judged(Submission::from_form_encoded("kilos=&code=007.50&due=05.01.2024"), Locale::DE_DE);
    let due = NaiveDate::from_ymd_opt(2024, 1, 5);
    assert_eq!(parcel, Ok(Parcel { code: Some("007.50".into()), due, ..Parcel::default() }));
}

#[test]
fn a_prefilled_row_is_known_by_its_machine_number() {
    #[derive(Clone, Debug, PartialEq)]
    struct Rate {
        percent: Option<f64>,
    }
    #[derive(Debug, PartialEq)]
    struct Rates {
        rates: Vec<Rate>,
    }
    let rates = |all: &[f64]| Rates { rates: all.iter().map(|percent| Rate { percent: Some(*percent) }).collect() };
    let rate = fields!(Rate { percent: Input::number("Percent").read_only(true) });
    let form = form!(Rates { Step::new("") => { rates: Input::repeat("Rates", "Rate", rate) } });
    let form = form.locale(Locale::DE_DE).prefill(&rates(&[1125.0, 1.125]));
    let submission = Submission::from_form_encoded("rates[0][percent]=1.125").machine_numbers();
    assert_eq!(block_on(form.validate(&submission)), Ok(rates(&[1.125])));
}
