//! What a server is to store and to send back.

use std::fmt;

/// The answer to a [`FormRequest`](super::FormRequest). Store its [`state`](Self::state), and then send it.
///
/// With the `axum` feature it is a response. `Debug` shows only its status.
#[must_use]
pub struct Reply {
    status: u16,
    headers: Vec<(&'static str, String)>,
    body: String,
    state: Option<String>,
}

impl Reply {
    /// The text to store in place of the one that was loaded, if it has changed. It may hold secrets.
    pub fn state(&self) -> Option<&str> {
        self.state.as_deref()
    }

    /// The HTTP status.
    pub fn status(&self) -> u16 {
        self.status
    }

    /// The HTTP headers, with their names in small letters.
    pub fn headers(&self) -> impl Iterator<Item = (&'static str, &str)> {
        self.headers.iter().map(|(name, value)| (*name, value.as_str()))
    }

    /// The HTTP body.
    pub fn into_body(self) -> String {
        self.body
    }

    /// A page that the browser has kept would show old answers after Back, and to whoever uses the device next.
    pub(super) fn empty(status: u16) -> Self {
        Self { status, headers: vec![("cache-control", "no-store".to_owned())], body: String::new(), state: None }
    }

    pub(super) fn html(status: u16, body: String) -> Self {
        Self { body, ..Self::empty(status) }.with_header("content-type", "text/html; charset=utf-8")
    }

    pub(super) fn json(status: u16, body: String) -> Self {
        Self { body, ..Self::empty(status) }.with_header("content-type", "application/json")
    }

    pub(super) fn with_header(mut self, name: &'static str, value: impl Into<String>) -> Self {
        self.headers.push((name, value.into()));
        self
    }

    pub(super) fn storing(self, state: String) -> Self {
        Self { state: Some(state), ..self }
    }
}

impl fmt::Debug for Reply {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Reply").field("status", &self.status).finish_non_exhaustive()
    }
}
