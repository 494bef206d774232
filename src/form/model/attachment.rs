//! The files in an answer.

use yew::AttrValue;

use super::{Upload, UploadError};
use crate::strings::{Phrase, Strings};

/// One file of an answer, and what has kept it from being uploaded.
#[derive(Clone, PartialEq)]
pub(crate) struct Attachment {
    pub upload: Upload,
    pub setback: Option<Setback>,
}

/// Why an upload has stopped. It starts again only when the person asks.
#[derive(Clone, PartialEq)]
pub(crate) enum Setback {
    Cancelled,
    Error(UploadError),
}

impl Attachment {
    /// The file, if it is in this browser alone and nothing has stopped its upload.
    pub fn unsent_file(&self) -> Option<&web_sys::File> {
        self.upload.file().filter(|_| self.upload.receipt().is_none() && self.setback.is_none())
    }

    /// The field's error, if the upload has stopped.
    pub fn objection(&self, strings: &Strings) -> Option<AttrValue> {
        Some(match self.setback.as_ref()? {
            Setback::Error(UploadError::Refused(message)) => {
                strings.fill(Phrase::About, &[self.upload.name(), message])
            }
            _ => strings.fill(Phrase::NotUploaded, &[self.upload.name()]),
        })
    }
}

impl From<Upload> for Attachment {
    fn from(upload: Upload) -> Self {
        Self { upload, setback: None }
    }
}

/// The files of an answer. Behind a trait, the code that compares and drops them is linked only where some are made.
pub(super) trait Attachments {
    fn list(&self) -> &[Attachment];
    fn equals(&self, other: &dyn Attachments) -> bool;
}

impl Attachments for Vec<Attachment> {
    fn list(&self) -> &[Attachment] {
        self
    }

    fn equals(&self, other: &dyn Attachments) -> bool {
        self == other.list()
    }
}

impl PartialEq for dyn Attachments {
    fn eq(&self, other: &Self) -> bool {
        self.equals(other)
    }
}
