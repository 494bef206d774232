//! Why an icon could not be drawn.

use std::fmt;

use yew::AttrValue;

/// Why an icon could not be drawn.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum IconErrorKind {
    /// No registry and no set has the name.
    NotFound,
    /// The request got no complete reply.
    Network,
    /// The reply took more than 30 seconds.
    Timeout,
    /// The server replied with this status.
    Status(u16),
    /// The content is something else, such as an HTML page.
    NotSvg,
    /// The SVG is not well-formed XML. Holds the browser's explanation.
    Malformed(String),
    /// Text in the drawing is neither UTF-8 nor in an encoding that the file declares.
    Encoding,
    /// The SVG is over 8 MB.
    TooLarge,
    /// The SVG is over 64 levels deep.
    TooDeep,
    /// The SVG's references, entities or style rules loop, or multiply to more than a page can draw.
    TooComplex,
    /// The browser could not load or decode the image.
    Image,
    /// The page enforces Trusted Types, and does not allow the policy named `yew-form-stepper`.
    Blocked,
    /// The name would leave the folder of a registry's path: a part of it is `..`, `.` or empty.
    InvalidName,
    /// An SVG was asked for where there is no page, as on a server.
    NoBrowser,
}

impl fmt::Display for IconErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotFound => f.write_str("no registry or icon set has this name"),
            Self::Network => f.write_str("the request failed; check the address, the connection and CORS"),
            Self::Timeout => f.write_str("the server took more than 30 seconds"),
            Self::Status(status) => write!(f, "the server replied with status {status}"),
            Self::NotSvg => f.write_str("the content is not SVG: its first element must be <svg>"),
            Self::Malformed(cause) => write!(f, "the SVG is not well-formed: {cause}"),
            Self::Encoding => f.write_str("the text in the SVG is in an unknown encoding; save the file as UTF-8"),
            Self::TooLarge => f.write_str("the SVG is over 8 MB"),
            Self::TooDeep => f.write_str("the SVG is over 64 levels deep"),
            Self::TooComplex => f.write_str("the SVG's references, entities or style rules loop or multiply too far"),
            Self::Image => f.write_str("the image could not be loaded"),
            Self::Blocked => f.write_str("the page does not allow the Trusted Types policy \"yew-form-stepper\""),
            Self::InvalidName => f.write_str("no part of a name may be \"..\", \".\" or empty"),
            Self::NoBrowser => f.write_str("an SVG can be loaded only in a browser"),
        }
    }
}

pub(super) type Result<T> = std::result::Result<T, IconErrorKind>;

/// An icon that could not be drawn, as given to `on_error` or returned by `load`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IconError {
    pub(super) kind: IconErrorKind,
    pub(super) name: Option<AttrValue>,
    pub(super) url: Option<AttrValue>,
}

impl IconError {
    /// The cause.
    pub fn kind(&self) -> &IconErrorKind {
        &self.kind
    }

    /// The name that the icon was asked for by, if it has one.
    pub fn name(&self) -> Option<&str> {
        self.name.as_deref()
    }

    /// The address that failed, if there was one.
    pub fn url(&self) -> Option<&str> {
        self.url.as_deref()
    }
}

impl fmt::Display for IconError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("Icon")?;
        if let Some(name) = &self.name {
            write!(f, " \"{name}\"")?;
        }
        if let Some(url) = &self.url {
            write!(f, " from {url}")?;
        }
        write!(f, ": {}", self.kind)
    }
}

impl std::error::Error for IconError {}
