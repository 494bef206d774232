//! Several files, with a drop zone, a list, and uploads that start at once.

pub(crate) mod description;
mod editor;
mod http;
mod input;
mod list;
mod zone;

pub use http::HttpUploader;
