//! One browser and one static server for the whole run, and a [`Page`] that lends them to a test.
//!
//! | variable | meaning | default |
//! |---|---|---|
//! | `YFS_BROWSER` | `chromium`, `firefox` or `webkit` | `chromium` |
//! | `YFS_DIST` | the folder that holds the built `demo/` and `bench/` | `target/quick` |
//! | `CHROMEDRIVER`, `GECKODRIVER`, `WEBKITDRIVER` | the drivers | found on `PATH` |
//! | `CHROME_BIN`, `FIREFOX_BIN` | the browsers | found by the driver |
#![allow(dead_code, reason = "which helpers are used depends on the enabled features")]

mod axe;
mod browser;
mod engine;
mod page;
mod policy;
mod process;
mod server;

use std::{path::Path, sync::LazyLock};

pub use engine::Engine;
pub use page::{Page, built};
pub use policy::{STRICT_POLICY, SiteUnderPolicy};
pub use process::{Process, free_port};
pub use server::{serve, serve_routes};
use tokio::runtime::Runtime;

/// Runs what outlives a single test, since each test's own runtime ends with it.
static BACKGROUND: LazyLock<Runtime> = LazyLock::new(|| Runtime::new().expect("a Tokio runtime"));

fn project_root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}
