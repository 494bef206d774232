//! Readers for answers as people type them.
