//! The page as it is drawn: an open shadow root stands in for its host's children, and a slot for what it is given.

use std::iter::successors;

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlSlotElement, ShadowRoot};

pub(super) fn parent(element: &Element) -> Option<Element> {
    let host = || Some(element.parent_node()?.dyn_into::<ShadowRoot>().ok()?.host());
    element.assigned_slot().map(Into::into).or_else(|| element.parent_element()).or_else(host)
}

/// `element`, then each element around it.
pub(super) fn lineage(element: &Element) -> impl Iterator<Item = Element> + use<> {
    successors(Some(element.clone()), parent)
}

pub(super) fn contains(outer: &Element, inner: &Element) -> bool {
    lineage(inner).any(|element| element == *outer)
}

pub(super) fn children(element: &Element) -> Vec<Element> {
    let assigned = element.dyn_ref::<HtmlSlotElement>().map(HtmlSlotElement::assigned_nodes);
    if let Some(assigned) = assigned.filter(|nodes| nodes.length() > 0) {
        return assigned.iter().filter_map(|node| node.dyn_into().ok()).collect();
    }
    let first = element.shadow_root().map_or_else(|| element.first_element_child(), |root| root.first_element_child());
    successors(first, Element::next_element_sibling).collect()
}

/// The elements inside `root`, in document order.
pub(super) fn descendants(root: &Element) -> impl Iterator<Item = Element> + use<> {
    let mut waiting: Vec<_> = children(root).into_iter().rev().collect();
    std::iter::from_fn(move || {
        let element = waiting.pop()?;
        waiting.extend(children(&element).into_iter().rev());
        Some(element)
    })
}
