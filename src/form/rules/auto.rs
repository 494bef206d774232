//! The validators without their message. Each has a built-in one, in the form's language, that names its limit.
//!
//! Each gives the same type as its twin in [`rules`](super), so the two mix freely. The examples here are in English;
//! [`Strings::with`](crate::Strings::with) replaces a message for a whole form.
//!
//! ```
//! use yew_form_stepper::prelude::*;
//! use yew_form_stepper::rules::auto;
//! use yew_form_stepper::{Strings, Submission};
//!
//! struct Signup { name: String }
//!
//! let form = form!(Signup {
//!     Step::new("") => { name: Input::text("Imię").validate((auto::required(), auto::min_length(2))) },
//! });
//! # futures::executor::block_on(async {
//! let errors = form.strings(Strings::polish()).validate(&Submission::from_form_encoded("name=A")).await.err();
//! assert_eq!(errors, Some(FormErrors::new().field("name", "Wpisz co najmniej 2 znaki.")));
//! # });
//! ```

use std::marker::PhantomData;

use chrono::{NaiveDate, NaiveDateTime, NaiveTime};
use yew::AttrValue;

use super::file_type_names::describe_file_types;
use super::missing::ask_for_answer;
use super::{
    Check, Confirm, Custom, Email, FileTypes, Integer, Max, MaxChoices, MaxDate, MaxDateTime, MaxFileSize, MaxFiles,
    MaxLength, MaxTime, Min, MinChoices, MinDate, MinDateTime, MinFiles, MinLength, MinTime, Phone, Required,
    RequiredWhen, StrongPassword, file,
};
use crate::answer::{Number, describe_date, describe_number, describe_size_limit, describe_time};
use crate::form::input_type::InputContext;
use crate::form::model::Answers;
use crate::form::schema::Confirmation;
use crate::strings::Phrase;

/// A rule's message: a phrase, with values that are written in the form's locale.
///
/// It is a macro so that each phrase is a constant, and a page links only the English texts that it names.
macro_rules! say {
    ($phrase:ident) => {
        |input| input.context.strings().get(Phrase::$phrase)
    };
    ($phrase:ident, |$locale:ident| [$($value:expr),+]) => {
        move |input| {
            let $locale = input.context.locale();
            input.context.strings().fill(Phrase::$phrase, &[$(&$value),+])
        }
    };
}

/// [`required`](super::required()), which says what the input lacks: “Enter a date.”, “Choose a file.”
pub fn required() -> Required {
    Required(super::required("").0.worded(ask_for_answer))
}

/// [`required_when`](super::required_when()), which says what the input lacks.
pub fn required_when(condition: impl Fn(&Answers<'_>) -> bool + 'static) -> RequiredWhen {
    RequiredWhen(super::required_when(condition, "").0.worded(ask_for_answer))
}

/// [`check`](super::check()), which says “Select this to continue.”
pub fn check() -> Check {
    Check(super::check("").0.worded(say!(NotTicked)))
}

/// [`confirm`](super::confirm()), which says “The two entries don’t match.”
pub fn confirm(label: impl Into<AttrValue>) -> Confirm {
    Confirm(Confirmation { label: label.into(), message: None })
}

/// [`min_length`](super::min_length()), which says “Use 2 characters or more.”
pub fn min_length(length: usize) -> MinLength {
    MinLength(super::min_length(length, "").0.worded(say!(TooShort, |locale| [describe_number(length, locale)])))
}

/// [`max_length`](super::max_length()), which says “Use 40 characters or fewer.”
pub fn max_length(length: usize) -> MaxLength {
    MaxLength(super::max_length(length, "").0.worded(say!(TooLong, |locale| [describe_number(length, locale)])))
}

/// [`pattern`](super::pattern()), which says “This is not in the expected format.” Show the format in a hint.
#[cfg(feature = "pattern")]
pub fn pattern(expression: regex::Regex) -> super::Pattern {
    super::Pattern(super::pattern(expression, "").0.worded(say!(WrongPattern)))
}

/// [`light_pattern`](super::light_pattern()), which says “This is not in the expected format.”
pub fn light_pattern(expression: super::LightRegex) -> super::Pattern {
    super::Pattern(super::light_pattern(expression, "").0.worded(say!(WrongPattern)))
}

/// [`strong_password`](super::strong_password()), which says all that a password needs.
pub fn strong_password() -> StrongPassword {
    StrongPassword(super::strong_password("").0.worded(say!(WeakPassword)))
}

/// [`email`](super::email()), which says “Enter an email address such as name@example.com.”
pub fn email() -> Email {
    Email(super::email("").0.worded(say!(NotAnEmail)))
}

/// [`phone`](super::phone()), which says which parts a whole number has.
pub fn phone() -> Phone {
    Phone(super::phone("").0.worded(say!(NotAPhone)))
}

/// [`min`](super::min()), which says “Enter 1 or more.”
pub fn min<T: Number>(least: T) -> Min<T> {
    Min(super::min(least, "").0.worded(say!(BelowMinimum, |locale| [describe_number(least, locale)])), PhantomData)
}

/// [`max`](super::max()), which says “Enter 25,000 or less.”
pub fn max<T: Number>(most: T) -> Max<T> {
    Max(super::max(most, "").0.worded(say!(AboveMaximum, |locale| [describe_number(most, locale)])), PhantomData)
}

/// [`integer`](super::integer()), which says “Enter a whole number”, as an input of an integer type does.
pub fn integer() -> Integer {
    Integer(None)
}

/// [`min_date`](super::min_date()), which says “Enter 5 March 2024 or a later date.”
pub fn min_date(earliest: NaiveDate) -> MinDate {
    MinDate(super::min_date(earliest, "").0.worded(say!(DateTooEarly, |locale| [describe_date(earliest, locale)])))
}

/// [`max_date`](super::max_date()), which says “Enter 5 March 2024 or an earlier date.”
pub fn max_date(latest: NaiveDate) -> MaxDate {
    MaxDate(super::max_date(latest, "").0.worded(say!(DateTooLate, |locale| [describe_date(latest, locale)])))
}

/// [`min_time`](super::min_time()), which says “Enter 9:00 AM or a later time.”
pub fn min_time(earliest: NaiveTime) -> MinTime {
    MinTime(super::min_time(earliest, "").0.worded(say!(TimeTooEarly, |locale| [describe_time(earliest, locale)])))
}

/// [`max_time`](super::max_time()), which says “Enter 9:00 AM or an earlier time.”
pub fn max_time(latest: NaiveTime) -> MaxTime {
    MaxTime(super::max_time(latest, "").0.worded(say!(TimeTooLate, |locale| [describe_time(latest, locale)])))
}

/// [`min_date_time`](super::min_date_time()), which says “Enter 5 March 2024 at 9:00 AM or later.”
pub fn min_date_time(earliest: NaiveDateTime) -> MinDateTime {
    MinDateTime(super::min_date_time(earliest, "").0.worded(say!(DateTimeTooEarly, |locale| [
        describe_date(earliest.date(), locale),
        describe_time(earliest.time(), locale)
    ])))
}

/// [`max_date_time`](super::max_date_time()), which says “Enter 5 March 2024 at 9:00 AM or earlier.”
pub fn max_date_time(latest: NaiveDateTime) -> MaxDateTime {
    MaxDateTime(super::max_date_time(latest, "").0.worded(say!(DateTimeTooLate, |locale| [
        describe_date(latest.date(), locale),
        describe_time(latest.time(), locale)
    ])))
}

/// [`min_choices`](super::min_choices()), which says “Choose at least 2 options.”
pub fn min_choices<T: 'static>(least: usize) -> MinChoices<T> {
    MinChoices(
        super::min_choices::<T>(least, "").0.worded(say!(TooFewChoices, |locale| [describe_number(least, locale)])),
        PhantomData,
    )
}

