//! SVG files by URL, with one request for each.

use std::cell::{OnceCell, RefCell};
use std::collections::HashMap;
use std::rc::Rc;

use js_sys::{Object, Promise, Reflect};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, future_to_promise};
use web_sys::{AbortSignal, ReadableStreamDefaultReader, Response, Url};

use super::bindings::{self, Chunk};
use super::dom::page;
use super::drawing::Drawing;
use super::limits::MOST_BYTES;
use crate::icon::error::{IconErrorKind, Result};

const TIMEOUT_MS: u32 = 30_000;

/// One download, which every icon that needs the file waits for.
#[derive(Clone)]
struct Request {
    finished: Promise,
    outcome: Rc<OnceCell<Result<Rc<Drawing>>>>,
}

thread_local! {
    static REQUESTS: RefCell<HashMap<String, Request>> = RefCell::default();
}

/// Forgets every SVG that was fetched, so that the next icon to need one asks again. Icons on the page stay.
pub fn clear_icon_cache() {
    REQUESTS.with_borrow_mut(HashMap::clear);
}

/// Forgets one file. With an `id`, it does so only if the file has arrived and has that part.
pub(in crate::icon) fn forget_file(url: &str, id: Option<&str>) {
    let Ok(url) = cache_key(url) else { return };
    let has_part = |request: &Request, id| matches!(request.outcome.get(), Some(Ok(drawing)) if drawing.has(id));
    REQUESTS.with_borrow_mut(|requests| {
        if requests.get(&url).is_some_and(|request| id.is_none_or(|id| has_part(request, id))) {
            requests.remove(&url);
        }
    });
}

/// Two spellings of an address are one file, and one relative address is two files on two routes.
fn cache_key(url: &str) -> Result<String> {
    let base = page()?.base_uri().ok().flatten().unwrap_or_default();
    let file = url.split_once('#').map_or(url, |(file, _)| file);
    Ok(Url::new_with_base(file, &base).map_err(|_| IconErrorKind::Network)?.href())
}

pub(super) async fn cached(url: &str) -> Result<Rc<Drawing>> {
    let url = cache_key(url)?;
    let known = REQUESTS.with_borrow(|requests| requests.get(&url).cloned());
    let request = known.filter(|request| !matches!(request.outcome.get(), Some(Err(_)))).unwrap_or_else(|| {
        let request = start(url.clone());
        REQUESTS.with_borrow_mut(|requests| requests.insert(url, request.clone()));
        request
    });
    _ = JsFuture::from(request.finished).await;
    request.outcome.get().cloned().unwrap_or(Err(IconErrorKind::Network))
}

fn start(url: String) -> Request {
    let outcome = Rc::new(OnceCell::new());
    let slot = outcome.clone();
    let finished = future_to_promise(async move {
        _ = slot.set(download(&url).await.map(Rc::new));
        Ok(JsValue::UNDEFINED)
    });
    Request { finished, outcome }
}

async fn download(url: &str) -> Result<Drawing> {
    let deadline = AbortSignal::timeout_with_u32(TIMEOUT_MS);
    let failure = |_| if deadline.aborted() { IconErrorKind::Timeout } else { IconErrorKind::Network };
    let options = Object::new();
    _ = Reflect::set(&options, &"signal".into(), &deadline);
    let response: Response = JsFuture::from(bindings::fetch(url, &options)).await.map_err(failure)?.unchecked_into();
    if !response.ok() {
        return Err(IconErrorKind::Status(response.status()));
    }

    let header = |name| response.headers().get(name).ok().flatten().unwrap_or_default();
    let announced = header("content-length").parse::<u64>().unwrap_or(0);
    let reader: ReadableStreamDefaultReader =
        response.body().ok_or(IconErrorKind::NotSvg)?.get_reader().unchecked_into();
    let mut bytes = Vec::new();
    while announced <= MOST_BYTES as u64 && bytes.len() <= MOST_BYTES {
        let chunk: Chunk = JsFuture::from(reader.read()).await.map_err(failure)?.unchecked_into();
        match chunk.value() {
            Some(more) => bytes.extend(more),
            None => return Drawing::from_bytes(&bytes, &header("content-type")),
        }
    }
    _ = JsFuture::from(reader.cancel()).await;
    Err(IconErrorKind::TooLarge)
}
