//! What the validators that take no message say on a server.

use futures::executor::block_on;
use yew_form_stepper::answer::{Locale, Number, describe_date};
use yew_form_stepper::chrono::NaiveTime;
use yew_form_stepper::kind::{Kind, Presence};
use yew_form_stepper::prelude::*;
use yew_form_stepper::rules::{Rules, auto};
use yew_form_stepper::{FormBuilder, Phrase, Strings, Submission, Upload};

use crate::languages::languages;

/// The message of a form with this one input, whose key is `it`. It is empty if the submission passes.
fn judged<K: Kind, P: Presence, Used>(strings: Strings, input: Input<K, P, Used>, submission: &Submission) -> String {
    let mut builder = FormBuilder::new();
    builder.step(Step::new("")).field("it", input);
    let errors = block_on(builder.build().unwrap().strings(strings).validate(submission)).err();
    errors.map_or_else(String::new, |errors| errors.fields().next().expect("a field's error").1.to_owned())
}

fn said<K: Kind, P: Presence, Used>(input: Input<K, P, Used>, body: &str) -> String {
    judged(Strings::english().with_locale(Locale::EN_GB), input, &Submission::from_form_encoded(body))
}

fn files(sizes: &[u64]) -> Submission {
    let add = |sent: Submission, (index, size): (usize, &u64)| {
        sent.upload("it", Upload::new(format!("{index}.exe"), "application/octet-stream", *size))
    };
    sizes.iter().enumerate().fold(Submission::from_form_encoded(""), add)
}

fn day() -> NaiveDate {
    NaiveDate::from_ymd_opt(2024, 3, 5).unwrap()
}

#[test]
fn required_says_what_the_input_lacks() {
    #[derive(Clone)]
    struct Guest {
        name: Option<String>,
    }

    macro_rules! says {
        ($($input:expr => $message:expr,)*) => {$(
            assert_eq!(said($input.validate(auto::required()), ""), $message);
            assert_eq!(said($input.validate(auto::required_when(|_| true)), ""), $message);
            assert_eq!(said($input.validate(auto::required_when(|_| false)), ""), "");
        )*};
    }
    says! {
        Input::text("It") => "Fill in this field.",
        Input::password("It") => "Fill in this field.",
        Input::email("It") => "Enter an email address such as name@example.com.",
        Input::tel("It") => Strings::english().get(Phrase::NotAPhone).as_str(),
        Input::number::<u8>("It") => "Enter a number.",
        Input::number::<u8>("It").map(u32::from, |_| 0) => "Enter a number.",
        Input::date("It") => "Enter a date.",
        Input::typed_date("It") => "Enter a date.",
        Input::time("It") => "Enter a time such as 14:30.",
        Input::date_time("It") => "Enter both a date and a time.",
        Input::select("It", options![1 => "One"]) => "Choose one of the options.",
        Input::checkbox_group("It", options![1 => "One"]) => "Choose at least 1 option.",
        Input::file("It") => "Choose a file.",
        Input::files("It") => "Choose a file.",
        Input::repeat("It", "Guest", fields!(Guest { name: Input::text("Name") })) => "Add at least one.",
    }
    assert_eq!(said(Input::checkbox("It").validate(auto::check()), ""), "Select this to continue.");
    assert_eq!(said(Input::checkbox("It").validate(auto::required_when(|_| true)), ""), "Select this to continue.");
}

#[test]
fn each_rule_passes_its_limit_and_names_it_beyond() {
    macro_rules! cases {
        ($($input:expr, $rule:expr, $good:literal, $bad:literal => $message:expr;)*) => {$(
            assert_eq!(said($input.validate($rule), concat!("it=", $good)), "");
            assert_eq!(said($input.validate($rule), concat!("it=", $bad)), $message);
            for (tag, strings) in languages().into_iter().skip(1) {
                let bad = Submission::from_form_encoded(concat!("it=", $bad));
                let message = judged(strings.with_locale(Locale::EN_GB), $input.validate($rule), &bad);
                assert!(!message.is_empty() && message != $message && !message.contains('{'), "{tag} {message}");
            }
        )*};
    }
    let (text, topics) = (|| Input::text("It"), || Input::checkbox_group("It", options![1 => "a", 2 => "b"]));
    let nine = NaiveTime::from_hms_opt(9, 0, 0).unwrap();
    cases! {
        text(), auto::min_length(2), "ab", "a" => "Use 2 characters or more.";
        text(), Rules::new(auto::max_length(1)), "a", "ab" => "Use 1 character or fewer.";
        text(), auto::custom(|it: &String| it == "a"), "a", "b" => "Check this answer.";
        text(), auto::custom_text(|it| it == "a"), "a", "b" => "Check this answer.";
        text(), auto::across(|it: &String, _| it == "a"), "a", "b" => "Check this answer.";
        text(), auto::confirm("Again"), "a&it.confirm=a", "a&it.confirm=b" => "The two entries don’t match.";
        Input::password("It"), auto::strong_password(), "Abcdef1!", "abc"
            => "Use 8 characters or more, with a capital letter, a small letter, a digit and a symbol.";
        Input::email("It"), auto::email(), "a@b.example", "a@" => "Enter an email address such as name@example.com.";
        Input::tel("It"), auto::phone(), "5550143", "55" => Strings::english().get(Phrase::NotAPhone).as_str();
        Input::number::<u16>("It"), auto::min(1900), "1900", "1899" => "Enter 1900 or more.";
        Input::number::<f64>("It"), auto::max(25_000.5), "25000.5", "25001" => "Enter 25,000.5 or less.";
        Input::number::<f64>("It"), auto::integer(), "2", "2.5" => "Enter a whole number";
        Input::number::<u8>("It"), auto::integer(), "2", "2.5" => "Enter a whole number";
        Input::date("It"), auto::min_date(day()), "2024-03-05", "2024-03-04" => "Enter 5 March 2024 or a later date.";
        Input::date("It"), auto::max_date(day()), "2024-03-05", "2024-03-06" => "Enter 5 March 2024 or an earlier date.";
        Input::time("It"), auto::min_time(nine), "09:00", "08:59" => "Enter 09:00 or a later time.";
        Input::time("It"), auto::max_time(nine), "09:00", "09:01" => "Enter 09:00 or an earlier time.";
        Input::date_time("It"), auto::min_date_time(day().and_time(nine)), "2024-03-05T09:00", "2024-03-05T08:59"
            => "Enter 5 March 2024 at 09:00 or later.";
        Input::date_time("It"), auto::max_date_time(day().and_time(nine)), "2024-03-05T09:00", "2024-03-05T09:01"
            => "Enter 5 March 2024 at 09:00 or earlier.";
        topics(), auto::min_choices(2), "1&it=2", "1" => "Choose at least 2 options.";
        topics(), auto::max_choices(1), "1", "1&it=2" => "Choose no more than 1 option.";
        text(), auto::light_pattern(yew_form_stepper::rules::LightRegex::new("^a$").unwrap()), "a", "b"
            => "This is not in the expected format.";
    }
    #[cfg(feature = "pattern")]
    cases! {
        text(), auto::pattern("^a$".parse().unwrap()), "a", "b" => "This is not in the expected format.";
    }
}

