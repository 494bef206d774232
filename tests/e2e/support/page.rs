use std::{cell::Cell, env, fs, path::PathBuf, sync::LazyLock, time::Duration};

use serde_json::{Value, json};
use tokio::sync::{MappedMutexGuard, Mutex, MutexGuard};
use yew_form_stepper::harness::{
    Loader, Locate, Result,
    fantoccini::{
        Client,
        actions::{InputSource, MouseActions, PointerAction},
    },
};

use super::{Engine, browser::Browser, project_root, serve};

const VIEWPORT: (u32, u32) = (1100, 800);

static BROWSER: Mutex<Option<Browser>> = Mutex::const_new(None);
static DEMO: LazyLock<String> = LazyLock::new(|| serve(built("demo")));
static BENCH: LazyLock<String> = LazyLock::new(|| serve(built("bench")));

thread_local! {
    static HAS_PAGE: Cell<bool> = const { Cell::new(false) };
}

/// The folder of the built `demo` or `bench`.
pub fn built(app: &str) -> PathBuf {
    project_root().join(env::var("YFS_DIST").unwrap_or_else(|_| "target/quick".into())).join(app)
}

fn assert_built(app: &str) {
    assert!(built(app).join("index.html").exists(), "{} is not built; run scripts/build --quick", built(app).display());
}

/// The browser, lent to one test at a time with empty storage and the usual viewport. Search it through [`Locate`].
pub struct Page {
    browser: MappedMutexGuard<'static, Browser>,
    loader: Loader,
}

impl Page {
    /// An empty document on the demo's origin.
    pub async fn blank() -> Result<Self> {
        assert!(!HAS_PAGE.get(), "this test already has the browser: drop its Page first, or use Page::goto");
        let mut slot = BROWSER.lock().await;
        if slot.is_none() {
            *slot = Some(Browser::start().await?);
        }
        let browser = MutexGuard::map(slot, |slot| slot.as_mut().expect("started above"));
        let loader = Loader::webdriver(&browser.client).with_deadline(Duration::from_secs(60));
        HAS_PAGE.set(true);
        let page = Self { browser, loader };
        page.reset().await?;
        Ok(page)
    }

    /// A page of the demo once it has rendered: `"signup"`, or with more of a query, `"steps&dir=rtl"`.
    pub async fn open(name: &str) -> Result<Self> {
        let page = Self::blank().await?;
        page.goto(name).await?;
        Ok(page)
    }

    /// The bench page once it has rendered, with a query such as `"steps=3&fields=4"`.
    pub async fn open_bench(query: &str) -> Result<Self> {
        assert_built("bench");
        let page = Self::open_url(&format!("{}/?{query}", *BENCH)).await?;
        page.wait_for("the bench to start", async || page.has("input").await).await?;
        Ok(page)
    }

    /// Any page that a test serves on loopback, once it has loaded.
    pub async fn open_url(url: &str) -> Result<Self> {
        let page = Self::blank().await?;
        page.client().goto(url).await?;
        Ok(page)
    }

    /// Goes to another page of the demo, and keeps storage.
    pub async fn goto(&self, name: &str) -> Result {
        assert_built("demo");
        self.goto_at(&DEMO, name).await
    }

    /// Goes to a page of a demo that is served at another origin.
    pub async fn goto_at(&self, origin: &str, name: &str) -> Result {
        self.client().goto(&format!("{origin}/?page={name}")).await?;
        self.until_started().await
    }

    /// Reloads a page of the demo.
    pub async fn reload(&self) -> Result {
        self.client().refresh().await?;
        self.until_started().await
    }

    async fn until_started(&self) -> Result {
        let started = "return !!document.querySelector('main')
            && [...document.querySelectorAll('link[rel=stylesheet]')].every(function loaded(link) {
                const sheet = link.sheet ?? link.styleSheet;
                return link.disabled || sheet && [...sheet.cssRules].filter((rule) => rule.href).every(loaded);
            })";
        self.wait_for("the demo and its styles", async || Ok(self.execute(started, vec![]).await? == true)).await?;
        self.settle().await
    }

