//! Tests that run in a page, under wasm-bindgen-test.
#![cfg(target_arch = "wasm32")]

mod answer;
mod form;
mod harness;
#[cfg(feature = "icon")]
mod icon;
#[cfg(feature = "menu")]
mod menu;
mod production;
mod stepper;
mod support;
#[cfg(feature = "theme")]
mod theme;
mod toolkit;

wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);
