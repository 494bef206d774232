//! A request for a served form, whichever framework received it.

use std::error::Error;
use std::fmt;

use bytes::Bytes;
use futures_util::stream::{self, BoxStream};
use futures_util::{Stream, StreamExt, TryStreamExt};

pub(super) type BodyStream = BoxStream<'static, Result<Bytes, Box<dyn Error + Send + Sync>>>;

/// The only headers that are read. Cookies and credentials are not kept.
const HEADERS: [&str; 6] = ["accept", "content-length", "content-type", "host", "origin", "sec-fetch-site"];

/// A `GET` or a `POST` for a [`FormServer`](super::FormServer) to answer. `Debug` shows only its method.
///
/// Its body is read only once the form's limits are known, and only up to them. With the `axum` feature it is an
/// extractor, and must be a handler's last argument.
///
/// ```
/// use yew_form_stepper::server::FormRequest;
///
/// let request = FormRequest::new("POST", "/register?step=name")
///     .header("Content-Type", "application/x-www-form-urlencoded")
///     .body("name=Ada");
/// ```
#[must_use]
pub struct FormRequest {
    pub(super) head: Head,
    pub(super) body: BodyStream,
}

/// All of a request but its body.
pub(super) struct Head {
    pub method: String,
    pub query: String,
    headers: Vec<(&'static str, String)>,
}

impl Head {
    pub fn header(&self, name: &str) -> Option<&str> {
        self.headers.iter().find(|(known, _)| *known == name).map(|(_, value)| value.as_str())
    }

    /// The type of the body, in small letters and without parameters.
    pub fn media_type(&self) -> String {
        self.header("content-type").and_then(|it| it.split(';').next()).unwrap_or_default().trim().to_ascii_lowercase()
    }

    /// Whether a program sent it, and not a browser that will show the reply.
    pub fn wants_json(&self) -> bool {
        self.media_type() == "application/json" || self.header("accept") == Some("application/json")
    }
}

impl FormRequest {
    /// A request with no headers and no body. `target` is its path and query, or its whole URL.
    pub fn new(method: &str, target: &str) -> Self {
        let query = target.split_once('?').map_or("", |(_, query)| query).to_owned();
        Self { head: Head { method: method.to_owned(), query, headers: Vec::new() }, body: stream::empty().boxed() }
    }

    /// Adds a header. Pass on every one: posts from another site are told by `Sec-Fetch-Site`, `Origin` and `Host`.
    pub fn header(mut self, name: &str, value: impl AsRef<[u8]>) -> Self {
        if let Some(known) = HEADERS.into_iter().find(|known| known.eq_ignore_ascii_case(name)) {
            self.head.headers.push((known, String::from_utf8_lossy(value.as_ref()).into_owned()));
        }
        self
    }

    /// Adds a body that has been read already, within a limit of your own.
    pub fn body(self, body: impl Into<Vec<u8>>) -> Self {
        self.body_stream(stream::iter([Ok::<_, std::convert::Infallible>(body.into())]))
    }

    /// Adds a body that has yet to be read.
    pub fn body_stream<B: Into<Bytes>, E: Into<Box<dyn Error + Send + Sync>>>(
        self,
        chunks: impl Stream<Item = Result<B, E>> + Send + 'static,
    ) -> Self {
        Self { body: chunks.map_ok(|chunk| chunk.into()).map_err(|error| error.into()).boxed(), ..self }
    }
}

impl fmt::Debug for FormRequest {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("FormRequest").field("method", &self.head.method).finish_non_exhaustive()
    }
}
