//! Files, with real keys.
