//! The files that `scripts/server` has built.

use std::path::Path;

use axum::Router;
use axum::http::{HeaderValue, header::CACHE_CONTROL};
use tower_http::{services::ServeDir, set_header::SetResponseHeader};

pub fn routes(site: &Path) -> Router {
    let folder = |name, caching| {
        let files = ServeDir::new(site.join(name)).precompressed_br().precompressed_gzip();
        SetResponseHeader::overriding(files, CACHE_CONTROL, HeaderValue::from_static(caching))
    };
    Router::new()
        // Each plain step waits for its styles, so they come from the cache.
        .nest_service("/styles", folder("styles", "max-age=3600"))
        // Nothing waits for the app, and an old one would not match the served markup.
        .nest_service("/app", folder("app", "no-cache"))
        .nest_service("/pages", folder("pages", "no-cache"))
}
