//! Builds elements through shared functions. `html!` inlines its work at every use, which every page would download.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlElement};
use yew::virtual_dom::{AttributeOrProperty, Attributes, Listener, ListenerKind, VList, VTag, VText};
use yew::{AttrValue, Callback, Html, NodeRef};

/// An element with attributes: `el!("p", "id" => id, "hidden" => flag(true))`.
macro_rules! el {
    ($tag:expr $(, $name:literal => $value:expr)* $(,)?) => {
        $crate::markup::El::new($tag, &[$($name),*], &mut [$($crate::markup::Attribute::value($value)),*])
    };
}

pub(crate) use el;

/// An attribute's value, or none to leave the attribute out.
pub(crate) trait Attribute {
    fn value(self) -> Option<AttrValue>;
}

impl Attribute for AttrValue {
    fn value(self) -> Option<AttrValue> {
        Some(self)
    }
}

impl Attribute for &AttrValue {
    fn value(self) -> Option<AttrValue> {
        Some(self.clone())
    }
}

impl Attribute for &'static str {
    fn value(self) -> Option<AttrValue> {
        Some(AttrValue::Static(self))
    }
}

impl<T: Attribute> Attribute for Option<T> {
    fn value(self) -> Option<AttrValue> {
        self?.value()
    }
}

/// A boolean HTML attribute.
pub(crate) fn flag(on: bool) -> Option<&'static str> {
    on.then_some("")
}

/// An ARIA state that is left out when false.
pub(crate) fn aria(on: bool) -> Option<&'static str> {
    on.then_some("true")
}

/// An ARIA state that is spelled out either way.
pub(crate) fn either(on: bool) -> &'static str {
    if on { "true" } else { "false" }
}

pub(crate) fn join(parts: &[&str]) -> AttrValue {
    let mut joined = String::new();
    parts.iter().for_each(|part| joined.push_str(part));
    joined.into()
}

/// An id within another: `base-h3`.
pub(crate) fn numbered(base: &str, mark: &str, number: usize) -> AttrValue {
    join(&[base, mark, &number.to_string()])
}

pub(crate) fn text(text: AttrValue) -> Html {
    VText::new(text).into()
}

pub(crate) fn list(children: Vec<Html>) -> Html {
    VList::with_children(children, None).into()
}

/// The element with this id in the same document or shadow root as `near`.
pub(crate) fn find_beside(near: &web_sys::Node, id: &str) -> Option<Element> {
    // Both have this method.
    near.get_root_node().unchecked_ref::<web_sys::Document>().get_element_by_id(id)
}

pub(crate) fn focus(element: &Element) {
    let _ = element.unchecked_ref::<HtmlElement>().focus();
}

struct Handler(ListenerKind, Rc<dyn Fn(Event)>);

impl Listener for Handler {
    fn kind(&self) -> ListenerKind {
        self.0.clone()
    }

    fn handle(&self, event: Event) {
        self.1(event);
    }

    fn passive(&self) -> bool {
        false
    }
}

/// An element being built. Yew matches unkeyed children from the end, so an absent child still takes its place.
pub(crate) struct El(Box<Parts>);

struct Parts {
    tag: VTag,
    children: Vec<Html>,
    listeners: Vec<Option<Rc<dyn Listener>>>,
}

impl El {
    #[inline(never)]
    pub fn new(name: &'static str, keys: &'static [&'static str], values: &mut [Option<AttrValue>]) -> Self {
        let mut tag = VTag::new(name);
        let values = values.iter_mut().map(|value| value.take().map(AttributeOrProperty::Attribute)).collect();
        tag.attributes = Attributes::Dynamic { keys, values };
        Self(Box::new(Parts { tag, children: Vec::new(), listeners: Vec::new() }))
    }

    #[inline(never)]
    pub fn html(mut self, child: Html) -> Self {
        self.0.children.push(child);
        self
    }

    #[inline(never)]
    pub fn child(self, child: El) -> Self {
        self.html(child.into())
    }

    #[inline(never)]
    pub fn maybe(self, child: Option<El>) -> Self {
        self.html(child.map(Html::from).unwrap_or_default())
    }

    #[inline(never)]
    pub fn text(self, content: AttrValue) -> Self {
        self.html(text(content))
    }

    #[inline(never)]
    pub fn key(mut self, key: &str) -> Self {
        self.0.tag.key = Some(key.into());
        self
    }

    pub fn node(mut self, node: &NodeRef) -> Self {
        self.0.tag.node_ref = node.clone();
        self
    }

    pub fn on(self, kind: ListenerKind, handler: impl Fn(Event) + 'static) -> Self {
        self.listen(kind, Rc::new(handler))
    }

    pub fn forward<E: JsCast + 'static>(self, kind: ListenerKind, callback: Callback<E>) -> Self {
        self.on(kind, move |event| callback.emit(event.unchecked_into()))
    }

    #[inline(never)]
    pub fn listen(mut self, kind: ListenerKind, handler: Rc<dyn Fn(Event)>) -> Self {
        self.0.listeners.push(Some(Rc::new(Handler(kind, handler))));
        self
    }
}

impl From<El> for Html {
    #[inline(never)]
    fn from(element: El) -> Self {
        let Parts { mut tag, mut children, listeners } = *element.0;
        if !listeners.is_empty() {
            tag.set_listeners(listeners.into());
        }
        if let Some(slot) = tag.children_mut() {
            *slot = if children.len() == 1 { children.swap_remove(0) } else { list(children) };
        }
        tag.into()
    }
}
