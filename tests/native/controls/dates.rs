//! What a server makes of dates and of times.

use futures::executor::block_on;
use yew_form_stepper::answer::Locale;
use yew_form_stepper::chrono::{Datelike, NaiveDateTime, NaiveTime};
use yew_form_stepper::kind::{Kind, Presence};
use yew_form_stepper::prelude::*;
use yew_form_stepper::rules::{max_date_time, max_time, min_date_time, min_time};
use yew_form_stepper::{FormBuilder, Submission};

/// The value that a form of this one input, named `it`, takes from a submission, or its message.
pub(super) fn judged<K: Kind, P: Presence, Used>(
    input: Input<K, P, Used>,
    sent: Submission,
) -> Result<Option<K::Value>, String> {
    let mut builder = FormBuilder::new();
    builder.step(Step::new("")).field("it", input);
    match block_on(builder.build().unwrap().locale(Locale::AR).validate(&sent)) {
        Ok(record) => Ok(record.get("it").cloned()),
        Err(errors) => Err(errors.get("it").unwrap().to_owned()),
    }
}

fn boxes([day, month, year]: [&str; 3]) -> Result<Option<NaiveDate>, String> {
    judged(Input::date_boxes("Born"), Submission::from_pairs([("it.year", year), ("it.day", day), ("it.month", month)]))
}

fn whole(text: &str) -> Submission {
    Submission::from_pairs([("it", text)])
}

#[test]
fn boxes_take_names_and_the_digits_of_any_script() {
    for parts in [
        ["1", "3", "1990"],
        [" 01 ", "03.", "1990"],
        ["1st", "MAR.", "１９９０"],
        ["1er", "März", "1990"],
        ["١", "مارس", "١٩٩٠ م"],
        ["1日", "3月", "1990年"],
    ] {
        assert_eq!(boxes(parts), Ok(NaiveDate::from_ymd_opt(1990, 3, 1)), "{parts:?}");
    }
    assert_eq!(boxes(["1", "كانون الثاني", "1990"]), Ok(NaiveDate::from_ymd_opt(1990, 1, 1)));
    assert_eq!(boxes(["", " ", ""]), Ok(None));
}

#[test]
fn a_message_names_each_wrong_part() {
    for (parts, message) in [
        (["", "3", "1990"], "Enter the day."),
        (["0", "3", "1990"], "Enter a day from 1 to 31."),
        (["31", "4", "1990"], "Enter a day from 1 to 30."),
        (["99999999999", "2", "1900"], "Enter a day from 1 to 28."),
        (["29", "2", ""], "Enter the year."),
        (["1", "jui", "1990"], "Enter a month from 1 to 12, or its name."),
        (["1", ".", "0990"], "Enter a month from 1 to 12, or its name. Enter the year with 4 digits"),
        (["1", "3", "1445"], "Enter the date in the Gregorian calendar"),
    ] {
        assert_eq!(boxes(parts), Err(message.into()), "{parts:?}");
    }
}

#[test]
fn any_numbers_give_the_calendars_own_verdict() {
    let mut random = fastrand::Rng::with_seed(14);
    for _ in 0..2000 {
        let (day, month, year) = (random.u32(0..34), random.u32(0..15), random.i32(1896..2105));
        let read = boxes([&day.to_string(), &month.to_string(), &year.to_string()]).ok().flatten();
        assert_eq!(read, NaiveDate::from_ymd_opt(year, month, day), "{day} {month} {year}");
    }
}

#[test]
fn a_box_is_sent_once_and_only_for_a_date_in_boxes() {
    for body in ["it.day=1&it.day=2", "it=1990-03-01&it.day=2", "it.day=2&it=1990-03-01"] {
        let sent = Submission::from_form_encoded(body);
        let twice = Err("This answer can’t be read. It was sent more than once.".into());
        assert_eq!(judged(Input::date_boxes("Born"), sent), twice, "{body}");
    }
    assert_eq!(judged(Input::text("Name"), Submission::from_form_encoded("it.day=1")), Ok(None));
}