    /// The WebDriver client, for history, the URL and the like.
    pub fn client(&self) -> &Client {
        &self.browser.client
    }

    /// Runs the body of a JavaScript function, and waits for a promise that it returns.
    pub async fn execute(&self, script: &str, args: Vec<Value>) -> Result<Value> {
        Ok(self.client().execute(script, args).await?)
    }

    /// The JSON that a completed form has printed.
    pub async fn result(&self) -> Result<Value> {
        let printed = async || self.get("#result").await?.text().await;
        self.wait_for("a result", async || Ok(!printed().await?.is_empty())).await?;
        Ok(serde_json::from_str(&printed().await?).expect("JSON in #result"))
    }

    /// Sets the size of the viewport in CSS pixels. No window is as narrow as a phone and only Chromium can pretend to
    /// be, so the other engines stop at a width of 500.
    pub async fn set_viewport(&self, width: u32, height: u32) -> Result {
        let width = if Engine::current() == Engine::Chromium { width } else { width.max(500) };
        if Engine::current() == Engine::Chromium {
            let metrics = json!({ "width": width, "height": height, "deviceScaleFactor": 1, "mobile": false });
            self.browser.devtools("Emulation.setDeviceMetricsOverride", metrics).await?;
        }
        let resized = async || {
            let inner = self.execute("return [innerWidth, innerHeight]", vec![]).await?;
            if inner == json!([width, height]) {
                return Ok(true);
            }
            let (outer_width, outer_height) = self.client().get_window_size().await?;
            let frame = |outer: u64, axis: usize| outer.saturating_sub(inner[axis].as_u64().unwrap_or(0)) as u32;
            self.client().set_window_size(width + frame(outer_width, 0), height + frame(outer_height, 1)).await?;
            Ok(false)
        };
        self.wait_for(&format!("a viewport of {width} by {height}"), resized).await
    }

    /// Sets media features such as `("prefers-color-scheme", "dark")` for this test. Only Chromium can.
    pub async fn emulate_media(&self, features: &[(&str, &str)]) -> Result {
        let features: Vec<_> = features.iter().map(|(name, value)| json!({ "name": name, "value": value })).collect();
        self.browser.devtools("Emulation.setEmulatedMedia", json!({ "features": features })).await
    }

    /// Jumps to the end of every transition and animation that has one.
    pub async fn finish_animations(&self) -> Result {
        let finish = "for (const animation of document.getAnimations())
            if (animation.effect.getComputedTiming().endTime !== Infinity) animation.finish()";
        self.execute(finish, vec![]).await?;
        self.settle().await
    }

    /// Saves the viewport as `target/screenshots/NAME-ENGINE.png`, for a person to look at. In WebKit it saves
    /// nothing, since WebKitGTK's driver often never answers the request.
    pub async fn screenshot(&self, name: &str) -> Result {
        self.finish_animations().await?;
        if Engine::current() == Engine::WebKit {
            return Ok(());
        }
        let folder = project_root().join("target/screenshots");
        let path = folder.join(format!("{name}-{:?}.png", Engine::current()).to_lowercase());
        let png = self.client().screenshot().await?;
        fs::create_dir_all(folder).and_then(|()| fs::write(path, png)).expect("a place for screenshots");
        Ok(())
    }

    async fn reset(&self) -> Result {
        self.client().release_actions().await?;
        // Storage is emptied after leaving the last page, which may write to it as it goes.
        self.client().goto(&format!("{}/blank", *DEMO)).await?;
        self.execute("localStorage.clear(); sessionStorage.clear()", vec![]).await?;
        if Engine::current() == Engine::Chromium {
            self.emulate_media(&[]).await?;
        }
        self.set_viewport(VIEWPORT.0, VIEWPORT.1).await?;
        let corner = PointerAction::MoveTo { duration: Some(Duration::ZERO), x: 0.0, y: 0.0 };
        Ok(self.client().perform_actions(MouseActions::new("mouse".into()).then(corner)).await?)
    }
}

impl Locate for Page {
    fn loader(&self) -> Loader {
        self.loader.clone()
    }
}

impl Drop for Page {
    fn drop(&mut self) {
        HAS_PAGE.set(false);
    }
}
