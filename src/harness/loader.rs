use std::{
    fmt,
    sync::LazyLock,
    time::{Duration, Instant},
};

use serde_json::json;

use super::{
    Environment, Error, ErrorKind, Harness, Keys, Locator, Modifiers, Result, TestElement, agent::text,
    connection::Connection, in_page, pauses::Pauses, remote::RemotePage,
};

/// A part of the page to search: the whole document, or the descendants of one element. Its methods are those of
/// [`Locate`].
#[derive(Clone)]
pub struct Loader {
    connection: Connection,
    root: Option<String>,
}

impl Loader {
    fn new(connection: Connection, root: Option<String>) -> Self {
        Self { connection, root }
    }

    /// A loader for the document that this test runs in.
    pub fn in_page() -> Self {
        Self::new(Connection::new(None, Pauses::default()), None)
    }

    /// A loader for what is inside an element of the document that this test runs in.
    pub fn in_element(root: &web_sys::Element) -> Result<Self> {
        Ok(Self { root: Some(in_page::id_of(root)?), ..Self::in_page() })
    }

    /// A loader for whichever document a WebDriver client is showing. It stays valid across page loads.
    #[cfg(all(feature = "webdriver", not(target_arch = "wasm32")))]
    pub fn webdriver(client: &fantoccini::Client) -> Self {
        let pauses = Pauses::default();
        let browser = super::webdriver::DrivenBrowser::new(client.clone(), pauses.clone());
        Self::new(Connection::new(Some(RemotePage::new(browser)), pauses), None)
    }

    /// A loader for whichever document an environment of your own reaches. It stays valid across page loads.
    pub fn in_environment(environment: impl Environment) -> Self {
        Self::new(Connection::new(Some(RemotePage::new(environment)), Pauses::default()), None)
    }

    /// Searches open shadow roots too, here and in all that is found from here. It replaces any
    /// [query](Self::with_query). One selector still can't span the edge of a shadow root.
    #[must_use]
    pub fn through_shadow_roots(self) -> Self {
        self.with_query("(selector, root) => window.__yfsHarness.queryThroughShadowRoots(selector, root)")
    }

    /// Finds elements with a function of your own, here and in all that is found from here. It is JavaScript, so that
    /// it runs in any environment. The default is `(selector, root) => root.querySelectorAll(selector)`.
    #[must_use]
    pub fn with_query(self, function: &str) -> Self {
        Self { connection: self.connection.with_query(function), ..self }
    }

    /// Sets how long waits may take, here and in all that is found from here. It is 10 seconds to begin with.
    #[must_use]
    pub fn with_deadline(self, deadline: Duration) -> Self {
        Self { connection: self.connection.with_deadline(deadline), ..self }
    }

    /// Tries until there is a value, the deadline passes, or there is an error that waiting will not mend.
    async fn retry<T>(&self, what: &str, mut attempt: impl AsyncFnMut() -> Result<Option<T>>) -> Result<T> {
        let (start, deadline) = (now(), self.connection.deadline());
        loop {
            // Noted first, so that a stalled machine still gets one attempt after the deadline.
            let last_attempt = now().saturating_sub(start) >= deadline;
            let cause = match attempt().await {
                Ok(Some(value)) => return Ok(value),
                Ok(None) => String::new(),
                Err(error) if error.kind() == ErrorKind::Browser => return Err(error),
                Err(error) => format!(": {error}"),
            };
            if last_attempt {
                return Err(Error::new(ErrorKind::Timeout, format!("waited {deadline:?} for {what}{cause}")));
            }
            self.connection.settle().await?;
        }
    }
}

/// The time on a clock that only goes forward.
fn now() -> Duration {
    static START: LazyLock<Instant> = LazyLock::new(Instant::now);
    if cfg!(target_arch = "wasm32") { in_page::now() } else { START.elapsed() }
}

/// Look-ups, keys and waits, for a [`Loader`], a [`Fixture`](super::Fixture), a [`TestElement`] and every [`Harness`].
///
/// A look-up searches descendants, and takes a CSS selector, a [`Filter`](super::Filter) or a [`Locator`].
#[expect(async_fn_in_trait, reason = "the futures hold DOM handles, so they are never `Send`")]
pub trait Locate {
    /// The part of the page that is searched.
    fn loader(&self) -> Loader;

