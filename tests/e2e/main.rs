//! Tests that drive the built demo over WebDriver, with real keys and a real pointer.
#![cfg(not(target_arch = "wasm32"))]

#[cfg(feature = "json")]
mod controls;
mod demo_files;
mod form;
mod harness;
#[cfg(feature = "icon")]
mod icon;
mod looks;
#[cfg(feature = "menu")]
mod menu;
mod production;
mod stepper;
mod support;
mod surroundings;
mod toolkit;
