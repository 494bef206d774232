//! The keyboard and focus toolkit.
