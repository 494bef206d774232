//! The built demo, for a test's own server to fall back on.

use axum::http::header::CONTENT_TYPE;
use axum::http::{StatusCode, Uri};
use axum::response::{IntoResponse, Response};

use crate::support::built;

pub async fn demo_file(uri: Uri) -> Response {
    let name = Some(uri.path().trim_start_matches('/')).filter(|name| !name.is_empty()).unwrap_or("index.html");
    let content_type = match name.rsplit('.').next() {
        Some("html") => "text/html; charset=utf-8",
        Some("css") => "text/css",
        Some("js") => "text/javascript",
        Some("wasm") => "application/wasm",
        _ => "application/octet-stream",
    };
    let bytes = (!name.contains("..")).then(|| std::fs::read(built("demo").join(name)).ok()).flatten();
    bytes.map(|bytes| ([(CONTENT_TYPE, content_type)], bytes)).ok_or(StatusCode::NOT_FOUND).into_response()
}
