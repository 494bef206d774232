//! Keeps the current step in the URL.
