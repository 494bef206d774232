//! The environment of a native test that drives a browser, with trusted keys and pointer.

use std::{
    cell::Cell,
    rc::Rc,
    time::{Duration, Instant},
};

use fantoccini::{
    Client, ClientBuilder,
    actions::{Actions, InputSource, KeyAction, KeyActions, MouseActions, PointerAction},
    error::CmdError,
    key::Key as Code,
    wd::Capabilities,
};
use hyper_util::client::legacy::connect::HttpConnector;
use serde_json::{Value, json};

use super::{
    Error, ErrorKind, Key, Result,
    agent::{SCRIPT, text},
    input::{Button, Point, Stroke},
};

/// The longest time between two clicks that any driver counts as a double click.
const DOUBLE_CLICK_TIME: Duration = Duration::from_millis(650);
/// The greatest distance between them, in CSS pixels.
const DOUBLE_CLICK_DISTANCE: f64 = 5.0;

/// Opens a browser through the WebDriver server at an `http://` address. Call it inside a Tokio runtime.
pub async fn connect(webdriver: &str, capabilities: Capabilities) -> Result<Client> {
    let client = ClientBuilder::new(HttpConnector::new()).capabilities(capabilities).connect(webdriver).await;
    client.map_err(|error| Error::new(ErrorKind::Browser, format!("no browser opened through {webdriver}: {error}")))
}

impl From<CmdError> for Error {
    fn from(error: CmdError) -> Self {
        Self::new(ErrorKind::Browser, format!("WebDriver: {error}"))
    }
}

#[derive(Clone, Copy)]
struct Click {
    point: Point,
    time: Instant,
}

/// A browser under WebDriver. It puts the agent into each new document, so it stays usable across page loads.
#[derive(Clone)]
pub(super) struct DrivenBrowser {
    client: Client,
    started: Instant,
    last_click: Rc<Cell<Option<Click>>>,
}

impl DrivenBrowser {
    pub fn new(client: Client) -> Self {
        Self { client, started: Instant::now(), last_click: Rc::default() }
    }

    /// Evaluates an expression that is null while the page has no agent, and installs one if so.
    async fn evaluate(&self, expression: &str, args: Vec<Value>) -> Result<Value> {
        let script = format!("return {expression} ?? null");
        match self.client.execute(&script, args.clone()).await? {
            Value::Null => Ok(self.client.execute(&format!("(() => {{ {SCRIPT} }})(); {script}"), args).await?),
            value => Ok(value),
        }
    }

    pub async fn run(&self, request: &str) -> Result<String> {
        Ok(text(&self.evaluate("window.__yfsHarness?.run(arguments[0])", vec![json!(request)]).await?))
    }

    pub async fn settle(&self) -> Result {
        let until_quiet = || self.evaluate("window.__yfsHarness?.untilQuiet().then(() => true)", vec![]);
        // An action that follows a link unloads the page under the first attempt.
        if until_quiet().await.is_err() {
            until_quiet().await?;
        }
        Ok(())
    }

    /// WebKitGTK's driver releases the main button in place of the secondary one, which then stays down for good.
    pub fn cannot_play(&self, strokes: &[Stroke]) -> bool {
        let browser = self.client.capabilities().and_then(|capabilities| capabilities.get("browserName"));
        browser.is_some_and(|name| name == "MiniBrowser")
            && strokes.iter().any(|stroke| matches!(stroke, Stroke::PointerDown(Button::Secondary)))
    }

    /// Waits, if these strokes click where the last click was, until the two would not make a double click.
    pub async fn keep_clicks_apart(&self, strokes: &[Stroke]) {
        if let (Some(point), Some(last)) = (click_in(strokes), self.last_click.get())
            && (point.x - last.point.x).abs().max((point.y - last.point.y).abs()) <= DOUBLE_CLICK_DISTANCE
        {
            tokio::time::sleep(DOUBLE_CLICK_TIME.saturating_sub(last.time.elapsed())).await;
        }
    }

    /// Sends a request for each run of strokes on one device, since drivers disagree on the order within a tick.
    pub async fn play(&self, strokes: &[Stroke]) -> Result {
        let on_keyboard = |stroke: &Stroke| matches!(stroke, Stroke::KeyDown(_) | Stroke::KeyUp(_));
        for run in strokes.chunk_by(|a, b| on_keyboard(a) == on_keyboard(b)) {
            let (mut keyboard, mut mouse) = (KeyActions::new("keyboard".into()), MouseActions::new("mouse".into()));
            for &stroke in run {
                match stroke {
                    Stroke::KeyDown(key) => keyboard = keyboard.then(KeyAction::Down { value: code_of(key) }),
                    Stroke::KeyUp(key) => keyboard = keyboard.then(KeyAction::Up { value: code_of(key) }),
                    Stroke::PointerMove(Point { x, y }) => {
                        mouse = mouse.then(PointerAction::MoveTo { duration: Some(Duration::ZERO), x, y });
                    }
                    Stroke::PointerDown(button) => mouse = mouse.then(PointerAction::Down { button: button as u64 }),
                    Stroke::PointerUp(button) => mouse = mouse.then(PointerAction::Up { button: button as u64 }),
                }
            }
            let actions: Actions = if run.iter().any(on_keyboard) { keyboard.into() } else { mouse.into() };
            self.client.perform_actions(actions).await?;
        }
        if let Some(point) = click_in(strokes) {
            self.last_click.set(Some(Click { point, time: Instant::now() }));
        }
        Ok(())
    }

    pub fn now(&self) -> Duration {
        self.started.elapsed()
    }
}

/// Where the strokes press the main button, if they do.
fn click_in(strokes: &[Stroke]) -> Option<Point> {
    let press = strokes.iter().position(|stroke| matches!(stroke, Stroke::PointerDown(Button::Main)))?;
    strokes[..press]
        .iter()
        .rev()
        .find_map(|stroke| if let Stroke::PointerMove(point) = stroke { Some(*point) } else { None })
}

fn code_of(key: Key) -> char {
    let code = match key {
        Key::Char(character) => return character,
        Key::ArrowDown => Code::Down,
        Key::ArrowLeft => Code::Left,
        Key::ArrowRight => Code::Right,
        Key::ArrowUp => Code::Up,
        Key::Backspace => Code::Backspace,
        Key::Delete => Code::Delete,
        Key::End => Code::End,
        // WebDriver's `Enter` is the one on the number pad.
        Key::Enter => Code::Return,
        Key::Escape => Code::Escape,
        Key::Home => Code::Home,
        Key::Insert => Code::Insert,
        Key::PageDown => Code::PageDown,
        Key::PageUp => Code::PageUp,
        Key::Space => Code::Space,
        Key::Tab => Code::Tab,
        Key::Alt => Code::Alt,
        Key::Control => Code::Control,
        Key::Meta => Code::Meta,
        Key::Shift => Code::Shift,
        Key::F1 => Code::F1,
        Key::F2 => Code::F2,
        Key::F3 => Code::F3,
        Key::F4 => Code::F4,
        Key::F5 => Code::F5,
        Key::F6 => Code::F6,
        Key::F7 => Code::F7,
        Key::F8 => Code::F8,
        Key::F9 => Code::F9,
        Key::F10 => Code::F10,
        Key::F11 => Code::F11,
        Key::F12 => Code::F12,
    };
    code.into()
}
