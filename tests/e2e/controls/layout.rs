//! Layout, with real keys.
