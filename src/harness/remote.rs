//! A page that is reached through an [`Environment`].

use std::{pin::Pin, rc::Rc};

use serde_json::json;

use super::{Environment, Error, ErrorKind, Result, Stroke, agent::SCRIPT};

type Pending<'a, T> = Pin<Box<dyn Future<Output = Result<T>> + 'a>>;

/// An [`Environment`] with its type erased, which its `async` methods don't allow.
trait AnyEnvironment {
    fn evaluate<'a>(&'a self, expression: &'a str) -> Pending<'a, String>;
    fn play<'a>(&'a self, strokes: &'a [Stroke]) -> Pending<'a, bool>;
    fn settle(&self) -> Pending<'_, ()>;
}

impl<E: Environment> AnyEnvironment for E {
    fn evaluate<'a>(&'a self, expression: &'a str) -> Pending<'a, String> {
        Box::pin(Environment::evaluate(self, expression))
    }

    fn play<'a>(&'a self, strokes: &'a [Stroke]) -> Pending<'a, bool> {
        Box::pin(Environment::play(self, strokes))
    }

    fn settle(&self) -> Pending<'_, ()> {
        Box::pin(Environment::settle(self))
    }
}

/// It puts the agent into each new document, so it stays usable across page loads.
#[derive(Clone)]
pub(super) struct RemotePage(Rc<dyn AnyEnvironment>);

impl RemotePage {
    pub fn new(environment: impl Environment) -> Self {
        Self(Rc::new(environment))
    }

    /// Makes a call of the agent's that gives some text, and installs the agent if the page has none.
    async fn invoke(&self, call: &str) -> Result<String> {
        let expression = format!("(window.__yfsHarness?.{call} ?? '')");
        let mut answer = self.0.evaluate(&expression).await?;
        if answer.is_empty() {
            answer = self.0.evaluate(&format!("((() => {{ {SCRIPT} }})(), {expression})")).await?;
        }
        if answer.is_empty() {
            let advice = "the environment gave no text: `evaluate` must wait for a promise and return its string";
            return Err(Error::new(ErrorKind::Browser, advice));
        }
        Ok(answer)
    }

    /// The query is part of the script, since a page's security policy may keep the agent from compiling it.
    pub async fn run(&self, request: &str, query: Option<&str>) -> Result<String> {
        self.invoke(&format!("run({}, ({}\n))", json!(request), query.unwrap_or("undefined"))).await
    }

    /// Whether the environment has played the strokes itself.
    pub async fn play(&self, strokes: &[Stroke]) -> Result<bool> {
        self.0.play(strokes).await
    }

    pub async fn settle(&self) -> Result {
        self.0.settle().await?;
        let until_quiet = || self.invoke("untilQuiet().then(() => 'quiet')");
        // An action that follows a link unloads the page under the first attempt.
        if until_quiet().await.is_err() {
            until_quiet().await?;
        }
        Ok(())
    }
}
