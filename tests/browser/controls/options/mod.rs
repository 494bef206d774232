//! Options and searchable selects.