#[test]
fn rules_on_files_name_the_files_that_fail() {
    let (several, english) = (|| Input::files("It"), Strings::english);
    let message = judged(english(), several().validate(auto::min_files(2)), &files(&[1]));
    assert_eq!(message, "Choose at least 2 files.");
    let message = judged(english(), several().validate(auto::max_files(1)), &files(&[1, 1, 1]));
    assert_eq!(message, "1.exe, 2.exe: Choose no more than 1 file.");
    let message = judged(Strings::russian(), several().validate(auto::max_file_size(1_500_000)), &files(&[1, 1 << 21]));
    assert_eq!(message, "1.exe: Выберите файл размером не более 1,5\u{a0}МБ.");
}

#[test]
fn a_size_limit_is_never_overstated() {
    let limits =
        [(0, "0 B"), (999, "999 B"), (1_999, "1.9 kB"), (999_999, "999 kB"), (2 << 20, "2 MB"), (15 << 20, "15 MB")];
    for (bytes, size) in limits {
        let input = Input::file("It").validate(auto::max_file_size(bytes));
        let message = judged(Strings::english(), input, &files(&[bytes + 1])).replace('\u{a0}', " ");
        assert_eq!(message, format!("Choose a file of {size} or less."));
    }
}

#[test]
fn file_types_are_named_as_people_know_them() {
    let cases = [
        ("image/*, application/PDF,.pdf, .docx,", "images, PDF, DOCX"),
        ("audio/mpeg, image/svg+xml, text/plain, application/x-tar, video/*", "MP3, SVG, TXT, TAR, video"),
        ("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet, .tar.gz", "XLSX, TAR.GZ"),
        ("application/vnd.acme.plan, font/*", "application/vnd.acme.plan, font/*"),
    ];
    for (accept, names) in cases {
        let message = judged(Strings::english(), Input::file("It").validate(auto::file_types(accept)), &files(&[1]));
        assert_eq!(message, format!("Choose another type of file. Allowed: {names}."));
    }
}

#[test]
fn a_limit_is_written_in_the_forms_locale() {
    let zero = Submission::from_form_encoded("it=0");
    let least = |strings| judged(strings, Input::number::<f64>("It").validate(auto::min(1_234_567.5)), &zero);
    assert_eq!(least(Strings::german()), "Geben Sie mindestens 1.234.567,5 ein.");
    assert_eq!(least(Strings::russian()), "Введите число не меньше 1\u{a0}234\u{a0}567,5.");
    assert_eq!(least(Strings::japanese()), "1,234,567.5以上の数値を入力してください。");

    let early = Submission::from_form_encoded("it=2020-01-01");
    let message = judged(Strings::polish(), Input::date("It").validate(auto::min_date(day())), &early);
    assert_eq!(message, format!("Wpisz datę {} lub późniejszą.", describe_date(day(), Locale::PL_PL)));
}

#[test]
fn a_limit_that_is_typed_as_shown_is_read_as_that_number() {
    let mut rng = fastrand::Rng::with_seed(15);
    let zero = Submission::from_form_encoded("it=0");
    for locale in [Locale::EN_US, Locale::DE_DE, Locale::FR_FR, Locale::NEUTRAL] {
        let strings = Strings::english().with(Phrase::AboveMaximum, "{0}").with_locale(locale);
        for _ in 0..200 {
            let digits = rng.u32(1..12);
            let limit = -(rng.u64(1..10_u64.pow(digits)) as f64) / 10_f64.powi(rng.i32(0..4));
            let shown = judged(strings.clone(), Input::number::<f64>("It").validate(auto::max(limit)), &zero);
            assert_eq!(f64::read(&shown, locale), Ok(limit), "{shown} in {locale:?}");
        }
    }
}
