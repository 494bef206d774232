//! A copy of a parsed SVG, made of new elements that get only what the allow-list has.

use web_sys::{CssStyleDeclaration, Document, Element, Node};

use super::dom::{NAMESPACE, children, create, style_of};
use super::limits::MOST_LEVELS;
use super::{allow_list, cascade};
use crate::icon::error::{IconErrorKind, Result};

const XLINK: &str = "http://www.w3.org/1999/xlink";
const XML: &str = "http://www.w3.org/XML/1998/namespace";

pub(super) fn rebuild(document: &Document) -> Result<Element> {
    cascade::apply(document)?;
    let root = document.document_element().ok_or(IconErrorKind::NotSvg)?;
    // The style of an element that is never in the page: it parses declarations and loads nothing.
    let parser = style_of(&create("g")?);
    copy(&root, false, 1, &parser)?.ok_or(IconErrorKind::NotSvg)
}

fn copy(source: &Element, in_text: bool, level: usize, parser: &CssStyleDeclaration) -> Result<Option<Element>> {
    if level > MOST_LEVELS {
        return Err(IconErrorKind::TooDeep);
    }
    let Some(name) = allowed_name(source, in_text) else { return Ok(None) };
    let target = create(name)?;
    copy_attributes(source, &target, name);
    if let Some(declarations) = cascade::declarations(source) {
        parser.set_css_text(&declarations);
        copy_style(parser, &style_of(&target));
    }

    let in_text = matches!(name, "text" | "tspan" | "textPath");
    let nodes: Box<dyn Iterator<Item = Node>> = if in_text {
        Box::new(std::iter::successors(source.first_child(), Node::next_sibling))
    } else {
        Box::new(children(source).map(Node::from))
    };
    for node in nodes {
        match node.node_type() {
            Node::ELEMENT_NODE => {
                if let Some(child) = copy(wasm_bindgen::JsCast::unchecked_ref(&node), in_text, level + 1, parser)? {
                    _ = target.append_child(&child);
                }
            }
            Node::TEXT_NODE | Node::CDATA_SECTION_NODE => {
                _ = target.append_with_str_1(&node.text_content().unwrap_or_default());
            }
            _ => {}
        }
    }
    Ok(Some(target))
}

fn allowed_name(element: &Element, in_text: bool) -> Option<&'static str> {
    // SVG that was written for HTML has no namespace.
    if element.namespace_uri().is_some_and(|namespace| namespace != NAMESPACE) {
        return None;
    }
    match element.local_name().as_str() {
        // A link's content is still drawn.
        "a" => Some(if in_text { "tspan" } else { "g" }),
        name => allow_list::element(name),
    }
}

fn copy_attributes(source: &Element, target: &Element, element: &str) {
    for name in source.get_attribute_names().iter().filter_map(|name| name.as_string()) {
        let value = source.get_attribute(&name).unwrap_or_default();
        if name == "xml:space" {
            _ = target.set_attribute_ns(Some(XML), &name, &value);
        } else if let Some(name) = allow_list::attribute(&name, &value) {
            _ = target.set_attribute(name, &value);
        }
    }
    let href = source.get_attribute("href").or_else(|| source.get_attribute_ns(Some(XLINK), "href"));
    if let Some(href) = href.as_deref().map(str::trim_ascii).filter(|href| allow_list::allows_href(element, href)) {
        _ = target.set_attribute("href", href);
    }
}

fn copy_style(source: &CssStyleDeclaration, target: &CssStyleDeclaration) {
    for property in (0..source.length()).map(|index| source.item(index)) {
        let value = source.get_property_value(&property).unwrap_or_default();
        if allow_list::allows_style(&property, &value) {
            _ = target.set_property(&property, &value);
        }
    }
}
