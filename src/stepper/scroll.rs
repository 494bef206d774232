//! Brings a step, or a header, into view.

use js_sys::Reflect;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, ScrollIntoViewOptions};

use crate::a11y::dom::window;
use crate::util::markup::{join, numbered};

/// The top of a step is in view if this many pixels of it are, which is about a line of a heading.
const TOP_HEIGHT: i32 = 32;

/// The elements that make up the top of the open step.
pub(super) struct StepTop {
    pub panel: Element,
    /// The step's own header if that stands above the panel, or else the panel.
    pub start: Element,
    /// The stepper, if its headers stand above the step and so should come into view with it.
    pub headed: Option<Element>,
}

impl StepTop {
    /// Scrolls the page and every box around the step as little as will show its top, and not at all if that shows.
    pub fn reveal(&self) {
        let place = || self.start.get_bounding_client_rect().top();
        let before = place();
        reveal_top(&self.start);
        if place() != before {
            // Each of these may undo the one before it, so the one that matters most comes last.
            reveal(&self.panel);
            reveal_top(self.headed.as_ref().unwrap_or(&self.start));
            reveal_top(&self.start);
        }
    }
}

/// Whether any of the element lies between the top and the bottom of the window.
pub(super) fn is_in_window(element: &Element) -> bool {
    let height = window().and_then(|window| window.inner_height().ok()?.as_f64()).unwrap_or(0.0);
    let place = element.get_bounding_client_rect();
    place.bottom() > 0.0 && place.top() < height
}

/// The browser doesn't scroll to an element that fills the view, so a negative margin cuts it down to its top.
fn reveal_top(element: &Element) {
    const MARGIN: &str = "scroll-margin-bottom";
    let rest = usize::try_from(element.client_height() - TOP_HEIGHT).unwrap_or(0);
    let style = element.unchecked_ref::<HtmlElement>().style();
    let _ = style.set_property(MARGIN, &join(&[&numbered("", "-", rest), "px"]));
    reveal(element);
    let _ = style.set_property(MARGIN, "");
}

/// The browser takes `scroll-padding` into account. The content has changed at once, so there is no glide to it.
fn reveal(element: &Element) {
    let options = ScrollIntoViewOptions::new();
    for (name, value) in [("block", "nearest"), ("behavior", "instant")] {
        let _ = Reflect::set(&options, &name.into(), &value.into());
    }
    element.scroll_into_view_with_scroll_into_view_options(&options);
}

/// Scrolls the list of headers, and never the page, until `header` shows.
pub(super) fn reveal_in_list(header: &Element) {
    let Some(list) = header.parent_element() else { return };
    let (inner, outer) = (header.get_bounding_client_rect(), list.get_bounding_client_rect());
    let overhang = |start: f64, end: f64| if start < 0.0 { start } else { end.max(0.0) };
    let across = overhang(inner.left() - outer.left(), inner.right() - outer.right());
    let down = overhang(inner.top() - outer.top(), inner.bottom() - outer.bottom());
    if across != 0.0 || down != 0.0 {
        list.scroll_by_with_x_and_y(across, down);
    }
}
