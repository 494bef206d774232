use std::{
    fs,
    net::{Ipv4Addr, TcpListener},
    path::{Path, PathBuf},
};

use axum::{
    Router,
    http::{StatusCode, Uri, header::CONTENT_TYPE},
    response::{Html, IntoResponse, Response},
    routing::get,
};

use super::BACKGROUND;

const BLANK: &str = r#"<!doctype html><html lang="en"><meta charset="utf-8"><title>Blank</title><body></body></html>"#;

/// Serves a folder, and an empty page at `/blank`, on a free loopback port until the tests end. Returns the origin.
pub fn serve(folder: PathBuf) -> String {
    let files = move |uri: Uri| std::future::ready(file(&folder, uri.path()));
    serve_routes(Router::new().route("/blank", get(Html(BLANK))).fallback(files))
}

/// Serves routes on a free loopback port until the tests end. Returns the origin.
pub fn serve_routes(routes: Router) -> String {
    let listener = TcpListener::bind((Ipv4Addr::LOCALHOST, 0)).expect("a free port");
    listener.set_nonblocking(true).expect("a non-blocking socket");
    let origin = format!("http://{}", listener.local_addr().expect("the server's address"));
    BACKGROUND.spawn(async { axum::serve(tokio::net::TcpListener::from_std(listener)?, routes).await });
    origin
}

pub(super) fn file(folder: &Path, path: &str) -> Response {
    let name = Some(path.trim_start_matches('/')).filter(|name| !name.is_empty()).unwrap_or("index.html");
    let content_type = match name.rsplit('.').next() {
        Some("html") => "text/html; charset=utf-8",
        Some("css") => "text/css",
        Some("js") => "text/javascript",
        Some("wasm") => "application/wasm",
        Some("svg") => "image/svg+xml",
        _ => "application/octet-stream",
    };
    match (!name.contains("..")).then(|| fs::read(folder.join(name))) {
        Some(Ok(bytes)) => ([(CONTENT_TYPE, content_type)], bytes).into_response(),
        _ => StatusCode::NOT_FOUND.into_response(),
    }
}