    /// The only match. With none or several, the error lists what is there.
    async fn get<T: 'static>(&self, locator: impl Into<Locator<T>>) -> Result<T> {
        let (Loader { connection, root }, locator) = (self.loader(), locator.into());
        let mut outcome = locator.search(&connection, root.as_deref()).await?;
        match outcome.matches.len() {
            1 => Ok(outcome.matches.remove(0).value),
            _ => Err(locator.failure(outcome, &connection, root.as_deref()).await),
        }
    }

    /// The only match, if there is one. Several are an error.
    async fn get_optional<T: 'static>(&self, locator: impl Into<Locator<T>>) -> Result<Option<T>> {
        let (Loader { connection, root }, locator) = (self.loader(), locator.into());
        let mut outcome = locator.search(&connection, root.as_deref()).await?;
        match outcome.matches.len() {
            0 | 1 => Ok(outcome.matches.pop().map(|found| found.value)),
            _ => Err(locator.failure(outcome, &connection, root.as_deref()).await),
        }
    }

    /// Every match, in DOM order.
    async fn get_all<T: 'static>(&self, locator: impl Into<Locator<T>>) -> Result<Vec<T>> {
        let Loader { connection, root } = self.loader();
        let outcome = locator.into().search(&connection, root.as_deref()).await?;
        Ok(outcome.matches.into_iter().map(|found| found.value).collect())
    }

    /// Whether anything matches.
    async fn has<T: 'static>(&self, locator: impl Into<Locator<T>>) -> Result<bool> {
        Ok(!self.get_all(locator).await?.is_empty())
    }

    /// A loader for what is inside the only match.
    async fn child_loader<H: Harness>(&self, locator: impl Into<Locator<H>>) -> Result<Loader> {
        Ok(self.get(locator).await?.loader())
    }

    /// A loader for what is inside each match, in DOM order.
    async fn child_loaders<H: Harness>(&self, locator: impl Into<Locator<H>>) -> Result<Vec<Loader>> {
        Ok(self.get_all(locator).await?.iter().map(H::loader).collect())
    }

    /// A loader for the whole document, where portals and live regions are.
    fn document(&self) -> Loader {
        Loader { root: None, ..self.loader() }
    }

    /// The element that has focus, anywhere in the document; the body if none has.
    async fn focused(&self) -> Result<TestElement> {
        let connection = self.loader().connection;
        let id = text(&connection.call("focused", None, json!([])).await?);
        Ok(TestElement { connection, id })
    }

    /// Presses keys wherever focus is.
    async fn press(&self, keys: impl Into<Keys>) -> Result {
        self.press_with(Modifiers::NONE, keys).await
    }

    /// Presses keys wherever focus is, with modifier keys held throughout.
    async fn press_with(&self, modifiers: Modifiers, keys: impl Into<Keys>) -> Result {
        self.loader().connection.play(&keys.into().strokes(modifiers)).await
    }

    /// Waits until Yew has rendered and the tasks that are ready have run. Actions do this themselves.
    async fn settle(&self) -> Result {
        self.loader().connection.settle().await
    }

    /// Waits until a condition holds, up to the [deadline](Loader::with_deadline). A look-up that fails inside it
    /// counts as "not yet". `what` ends the error's "waited 10s for".
    async fn wait_for(&self, what: &str, mut condition: impl AsyncFnMut() -> Result<bool>) -> Result {
        self.loader().retry(what, async || Ok(condition().await?.then_some(()))).await
    }

    /// Waits until [`get`](Self::get) succeeds, up to the [deadline](Loader::with_deadline).
    async fn wait_to_get<T: 'static>(&self, locator: impl Into<Locator<T>>) -> Result<T> {
        let locator = locator.into();
        self.loader().retry("a match", async || self.get(locator.clone()).await.map(Some)).await
    }

    /// Runs actions and reads with no wait for rendering between them, and settles at the end.
    ///
    /// In the page, they see the DOM as it is before Yew renders. Over WebDriver the browser renders when it likes,
    /// and only the waiting is left out.
    async fn without_settling<T>(&self, steps: impl Future<Output = Result<T>>) -> Result<T> {
        let connection = self.loader().connection;
        connection.settle_unless_paused().await?;
        let pause = connection.pause_settling();
        let outcome = steps.await;
        drop(pause);
        connection.settle_unless_paused().await?;
        outcome
    }

    /// Runs many reads with no wait for rendering between them, and returns their results in order.
    async fn batch<T>(&self, reads: impl IntoIterator<Item: Future<Output = Result<T>>>) -> Result<Vec<T>> {
        self.without_settling(in_turn(reads)).await
    }
}

/// Awaits each future after the one before.
pub(super) async fn in_turn<T>(reads: impl IntoIterator<Item: Future<Output = Result<T>>>) -> Result<Vec<T>> {
    let mut results = Vec::new();
    for read in reads {
        results.push(read.await?);
    }
    Ok(results)
}

impl Locate for Loader {
    fn loader(&self) -> Loader {
        self.clone()
    }
}

impl<H: Harness> Locate for H {
    fn loader(&self) -> Loader {
        let host = self.host();
        Loader::new(host.connection.clone(), Some(host.id.clone()))
    }
}

impl fmt::Debug for Loader {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Loader").field(&self.root.as_deref().unwrap_or("document")).finish()
    }
}
