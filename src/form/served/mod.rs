//! Forms that work before, and without, WebAssembly.
//!
//! A [`FormServer`] answers each request for a form with a page of plain HTML, and gives your app the struct when the
//! last step is posted. In the browser, [`take_over`] makes that page a [`FormStepper`](crate::FormStepper) that needs no
//! more requests. `docs/without-scripts.md` has a whole example.

mod address;
#[cfg(feature = "axum")]
mod axum;
mod body;
mod entering;
mod exchange;
mod files;
mod filling;
mod fingerprint;
mod form_server;
mod format;
mod going_live;
mod html;
mod moving;
mod names;
mod origin;
mod page;
mod plain;
mod reply;
mod request;
mod secrets;
mod sending;
mod take_over;
mod turns;
mod whole;

pub use files::ReceivedFile;
pub use form_server::FormServer;
pub use page::Page;
pub use reply::Reply;
pub use request::FormRequest;
pub use take_over::{take_over, take_over_with};
