//! Typed forms on a stepper. Each folder imports only those that are listed before it.

pub(crate) mod model;

pub mod input_type;

pub(crate) mod schema;

pub mod rules;

pub(crate) mod state;

pub(crate) mod server;

pub(crate) mod view;

#[cfg(feature = "json")]
pub(crate) mod draft;

pub(crate) mod define;

pub(crate) mod inputs;

pub(crate) mod component;

pub(crate) mod ambient_locale;

pub(crate) mod form_state;

mod validate;

#[cfg(feature = "server")]
pub mod served;
