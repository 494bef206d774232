//! The one place that knows which environment a test runs in.
//!
//! Both environments run the scripts in `agent/` inside the page, so look-ups and reads cannot differ between them.
//! They differ in how keys and the pointer are played, and in how they learn that Yew has rendered.

use std::{cell::Cell, rc::Rc, time::Duration};

use serde_json::{Value, json};

use super::{Error, ErrorKind, Result, in_page, input::Stroke};

/// The body of a function that sets `window.__yfsHarness`.
pub(super) const AGENT: &str = concat!(
    "'use strict';\n",
    include_str!("agent/dom.js"),
    include_str!("agent/aria.js"),
    include_str!("agent/keyboard.js"),
    include_str!("agent/pointer.js"),
    include_str!("agent/commands.js"),
);

#[derive(Clone)]
pub(super) enum Environment {
    InPage,
    #[cfg(all(feature = "webdriver", not(target_arch = "wasm32")))]
    WebDriver(super::webdriver::Remote),
}

/// What a loader shares with everything that is found through it.
#[derive(Clone)]
pub(super) struct Session {
    environment: Environment,
    pub deadline: Duration,
    /// How many `without_settling` scopes are open.
    holds: Rc<Cell<usize>>,
}

/// Keeps a session from settling until it is dropped.
pub(super) struct Hold(Rc<Cell<usize>>);

impl Drop for Hold {
    fn drop(&mut self) {
        self.0.set(self.0.get() - 1);
    }
}

impl Session {
    pub fn new(environment: Environment) -> Self {
        Self { environment, deadline: Duration::from_secs(10), holds: Rc::default() }
    }

    pub fn hold(&self) -> Hold {
        self.holds.set(self.holds.get() + 1);
        Hold(self.holds.clone())
    }

    fn is_held(&self) -> bool {
        self.holds.get() > 0
    }

    /// Runs one of the agent's commands on an element, or on the document, once pending renders are done.
    pub async fn call(&self, command: &str, element: Option<&str>, args: Value) -> Result<Value> {
        let request = json!([command, element, args]).to_string();
        let response = match &self.environment {
            Environment::InPage => {
                if !self.is_held() {
                    in_page::render().await;
                }
                in_page::run(&request)?
            }
            #[cfg(all(feature = "webdriver", not(target_arch = "wasm32")))]
            Environment::WebDriver(remote) => remote.run(&request).await?,
        };
        read_response(&response)
    }

    /// Presses keys and moves the pointer, then settles.
    pub async fn play(&self, strokes: &[Stroke]) -> Result {
        match &self.environment {
            Environment::InPage => self.emulate(strokes).await?,
            #[cfg(all(feature = "webdriver", not(target_arch = "wasm32")))]
            Environment::WebDriver(remote) if remote.garbles(strokes) => self.emulate(strokes).await?,
            #[cfg(all(feature = "webdriver", not(target_arch = "wasm32")))]
            Environment::WebDriver(remote) => {
                if !self.is_held() {
                    remote.keep_clicks_apart(strokes).await;
                }
                remote.play(strokes).await?;
            }
        }
        self.settle_unless_held().await
    }

    async fn emulate(&self, strokes: &[Stroke]) -> Result {
        for &stroke in strokes {
            let (command, argument) = match stroke {
                Stroke::KeyDown(key) => ("keyDown", json!(key.name())),
                Stroke::KeyUp(key) => ("keyUp", json!(key.name())),
                Stroke::PointerMove(point) => ("pointerMove", json!(point)),
                Stroke::PointerDown(button) => ("pointerDown", json!(button as u8)),
                Stroke::PointerUp(button) => ("pointerUp", json!(button as u8)),
            };
            self.call(command, None, json!([argument])).await?;
        }
        Ok(())
    }

    pub async fn settle_unless_held(&self) -> Result {
        if self.is_held() { Ok(()) } else { self.settle().await }
    }

    pub async fn settle(&self) -> Result {
        match &self.environment {
            Environment::InPage => in_page::settle().await,
            #[cfg(all(feature = "webdriver", not(target_arch = "wasm32")))]
            Environment::WebDriver(remote) => remote.settle().await,
        }
    }

    /// The time on a clock that only goes forward.
    pub fn now(&self) -> Duration {
        match &self.environment {
            Environment::InPage => in_page::now(),
            #[cfg(all(feature = "webdriver", not(target_arch = "wasm32")))]
            Environment::WebDriver(remote) => remote.now(),
        }
    }
}

fn read_response(response: &str) -> Result<Value> {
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
