//! Test a component as a person uses it, without knowing its markup.
//!
//! One API runs in two environments: in the page under wasm-bindgen-test, starting from a [`Fixture`], and with the
//! `webdriver` feature from native Rust, starting from `Loader::webdriver`, where keys and pointer are real. Any
//! other way to a page can be an [`Environment`].
//!
//! ```no_run
//! use yew::prelude::*;
//! use yew_form_stepper::harness::*;
//!
//! async fn types_and_tabs() -> Result {
//!     let page = Fixture::mount(html! { <><input aria-label="City" /><button>{ "Go" }</button></> }).await?;
//!     page.get(by_label("City")).await?.fill("Lund").await?;
//!     page.press(Key::Tab).await?;
//!     assert!(page.get(by_role("button").name("Go")).await?.is_focused().await?);
//!     Ok(())
//! }
//! ```
//!
//! # What is emulated in the page
//!
//! A browser takes no default action for a synthetic event, so the harness takes these itself, unless a listener has
//! cancelled the event. Nothing else happens: no scrolling, no keys in a `<select>` or a date control, no clipboard,
//! no `:hover`, and Tab does not enter shadow roots or frames.
//!
//! | input | emulated |
//! |---|---|
//! | a character, Backspace, Delete | edits at the caret, with `beforeinput` and `input`; `change` follows on leaving |
//! | Left, Right, Home, End; Control or Meta with `a` | move the caret; select all |
//! | Tab, Shift+Tab | move focus by `tabindex` and DOM order; a radio group is one stop; past the end, focus goes to the body |
//! | Enter | clicks a button or a link, submits the form of an input, or breaks a line |
//! | Space | clicks a button, a checkbox or a radio on release |
//! | arrows on a radio | check the next or the previous one |
//! | Escape | cancels a modal `<dialog>` |
//! | the pointer | over, enter, move, out and leave events; down, focus, up, and `click`, `auxclick` or `contextmenu` |

mod agent;
mod combobox;
mod connection;
mod criteria;
mod dates;
mod element;
mod environment;
mod error;
mod field;
mod files;
mod filter;
mod fixture;
mod form_stepper;
#[cfg(feature = "icon")]
pub mod icon;
mod in_page;
mod input;
mod loader;
mod locator;
#[cfg(feature = "menu")]
pub mod menu;
mod parts;
mod pauses;
mod remote;
mod step;
mod stepper;
mod tasks;
mod text;
mod text_match;
#[cfg(all(feature = "webdriver", not(target_arch = "wasm32")))]
mod webdriver;

#[doc(inline)]
pub use crate::keys::{Modifiers, PointerButton};
pub use combobox::ComboboxHarness;
pub use element::{Dimensions, TestElement};
pub use environment::Environment;
pub use error::{Error, ErrorKind, Result};
/// The WebDriver client, at the version that [`Loader::webdriver`] takes.
#[cfg(all(feature = "webdriver", not(target_arch = "wasm32")))]
pub use fantoccini;
pub use field::{FieldHarness, RowHarness};
pub use files::{FileHarness, TestFile};
pub use filter::{Filter, Harness, by_label, by_role, by_selector};
pub use fixture::Fixture;
pub use form_stepper::FormStepperHarness;
pub use input::{Key, Keys, Stroke};
pub use loader::{Loader, Locate};
pub use locator::Locator;
pub use step::StepHarness;
pub use stepper::StepperHarness;
pub use tasks::TaskHarness;
pub use text_match::{TextMatch, containing};
#[cfg(all(feature = "webdriver", not(target_arch = "wasm32")))]
pub use webdriver::connect;
