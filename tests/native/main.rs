//! Tests that need no browser.
#![cfg(not(target_arch = "wasm32"))]

mod answer;
mod flow;
mod form;
mod production;
mod stepper;
mod toolkit;
