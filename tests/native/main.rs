//! Tests that need no browser.
#![cfg(not(target_arch = "wasm32"))]

mod answer;
#[cfg(feature = "json")]
mod controls;
mod flow;
mod form;
#[path = "../shared/languages.rs"]
mod languages;
#[cfg(feature = "json")]
mod own_types;
mod production;
#[cfg(feature = "server")]
mod served;
mod stepper;
mod toolkit;
