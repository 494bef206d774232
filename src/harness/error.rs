use std::fmt;

/// The result of a harness call. A test can return it and use `?` throughout.
pub type Result<T = (), E = Error> = std::result::Result<T, E>;

/// Why a look-up or an action failed. The message says what was asked for and what was there.
#[derive(Clone, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    message: String,
}

/// The kinds of [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// Nothing matched.
    NotFound,
    /// Several things matched where one was asked for.
    Ambiguous,
    /// The element has left the page.
    Detached,
    /// The element is hidden, covered, disabled or of the wrong type for the action.
    NotInteractable,
    /// A wait reached its deadline.
    Timeout,
    /// The browser or its driver refused the request; an invalid selector, for instance.
    Browser,
}

impl Error {
    /// An error for a harness of your own to return.
    pub fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self { kind, message: message.into() }
    }

    /// What went wrong.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

// Test runners print a returned error with `Debug`, which would escape the message's lines and quotes.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}: {}", self.kind, self.message)
    }
}

impl std::error::Error for Error {}
