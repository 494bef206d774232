//! A loopback server that misbehaves in the ways that real ones do.

use std::convert::Infallible;
use std::net::Ipv4Addr;
use std::sync::{Arc, Mutex};

use axum::Router;
use axum::body::Body;
use axum::http::header::{ACCESS_CONTROL_ALLOW_ORIGIN, CACHE_CONTROL, CONTENT_TYPE};
use axum::http::{StatusCode, Uri};
use axum::response::IntoResponse;
use tokio::sync::watch;

/// Runs until the test's runtime ends.
pub struct Server {
    pub origin: String,
    requests: Arc<Mutex<Vec<String>>>,
    released: watch::Sender<bool>,
}

impl Server {
    pub async fn start() -> Self {
        let listener = tokio::net::TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).await.expect("a free port");
        let origin = format!("http://{}", listener.local_addr().expect("the server's address"));
        let (requests, released) = (Arc::<Mutex<Vec<String>>>::default(), watch::Sender::new(false));
        let (log, gate) = (requests.clone(), released.subscribe());
        let routes = Router::new().fallback(move |uri: Uri| {
            log.lock().unwrap().push(uri.path().to_owned());
            reply(uri, gate.clone())
        });
        tokio::spawn(async { axum::serve(listener, routes).await });
        Self { origin, requests, released }
    }

    /// The paths that were asked for, in order.
    pub fn requests(&self) -> Vec<String> {
        self.requests.lock().unwrap().clone()
    }

    /// Lets `/slow.svg` answer, and mends `/flaky.svg`.
    pub fn release(&self) {
        self.released.send_replace(true);
    }
}

async fn reply(uri: Uri, mut released: watch::Receiver<bool>) -> impl IntoResponse {
    const SVG: &str = "image/svg+xml";
    let saying = |text: &str| Body::from(format!("<svg viewBox='0 0 24 24'><text y='12'>{text}</text></svg>"));
    let (status, content_type, body) = match uri.path() {
        "/good.svg" => (StatusCode::OK, SVG, saying("good")),
        "/slow.svg" => {
            _ = released.wait_for(|released| *released).await;
            (StatusCode::OK, SVG, saying("slow"))
        }
        "/flaky.svg" if *released.borrow() => (StatusCode::OK, SVG, saying("mended")),
        "/flaky.svg" => (StatusCode::SERVICE_UNAVAILABLE, SVG, Body::empty()),
        "/page.svg" => (StatusCode::OK, "text/html", "<!doctype html><html><title>Sign in</title><svg></svg>".into()),
        "/latin.svg" => {
            (StatusCode::OK, "text/xml; charset=ISO-8859-1", Body::from(&b"<svg><text>\xe9</text></svg>"[..]))
        }
        "/huge.svg" => (StatusCode::OK, SVG, saying(&" ".repeat(9 << 20))),
        "/endless.svg" => {
            let chunks = futures::stream::repeat_with(|| Ok::<_, Infallible>(" ".repeat(1 << 16)));
            (StatusCode::OK, SVG, Body::from_stream(chunks))
        }
        _ => (StatusCode::NOT_FOUND, SVG, saying("not found")),
    };
    (status, [(CONTENT_TYPE, content_type), (ACCESS_CONTROL_ALLOW_ORIGIN, "*"), (CACHE_CONTROL, "no-store")], body)
}
