//! A loopback server for the demo and its uploads, which can be made to stall and to fail.

use std::net::Ipv4Addr;
use std::sync::{Arc, Mutex, MutexGuard};
use std::time::Duration;

use axum::Router;
use axum::body::{Body, to_bytes};
use axum::http::header::CONTENT_TYPE;
use axum::http::{HeaderMap, StatusCode};
use axum::response::{IntoResponse, Response};
use axum::routing::post;

use crate::demo_files::demo_file;

/// Runs until the test's runtime ends.
#[derive(Clone)]
pub struct UploadServer {
    pub origin: String,
    state: Arc<Mutex<State>>,
}

#[derive(Default)]
pub struct State {
    /// Meanwhile no body is read, so a large one stops part of the way.
    pub is_stalled: bool,
    /// The status, type and body of the reply, in place of a receipt.
    pub reply: Option<(StatusCode, &'static str, &'static str)>,
    /// The bodies that arrived whole. A receipt is a number in this list, from 1.
    pub received: Vec<Vec<u8>>,
    pub broken_off: usize,
}

impl UploadServer {
    pub async fn start() -> Self {
        let socket = tokio::net::TcpSocket::new_v4().expect("a socket");
        // Left to itself, the system could buffer a whole file for a server that has stalled.
        socket.set_recv_buffer_size(256 * 1024).expect("a small buffer");
        socket.bind((Ipv4Addr::LOCALHOST, 0).into()).expect("a free port");
        let listener = socket.listen(64).expect("a listener");
        let server = Self { origin: format!("http://{}", listener.local_addr().unwrap()), state: Arc::default() };
        let shared = server.clone();
        // A task of its own goes on when the connection closes, and so can count that.
        let upload = move |headers, body| async { tokio::spawn(shared.take(headers, body)).await.unwrap() };
        let routes = Router::new().route("/uploads", post(upload)).fallback(demo_file);
        tokio::spawn(async { axum::serve(listener, routes).await });
        server
    }

    pub fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap()
    }

    async fn take(self, headers: HeaderMap, body: Body) -> Response {
        while self.state().is_stalled {
            tokio::time::sleep(Duration::from_millis(10)).await;
        }
        let body = to_bytes(body, usize::MAX).await;
        let mut state = self.state();
        match (body, state.reply) {
            (Err(_), _) => {
                state.broken_off += 1;
                StatusCode::BAD_REQUEST.into_response()
            }
            _ if !headers.contains_key("x-booking") => StatusCode::FORBIDDEN.into_response(),
            (Ok(_), Some((status, media_type, text))) => (status, [(CONTENT_TYPE, media_type)], text).into_response(),
            (Ok(body), None) => {
                state.received.push(body.into());
                format!("{}\n", state.received.len()).into_response()
            }
        }
    }
}
