//! Harnesses for icons.
