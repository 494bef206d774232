//! Keeps a draft in a store that answers later.
//!
//! The form's `Autosave` works on a `Mirror`, which answers at once, and which brings the store up to date afterwards.

mod backup;
mod calls;
mod component;
mod constructor;
mod line;
mod mirror;
mod page;
mod reconcile;
mod speech;
mod tie;
