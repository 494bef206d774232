//! The warning before the page is left.
