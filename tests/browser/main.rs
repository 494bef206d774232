//! Tests that run in a page, under wasm-bindgen-test.
#![cfg(target_arch = "wasm32")]

mod answer;
#[cfg(feature = "json")]
mod controls;
mod form;
mod harness;
#[cfg(feature = "icon")]
mod icon;
#[cfg(feature = "json")]
mod inputs;
#[path = "../shared/languages.rs"]
mod languages;
#[cfg(feature = "menu")]
mod menu;
mod production;
mod stepper;
mod support;
#[cfg(feature = "theme")]
mod theme;
mod toolkit;
#[cfg(any(feature = "menu", feature = "icon"))]
#[path = "../shared/translator.rs"]
mod translator;

wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);
