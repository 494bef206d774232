//! What a server has received.

use std::borrow::Cow;
use std::fmt;

use super::body::{Part, SentGroup, Sorter};
use super::encoding::{self, BYTE_ORDER_MARK};
use super::fault::BodyFault;
use super::form_encoded;
use super::path::Path;
use super::receiver::Receiver;
#[cfg(feature = "json")]
use super::{json, json_syntax};
use crate::form::input_type::InputContext;
use crate::form::model::{Limits, Upload};
use crate::form::schema::Schema;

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
/// Text is read as if it had been typed into the form, in the form's locale. So under `de-DE` the `1.125` of an
/// `<input type="number">` is 1125, unless you call [`machine_numbers`](Self::machine_numbers).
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
    has_machine_numbers: bool,
}

impl Submission {
    /// An `application/x-www-form-urlencoded` body, or a query. An answer that is not UTF-8 is refused.
    pub fn from_form_encoded(body: impl Into<Vec<u8>>) -> Self {
        Self::of(Body::FormEncoded(body.into()))
    }

    /// Names and values that are already decoded, such as the text parts of a multipart body.
    pub fn from_pairs<N: Into<String>, V: Into<String>>(pairs: impl IntoIterator<Item = (N, V)>) -> Self {
        Self::of(Body::Pairs(pairs.into_iter().map(|(name, text)| (name.into(), text.into())).collect()))
    }

    /// A JSON object with a member for each answer. A number is the same in every locale, and is never rounded.
    ///
    /// It may be in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark.
    #[cfg(feature = "json")]
    pub fn from_json(body: impl Into<Vec<u8>>) -> Self {
        Self::of(Body::Json(body.into()))
    }

    /// Adds the file that was sent for a field. Its content stays with you, and doesn't count toward the size limit.
    pub fn upload(mut self, name: impl Into<String>, upload: Upload) -> Self {
        self.uploads.push((name.into(), upload));
        self
    }

    /// Says that the body's numbers are written as an `<input type="number">` or a program writes them: with a point
    /// for the decimal mark, and no grouping. They are then the same in every locale, and any other spelling in a
    /// number field is refused. It holds for strings in JSON too. Dates and messages still follow the form's locale.
    ///
    /// ```
    /// use yew_form_stepper::prelude::*;
    /// use yew_form_stepper::{Submission, answer::Locale};
    ///
    /// struct Parcel { kilos: Option<f64> }
    ///
    /// let form = form!(Parcel { Step::new("") => { kilos: Input::number("Gewicht") } }).locale(Locale::DE_DE);
    /// let posted = Submission::from_form_encoded("kilos=1.125");
    /// # futures::executor::block_on(async {
    /// assert_eq!(form.validate(&posted).await?.kilos, Some(1125.0));
    /// assert_eq!(form.validate(&posted.machine_numbers()).await?.kilos, Some(1.125));
    /// # Ok::<(), FormErrors>(()) }).unwrap();
    /// ```
    pub fn machine_numbers(self) -> Self {
        Self { has_machine_numbers: true, ..self }
    }

    pub(super) fn receiver<'a>(&self, context: InputContext<'a>) -> Receiver<'a> {
        Receiver { context, has_machine_numbers: self.has_machine_numbers }
    }

    /// The bytes for [`sorted`](Self::sorted) to borrow from. Pairs have none.
    pub(super) fn narrowed(&self) -> Result<Cow<'_, [u8]>, BodyFault> {
        encoding::narrowed(match &self.body {
            Body::Pairs(_) => &[],
            Body::FormEncoded(bytes) => bytes,
            #[cfg(feature = "json")]
            Body::Json(bytes) => bytes,
        })
    }

    /// The body's values, each at its field.
    pub(super) fn sorted<'a>(
        &'a self,
        narrowed: &'a [u8],
        schema: &Schema,
        limits: Limits,
    ) -> Result<SentGroup<'a>, BodyFault> {
        let (mut root, mut sorter) = (SentGroup::new(schema), Sorter::new(limits));
        // Whatever decoded or escaped the body before may have taken its byte-order mark for part of the first name.
        let mut add =
            |name: &str, part| sorter.add(&mut root, schema, Path(name.trim_start_matches(BYTE_ORDER_MARK)), part);
        match &self.body {
            Body::Pairs(pairs) => pairs.iter().for_each(|(path, text)| add(path, Part::Text(Cow::Borrowed(text)))),
            Body::FormEncoded(_) => form_encoded::each_pair(narrowed, &mut add)?,
            #[cfg(feature = "json")]
            Body::Json(_) => {
                let text = json_syntax::checked(narrowed)?;
                if !json::each_member(text, &mut |path, value| add(path, Part::Json(value))) {
                    return Err(BodyFault::new(crate::strings::Phrase::JsonNotObject, ""));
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
        Self { body, uploads: Vec::new(), has_machine_numbers: false }
    }

    pub(super) fn size(&self) -> usize {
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
