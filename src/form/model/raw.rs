//! Answers as they were given.

use std::fmt;
use std::rc::Rc;

use yew::AttrValue;

use super::attachment::{Attachment, Attachments};
use super::{PerField, Upload, Value};
use crate::answer::is_blank;
use crate::util::in_use::NESTING;

/// An answer as it was given, before it is read: the text in a control, or files. `Debug` leaves the answer out.
///
/// A form keeps this and derives the value from it, so text that can't be read is never lost. A tick is the text `on`,
/// and chosen options are their keys, one a line.
#[derive(Clone, PartialEq)]
pub struct RawAnswer(Content);

#[derive(Clone, PartialEq)]
enum Content {
    Text(AttrValue),
    /// There is at least one.
    Files(Rc<dyn Attachments>),
    /// The text is the key of the chosen variant, if the field has variants.
    Groups(AttrValue, Rc<Vec<GroupAnswers>>),
    /// Nobody has answered, so the field follows earlier answers.
    Following,
    Constant(Constant),
}

/// A value that has no text. It can't be compared, so it is equal to its own clones only.
#[derive(Clone)]
struct Constant(Value);

impl PartialEq for Constant {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl RawAnswer {
    /// No answer.
    pub const BLANK: Self = Self(Content::Text(AttrValue::Static("")));

    pub(crate) const FOLLOWING: Self = Self(Content::Following);

    /// An answer that is text.
    pub fn new(text: impl Into<AttrValue>) -> Self {
        Self(Content::Text(text.into()))
    }

    /// An answer that is a file.
    pub fn file(upload: Upload) -> Self {
        Self::files([upload])
    }

    /// An answer that is any number of files. With none it is blank.
    pub fn files(uploads: impl IntoIterator<Item = Upload>) -> Self {
        Self::of_attachments(uploads.into_iter().map(Attachment::from).collect())
    }

    /// The text, which is empty for a file.
    pub fn text(&self) -> &str {
        if let Content::Text(text) | Content::Groups(text, _) = &self.0 { text } else { "" }
    }

    /// The file, if the answer is one.
    pub fn upload(&self) -> Option<&Upload> {
        if let [only] = self.attachments() { Some(&only.upload) } else { None }
    }

    /// The files, if the answer has any.
    pub fn uploads(&self) -> impl Iterator<Item = &Upload> {
        self.attachments().iter().map(|file| &file.upload)
    }

    /// Whether it holds nothing but white space and invisible marks. `required` refuses such an answer.
    pub fn is_blank(&self) -> bool {
        match &self.0 {
            Content::Text(text) => is_blank(text),
            Content::Following => true,
            Content::Files(_) | Content::Groups(..) | Content::Constant(_) => false,
        }
    }

    pub(crate) fn of_attachments(files: Vec<Attachment>) -> Self {
        if files.is_empty() { Self::BLANK } else { Self(Content::Files(Rc::new(files))) }
    }

    pub(crate) fn attachments(&self) -> &[Attachment] {
        if let Content::Files(files) = &self.0 { files.list() } else { &[] }
    }

    /// The answer of a field that holds fields of its own.
    pub(crate) fn of_groups(groups: Vec<GroupAnswers>) -> Self {
        Self::BLANK.with_groups(groups)
    }

    /// The answer of a group, which holds the answers of its members.
    pub(crate) fn of_members(answers: PerField<Self>) -> Self {
        Self::BLANK.with_members(answers)
    }

    /// This answer, which chooses a variant, with the answers of every variant.
    pub(crate) fn with_members(self, answers: PerField<Self>) -> Self {
        self.with_groups(vec![GroupAnswers::new(RowIdentity::Unknown, answers)])
    }

    pub(crate) fn with_groups(self, groups: Vec<GroupAnswers>) -> Self {
        match self.0 {
            Content::Text(text) if NESTING.is_on() && !groups.is_empty() => {
                Self(Content::Groups(text, Rc::new(groups)))
            }
            _ => self,
        }
    }

    pub(crate) fn without_groups(&self) -> Self {
        if let Content::Groups(text, _) = &self.0 { Self::new(text.clone()) } else { self.clone() }
    }

    pub(crate) fn members(&self) -> Option<&PerField<Self>> {
        Some(&self.groups().first()?.answers)
    }

    pub(crate) fn is_following(&self) -> bool {
        matches!(self.0, Content::Following)
    }

    pub(crate) fn of_constant(value: Value) -> Self {
        Self(Content::Constant(Constant(value)))
    }

    pub(crate) fn constant(&self) -> Option<&Value> {
        if let Content::Constant(Constant(value)) = &self.0 { Some(value) } else { None }
    }

    pub(crate) fn groups(&self) -> &[GroupAnswers] {
        if let Content::Groups(_, groups) = &self.0 { groups } else { &[] }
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
    /// The number in the ids of its steps. Without one, that is its position.
    pub serial: Option<usize>,
    pub answers: PerField<RawAnswer>,
}

impl GroupAnswers {
    pub fn new(identity: RowIdentity, answers: PerField<RawAnswer>) -> Self {
        Self { identity, serial: None, answers }
    }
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
    /// Starts the fingerprint of a row that has constants of its own, such as an id.
    pub const WITH_CONSTANTS: &str = "c";

    /// Such a row is the one with those constants or none, however alike another row's answers are.
    pub fn has_own_constants(&self) -> bool {
        matches!(self, Self::Starting(fingerprint) if fingerprint.starts_with(Self::WITH_CONSTANTS))
    }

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
