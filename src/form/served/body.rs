//! Reads a post's body, and stops as soon as it is over a limit.

use futures_util::TryStreamExt;
use multer::{Constraints, Multipart, SizeLimit};

use super::files::ReceivedFile;
use super::request::{BodyStream, Head};
use super::turns::random_id;
use crate::form::model::Upload;
use crate::form::server::decoded_pairs;

/// Each pair takes far more memory than the two bytes that it can be sent in.
const MOST_PAIRS: usize = 100_000;

/// The most bytes in one post.
#[derive(Clone, Copy)]
pub(super) struct Allowance {
    pub text: usize,
    pub files: usize,
}

pub(super) enum Body {
    Form(Post),
    Json(Vec<u8>),
}

/// What a `<form>` or a `FormData` holds.
#[derive(Default)]
pub(super) struct Post {
    pub pairs: Vec<(String, String)>,
    /// Each under the name of its field.
    pub files: Vec<(String, ReceivedFile)>,
}

impl Post {
    pub fn get(&self, name: &str) -> Option<&str> {
        self.pairs.iter().find(|pair| pair.0 == name).map(|(_, text)| text.as_str())
    }
}

pub(super) enum BodyError {
    /// With the limit that it is over.
    TooLarge(usize),
    UnknownType,
    Unreadable,
}

pub(super) async fn read(head: &Head, stream: BodyStream, allowance: Allowance) -> Result<Body, BodyError> {
    let media_type = head.media_type();
    let is_multipart = media_type == "multipart/form-data";
    let most = if is_multipart { allowance.text.saturating_add(allowance.files) } else { allowance.text };
    if head.header("content-length").and_then(|length| length.parse::<u128>().ok()) > Some(most as u128) {
        return Err(BodyError::TooLarge(most));
    }
    let mut post = match media_type.as_str() {
        "application/json" => return whole(stream, most).await.map(Body::Json),
        "application/x-www-form-urlencoded" => {
            let pairs = decoded_pairs(&whole(stream, most).await?, MOST_PAIRS).ok_or(BodyError::Unreadable)?;
            Post { pairs, files: Vec::new() }
        }
        _ if is_multipart => parts(head, stream, allowance, most).await?,
        _ => return Err(BodyError::UnknownType),
    };
    // A browser posts every line break as two characters, although its controls hold one.
    for (_, text) in post.pairs.iter_mut().filter(|(_, text)| text.contains('\r')) {
        *text = text.replace("\r\n", "\n");
    }
    Ok(Body::Form(post))
}

async fn whole(mut stream: BodyStream, most: usize) -> Result<Vec<u8>, BodyError> {
    let mut bytes = Vec::new();
    while let Some(chunk) = stream.try_next().await.map_err(|_| BodyError::Unreadable)? {
        if bytes.len() + chunk.len() > most {
            return Err(BodyError::TooLarge(most));
        }
        bytes.extend_from_slice(&chunk);
    }
    Ok(bytes)
}

async fn parts(head: &Head, stream: BodyStream, allowance: Allowance, most: usize) -> Result<Post, BodyError> {
    let explain = |error| if is_over_limit(&error) { BodyError::TooLarge(most) } else { BodyError::Unreadable };
    let boundary = multer::parse_boundary(head.header("content-type").unwrap_or_default()).map_err(explain)?;
    let constraints = Constraints::new().size_limit(SizeLimit::new().whole_stream(most as u64));
    let mut multipart = Multipart::with_constraints(stream, boundary, constraints);
    let (mut post, mut text_bytes) = (Post::default(), 0);
    while let Some(mut part) = multipart.next_field().await.map_err(explain)? {
        let (name, file_name) = (part.name().unwrap_or_default().to_owned(), part.file_name().map(str::to_owned));
        let media_type = part.content_type().map(|it| it.essence_str().to_owned()).unwrap_or_default();
        text_bytes += name.len() + file_name.as_ref().map_or(0, String::len);
        let mut content = Vec::new();
        while text_bytes <= allowance.text
            && let Some(chunk) = part.chunk().await.map_err(explain)?
        {
            text_bytes += if file_name.is_some() { 0 } else { chunk.len() };
            content.extend_from_slice(&chunk);
        }
        if text_bytes > allowance.text {
            return Err(BodyError::TooLarge(allowance.text));
        }
        match file_name {
            _ if post.pairs.len() + post.files.len() == MOST_PAIRS => return Err(BodyError::Unreadable),
            None => post.pairs.push((name, String::from_utf8(content).map_err(|_| BodyError::Unreadable)?)),
            // A browser sends a nameless, empty file for an input in which none was chosen.
            Some(file_name) if file_name.is_empty() && content.is_empty() => {}
            Some(file_name) => {
                let file_name = Upload::new(file_name, "", 0).name().to_owned();
                let receipt = random_id().ok_or(BodyError::Unreadable)?;
                post.files.push((name, ReceivedFile { name: file_name, media_type, receipt, content }));
            }
        }
    }
    Ok(post)
}

/// `multer` wraps its own error when it meets the limit within a part.
fn is_over_limit(error: &multer::Error) -> bool {
    match error {
        multer::Error::StreamReadFailed(cause) => cause.downcast_ref().is_some_and(is_over_limit),
        error => matches!(error, multer::Error::StreamSizeExceeded { .. }),
    }
}
