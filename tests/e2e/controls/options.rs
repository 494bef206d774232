//! Options and searchable selects, with real keys.
