//! The script that the harness puts in the page, and the JSON that passes between it and Rust.

use serde_json::{Value, json};

use super::{Error, ErrorKind, Result};

/// The body of a function that sets `window.__yfsHarness`.
pub(super) const SCRIPT: &str = concat!(
    "'use strict';\n",
    include_str!("agent/dom.js"),
    include_str!("agent/aria.js"),
    include_str!("agent/keyboard.js"),
    include_str!("agent/pointer.js"),
    include_str!("agent/commands.js"),
);

/// Asks for a command to be run on the element with this id, or on the document.
pub(super) fn request(command: &str, id: Option<&str>, args: Value) -> String {
    json!({ "command": command, "id": id, "args": args }).to_string()
}

/// A command's value, or the error that it ended in.
pub(super) fn read_response(response: &str) -> Result<Value> {
    let mut response: Value = serde_json::from_str(response)
        .map_err(|error| Error::new(ErrorKind::Browser, format!("the page's answer cannot be read: {error}")))?;
    let kind = match response["kind"].as_str() {
        None => return Ok(response["value"].take()),
        Some("Detached") => ErrorKind::Detached,
        Some("NotFound") => ErrorKind::NotFound,
        Some("NotInteractable") => ErrorKind::NotInteractable,
        Some(_) => ErrorKind::Browser,
    };
    Err(Error::new(kind, text(&response["message"])))
}

/// A string from the agent.
pub(super) fn text(value: &Value) -> String {
    value.as_str().unwrap_or_default().to_owned()
}

/// A list from the agent.
pub(super) fn items(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

/// A number from the agent.
pub(super) fn number(value: &Value) -> f64 {
    value.as_f64().unwrap_or_default()
}
