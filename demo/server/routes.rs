//! What the server answers.

use std::collections::HashSet;
use std::path::Path;
use std::sync::{Arc, Mutex, PoisonError};

use axum::Router;
use axum::body::Bytes;
use axum::extract::State;
use axum::http::header::CONTENT_TYPE;
use axum::http::{HeaderMap, StatusCode};
use axum::response::{Html, IntoResponse, Response};
use axum::routing::{get, post};
use yew_form_stepper::{FormErrors, Submission};

use crate::app::{App, Registration, registration};

/// It has no inline script or style, so the page runs under a strict Content Security Policy.
const HEAD: &str = r#"<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Register</title>
<link rel="icon" href="/favicon.svg">
<link rel="stylesheet" href="/themes/default.css">
<link rel="stylesheet" href="/page.css">
<script type="module" src="/start.js"></script>
"#;

/// A server writes this on text for screen readers, for pages that have no theme. This page's theme hides that text by
/// its class, and a strict policy would report the attribute.
const HIDDEN_TEXT_STYLE: &str = " style=\"position:absolute;width:1px;height:1px;margin:-1px;padding:0;border:0;\
    overflow:hidden;clip-path:inset(50%);white-space:nowrap\"";

const FILES: [(&str, &str); 7] = [
    ("favicon.svg", "image/svg+xml"),
    ("page.css", "text/css"),
    ("start.js", "text/javascript"),
    ("server.js", "text/javascript"),
    ("server_bg.wasm", "application/wasm"),
    ("themes/default.css", "text/css"),
    ("themes/base.css", "text/css"),
];

/// The addresses that have registered, in place of a database.
type Registered = Arc<Mutex<HashSet<String>>>;

pub fn all(site: &Path) -> std::io::Result<Router> {
    let mut routes = Router::new().route("/", get(page)).route("/register", post(register));
    for (name, media_type) in FILES {
        let content = Bytes::from(std::fs::read(site.join(name))?);
        routes = routes.route(&format!("/{name}"), get(([(CONTENT_TYPE, media_type)], content)));
    }
    let not_found = (StatusCode::NOT_FOUND, Html("<!doctype html><title>Not found</title>Not found"));
    Ok(routes.fallback(not_found).with_state(Registered::default()))
}

async fn page() -> Html<String> {
    let form = yew::ServerRenderer::<App>::new().render().await.replace(HIDDEN_TEXT_STYLE, "");
    Html(format!(r#"{HEAD}<main id="app">{form}</main>"#))
}

async fn register(State(registered): State<Registered>, headers: HeaderMap, body: Bytes) -> Response {
    let is_json = headers.get(CONTENT_TYPE).is_some_and(|value| value.as_bytes().starts_with(b"application/json"));
    let submission = if is_json { Submission::from_json(body) } else { Submission::from_form_encoded(body) };
    match submission.validate_with(registration).await.and_then(|valid| book(&registered, valid)) {
        Ok(receipt) => (StatusCode::CREATED, receipt).into_response(),
        Err(errors) => {
            (StatusCode::UNPROCESSABLE_ENTITY, [(CONTENT_TYPE, "application/json")], errors.to_json()).into_response()
        }
    }
}

/// What only the server can know goes back in the same shape as a broken rule.
fn book(registered: &Registered, registration: Registration) -> Result<String, FormErrors> {
    let Registration { name, email, ticket, university, seats } = registration;
    if !registered.lock().unwrap_or_else(PoisonError::into_inner).insert(email.to_lowercase()) {
        return Err(FormErrors::new().field("email", "This address is already registered"));
    }
    let university = university.map(|university| format!(" of {university}")).unwrap_or_default();
    Ok(format!("{seats} × {ticket:?} for {name}{university}"))
}
