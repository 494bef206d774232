//! The one place that knows which environment a test runs in.
//!
//! Both environments run the scripts in `agent/` inside the page, so look-ups and reads cannot differ between them.
//! They differ in how keys and the pointer are played, and in how they learn that Yew has rendered.

use std::{cell::Cell, rc::Rc, time::Duration};

use serde_json::{Value, json};

use super::{Result, agent, in_page, input::Stroke};

/// Where the test runs: inside the page, or natively beside a browser.
#[derive(Clone)]
pub(super) enum Environment {
    InPage,
    #[cfg(all(feature = "webdriver", not(target_arch = "wasm32")))]
    WebDriver(super::webdriver::DrivenBrowser),
}

/// A test's way to the page. A loader makes one, and everything that is found through the loader has a clone.
///
/// Unless settling is paused, an action returns only once Yew has rendered its outcome.
#[derive(Clone)]
pub(super) struct Connection {
    environment: Environment,
    /// How long a wait may take.
    deadline: Duration,
    /// How many `without_settling` scopes are open.
    pauses: Rc<Cell<usize>>,
}

/// Until this is dropped, a connection and its clones do not wait for Yew to render.
pub(super) struct SettlingPause(Rc<Cell<usize>>);

impl Drop for SettlingPause {
    fn drop(&mut self) {
        self.0.set(self.0.get() - 1);
    }
}

impl Connection {
    pub fn new(environment: Environment) -> Self {
        Self { environment, deadline: Duration::from_secs(10), pauses: Rc::default() }
    }

    pub fn deadline(&self) -> Duration {
        self.deadline
    }

    pub fn with_deadline(self, deadline: Duration) -> Self {
        Self { deadline, ..self }
    }

    pub fn pause_settling(&self) -> SettlingPause {
        self.pauses.set(self.pauses.get() + 1);
        SettlingPause(self.pauses.clone())
    }

    fn is_paused(&self) -> bool {
        self.pauses.get() > 0
    }

    /// Runs one of the agent's commands on an element, or on the document, once pending renders are done.
    pub async fn call(&self, command: &str, element: Option<&str>, args: Value) -> Result<Value> {
        let request = agent::request(command, element, args);
        let response = match &self.environment {
            Environment::InPage => {
                if !self.is_paused() {
                    in_page::render().await;
                }
                in_page::run(&request)?
            }
            #[cfg(all(feature = "webdriver", not(target_arch = "wasm32")))]
            Environment::WebDriver(browser) => browser.run(&request).await?,
        };
        agent::read_response(&response)
    }

    /// Presses keys and moves the pointer, then settles.
    pub async fn play(&self, strokes: &[Stroke]) -> Result {
        match &self.environment {
            Environment::InPage => self.emulate(strokes).await?,
            #[cfg(all(feature = "webdriver", not(target_arch = "wasm32")))]
            Environment::WebDriver(browser) if browser.cannot_play(strokes) => self.emulate(strokes).await?,
            #[cfg(all(feature = "webdriver", not(target_arch = "wasm32")))]
            Environment::WebDriver(browser) => {
                if !self.is_paused() {
                    browser.keep_clicks_apart(strokes).await;
                }
                browser.play(strokes).await?;
            }
        }
        self.settle_unless_paused().await
    }

    async fn emulate(&self, strokes: &[Stroke]) -> Result {
        for &stroke in strokes {
            let (command, argument) = match stroke {
                Stroke::KeyDown(key) => ("keyDown", json!(key.name())),
                Stroke::KeyUp(key) => ("keyUp", json!(key.name())),
                Stroke::PointerMove(point) => ("pointerMove", point.to_json()),
                Stroke::PointerDown(button) => ("pointerDown", json!(button as u8)),
                Stroke::PointerUp(button) => ("pointerUp", json!(button as u8)),
            };
            self.call(command, None, json!([argument])).await?;
        }
        Ok(())
    }

    pub async fn settle_unless_paused(&self) -> Result {
        if self.is_paused() { Ok(()) } else { self.settle().await }
    }

    pub async fn settle(&self) -> Result {
        match &self.environment {
            Environment::InPage => in_page::settle().await,
            #[cfg(all(feature = "webdriver", not(target_arch = "wasm32")))]
            Environment::WebDriver(browser) => browser.settle().await,
        }
    }

    /// The time on a clock that only goes forward.
    pub fn now(&self) -> Duration {
        match &self.environment {
            Environment::InPage => in_page::now(),
            #[cfg(all(feature = "webdriver", not(target_arch = "wasm32")))]
            Environment::WebDriver(browser) => browser.now(),
        }
    }
}
