//! How large an untrusted SVG may be.

pub(super) const MOST_BYTES: usize = 8 * 1024 * 1024;
pub(super) const MOST_LEVELS: usize = 64;
