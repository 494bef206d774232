//! Builds elements through shared functions. `html!` inlines its work at every use, which every page would download.

use std::rc::Rc;

use web_sys::Event;
use yew::virtual_dom::{AttributeOrProperty, Attributes, Listener, ListenerKind, VList, VTag, VText};
use yew::{AttrValue, Html, NodeRef};

/// An element with attributes: `el!("p", "id" => id, "hidden" => flag(true))`.
macro_rules! el {
    ($tag:expr $(, $name:literal => $value:expr)* $(,)?) => {
        {
            let element = $crate::util::markup::El::new($tag, &[$($name),*]);
            $(let element = $crate::util::markup::Attribute::add_to($value, element);)*
            element
        }
    };
}

pub(crate) use el;

/// The value of an element's next attribute, or `None` to leave it out.
pub(crate) trait Attribute {
    fn add_to(self, element: El) -> El;
}

impl Attribute for Option<AttrValue> {
    #[inline(never)]
    fn add_to(self, mut element: El) -> El {
        element.0.values.push(self.map(AttributeOrProperty::Attribute));
        element
    }
}

impl Attribute for Option<&AttrValue> {
    #[inline(never)]
    fn add_to(self, element: El) -> El {
        self.cloned().add_to(element)
    }
}

impl Attribute for Option<&'static str> {
    #[inline(never)]
    fn add_to(self, element: El) -> El {
        self.map(AttrValue::Static).add_to(element)
    }
}

impl Attribute for AttrValue {
    fn add_to(self, element: El) -> El {
        Some(self).add_to(element)
    }
}

impl Attribute for &AttrValue {
    fn add_to(self, element: El) -> El {
        Some(self).add_to(element)
    }
}

impl Attribute for &'static str {
    fn add_to(self, element: El) -> El {
        Some(self).add_to(element)
    }
}

/// An attribute that is there only under a condition.
impl<A> Attribute for (bool, A)
where
    Option<A>: Attribute,
{
    #[inline(never)]
    fn add_to(self, element: El) -> El {
        self.0.then_some(self.1).add_to(element)
    }
}

/// A boolean HTML attribute.
pub(crate) fn flag(on: bool) -> (bool, &'static str) {
    (on, "")
}

/// An ARIA state that is left out when false.
pub(crate) fn aria(on: bool) -> (bool, &'static str) {
    (on, "true")
}

/// An ARIA state that is spelled out either way.
pub(crate) fn either(on: bool) -> &'static str {
    if on { "true" } else { "false" }
}

#[inline(never)]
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

/// Runs `work` after each render. It is boxed so that Yew's effect code is linked once.
#[yew::hook]
pub(crate) fn use_after_render(work: Box<dyn FnOnce()>) {
    yew::use_effect(work);
}

/// The events that are listened to. Cloning Yew's own list of them takes a kilobyte and a half.
#[derive(Clone, Copy)]
pub(crate) enum On {
    Click,
    FocusIn,
    FocusOut,
    KeyDown,
}

struct Handler(On, Rc<dyn Fn(Event)>);

impl Listener for Handler {
    fn kind(&self) -> ListenerKind {
        match self.0 {
            On::Click => ListenerKind::onclick,
            On::FocusIn => ListenerKind::onfocusin,
            On::FocusOut => ListenerKind::onfocusout,
            On::KeyDown => ListenerKind::onkeydown,
        }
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
    keys: &'static [&'static str],
    values: Vec<Option<AttributeOrProperty>>,
    children: Vec<Html>,
    listeners: Vec<Option<Rc<dyn Listener>>>,
}

impl El {
    #[inline(never)]
    pub fn new(name: &'static str, keys: &'static [&'static str]) -> Self {
        let values = Vec::with_capacity(keys.len());
        Self(Box::new(Parts { tag: VTag::new(name), keys, values, children: Vec::new(), listeners: Vec::new() }))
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

    #[inline(never)]
    pub fn node(mut self, node: &NodeRef) -> Self {
        self.0.tag.node_ref = node.clone();
        self
    }

    pub fn on(self, kind: On, handler: impl Fn(Event) + 'static) -> Self {
        self.listen(kind, Rc::new(handler))
    }

    #[inline(never)]
    fn listen(mut self, kind: On, handler: Rc<dyn Fn(Event)>) -> Self {
        self.0.listeners.push(Some(Rc::new(Handler(kind, handler))));
        self
    }
}

impl From<El> for Html {
    #[inline(never)]
    fn from(element: El) -> Self {
        let Parts { mut tag, keys, values, mut children, listeners } = *element.0;
        tag.attributes = Attributes::Dynamic { keys, values: values.into() };
        if !listeners.is_empty() {
            tag.set_listeners(listeners.into());
        }
        if let Some(slot) = tag.children_mut() {
            *slot = if children.len() == 1 { children.swap_remove(0) } else { list(children) };
        }
        tag.into()
    }
}
