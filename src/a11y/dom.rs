//! Small questions to the page. Those about the window answer `None` on a server.

use std::sync::atomic::{AtomicUsize, Ordering};

use wasm_bindgen::JsCast;
use web_sys::{Document, Element, Event, FocusOptions, HtmlElement, Window};

use crate::keys::Direction;

pub(crate) fn window() -> Option<Window> {
    if cfg!(all(target_arch = "wasm32", not(target_os = "wasi"))) { web_sys::window() } else { None }
}

pub(crate) fn document() -> Option<Document> {
    window()?.document()
}

pub(super) fn computed_style(element: &Element, property: &str) -> Option<String> {
    window()?.get_computed_style(element).ok()??.get_property_value(property).ok()
}

/// The direction of the text in `element`, whether it comes from a `dir` attribute or from CSS.
pub fn text_direction(element: &Element) -> Direction {
    if computed_style(element, "direction").as_deref() == Some("rtl") { Direction::Rtl } else { Direction::Ltr }
}

/// The element that has focus, even inside an open shadow root. `None` when focus is on the body.
pub fn focused_element() -> Option<Element> {
    let document = document()?;
    let mut focused = document.active_element()?;
    while let Some(inner) = focused.shadow_root().and_then(|root| root.active_element()) {
        focused = inner;
    }
    (document.body().as_deref() != Some(&focused)).then_some(focused)
}

/// The element with this id in the same document or shadow root as `near`.
pub(crate) fn find_beside(near: &web_sys::Node, id: &str) -> Option<Element> {
    // Both have this method.
    near.get_root_node().unchecked_ref::<Document>().get_element_by_id(id)
}

/// Whether the screen reader is known to speak a change to the focused element's description. Orca does;
/// VoiceOver is among those that may not.
pub(crate) fn new_descriptions_are_spoken() -> bool {
    may_be_orca()
}

/// Whether this is a Linux desktop. A page can't know which screen reader is running, but there it is Orca if any.
pub(crate) fn may_be_orca() -> bool {
    let agent = window().and_then(|window| window.navigator().user_agent().ok());
    agent.is_some_and(|agent| agent.starts_with("Mozilla/5.0 (X11"))
}

pub(crate) fn matches(element: &Element, selector: &str) -> bool {
    element.matches(selector).unwrap_or(false)
}

pub(crate) fn closest(element: &Element, selector: &str) -> Option<Element> {
    element.closest(selector).ok()?
}

pub(crate) fn target(event: &Event) -> Option<Element> {
    event.target()?.dyn_into().ok()
}

pub(crate) fn focus(element: &Element) {
    // SVG and MathML elements have the same method.
    let _ = element.unchecked_ref::<HtmlElement>().focus();
}

/// Setting an attribute fails only for a malformed name, and ours are literals.
pub(crate) fn set_attribute(element: &Element, name: &str, value: &str) {
    let _ = element.set_attribute(name, value);
}

/// The id of `element`, which is given one that starts with `prefix` if it has none.
pub(super) fn ensure_id(element: &Element, prefix: &str) -> String {
    if element.id().is_empty() {
        // Only mounted elements are numbered, so hydration never sees these ids.
        static NEXT_ID: AtomicUsize = AtomicUsize::new(0);
        element.set_id(&format!("{prefix}-{}", NEXT_ID.fetch_add(1, Ordering::Relaxed)));
    }
    element.id()
}

/// Makes `element` a stop for Tab, or leaves it to be focused by code and pointers alone.
pub(crate) fn set_tab_stop(element: &Element, stop: bool) {
    element.unchecked_ref::<HtmlElement>().set_tab_index(if stop { 0 } else { -1 });
}

pub(crate) fn set_flag(element: &Element, name: &str, on: bool) {
    let _ = element.toggle_attribute_with_force(name, on);
}

/// Focuses `element` without scrolling to it.
pub(crate) fn focus_in_place(element: &Element) {
    let options = FocusOptions::new();
    options.set_prevent_scroll(true);
    let _ = element.unchecked_ref::<HtmlElement>().focus_with_options(&options);
}

/// Whether `element` has a box that is drawn.
pub(crate) fn is_rendered(element: &Element) -> bool {
    element.get_client_rects().length() > 0 && computed_style(element, "visibility").as_deref() == Some("visible")
}

/// The value of a true-or-false ARIA attribute.
pub(crate) fn bool_text(value: bool) -> &'static str {
    if value { "true" } else { "false" }
}
