//! Makes one field's answer of the values that were sent for it.
//!
//! What only a server needs stands here and not in `InputType::receive`, which every page links.

use super::fault::Fault;
use crate::answer::{
    ReadError, is_blank, read_date, read_date_time, read_iso_date, read_time, write_iso_date, write_iso_date_time,
};
use crate::form::input_type::{InputContext, Sent, type_names};
use crate::form::model::{RawAnswer, char_count, kind};
use crate::form::schema::FieldSpec;

/// How one submission's values are read.
#[derive(Clone, Copy)]
pub(super) struct Receiver<'a> {
    pub context: InputContext<'a>,
    pub has_machine_numbers: bool,
}

impl Receiver<'_> {
    /// `start` is the answer that the server's own form starts with.
    pub fn answer(&self, spec: &FieldSpec, values: &[Sent], start: &RawAnswer) -> Result<RawAnswer, Fault> {
        let answer = match values {
            [] => return Ok(RawAnswer::BLANK),
            [value] => self.of_one(spec, value, start)?,
            _ => match spec.input_type.receive(values, start) {
                Some(answer) => answer,
                None if spec.takes_lists(start) => return Err(Fault::WrongShape),
                None => self.of_one(spec, only_answer(values)?, start)?,
            },
        };
        Ok(self.in_iso_form(spec, &answer).map_err(Fault::NotADate)?.map_or(answer, RawAnswer::new))
    }

    fn of_one(&self, spec: &FieldSpec, value: &Sent, start: &RawAnswer) -> Result<RawAnswer, Fault> {
        let receive = |value: &Sent| spec.input_type.receive(std::slice::from_ref(value), start);
        if let Sent::Text(text) = value
            && self.has_machine_numbers
            && !is_blank(text)
        {
            let number = as_json_number(text.trim());
            let as_number = number.clone().map(Sent::Number).as_ref().and_then(receive);
            // An input reads numbers if it tells them from text. Any other must keep the zeros of `007`.
            let reads_numbers = as_number.is_some() && as_number != number.map(Sent::Text).as_ref().and_then(receive);
            if reads_numbers || spec.input_type.type_name() == type_names::NUMBER {
                return as_number.ok_or(Fault::NotMachineNumber);
            }
        }
        receive(value).ok_or(Fault::WrongShape)
    }

    /// The browser's date controls hold only ISO text, but a sender may write a date as a person would. `None` if the
    /// answer is for its field to read as it is.
    fn in_iso_form(&self, spec: &FieldSpec, answer: &RawAnswer) -> Result<Option<String>, ReadError> {
        let (text, locale, type_name) = (answer.text(), self.context.locale(), spec.input_type.type_name());
        if answer.is_blank() || char_count(text) > self.context.limits().answer_chars {
            return Ok(None);
        }
        if type_name == type_names::NATIVE_DATE && read_iso_date(text).is_err() {
            return Ok(Some(write_iso_date(read_date(text, locale)?)));
        }
        if type_name == std::any::type_name::<kind::DateTime>() && read_date_time(text).is_none() {
            // A time is one word, or two with `PM`.
            let mut splits =
                text.trim().rmatch_indices(char::is_whitespace).take(2).map(|(at, _)| text.trim().split_at(at));
            if let Some((date, time)) = splits.find_map(|(date, time)| Some((date, read_time(time.trim())?))) {
                return Ok(Some(write_iso_date_time(read_date(date, locale)?.and_time(time))));
            }
        }
        Ok(None)
    }
}

/// The one answer among several values. The others may repeat its text, or be blank, as the hidden input is that
/// speaks for radio buttons while none is chosen.
fn only_answer(values: &[Sent]) -> Result<&Sent, Fault> {
    let mut given = values.iter().filter(|value| !value.spelling().is_some_and(is_blank));
    match given.next() {
        None => values.first().ok_or(Fault::WrongShape),
        Some(first) if given.all(|other| other.spelling().is_some() && other == first) => Ok(first),
        Some(_) => Err(Fault::SentTwice),
    }
}

/// The value of an `<input type="number">` as JSON spells it. HTML also allows `.5` and `007`.
fn as_json_number(text: &str) -> Option<String> {
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let (sign, unsigned) = text.strip_prefix('-').map_or(("", text), |unsigned| ("-", unsigned));
    let (mantissa, exponent) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
    let is_number = match mantissa.split_once('.') {
        Some((whole, fraction)) => (whole.is_empty() || is_digits(whole)) && is_digits(fraction),
        None => is_digits(mantissa),
    };
    let significant = unsigned.trim_start_matches('0');
    let zero = if significant.starts_with(|c: char| c.is_ascii_digit()) { "" } else { "0" };
    (is_number && is_digits(exponent.strip_prefix(['+', '-']).unwrap_or(exponent)))
        .then(|| format!("{sign}{zero}{significant}"))
}
