//! Why a body, or one answer in it, can't be taken.

use yew::AttrValue;

use crate::answer::ReadError;
use crate::form::input_type::InputContext;
use crate::strings::{Phrase, Strings};

/// What is wrong with an answer that no control could have given.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Fault {
    WrongShape,
    SentTwice,
    NotUtf8,
    NotMachineNumber,
    NotADate(ReadError),
    UnnumberedRows,
    TooManyRows,
    UnknownRow,
}

impl Fault {
    pub fn message(self, context: &InputContext<'_>) -> AttrValue {
        let strings = context.strings();
        let cause = match self {
            Self::WrongShape => return strings.get(Phrase::WrongShape),
            Self::NotADate(error) => return context.explain(error),
            Self::TooManyRows => return strings.fill(Phrase::TooManyRows, &[&context.limits().rows.to_string()]),
            Self::UnknownRow => return strings.get(Phrase::UnknownRow),
            Self::SentTwice => strings.get(Phrase::SentTwice),
            Self::NotUtf8 => strings.fill(Phrase::WrongEncoding, &["UTF-8"]),
            Self::NotMachineNumber => strings.fill(Phrase::NotMachineNumber, &["1234.5"]),
            Self::UnnumberedRows => strings.get(Phrase::UnnumberedRows),
        };
        format!("{} {cause}", strings.get(Phrase::WrongShape)).into()
    }
}

/// Why a body can't be read at all.
pub(super) struct BodyFault {
    cause: Phrase,
    /// It fills the phrase's placeholder. It is never part of an answer, which may be a secret.
    detail: String,
    line_and_column: Option<(usize, usize)>,
}

impl BodyFault {
    pub fn new(cause: Phrase, detail: &str) -> Self {
        Self { cause, detail: detail.to_owned(), line_and_column: None }
    }

    pub fn not_encoded_as(encoding: &str) -> Self {
        Self::new(Phrase::WrongEncoding, encoding)
    }

    /// Places the fault at the end of `before`, by lines and characters as an editor counts them.
    #[cfg(feature = "json")]
    pub fn after(self, before: &str) -> Self {
        let line = 1 + before.matches(['\r', '\n']).count() - before.matches("\r\n").count();
        let column = 1 + before.chars().rev().take_while(|c| !matches!(c, '\r' | '\n')).count();
        Self { line_and_column: Some((line, column)), ..self }
    }

    pub fn message(&self, strings: &Strings) -> String {
        let mut cause = strings.fill(self.cause, &[&self.detail]);
        if let Some((line, column)) = self.line_and_column {
            cause = strings.fill(Phrase::AtPosition, &[&line.to_string(), &column.to_string(), &cause]);
        }
        format!("{} {cause}", strings.get(Phrase::SubmissionUnreadable))
    }
}
