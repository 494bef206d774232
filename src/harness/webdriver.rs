//! The environment of a native test that drives a browser, with trusted keys and pointer.

use std::{
    cell::Cell,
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

use super::{
    Environment, Error, ErrorKind, Key, PointerButton, Result, Stroke,
    agent::text,
    input::{Point, button_number},
    pauses::Pauses,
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

/// A browser under WebDriver.
pub(super) struct DrivenBrowser {
    client: Client,
    pauses: Pauses,
    last_click: Cell<Option<Click>>,
}

impl Environment for DrivenBrowser {
    async fn evaluate(&self, expression: &str) -> Result<String> {
        Ok(text(&self.client.execute(&format!("return {expression}"), vec![]).await?))
    }

    async fn play(&self, strokes: &[Stroke]) -> Result<bool> {
        if self.cannot_play(strokes) {
            return Ok(false);
        }
        if !self.pauses.any() {
            self.keep_clicks_apart(strokes).await;
        }
        self.perform(strokes).await?;
        Ok(true)
    }
}

impl DrivenBrowser {
    pub fn new(client: Client, pauses: Pauses) -> Self {
        Self { client, pauses, last_click: Cell::new(None) }
    }

    /// WebKitGTK's driver releases the main button in place of any other, which then stays down for good.
    fn cannot_play(&self, strokes: &[Stroke]) -> bool {
        let browser = self.client.capabilities().and_then(|capabilities| capabilities.get("browserName"));
        browser.is_some_and(|name| name == "MiniBrowser")
            && strokes
                .iter()
                .any(|stroke| matches!(stroke, Stroke::PointerDown(button) if *button != PointerButton::Primary))
    }

    /// Waits, if these strokes click where the last click was, until the two would not make a double click.
    async fn keep_clicks_apart(&self, strokes: &[Stroke]) {
        if let (Some(point), Some(last)) = (click_in(strokes), self.last_click.get())
            && (point.x - last.point.x).abs().max((point.y - last.point.y).abs()) <= DOUBLE_CLICK_DISTANCE
        {
            tokio::time::sleep(DOUBLE_CLICK_TIME.saturating_sub(last.time.elapsed())).await;
        }
    }

    /// Sends a request for each run of strokes on one device, since drivers disagree on the order within a tick.
    async fn perform(&self, strokes: &[Stroke]) -> Result {
        let on_keyboard = |stroke: &Stroke| matches!(stroke, Stroke::KeyDown(_) | Stroke::KeyUp(_));
        for run in strokes.chunk_by(|a, b| on_keyboard(a) == on_keyboard(b)) {
            let (mut keyboard, mut mouse) = (KeyActions::new("keyboard".into()), MouseActions::new("mouse".into()));
            for &stroke in run {
                match stroke {
                    Stroke::KeyDown(key) => keyboard = keyboard.then(KeyAction::Down { value: code_of(key) }),
                    Stroke::KeyUp(key) => keyboard = keyboard.then(KeyAction::Up { value: code_of(key) }),
                    Stroke::PointerMove { x, y } => {
                        mouse = mouse.then(PointerAction::MoveTo { duration: Some(Duration::ZERO), x, y });
                    }
                    Stroke::PointerDown(button) => {
                        mouse = mouse.then(PointerAction::Down { button: button_number(button).into() })
                    }
                    Stroke::PointerUp(button) => {
                        mouse = mouse.then(PointerAction::Up { button: button_number(button).into() })
                    }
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
}

/// Where the strokes press the main button, if they do.
fn click_in(strokes: &[Stroke]) -> Option<Point> {
    let press = strokes.iter().position(|stroke| *stroke == Stroke::PointerDown(PointerButton::Primary))?;
    strokes[..press]
        .iter()
        .rev()
        .find_map(|stroke| if let Stroke::PointerMove { x, y } = *stroke { Some(Point { x, y }) } else { None })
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
