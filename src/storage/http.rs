//! Drafts behind a URL.

use std::cell::Cell;
use std::fmt;

use js_sys::{Array, Object, Promise, Reflect};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{AbortController, Response};
use yew::AttrValue;

use super::{AsyncDraftStore, DraftError};
use crate::util::markup::in_browser;

/// Browsers refuse a request with `keepalive` once the bodies of all such requests come to more than 64 KiB.
const KEEPALIVE_BYTES: usize = 64_000;

thread_local! {
    static KEEPALIVE_BYTES_IN_USE: Cell<usize> = const { Cell::new(0) };
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = fetch)]
    fn fetch_draft(url: &str, options: &Object) -> Promise;
}

/// Keeps each draft at `url/key`, with `GET`, `PUT` and `DELETE`. The body is the draft, which is JSON.
///
/// | reply | means |
/// |---|---|
/// | 2xx | success; for `GET`, an empty body means that there is no draft |
/// | 404 or 410, to `GET` or `DELETE` | there is no draft |
/// | 413 | [`DraftError::TooLarge`] |
/// | 507 | [`DraftError::Full`] |
/// | any other, a redirect, or none | [`DraftError::Unavailable`] |
///
/// Cookies go to the page's own origin only. A draft of up to 64,000 bytes is sent with `keepalive`, so it arrives
/// even if the page closes.
///
/// ```
/// use yew_form_stepper::Draft;
/// use yew_form_stepper::storage::HttpStore;
///
/// let store = HttpStore::new("/api/drafts").header("X-CSRF-Token", "a token");
/// let draft = Draft::remote(store, "application");
/// ```
#[derive(Clone)]
#[must_use]
pub struct HttpStore {
    url: AttrValue,
    headers: Vec<(AttrValue, AttrValue)>,
}

impl HttpStore {
    /// The key is percent-encoded and added to the path of `url`, which may be relative and may have a query.
    pub fn new(url: impl Into<AttrValue>) -> Self {
        Self { url: url.into(), headers: Vec::new() }
    }

    /// Sends a header with every request, in place of any other of that name.
    pub fn header(mut self, name: impl Into<AttrValue>, value: impl Into<AttrValue>) -> Self {
        let name = name.into();
        self.headers.retain(|(other, _)| !other.eq_ignore_ascii_case(&name));
        self.headers.push((name, value.into()));
        self
    }

    fn address(&self, key: &str) -> Option<String> {
        let (path, rest) = self.url.split_at(self.url.find(['?', '#']).unwrap_or(self.url.len()));
        // However they are encoded, these keys name the folder or its parent.
        let names_a_draft = !matches!(key, "" | "." | "..");
        names_a_draft.then(|| format!("{}/{}{rest}", path.trim_end_matches('/'), js_sys::encode_uri_component(key)))
    }

    fn headers(&self, has_body: bool) -> Array {
        let has_own_type = self.headers.iter().any(|(name, _)| name.eq_ignore_ascii_case("content-type"));
        let content_type = (has_body && !has_own_type).then_some(("content-type", "application/json"));
        let all = self.headers.iter().map(|(name, value)| (name.as_str(), value.as_str())).chain(content_type);
        all.map(|(name, value)| Array::of2(&name.into(), &value.into())).collect()
    }

    /// The body of the reply, or `None` if there is nothing at the address.
    async fn ask(&self, method: &str, key: &str, body: Option<&str>) -> Result<Option<String>, DraftError> {
        let address = in_browser().then(|| self.address(key)).flatten().ok_or(DraftError::Unavailable)?;
        let request = OpenRequest::new(body.map_or(0, str::len))?;
        let options = Object::new();
        for (name, value) in [
            ("method", JsValue::from(method)),
            ("headers", self.headers(body.is_some()).into()),
            ("body", body.into()),
            ("keepalive", (method != "GET" && request.keepalive_bytes.is_some()).into()),
            ("signal", request.controller.signal().into()),
            ("cache", "no-store".into()),
            // The sign-in page that an ended session leads to must pass neither for a draft nor for a success.
            ("redirect", "error".into()),
        ] {
            Reflect::set(&options, &name.into(), &value).map_err(unavailable)?;
        }
        let reply = JsFuture::from(fetch_draft(&address, &options)).await.map_err(unavailable)?;
        let reply: Response = reply.unchecked_into();
        // A request counts against the allowance for `keepalive` until its reply has been read.
        let text = JsFuture::from(reply.text().map_err(unavailable)?).await.map_err(unavailable)?;
        match reply.status() {
            200..300 => Ok(Some(text.as_string().unwrap_or_default())),
            404 | 410 => Ok(None),
            413 => Err(DraftError::TooLarge),
            507 => Err(DraftError::Full),
            _ => Err(DraftError::Unavailable),
        }
    }
}

impl AsyncDraftStore for HttpStore {
    async fn load(&self, key: &str) -> Result<Option<String>, DraftError> {
        Ok(self.ask("GET", key, None).await?.filter(|text| !text.is_empty()))
    }

    async fn save(&self, key: &str, draft: &str) -> Result<(), DraftError> {
        self.ask("PUT", key, Some(draft)).await?.map(drop).ok_or(DraftError::Unavailable)
    }

    async fn remove(&self, key: &str) -> Result<(), DraftError> {
        self.ask("DELETE", key, None).await.map(drop)
    }

    fn outlives_page(&self, draft: &str) -> bool {
        fits_keepalive(draft.len())
    }
}

/// Headers are left out, since they may hold credentials.
impl fmt::Debug for HttpStore {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("HttpStore").field("url", &self.url).finish_non_exhaustive()
    }
}

fn unavailable(_: JsValue) -> DraftError {
    DraftError::Unavailable
}

fn fits_keepalive(bytes: usize) -> bool {
    bytes <= KEEPALIVE_BYTES - KEEPALIVE_BYTES_IN_USE.get()
}

/// A request's share of the allowance for `keepalive`. Dropping it calls the request off, as a timeout must.
struct OpenRequest {
    controller: AbortController,
    keepalive_bytes: Option<usize>,
}

impl OpenRequest {
    fn new(bytes: usize) -> Result<Self, DraftError> {
        let controller = AbortController::new().map_err(unavailable)?;
        let keepalive_bytes = fits_keepalive(bytes).then_some(bytes);
        KEEPALIVE_BYTES_IN_USE.set(KEEPALIVE_BYTES_IN_USE.get() + keepalive_bytes.unwrap_or(0));
        Ok(Self { controller, keepalive_bytes })
    }
}

impl Drop for OpenRequest {
    fn drop(&mut self) {
        self.controller.abort();
        KEEPALIVE_BYTES_IN_USE.set(KEEPALIVE_BYTES_IN_USE.get() - self.keepalive_bytes.unwrap_or(0));
    }
}
