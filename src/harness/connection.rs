//! The one place that knows which environment a test runs in.
//!
//! Every environment runs the scripts in `agent/` inside the page, so look-ups and reads cannot differ between them.
//! They differ in how keys and the pointer are played, and in how they learn that Yew has rendered.

use std::{rc::Rc, time::Duration};

use serde_json::{Value, json};

use super::{
    Error, ErrorKind, Result, Stroke, agent, in_page,
    input::button_number,
    pauses::{Pauses, SettlingPause},
    remote::RemotePage,
};

/// A test's way to the page. A loader makes one, and everything that is found through the loader has a clone.
///
/// Unless settling is paused, an action returns only once Yew has rendered its outcome.
#[derive(Clone)]
pub(super) struct Connection {
    /// `None` if the test runs inside the page.
    remote: Option<RemotePage>,
    /// How long a wait may take.
    deadline: Duration,
    /// The JavaScript function that finds elements, if the agent's own is not to.
    query: Option<Rc<str>>,
    pauses: Pauses,
}

impl Connection {
    pub fn new(remote: Option<RemotePage>, pauses: Pauses) -> Self {
        Self { remote, deadline: Duration::from_secs(10), query: None, pauses }
    }

    pub fn deadline(&self) -> Duration {
        self.deadline
    }

    pub fn with_deadline(self, deadline: Duration) -> Self {
        Self { deadline, ..self }
    }

    pub fn with_query(self, query: &str) -> Self {
        Self { query: Some(query.into()), ..self }
    }

    pub fn pause_settling(&self) -> SettlingPause {
        self.pauses.begin()
    }

    /// Runs one of the agent's commands on an element, or on the document, once pending renders are done.
    pub async fn call(&self, command: &str, element: Option<&str>, args: Value) -> Result<Value> {
        let (request, query) = (agent::request(command, element, args), self.query.as_deref());
        let response = match &self.remote {
            Some(page) => page.run(&request, query).await?,
            None => {
                if !self.pauses.any() {
                    in_page::render().await;
                }
                in_page::run(&request, query)?
            }
        };
        agent::read_response(&response)
    }

    pub fn dom_element(&self, id: &str) -> Result<web_sys::Element> {
        match self.remote {
            Some(_) => Err(Error::new(ErrorKind::Browser, "only a test that runs in the page can have a DOM element")),
            None => in_page::element_of(id),
        }
    }

    /// Presses keys and moves the pointer, then settles.
    pub async fn play(&self, strokes: &[Stroke]) -> Result {
        match &self.remote {
            Some(page) if page.play(strokes).await? => {}
            _ => self.emulate(strokes).await?,
        }
        self.settle_unless_paused().await
    }

    async fn emulate(&self, strokes: &[Stroke]) -> Result {
        for &stroke in strokes {
            let (command, argument) = match stroke {
                Stroke::KeyDown(key) => ("keyDown", json!(key.name())),
                Stroke::KeyUp(key) => ("keyUp", json!(key.name())),
                Stroke::PointerMove { x, y } => ("pointerMove", json!({ "x": x, "y": y })),
                Stroke::PointerDown(button) => ("pointerDown", json!(button_number(button))),
                Stroke::PointerUp(button) => ("pointerUp", json!(button_number(button))),
            };
            self.call(command, None, json!([argument])).await?;
        }
        Ok(())
    }

    pub async fn settle_unless_paused(&self) -> Result {
        if self.pauses.any() { Ok(()) } else { self.settle().await }
    }

    pub async fn settle(&self) -> Result {
        match &self.remote {
            Some(page) => page.settle().await,
            None => in_page::settle().await,
        }
    }
}
