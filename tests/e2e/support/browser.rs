use std::{
    io::{BufRead, BufReader, Write},
    net::{Ipv4Addr, TcpStream},
};

use serde_json::{Value, json};
use yew_form_stepper::harness::{Error, ErrorKind, Result, connect, fantoccini::Client};

use super::{BACKGROUND, Engine, Process, free_port};

/// A driver and the one browser that it has opened.
pub struct Browser {
    pub client: Client,
    port: u16,
    _driver: Process,
}

impl Browser {
    pub async fn start() -> Result<Self> {
        let (engine, port) = (Engine::current(), free_port());
        let driver = Process::listening_on(port, &engine.driver_command_line(port));
        let capabilities = engine.capabilities().as_object().cloned().unwrap_or_default();
        let opening = BACKGROUND.spawn(async move { connect(&format!("http://127.0.0.1:{port}"), capabilities).await });
        Ok(Self { client: opening.await.expect("the task that opens the browser")?, port, _driver: driver })
    }

    /// Sends a DevTools command through ChromeDriver, for what WebDriver cannot express.
    pub async fn devtools(&self, command: &str, params: Value) -> Result {
        let (port, session) = (self.port, self.client.session_id().await?.unwrap_or_default());
        let body = json!({ "cmd": command, "params": params }).to_string();
        let request = format!(
            "POST /session/{session}/goog/cdp/execute HTTP/1.1\r\nHost: 127.0.0.1:{port}\r\n\
             Content-Type: application/json\r\nContent-Length: {}\r\n\r\n{body}",
            body.len()
        );
        let mut status = String::new();
        let sent = TcpStream::connect((Ipv4Addr::LOCALHOST, port)).and_then(|mut stream| {
            stream.write_all(request.as_bytes())?;
            BufReader::new(stream).read_line(&mut status)
        });
        match sent {
            Ok(_) if status.contains(" 200 ") => Ok(()),
            outcome => Err(Error::new(ErrorKind::Browser, format!("{command} failed: {status} {outcome:?}"))),
        }
    }
}
