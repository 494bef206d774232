//! The gate that every move goes through.

mod moves;
mod properties;
mod strings;
