//! The definitions that the demo's pages share with the example server.

pub mod bench;
#[cfg(feature = "gallery")]
pub mod forms;
