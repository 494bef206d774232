//! Forms that know nothing of a page, so that a server can judge submissions with the same definitions.

pub mod apply;
mod as_text;
mod card;
pub mod countries;
pub mod shop;
