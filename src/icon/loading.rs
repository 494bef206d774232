//! Loads an icon's content into its element, reports failures, and tries again when asked.

use std::cell::Cell;
use std::rc::Rc;

use gloo::events::EventListener;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Element, Event, HtmlImageElement};
use yew::prelude::*;

use super::candidate::{Failure, Loaded, first_that_draws};
use super::settings::Content;
use super::{IconError, IconErrorKind, svg};

const RETRY_EVENT: &str = "yfs-icon-retry";

/// Makes every icon on the page that is missing or broken load again. They also do when the browser comes back online.
///
/// Does nothing on a server.
pub fn retry_failed_icons() {
    if cfg!(all(target_arch = "wasm32", target_os = "unknown"))
        && let (Some(window), Ok(event)) = (web_sys::window(), Event::new(RETRY_EVENT))
    {
        _ = window.dispatch_event(&event);
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum LoadState {
    Loading,
    Ready,
    Failed,
}

/// How far an icon has come with its content.
pub(super) struct Progress {
    pub state: LoadState,
    /// Changes with each retry.
    pub attempt: u32,
}

/// Loads `content` into `holder` after a render, and again whenever it changes. Failures go to `listeners`.
#[hook]
pub(super) fn use_loading(
    content: &Rc<Content>,
    name: Option<AttrValue>,
    holder: &NodeRef,
    listeners: Vec<Callback<IconError>>,
) -> Progress {
    let attempt = use_state(|| 0_u32);
    let request = (content.clone(), name, *attempt);
    // Each request has its own cell, so that what an earlier one finds is never shown.
    let outcome = use_memo(request.clone(), |_| {
        let has_to_load = matches!(**content, Content::Svg(_) | Content::Image(_));
        Cell::new(if has_to_load { LoadState::Loading } else { LoadState::Ready })
    });
    let state = outcome.get();
    let latest_listeners = use_mut_ref(Vec::new);
    latest_listeners.replace(listeners);
    let rerender = use_force_update();

    let holder = holder.clone();
    use_effect_with(request, move |(content, name, _)| {
        let cancelled = Rc::new(Cell::new(false));
        let holder = holder.cast::<Element>();
        let drawn_in = holder.clone().filter(|_| matches!(**content, Content::Svg(_)));
        let (content, name, is_cancelled) = (content.clone(), name.clone(), cancelled.clone());
        spawn_local(async move {
            let Some(holder) = holder else { return };
            let Some(Loaded { ready, drawing, failures }) = load(&content, &holder).await else { return };
            if is_cancelled.get() {
                return;
            }
            if let Some(drawing) = drawing {
                _ = holder.append_child(&drawing);
            }
            outcome.set(if ready { LoadState::Ready } else { LoadState::Failed });
            rerender.force_update();
            let listeners = latest_listeners.borrow().clone();
            for Failure { kind, url } in failures {
                report(&IconError { kind, name: name.clone(), url }, &listeners);
            }
        });
        move || {
            cancelled.set(true);
            if let Some(holder) = drawn_in {
                holder.set_text_content(None);
            }
        }
    });

    let (set_attempt, current) = (attempt.setter(), *attempt);
    use_effect_with((state, current), move |_| {
        let retries = web_sys::window().filter(|_| state == LoadState::Failed).map(|window| {
            [RETRY_EVENT, "online"].map(|event| {
                let set_attempt = set_attempt.clone();
                EventListener::new(&window, event, move |_| set_attempt.set(current.wrapping_add(1)))
            })
        });
        move || drop(retries)
    });
    Progress { state, attempt: current }
}

/// `None` for content that was ready when it was rendered.
async fn load(content: &Content, holder: &Element) -> Option<Loaded> {
    match content {
        Content::Svg(candidates) => Some(first_that_draws(candidates).await),
        Content::Image(url) => {
            // Unlike the error event, this also tells of a failure before hydration.
            Some(match JsFuture::from(holder.unchecked_ref::<HtmlImageElement>().decode()).await {
                Ok(_) => Loaded { ready: true, drawing: None, failures: Vec::new() },
                Err(_) => Loaded::failed(IconErrorKind::Image, Some(url.clone())),
            })
        }
        Content::TrustedSvg(markup) => {
            // The render has put it in, unless the page's policy refused it. Trying again then gives the cause.
            if holder.first_element_child().is_none()
                && let Err(kind) = svg::insert_trusted(holder, markup)
            {
                return Some(Loaded::failed(kind, None));
            }
            svg::fit_trusted(&holder.first_element_child()?);
            None
        }
        Content::Glyph { .. } | Content::Html(_) => None,
    }
}

fn report(error: &IconError, listeners: &[Callback<IconError>]) {
    if listeners.is_empty() {
        web_sys::console::warn_1(&error.to_string().into());
    }
    for listener in listeners {
        listener.emit(error.clone());
    }
}
