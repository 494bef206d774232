//! What the browser lets a person reach.

use js_sys::Reflect;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Element, HtmlElement, HtmlInputElement, HtmlSlotElement, NodeList, ShadowRoot};

use super::dom::{self, computed_style, matches};
use super::flat_tree;

const CONTROLS: &str = "button,input,select,textarea,iframe,audio[controls],video[controls],\
    details>summary:first-of-type";
const LINKS: &str = "a[href],area[href]";

/// Whether `element` is a disabled control: by its own attribute, or inside a disabled `fieldset` and outside that
/// one's first `legend`. `aria-disabled` doesn't count, since the browser ignores it.
pub fn is_disabled(element: &Element) -> bool {
    matches(element, ":disabled")
}

/// Whether `element` is drawn. It may still be transparent, of no size, or scrolled out of view.
pub fn is_visible(element: &Element) -> bool {
    if matches(element, "area") {
        return image_of(element).is_some_and(|image| is_visible(&image));
    }
    // Folded content has boxes once it is asked for them, but isn't drawn.
    let is_folded = |child: Element| {
        flat_tree::parent(&child).is_some_and(|parent| {
            matches(&parent, "details:not([open])") && !matches(&child, "summary:first-of-type")
                || computed_style(&parent, "content-visibility").as_deref() == Some("hidden")
        })
    };
    dom::is_rendered(element) && !flat_tree::lineage(element).any(is_folded)
}

/// Whether `element.focus()` would put focus on `element`.
pub fn is_focusable(element: &Element) -> bool {
    (tabindex(element).is_some() || is_interactive(element) || matches(element, "dialog") || scrolls(element))
        && !is_disabled(element)
        && !delegates_focus(element)
        && is_visible(element)
        && !is_inert(element)
}

/// The elements inside `root` that [can take focus](is_focusable), in document order, whether Tab stops there or not.
pub fn focusable_elements(root: &Element) -> Vec<Element> {
    flat_tree::descendants(root).filter(is_focusable).collect()
}

/// Whether Tab stops at `element`. A radio group has one stop: its checked button, or else its first.
pub fn is_tabbable(element: &Element) -> bool {
    is_stop(element) && !flat_tree::lineage(element).skip(1).any(|outer| keeps_tab_out(&outer))
}

/// The elements inside `root` that Tab stops at, in the order in which it does.
pub fn tab_order(root: &Element) -> Vec<Element> {
    if flat_tree::lineage(root).any(|outer| keeps_tab_out(&outer)) { Vec::new() } else { stops_within(root) }
}

/// The order of Tab once focus is in `root`, which holds even where Tab would not have entered.
pub(super) fn stops_within(root: &Element) -> Vec<Element> {
    let mut content = flat_tree::children(root);
    // A `details` has one slot for its summary, and after it one for the rest.
    let summary = content.iter().position(|child| matches(root, "details") && matches(child, "summary"));
    let mut stops = ordered_stops(summary.map(|index| content.remove(index)).into_iter().collect());
    stops.extend(ordered_stops(content));
    stops
}

/// The stops among and inside `elements`, which share a scope.
fn ordered_stops(elements: Vec<Element>) -> Vec<Element> {
    // Each entry is a stop, or a shadow root, slot or `details`, which orders its own content.
    let mut entries: Vec<(i32, Vec<Element>)> = Vec::new();
    let mut waiting: Vec<_> = elements.into_iter().rev().collect();
    while let Some(element) = waiting.pop() {
        let mut stops: Vec<_> = is_stop(&element).then(|| element.clone()).into_iter().collect();
        if !owns_scope(&element) {
            waiting.extend(flat_tree::children(&element).into_iter().rev());
        } else if !is_opted_out(&element) {
            stops.extend(stops_within(&element));
        }
        if !stops.is_empty() {
            entries.push((tabindex(&element).filter(|index| *index > 0).unwrap_or(i32::MAX), stops));
        }
    }
    entries.sort_by_key(|(rank, _)| *rank);
    entries.into_iter().flat_map(|(_, stops)| stops).collect()
}

/// The `tabindex` attribute, read as the browser does: a leading integer, or nothing.
pub(super) fn tabindex(element: &Element) -> Option<i32> {
    let text = element.get_attribute("tabindex")?;
    let text = text.trim_ascii_start();
    let sign = usize::from(text.starts_with(['+', '-']));
    let digits = text.bytes().skip(sign).take_while(u8::is_ascii_digit).count();
    text[..sign + digits].parse().ok()
}

pub(super) fn in_one_radio_group(one: &Element, other: &Element) -> bool {
    radio(one).zip(radio(other)).is_some_and(|(one, other)| {
        one.name() == other.name() && one.form() == other.form() && one.get_root_node() == other.get_root_node()
    })
}

