//! A loopback server for the demo and one draft, which can be made to fail.

use std::net::Ipv4Addr;
use std::sync::{Arc, Mutex, MutexGuard};
use std::time::Duration;

use axum::Router;
use axum::http::header::{CONTENT_TYPE, LOCATION};
use axum::http::{HeaderMap, Method, StatusCode};
use axum::response::{IntoResponse, Response};
use axum::routing::any;
use serde_json::Value;

use crate::demo_files::demo_file;

/// Runs until the test's runtime ends.
pub struct DraftServer {
    pub origin: String,
    state: Arc<Mutex<State>>,
}

#[derive(Default)]
pub struct State {
    pub draft: Option<String>,
    /// The reply to every request for the draft.
    pub failure: Option<StatusCode>,
    /// How long a save takes. One whose connection closes meanwhile is dropped.
    pub save_time: Duration,
    pub requests: Vec<Method>,
}

impl DraftServer {
    pub async fn start() -> Self {
        let listener = tokio::net::TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).await.expect("a free port");
        let origin = format!("http://{}", listener.local_addr().expect("the server's address"));
        let state = Arc::<Mutex<State>>::default();
        let shared = state.clone();
        let draft = move |method: Method, headers: HeaderMap, body: String| {
            let state = shared.clone();
            async move {
                let save_time = state.lock().unwrap().save_time;
                if method == Method::PUT {
                    tokio::time::sleep(save_time).await;
                }
                state.lock().unwrap().reply(method, &headers, body)
            }
        };
        let routes = Router::new().route("/drafts/proposal", any(draft)).fallback(demo_file);
        tokio::spawn(async { axum::serve(listener, routes).await });
        Self { origin, state }
    }

    pub fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap()
    }

    pub fn answer(&self, key: &str) -> Option<String> {
        let draft: Value = serde_json::from_str(self.state().draft.as_ref()?).expect("a draft in JSON");
        draft["answers"][key]["text"].as_str().map(str::to_owned)
    }
}

impl State {
    fn reply(&mut self, method: Method, headers: &HeaderMap, body: String) -> Response {
        self.requests.push(method.clone());
        if let Some(status) = self.failure {
            return (status, [(LOCATION, "/")]).into_response();
        }
        let is_json = headers.get(CONTENT_TYPE).is_some_and(|it| it == "application/json");
        match method {
            Method::GET => return self.draft.clone().ok_or(StatusCode::NOT_FOUND).into_response(),
            Method::PUT if is_json => self.draft = Some(body),
            Method::DELETE => self.draft = None,
            _ => return StatusCode::BAD_REQUEST.into_response(),
        }
        StatusCode::NO_CONTENT.into_response()
    }
}
