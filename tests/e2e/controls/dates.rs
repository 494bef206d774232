//! Dates and times, with real keys.
