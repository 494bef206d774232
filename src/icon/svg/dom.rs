//! Making and walking SVG elements.

use web_sys::{Document, Element, NodeList};

use crate::icon::error::{IconErrorKind, Result};

pub(super) const NAMESPACE: &str = "http://www.w3.org/2000/svg";

pub(super) fn page() -> Result<Document> {
    web_sys::window().and_then(|window| window.document()).ok_or(IconErrorKind::NotSvg)
}

pub(super) fn create(name: &str) -> Result<Element> {
    page()?.create_element_ns(Some(NAMESPACE), name).map_err(|_| IconErrorKind::NotSvg)
}

pub(super) fn children(parent: &Element) -> impl Iterator<Item = Element> + use<> {
    std::iter::successors(parent.first_element_child(), Element::next_element_sibling)
}

pub(super) fn elements(list: Option<NodeList>) -> impl Iterator<Item = Element> {
    (0..).map_while(move |index| list.as_ref()?.item(index)).map(wasm_bindgen::JsCast::unchecked_into)
}

pub(super) fn with_descendants(root: &Element) -> impl Iterator<Item = Element> + use<> {
    std::iter::once(root.clone()).chain(elements(root.query_selector_all("*").ok()))
}

pub(super) fn style_of(element: &Element) -> web_sys::CssStyleDeclaration {
    wasm_bindgen::JsCast::unchecked_ref::<web_sys::SvgElement>(element).style()
}
