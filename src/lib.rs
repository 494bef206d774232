//! Typed, accessible multi-step forms and steppers for Yew.
#![warn(missing_docs)]

pub mod a11y;
pub mod answer;
#[cfg(feature = "harness")]
pub mod harness;
#[cfg(feature = "icon")]
pub mod icon;
pub mod keys;
#[cfg(feature = "menu")]
pub mod menu;
