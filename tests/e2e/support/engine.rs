use std::{env, process::Command};

use serde_json::{Value, json};

/// The browser engine that this run drives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Engine {
    Chromium,
    Firefox,
    WebKit,
}

impl Engine {
    pub fn current() -> Self {
        match env::var("YFS_BROWSER").as_deref() {
            Ok("chromium") | Err(_) => Self::Chromium,
            Ok("firefox") => Self::Firefox,
            Ok("webkit") => Self::WebKit,
            Ok(other) => panic!("YFS_BROWSER is {other:?}; use chromium, firefox or webkit"),
        }
    }

    /// Every driver listens on loopback alone unless told otherwise.
    pub(super) fn driver_command_line(self, port: u16) -> Vec<String> {
        let program = |setting, default: &str| env::var(setting).unwrap_or_else(|_| default.into());
        let mut words = match self {
            Self::Chromium => vec![program("CHROMEDRIVER", "chromedriver")],
            Self::Firefox => vec![program("GECKODRIVER", "geckodriver"), "--websocket-port=0".into()],
            Self::WebKit if cfg!(target_os = "macos") => vec![program("WEBKITDRIVER", "safaridriver")],
            Self::WebKit => {
                // WebKitGTK has no headless mode, so it gets a display of its own.
                let display = ["xvfb-run", "-a", "-s", "-screen 0 1600x1200x24"];
                let settings = ["env", "GDK_BACKEND=x11", "WEBKIT_DISABLE_COMPOSITING_MODE=1"];
                // JavaScriptCore has had memory faults as wasm changed tier. Its interpreter starts soonest.
                let one_tier = ["JSC_useBBQJIT=0", "JSC_useOMGJIT=0"];
                let wrappers = display.into_iter().chain(settings).chain(one_tier).map(String::from);
                wrappers.chain([program("WEBKITDRIVER", "WebKitWebDriver")]).collect()
            }
        };
        words.push(format!("--port={port}"));
        words.splice(0..0, ["env".into(), format!("TZ={}", self.time_zone())]);
        words
    }

    /// Far to either side of UTC, where a date that passed through a moment in time would slip by a day.
    fn time_zone(self) -> &'static str {
        match self {
            Self::Chromium => "Pacific/Pago_Pago",
            Self::Firefox => "Pacific/Kiritimati",
            Self::WebKit => "America/Los_Angeles",
        }
    }

    pub(super) fn capabilities(self) -> Value {
        let mut capabilities = json!({ "unhandledPromptBehavior": "accept", "timeouts": { "script": 180_000 } });
        let (key, mut options, binary) = match self {
            Self::Chromium => {
                let mut args = vec!["--headless", "--disable-gpu", "--disable-dev-shm-usage", "--lang=en-US"];
                args.extend(is_root().then_some("--no-sandbox"));
                ("goog:chromeOptions", json!({ "args": args }), "CHROME_BIN")
            }
            Self::Firefox => ("moz:firefoxOptions", json!({ "args": ["-headless"] }), "FIREFOX_BIN"),
            Self::WebKit => return capabilities,
        };
        if let Ok(path) = env::var(binary) {
            options["binary"] = json!(path);
        }
        capabilities[key] = options;
        capabilities
    }
}

/// Chromium's sandbox refuses to run as root.
fn is_root() -> bool {
    Command::new("id").arg("-u").output().is_ok_and(|output| output.stdout.trim_ascii() == b"0")
}