/// [`max_choices`](super::max_choices()), which says “Choose no more than 3 options.”
pub fn max_choices<T: 'static>(most: usize) -> MaxChoices<T> {
    MaxChoices(
        super::max_choices::<T>(most, "").0.worded(say!(TooManyChoices, |locale| [describe_number(most, locale)])),
        PhantomData,
    )
}

/// [`file_types`](super::file_types()), which says “Choose another type of file. Allowed: images, PDF.”
pub fn file_types(accept: impl Into<AttrValue>) -> FileTypes {
    let accept = accept.into();
    file::of_types(accept.clone(), move |context: &InputContext<'_>| {
        context.strings().fill(Phrase::WrongFileType, &[&describe_file_types(&accept, context.strings())])
    })
}

/// [`max_file_size`](super::max_file_size()), which says “Choose a file of 2 MB or less.” The size is rounded down.
pub fn max_file_size(bytes: u64) -> MaxFileSize {
    file::no_larger_than(bytes, move |context: &InputContext<'_>| {
        context.strings().fill(Phrase::FileTooLarge, &[&describe_size_limit(bytes, context.locale())])
    })
}

/// [`max_files`](super::max_files()), which says “Choose no more than 3 files.”
pub fn max_files(most: usize) -> MaxFiles {
    file::no_more_than(most, move |context: &InputContext<'_>| {
        context.strings().fill(Phrase::TooManyFiles, &[&describe_number(most, context.locale())])
    })
}

/// [`min_files`](super::min_files()), which says “Choose at least 2 files.”
pub fn min_files(least: usize) -> MinFiles {
    MinFiles(super::min_files(least, "").0.worded(say!(TooFewFiles, |locale| [describe_number(least, locale)])))
}

/// [`custom`](super::custom()), which says only “Check this answer.”
pub fn custom<T: 'static>(passes: impl Fn(&T) -> bool + 'static) -> Custom<T> {
    Custom(super::custom(passes, "").0.worded(say!(NotAccepted)), PhantomData)
}

/// [`custom_text`](super::custom_text()), which says only “Check this answer.”
pub fn custom_text(passes: impl Fn(&str) -> bool + 'static) -> Custom<String> {
    Custom(super::custom_text(passes, "").0.worded(say!(NotAccepted)), PhantomData)
}

/// [`across`](super::across()), which says only “Check this answer.”
pub fn across<T: 'static>(passes: impl Fn(&T, &Answers<'_>) -> bool + 'static) -> Custom<T> {
    Custom(super::across(passes, "").0.worded(say!(NotAccepted)), PhantomData)
}
