//! Times of day, alone or with a date.

use chrono::{NaiveDateTime, NaiveTime, Timelike};

use super::characters::{simplify, value};
use super::{DateOrder, Language, Locale, read_iso_date, write_iso_date};

/// For messages. It is after noon, so that it shows which clock the locale uses.
pub(crate) const EXAMPLE_TIME: NaiveTime = NaiveTime::from_hms_opt(14, 30, 0).unwrap();

/// Reads `14:30`, `14:30:15.5` or `2:30 PM`. The last is for a browser that shows a text box in place of a picker.
pub(crate) fn read_time(text: &str) -> Option<NaiveTime> {
    let text = simplify(text).to_ascii_lowercase();
    let (clock, half) = text.split_at(text.find(['a', 'p']).unwrap_or(text.len()));
    let (clock, fraction) = clock.trim_ascii_end().split_once('.').unwrap_or((clock.trim_ascii_end(), "0"));
    let number = |digits: &str, lengths: std::ops::RangeInclusive<usize>| {
        (lengths.contains(&digits.len()) && digits.bytes().all(|byte| byte.is_ascii_digit())).then(|| value(digits))
    };
    let (hour, minute, second) = match *clock.split(':').collect::<Vec<_>>() {
        [hour, minute] if fraction == "0" => (hour, minute, "00"),
        [hour, minute, second] => (hour, minute, second),
        _ => return None,
    };
    let hour = match (number(hour, 1..=2)?, half) {
        (hour, "") => hour,
        (hour @ 1..=12, "am" | "a.m.") => hour % 12,
        (hour @ 1..=12, "pm" | "p.m.") => hour % 12 + 12,
        _ => return None,
    };
    let nanoseconds = number(fraction, 1..=9)? * 10_u32.pow(9 - fraction.len() as u32);
    NaiveTime::from_hms_nano_opt(hour, number(minute, 2..=2)?, number(second, 2..=2)?, nanoseconds)
}

/// Reads an ISO date and a time, with a `T` or a space between them.
pub(crate) fn read_date_time(text: &str) -> Option<NaiveDateTime> {
    let (date, time) = text.trim_ascii().split_once(['T', ' '])?;
    Some(read_iso_date(date).ok()?.and_time(read_time(time)?))
}

/// Writes `14:30:00`, with a fraction if the time has one.
pub(crate) fn write_iso_time(time: NaiveTime) -> String {
    // A leap second is held as a second's worth of further nanoseconds.
    let fraction = format!(".{:09}", time.nanosecond().min(999_999_999));
    let fraction = fraction.trim_end_matches('0').trim_end_matches('.');
    format!("{:02}:{:02}:{:02}{fraction}", time.hour(), time.minute(), time.second())
}

/// Writes `2024-03-05T14:30:00`.
pub(crate) fn write_iso_date_time(moment: NaiveDateTime) -> String {
    format!("{}T{}", write_iso_date(moment.date()), write_iso_time(moment.time()))
}

/// Writes a time as people read it: `2:30 PM` in American English, and `14:30` elsewhere.
pub(crate) fn describe_time(time: NaiveTime, locale: Locale) -> String {
    let seconds = if time.second() == 0 { String::new() } else { format!(":{:02}", time.second()) };
    if locale.language() == Language::English && locale.date_order() == DateOrder::MonthDayYear {
        let (is_afternoon, hour) = time.hour12();
        format!("{hour}:{:02}{seconds} {}", time.minute(), if is_afternoon { "PM" } else { "AM" })
    } else {
        format!("{:02}:{:02}{seconds}", time.hour(), time.minute())
    }
}
