//! Stands between the browser and the servers, to set a policy, hold back the wasm and share out the requests.

use std::sync::{Arc, Mutex, MutexGuard};

use axum::{
    Router,
    body::{Body, Bytes, to_bytes},
    extract::{Request, State},
    http::{Method, StatusCode, header::CONTENT_SECURITY_POLICY, request::Parts},
    response::{IntoResponse, Response},
    routing::post,
};
use hyper_util::{client::legacy::Client, rt::TokioExecutor};
use tokio::sync::watch;

use crate::support::serve_routes;

#[derive(Default)]
pub struct Traffic {
    /// The ports of the servers, which take turns at the forms' requests.
    pub servers: Vec<u16>,
    /// Whether each post goes to the first two servers at once, as the two clicks of a double click might.
    pub doubles_posts: bool,
    /// The method of each request for a form.
    pub methods: Vec<Method>,
    /// The status and the location of each reply to a doubled post.
    pub doubled_replies: Vec<String>,
    pub violations: Vec<String>,
}

#[derive(Clone)]
pub struct Proxy {
    policy: String,
    traffic: Arc<Mutex<Traffic>>,
    pub holds_wasm: watch::Sender<bool>,
}

impl Proxy {
    /// Returns the proxy and its origin.
    pub fn start(policy: &str) -> (Self, String) {
        let proxy = Self { policy: policy.into(), traffic: Arc::default(), holds_wasm: watch::Sender::new(false) };
        let record = async |State(proxy): State<Self>, report: String| proxy.traffic().violations.push(report);
        let routes = Router::new().route("/violations", post(record)).fallback(pass_on);
        let origin = serve_routes(routes.with_state(proxy.clone()));
        (proxy, origin)
    }

    pub fn traffic(&self) -> MutexGuard<'_, Traffic> {
        self.traffic.lock().unwrap()
    }

    fn ports_for(&self, request: &Parts) -> Vec<u16> {
        let mut traffic = self.traffic();
        let is_for_a_form = !request.uri.path().contains('.');
        if is_for_a_form {
            traffic.methods.push(request.method.clone());
            traffic.servers.rotate_left(1);
        }
        let count = if traffic.doubles_posts && request.method == Method::POST { 2 } else { 1 };
        traffic.servers[..count].to_vec()
    }
}

async fn pass_on(State(proxy): State<Proxy>, request: Request) -> Response {
    let (head, body) = request.into_parts();
    if head.uri.path().ends_with(".wasm") {
        proxy.holds_wasm.subscribe().wait_for(|holds| !holds).await.expect("the proxy has the sender");
    }
    let body = to_bytes(body, usize::MAX).await.unwrap_or_default();
    let sends = proxy.ports_for(&head).into_iter().map(|port| send(port, head.clone(), body.clone()));
    let mut replies = futures::future::join_all(sends).await;
    if replies.len() > 1 {
        let summary = |reply: &Response| format!("{} {:?}", reply.status().as_u16(), reply.headers().get("location"));
        proxy.traffic().doubled_replies.extend(replies.iter().map(summary));
    }
    ([(CONTENT_SECURITY_POLICY, proxy.policy)], replies.remove(0)).into_response()
}

/// Sends a request to a loopback port.
pub async fn send(port: u16, mut head: Parts, body: Bytes) -> Response {
    head.uri = format!("http://127.0.0.1:{port}{}", head.uri).parse().expect("a path");
    let client = Client::builder(TokioExecutor::new()).build_http();
    match client.request(Request::from_parts(head, Body::from(body))).await {
        Ok(reply) => reply.map(Body::new),
        Err(error) => (StatusCode::BAD_GATEWAY, error.to_string()).into_response(),
    }
}