fn is_stop(element: &Element) -> bool {
    if is_opted_out(element) {
        return false;
    }
    if !is_focusable(element) {
        return is_bare_details(element) && is_visible(element) && !is_inert(element);
    }
    if radio(element).is_some() {
        return radio_stop(element).as_ref() == Some(element);
    }
    if tabindex(element).is_some() || is_interactive(element) {
        return true;
    }
    // What is left is a dialog or a scrolling box.
    match engine() {
        Engine::Blink => scrolls(element) && stops_within(element).is_empty(),
        Engine::Gecko | Engine::WebKit => true,
    }
}

fn is_opted_out(element: &Element) -> bool {
    tabindex(element).is_some_and(|index| index < 0)
}

fn owns_scope(element: &Element) -> bool {
    element.shadow_root().is_some() || element.is_instance_of::<HtmlSlotElement>() || matches(element, "details")
}

fn keeps_tab_out(element: &Element) -> bool {
    owns_scope(element) && is_opted_out(element)
}

fn is_interactive(element: &Element) -> bool {
    let is_editable = |element: &Element| element.dyn_ref().is_some_and(HtmlElement::is_content_editable);
    let is_editing_host = || is_editable(element) && !element.parent_element().is_some_and(|outer| is_editable(&outer));
    matches(element, CONTROLS) || matches(element, LINKS) && !is_editable(element) || is_editing_host()
}

/// The browser supplies the missing summary, which Tab reaches and code can't.
fn is_bare_details(element: &Element) -> bool {
    matches(element, "details") && !flat_tree::children(element).iter().any(|child| matches(child, "summary"))
}

fn scrolls(element: &Element) -> bool {
    let allows = |property| matches!(computed_style(element, property).as_deref(), Some("auto" | "scroll"));
    let overflows = allows("overflow-y") && element.scroll_height() > element.client_height()
        || allows("overflow-x") && element.scroll_width() > element.client_width();
    overflows && !matches(element, "html,body") && engine() != Engine::WebKit
}

/// The engines differ on a few stops, and no feature tells which way.
#[derive(Clone, Copy, PartialEq)]
enum Engine {
    Blink,
    Gecko,
    WebKit,
}

fn engine() -> Engine {
    let vendor = property(&js_sys::global(), "navigator").and_then(|navigator| property(&navigator, "vendor"));
    match vendor.and_then(|vendor| vendor.as_string()).as_deref() {
        Some("") => Engine::Gecko,
        Some("Apple Computer, Inc.") => Engine::WebKit,
        _ => Engine::Blink,
    }
}

fn delegates_focus(element: &Element) -> bool {
    element.shadow_root().and_then(|root| property(&root, "delegatesFocus")).is_some_and(|flag| flag.is_truthy())
}

fn property(object: &JsValue, name: &str) -> Option<JsValue> {
    Reflect::get(object, &name.into()).ok()
}

fn is_inert(element: &Element) -> bool {
    let modal = top_modal();
    for outer in flat_tree::lineage(element) {
        if outer.has_attribute("inert") {
            return true;
        }
        if Some(&outer) == modal.as_ref() {
            return false;
        }
    }
    modal.is_some()
}

/// The page doesn't say which modal dialog is on top, but only that one can hold focus.
fn top_modal() -> Option<Element> {
    let around_focus = dom::focused_element()
        .and_then(|focused| flat_tree::lineage(&focused).find(|outer| matches(outer, "dialog:modal")));
    around_focus.or_else(|| elements(dom::document()?.query_selector_all("dialog:modal").ok()).last())
}

fn radio(element: &Element) -> Option<&HtmlInputElement> {
    element.dyn_ref::<HtmlInputElement>().filter(|input| input.type_() == "radio" && !input.name().is_empty())
}

fn radio_stop(button: &Element) -> Option<Element> {
    let group: Vec<_> = in_same_tree(button, "input").filter(|other| in_one_radio_group(button, other)).collect();
    let checked = group.iter().find(|other| matches(other, ":checked"));
    let is_reachable = |button: &&Element| !is_opted_out(button) && is_focusable(button);
    // A checked button that is out of reach may still keep Tab from the others.
    let holds_the_stop = |checked: &&Element| match engine() {
        Engine::Blink => is_reachable(checked),
        Engine::Gecko => is_focusable(checked),
        Engine::WebKit => true,
    };
    checked.filter(holds_the_stop).or_else(|| group.iter().find(is_reachable)).cloned()
}

fn image_of(area: &Element) -> Option<Element> {
    let reference = format!("#{}", super::dom::closest(area, "map")?.get_attribute("name")?);
    in_same_tree(area, "img[usemap]").find(|image| image.get_attribute("usemap").as_ref() == Some(&reference))
}

fn in_same_tree(element: &Element, selector: &str) -> impl Iterator<Item = Element> + use<> {
    elements(match element.get_root_node().dyn_into::<ShadowRoot>() {
        Ok(root) => root.query_selector_all(selector).ok(),
        Err(_) => element.owner_document().and_then(|document| document.query_selector_all(selector).ok()),
    })
}

fn elements(list: Option<NodeList>) -> impl Iterator<Item = Element> {
    list.into_iter()
        .flat_map(|list| (0..list.length()).filter_map(move |index| list.get(index)))
        .map(JsCast::unchecked_into)
}
