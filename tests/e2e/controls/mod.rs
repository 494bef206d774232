//! The optional controls and layouts.

mod dates;
mod files;
mod layout;
mod options;
mod text;
