//! A person at one of the example's forms, who acts the same whether it is plain or has been taken over.

use std::time::{Duration, Instant};

use serde_json::{Value, json};
use yew_form_stepper::harness::{ErrorKind, FieldHarness, Locate, Result, by_role};

use super::super::{field, walk::step};
use super::example::{Server, Store};
use super::proxy::Proxy;
use crate::support::{Page, STRICT_POLICY};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Scripts {
    Off,
    On,
    /// The wasm is held back until [`Visit::let_the_app_arrive`].
    Late,
}

const RECORD_ERRORS: &str = "const errors = document.documentElement.dataset;
    errors.logged = '';
    console.error = (...parts) => { errors.logged += parts.join(' ') };
    addEventListener('error', ({ message }) => console.error(message));
    addEventListener('unhandledrejection', ({ reason }) => console.error(reason))";

pub struct Visit {
    pub page: Page,
    pub scripts: Scripts,
    pub proxy: Proxy,
    pub origin: String,
    pub servers: Vec<Server>,
    pub store: Store,
}

impl Visit {
    /// Opens a path on a new server with an empty store.
    pub async fn open(path: &str, scripts: Scripts) -> Result<Self> {
        let (proxy, origin) = Proxy::start(&match scripts {
            Scripts::Off => "default-src 'self'; script-src 'none'".into(),
            Scripts::On | Scripts::Late => format!("{STRICT_POLICY}; report-uri /violations"),
        });
        proxy.holds_wasm.send_replace(scripts == Scripts::Late);
        let page = Page::blank().await?;
        let mut visit = Self { page, scripts, proxy, origin, servers: vec![], store: Store::new() };
        visit.add_server();
        visit.page.client().goto(&format!("{}{path}", visit.origin)).await?;
        if scripts == Scripts::On {
            visit.until_taken_over().await?;
        }
        Ok(visit)
    }

    pub fn add_server(&mut self) {
        self.servers.push(self.store.start_server());
        self.proxy.traffic().servers = self.servers.iter().map(|server| server.port).collect();
    }

    pub fn rows_added(&self) -> usize {
        self.servers.iter().map(Server::rows_added).sum()
    }

    pub async fn is_taken_over(&self) -> Result<bool> {
        self.page.has(by_role("tablist")).await
    }

    pub async fn until_taken_over(&self) -> Result {
        self.page.wait_for("the app to take over", async || self.is_taken_over().await).await
    }

    /// Lets a late app take over while the person is in a field, and fails if the field loses anything or moves.
    pub async fn let_the_app_arrive(&self, label: &str) -> Result {
        if self.scripts != Scripts::Late {
            return Ok(());
        }
        assert!(!self.is_taken_over().await?);
        let (page, control) = (&self.page, field(&self.page, label).await?);
        let before = (control.value().await?, control.dimensions().await?);
        page.execute(RECORD_ERRORS, vec![]).await?;
        self.proxy.holds_wasm.send_replace(false);
        let logged = async || page.execute("return document.documentElement.dataset.logged", vec![]).await;
        page.wait_for("the app or an error", async || Ok(self.is_taken_over().await? || logged().await? != "")).await?;
        page.settle().await?;
        assert_eq!(logged().await?, "");
        assert_eq!((control.value().await?, control.dimensions().await?), before);
        assert!(control.is_focused().await?);
        Ok(())
    }

    /// Does something that loads another document, and waits for that.
    pub async fn load_by(&self, action: impl Future<Output = Result>) -> Result {
        self.page.execute("document.documentElement.dataset.left = ''", vec![]).await?;
        // A driver may fail whichever command is under way as the document goes.
        let outcome = action.await;
        if outcome.as_ref().is_err_and(|error| error.kind() != ErrorKind::Browser) {
            return outcome;
        }
        let has_loaded = "return document.readyState === 'complete' && !('left' in document.documentElement.dataset)";
        let deadline = Instant::now() + Duration::from_secs(60);
        while self.page.execute(has_loaded, vec![]).await.ok() != Some(json!(true)) {
            assert!(Instant::now() < deadline, "no other page loaded; the action gave {outcome:?}");
            tokio::time::sleep(Duration::from_millis(20)).await;
        }
        Ok(())
    }

    /// Presses a button that makes a request even when the form has been taken over.
    pub async fn post(&self, button: &str) -> Result {
        let button = self.page.wait_to_get(by_role("button").name(button)).await?;
        self.load_by(button.click()).await
    }

    pub async fn press(&self, button: &str) -> Result {
        if self.is_taken_over().await? {
            super::super::press(&self.page, button).await
        } else {
            self.post(button).await
        }
    }

    pub async fn next(&self, title: &str) -> Result {
        self.press("Next").await?;
        self.assert_at(title).await
    }

    pub async fn assert_at(&self, title: &str) -> Result {
        if self.is_taken_over().await? {
            return step(&self.page, title).await.map(drop);
        }
        let page_title = self.page.client().title().await?;
        assert!(page_title.contains(title), "{title} in {page_title}");
        Ok(())
    }

    pub async fn choose(&self, label: &str, option: &str) -> Result {
        self.page.get(FieldHarness::labelled(label)).await?.choose(option).await
    }

    /// Sends the form, and returns the struct that the page with this heading prints.
    pub async fn finish(&self, button: &str, heading: &str) -> Result<Value> {
        self.post(button).await?;
        self.page.get(by_role("heading").name(heading)).await?;
        assert_eq!(self.proxy.traffic().violations, [""; 0]);
        self.page.result().await
    }
}
