//! Answers as they were given.

use std::fmt;
use std::rc::Rc;

use yew::AttrValue;

use super::{PerField, Upload};
use crate::answer::is_blank;

/// An answer as it was given, before it is read: the text in a control, or a file. `Debug` leaves the answer out.
///
/// A form keeps this and derives the value from it, so text that can't be read is never lost. A tick is the text `on`,
/// and chosen options are their keys, one a line.
#[derive(Clone, PartialEq)]
pub struct RawAnswer(Content);

#[derive(Clone, PartialEq)]
enum Content {
    Text(AttrValue),
    File(Rc<Upload>),
    Groups(Rc<Vec<GroupAnswers>>),
}

impl RawAnswer {
    /// No answer.
    pub const BLANK: Self = Self(Content::Text(AttrValue::Static("")));

    /// An answer that is text.
    pub fn new(text: impl Into<AttrValue>) -> Self {
        Self(Content::Text(text.into()))
    }

    /// An answer that is a file.
    pub fn file(upload: Upload) -> Self {
        Self(Content::File(Rc::new(upload)))
    }

    /// The text, which is empty for a file.
    pub fn text(&self) -> &str {
        if let Content::Text(text) = &self.0 { text } else { "" }
    }

    /// The file, if the answer is one.
    pub fn upload(&self) -> Option<&Upload> {
        if let Content::File(upload) = &self.0 { Some(upload) } else { None }
    }

    /// Whether it holds nothing but white space and invisible marks. `required` refuses such an answer.
    pub fn is_blank(&self) -> bool {
        match &self.0 {
            Content::Text(text) => is_blank(text),
            Content::File(_) | Content::Groups(_) => false,
        }
    }

    /// The answer of a field that holds fields of its own.
    pub(crate) fn of_groups(groups: Vec<GroupAnswers>) -> Self {
        if groups.is_empty() { Self::BLANK } else { Self(Content::Groups(Rc::new(groups))) }
    }

    pub(crate) fn groups(&self) -> &[GroupAnswers] {
        if let Content::Groups(groups) = &self.0 { groups } else { &[] }
    }
}

impl fmt::Debug for RawAnswer {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("RawAnswer").finish_non_exhaustive()
    }
}

/// The answers of one group of fields, such as a row.
#[derive(Clone)]
pub(crate) struct GroupAnswers {
    pub identity: RowIdentity,
    pub answers: PerField<RawAnswer>,
}

/// By the answers alone: a row that was removed and typed in again is no change.
impl PartialEq for GroupAnswers {
    fn eq(&self, other: &Self) -> bool {
        self.answers == other.answers
    }
}

/// Which row this is. It travels with the row into drafts and submissions, so that what only the form knows of a row
/// (its read-only answers, files and secrets) never passes to another.
#[derive(Clone, Default, PartialEq)]
pub(crate) enum RowIdentity {
    /// One of the rows that the form starts with, by its fingerprint.
    Starting(AttrValue),
    /// A person added it.
    Added,
    /// Code made it, or it came from a sender that names no rows. Its answers have to show which it is.
    #[default]
    Unknown,
}

impl RowIdentity {
    const ADDED: &str = "new";

    /// How it is written in a draft or a submission.
    pub fn spelling(&self) -> Option<&str> {
        match self {
            Self::Starting(fingerprint) => Some(fingerprint),
            Self::Added => Some(Self::ADDED),
            Self::Unknown => None,
        }
    }

    pub fn parse(spelling: &str) -> Self {
        match spelling {
            "" => Self::Unknown,
            Self::ADDED => Self::Added,
            fingerprint => Self::Starting(fingerprint.to_owned().into()),
        }
    }
}
