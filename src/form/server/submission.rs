//! What a server has received.

use std::borrow::Cow;
use std::fmt;

use super::body::{Part, SentGroup, Sorter};
#[cfg(feature = "json")]
use super::json;
use crate::form::model::{Limits, Upload};
use crate::form::schema::Schema;
use crate::strings::Phrase;

/// It is not parsed until a form's limits and fields are known.
#[derive(Clone)]
enum Body {
    Pairs(Vec<(String, String)>),
    FormEncoded(Vec<u8>),
    #[cfg(feature = "json")]
    Json(Vec<u8>),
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
        Self::of(Body::FormEncoded(body.into()))
    }

    /// Names and values that are already decoded, such as the text parts of a multipart body.
    pub fn from_pairs<N: Into<String>, V: Into<String>>(pairs: impl IntoIterator<Item = (N, V)>) -> Self {
        Self::of(Body::Pairs(pairs.into_iter().map(|(name, text)| (name.into(), text.into())).collect()))
    }

    /// A JSON object with a member for each answer. A number is the same in every locale, and is never rounded.
    #[cfg(feature = "json")]
    pub fn from_json(body: impl Into<Vec<u8>>) -> Self {
        Self::of(Body::Json(body.into()))
    }

    /// Adds the file that was sent for a field. Its content stays with you, and doesn't count toward the size limit.
    pub fn upload(mut self, name: impl Into<String>, upload: Upload) -> Self {
        self.uploads.push((name.into(), upload));
        self
    }

    /// The body's values, each at its field.
    pub(super) fn sorted(&self, schema: &Schema, limits: Limits) -> Result<SentGroup<'_>, Phrase> {
        if self.size() > limits.payload_bytes {
            return Err(Phrase::SubmissionTooLarge);
        }
        let (mut root, mut sorter) = (SentGroup::new(schema), Sorter::new(limits));
        let mut add = |path: &str, part| sorter.add(&mut root, schema, path, part);
        match &self.body {
            Body::Pairs(pairs) => pairs.iter().for_each(|(path, text)| add(path, Part::Text(Cow::Borrowed(text)))),
            Body::FormEncoded(bytes) => {
                form_urlencoded::parse(bytes).for_each(|(path, text)| add(&path, Part::Text(text)))
            }
            #[cfg(feature = "json")]
            Body::Json(bytes) => {
                let text = std::str::from_utf8(bytes).ok().filter(|text| json::is_well_formed(text));
                if !text.is_some_and(|text| json::each_member(text, &mut |path, value| add(path, Part::Json(value)))) {
                    return Err(Phrase::SubmissionUnreadable);
                }
            }
        }
        for (path, upload) in &self.uploads {
            // A browser sends a nameless, empty file for an input in which none was chosen.
            if !upload.name().is_empty() || upload.size() > 0 {
                add(path, Part::File(upload));
            }
        }
        Ok(root)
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
            Body::FormEncoded(bytes) => bytes.len(),
            #[cfg(feature = "json")]
            Body::Json(bytes) => bytes.len(),
        };
        body + self.uploads.iter().map(described).sum::<usize>()
    }
}

impl fmt::Debug for Submission {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Submission").field("bytes", &self.size()).finish_non_exhaustive()
    }
}
