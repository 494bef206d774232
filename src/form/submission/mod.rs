//! Answers on their way to a server, and what a form makes of them there.

mod intake;
#[cfg(feature = "json")]
mod json;
mod outgoing;
mod verdict;

use std::fmt;

pub use outgoing::OutgoingSubmission;

use super::Upload;

/// One submitted answer, before it has met its field.
#[derive(Clone)]
enum Given {
    Empty,
    /// As a person would type it.
    Text(String),
    /// Spelled as in JSON.
    Number(String),
    Tick(bool),
    File(Upload),
    List(Vec<Given>),
    Fields(Entries),
}

/// Answers by name. A name may be a path such as `guests.0.name`, and may stand more than once.
type Entries = Vec<(String, Given)>;

#[derive(Clone)]
enum Body {
    Pairs(Vec<(String, String)>),
    /// Not parsed until a form's limits are known.
    Encoded(Vec<u8>, fn(&[u8]) -> Option<Entries>),
}

/// What a server has received, for [`Form::validate`](crate::Form::validate) to judge. `Debug` shows no answer.
///
/// Text is read as if it had been typed into the form, in the form's locale.
///
/// ```
/// use yew_form_stepper::{Submission, Upload};
///
/// let posted = Submission::from_form_encoded("name=Ada&guests.0.name=Charles");
/// let multipart = Submission::from_pairs([("name", "Ada")]).upload("photo", Upload::new("ada.png", "image/png", 512));
/// ```
#[derive(Clone)]
#[must_use]
pub struct Submission {
    body: Body,
    uploads: Vec<(String, Upload)>,
}

impl Submission {
    /// An `application/x-www-form-urlencoded` body, or a query without its `?`.
    pub fn from_form_encoded(body: impl Into<Vec<u8>>) -> Self {
        Self::of(Body::Encoded(body.into(), |body| {
            Some(form_urlencoded::parse(body).map(|(name, text)| (name.into(), Given::Text(text.into()))).collect())
        }))
    }

    /// Names and values that are already decoded, such as the text parts of a multipart body.
    pub fn from_pairs<N: Into<String>, V: Into<String>>(pairs: impl IntoIterator<Item = (N, V)>) -> Self {
        Self::of(Body::Pairs(pairs.into_iter().map(|(name, text)| (name.into(), text.into())).collect()))
    }

    /// Adds the file that was sent for a field. Its content stays with you, and doesn't count toward the size limit.
    pub fn upload(mut self, name: impl Into<String>, upload: Upload) -> Self {
        self.uploads.push((name.into(), upload));
        self
    }

    fn of(body: Body) -> Self {
        Self { body, uploads: Vec::new() }
    }

    fn size(&self) -> usize {
        let described =
            |(name, upload): &(String, Upload)| name.len() + upload.name().len() + upload.media_type().len();
        let body = match &self.body {
            // One for the `=`, so that empty pairs count too.
            Body::Pairs(pairs) => pairs.iter().map(|(name, text)| name.len() + 1 + text.len()).sum(),
            Body::Encoded(bytes, _) => bytes.len(),
        };
        body + self.uploads.iter().map(described).sum::<usize>()
    }

    fn entries(&self) -> Option<Entries> {
        let mut entries = match &self.body {
            Body::Pairs(pairs) => pairs.iter().map(|(name, text)| (name.clone(), Given::Text(text.clone()))).collect(),
            Body::Encoded(bytes, parse) => parse(bytes)?,
        };
        // A browser sends a nameless, empty file for an input in which none was chosen.
        let chosen = self.uploads.iter().filter(|(_, upload)| !upload.name().is_empty() || upload.size() > 0);
        entries.extend(chosen.map(|(name, upload)| (name.clone(), Given::File(upload.clone()))));
        Some(entries)
    }
}

impl fmt::Debug for Submission {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Submission").field("bytes", &self.size()).finish_non_exhaustive()
    }
}
