//! How headers, themes and presets look.
