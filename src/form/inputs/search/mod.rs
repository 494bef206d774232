//! Searchable selects.