#[test]
fn boxes_are_read_in_a_row_and_when_confirmed() {
    #[derive(Clone)]
    struct Child {
        born: NaiveDate,
    }
    let born = Input::date_boxes("Born").validate((required("Enter it"), confirm("Again", "They differ")));
    let rows = Input::repeat("Children", "Child", fields!(Child { born: born }));
    let body = "it.0.born.day=5&it.0.born.month=3&it.0.born.year=2020\
        &it.0.born.confirm.day=05&it.0.born.confirm.month=March&it.0.born.confirm.year=2020";
    assert_eq!(judged(rows, Submission::from_form_encoded(body)).unwrap().unwrap()[0].born.day(), 5);
}

#[test]
fn the_browsers_date_control_takes_from_a_sender_what_a_typed_date_does() {
    for text in ["2024-03-05", "5/3/2024", "5 March 2024", "2024/3/5", "٥ مارس ٢٠٢٤"] {
        assert_eq!(judged(Input::date("On"), whole(text)), Ok(NaiveDate::from_ymd_opt(2024, 3, 5)), "{text}");
    }
    for text in ["5/3/24", "1445-03-05", "5/3/1445", "2023-02-29", "March 2024", "soon", "2024-03-05T23:00:00.000Z"] {
        let message = judged(Input::typed_date("On"), whole(text)).unwrap_err();
        assert_eq!(judged(Input::date("On"), whole(text)), Err(message), "{text}");
    }
    assert_eq!(judged(Input::date("On"), whole(" ")), Ok(None));
    let day = Input::date("On").map(|date| date.day(), |_| NaiveDate::MIN);
    assert_eq!(judged(day, Submission::from_json(r#"{"it":"5.3.2024"}"#)), Ok(Some(5)));
}

#[test]
fn the_date_before_a_time_is_read_as_a_typed_date_is() {
    for text in ["5/3/2024 14:30", "05.03.2024 14:30:00", "March 5, 2024, 2:30\u{202f}PM "] {
        assert_eq!(judged(Input::date_time("At"), whole(text)), Ok("2024-03-05T14:30:00".parse().ok()), "{text}");
    }
    let message = judged(Input::typed_date("On"), whole("5/3/24")).unwrap_err();
    assert_eq!(judged(Input::date_time("At"), whole("5/3/24 14:30")), Err(message));
}

#[test]
fn a_time_is_read_or_refused() {
    for (text, time) in
        [("14:30", "14:30:00"), ("٩:٠٥:٠٧.٥", "09:05:07.5"), ("12:15 AM", "00:15:00"), ("2:30pm", "14:30:00")]
    {
        assert_eq!(judged(Input::time("At"), whole(text)), Ok(time.parse().ok()), "{text}");
    }
    for text in ["?", "24:00", "14", "14:3", "14:30.5", "14:30:60", "13:00 pm", "1:00:00.", "1:00:00.1234567890", "é:é"]
    {
        assert_eq!(judged(Input::time("At"), whole(text)), Err("Enter a time such as 14:30.".into()), "{text}");
    }
    for text in ["?", "2024-02-29", "2023-02-29T10:00", "2024-02-29T10:00Z"] {
        assert_eq!(judged(Input::date_time("At"), whole(text)), Err("Enter both a date and a time.".into()), "{text}");
    }
}

#[test]
fn limits_include_their_ends() {
    let (first, last): (NaiveDateTime, NaiveDateTime) =
        ("2030-06-01T12:00:00".parse().unwrap(), "2030-06-03T12:00:00".parse().unwrap());
    let hour = |hour| NaiveTime::from_hms_opt(hour, 0, 0).unwrap();
    let input = Input::date_time("At")
        .validate((min_date(first.date(), "first day"), max_date(last.date(), "last day")))
        .validate((min_date_time(first, "first moment"), max_date_time(last, "last moment")))
        .validate((min_time(hour(9), "opens"), max_time(hour(17), "closes")));
    for (text, message) in [
        ("2030-05-31T23:59", Some("first day")),
        ("2030-06-01T00:00", Some("first moment")),
        ("2030-06-01T12:00", None),
        ("2030-06-02T08:59", Some("opens")),
        ("2030-06-02 09:00", None),
        ("2030-06-02T17:00", None),
        ("2030-06-02T17:00:01", Some("closes")),
        ("2030-06-03T12:00", None),
        ("2030-06-03T23:59:59", Some("last moment")),
        ("2030-06-04T00:00", Some("last day")),
    ] {
        assert_eq!(judged(input.clone(), whole(text)).err().as_deref(), message, "{text}");
    }
}
