//! Builds elements through shared functions. `html!` inlines its work at every use, which every page would download.
//!
//! What is built here also survives two things that a page may be put through. A content security policy may forbid
//! `style` attributes, so styles are set through the CSSOM. A page translator swaps text nodes for its own, after which
//! Yew would patch nodes that have left the page, so a text that changes is replaced along with an element around it.

use std::rc::Rc;
use std::thread::LocalKey;

use wasm_bindgen::JsValue;
use web_sys::Event;
use yew::virtual_dom::{AttributeOrProperty, Attributes, Key, Listener, ListenerKind, VList, VTag, VText};
use yew::{AttrValue, Html, NodeRef};

use super::in_use::SERVED;

/// The name of every button that posts a served form. Its value says what the server is to do.
pub(crate) const COMMAND: &str = "@do";

/// Hides from the eye alone. `display: none` or a size of zero would hide text from screen readers too.
pub(crate) const HIDDEN_STYLE: &str = "position:absolute;width:1px;height:1px;margin:-1px;padding:0;border:0;\
    overflow:hidden;clip-path:inset(50%);white-space:nowrap";
/// Themes give this class the same style.
const HIDDEN_CLASS: &str = "yfs-visually-hidden";

// Every header has these styles at every render, so each is copied to JavaScript only once.
thread_local! {
    static HIDDEN: JsValue = HIDDEN_STYLE.into();
    static NO_POINTER: JsValue = "pointer-events:none".into();
}

/// An element with attributes: `el!("p", "id" => id, "hidden" => flag(true))`.
macro_rules! el {
    ($tag:expr $(, $name:literal => $value:expr)* $(,)?) => {
        {
            let element = $crate::util::markup::El::new($tag, &[$($name,)* "style", "class"]);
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
    fn add_to(self, mut element: El) -> El {
        element.0.values.push(self.map(AttributeOrProperty::Attribute));
        element
    }
}

impl Attribute for Option<&AttrValue> {
    fn add_to(self, element: El) -> El {
        self.cloned().add_to(element)
    }
}

impl Attribute for Option<&'static str> {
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

pub(crate) fn join(parts: &[&str]) -> AttrValue {
    let mut joined = String::new();
    parts.iter().for_each(|part| joined.push_str(part));
    joined.into()
}

/// An id within another: `base-h3`.
pub(crate) fn numbered(base: &str, mark: &str, number: usize) -> AttrValue {
    join(&[base, mark, &number.to_string()])
}

/// Text that can stand anywhere, in a `<span>` of its own. [`El::text`] often needs no such element.
pub(crate) fn text(text: AttrValue) -> Html {
    el!("span").text(text).into()
}

/// A bare text node, to be given to [`El::html`], which treats it as [`El::text`] does.
pub(crate) fn text_node(text: AttrValue) -> Html {
    VText::new(text).into()
}

pub(crate) fn list(children: Vec<Html>) -> Html {
    VList::with_children(children, None).into()
}

/// Whether there is a page to render into, and not a string on a server.
pub(crate) fn in_browser() -> bool {
    cfg!(all(target_arch = "wasm32", not(target_os = "wasi"))) && web_sys::window().is_some()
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
    /// The names of the attributes. The last two, `style` and `class`, count only once they have a value.
    keys: &'static [&'static str],
    values: Vec<Option<AttributeOrProperty>>,
    children: Vec<Html>,
    listeners: Vec<Option<Rc<dyn Listener>>>,
}

impl El {
    pub fn new(name: &'static str, keys: &'static [&'static str]) -> Self {
        let values = Vec::with_capacity(keys.len());
        Self(Box::new(Parts { tag: VTag::new(name), keys, values, children: Vec::new(), listeners: Vec::new() }))
    }

    pub fn html(mut self, child: Html) -> Self {
        self.0.children.push(child);
        self
    }

    pub fn child(self, child: El) -> Self {
        self.html(child.into())
    }

    pub fn maybe(self, child: Option<El>) -> Self {
        self.html(child.map(Html::from).unwrap_or_default())
    }

    /// Adds a child before the last one.
    pub fn before_last(mut self, child: Html) -> Self {
        let last = self.0.children.pop();
        self.0.children.push(child);
        self.0.children.extend(last);
        self
    }

    /// Adds to the classes of an element that has some.
    pub fn more_classes(mut self, more: &str) -> Self {
        let Parts { keys, values, .. } = &mut *self.0;
        if let Some((_, Some(AttributeOrProperty::Attribute(classes)))) =
            keys.iter().zip(values).find(|(key, _)| **key == "class")
            && !more.is_empty()
        {
            *classes = join(&[classes, " ", more]);
        }
        self
    }

    /// Adds text that follows the state even on a translated page.
    ///
    /// An element that holds only this text is replaced when the text changes. So is an `<option>`, whose `<select>`
    /// must then be given its value again, and so is a `<label>` that starts with it. Any other element that has more
    /// children, takes focus, or has a role or a listener stays, and the text gets a `<span>`.
    pub fn text(self, content: AttrValue) -> Self {
        self.html(text_node(content))
    }

    /// Sets the element's style, once. A server can only write the attribute, which hydration then sets again.
    pub fn style(mut self, css: Option<&AttrValue>) -> Self {
        let value = css.map(|css| {
            if in_browser() {
                AttributeOrProperty::Property(css.as_str().into())
            } else {
                AttributeOrProperty::Attribute(css.clone())
            }
        });
        self.0.values.push(value);
        self
    }

    /// Leaves the element to screen readers alone if `hidden`, with a theme or without. It takes the element's style.
    pub fn visually_hidden(self, hidden: bool) -> Self {
        let mut element =
            if hidden && in_browser() { self.shared_style(&HIDDEN) } else { (hidden, HIDDEN_STYLE).add_to(self) };
        let Parts { keys, values, .. } = &mut *element.0;
        match keys.iter().zip(values.iter_mut()).find(|(key, _)| **key == "class") {
            Some((_, class)) if hidden => {
                let classes = match class {
                    Some(AttributeOrProperty::Attribute(own)) => join(&[own, " ", HIDDEN_CLASS]),
                    _ => HIDDEN_CLASS.into(),
                };
                *class = Some(AttributeOrProperty::Attribute(classes));
            }
            Some(_) => {}
            None => values.push(hidden.then_some(AttributeOrProperty::Attribute(HIDDEN_CLASS.into()))),
        }
        element
    }

    /// Lets presses through to the button around the element. It takes the element's style.
    ///
    /// A browser sends no click if the pressed element is replaced before the release.
    pub fn ignore_pointer(self) -> Self {
        if in_browser() { self.shared_style(&NO_POINTER) } else { self.style(None) }
    }

    fn shared_style(mut self, css: &'static LocalKey<JsValue>) -> Self {
        self.0.values.push(Some(AttributeOrProperty::Property(css.with(JsValue::clone))));
        self
    }

    /// Adds or replaces an attribute, for a served form.
    pub fn when_served(mut self, name: &'static str, value: impl Into<AttrValue>) -> Self {
        self.0.tag.add_attribute(name, value);
        self
    }

    /// Makes a button post its served form, with this command.
    pub fn posting(self, command: impl Into<AttrValue>) -> Self {
        self.when_served("type", "submit").when_served("name", COMMAND).when_served("value", command)
    }

    pub fn key(mut self, key: &str) -> Self {
        self.0.tag.key = Some(key.into());
        self
    }

    pub fn node(mut self, node: &NodeRef) -> Self {
        self.0.tag.node_ref = node.clone();
        self
    }

    pub fn on(self, kind: On, handler: impl Fn(Event) + 'static) -> Self {
        self.listen(kind, Rc::new(handler))
    }

    fn listen(mut self, kind: On, handler: Rc<dyn Fn(Event)>) -> Self {
        self.0.listeners.push(Some(Rc::new(Handler(kind, handler))));
        self
    }
}

impl Parts {
    /// Whether a new element in this one's place would lose focus, a listener, or a screen reader's attention.
    fn must_stay(&self) -> bool {
        matches!(self.tag.tag(), "button" | "a" | "summary")
            || !self.listeners.is_empty()
            || self.keys.iter().any(|key| matches!(*key, "tabindex" | "role" | "aria-live"))
    }

    /// Gives the text a `<span>`, or returns it if the element itself can be replaced along with it.
    fn protect_text(&mut self) -> Option<Key> {
        // What follows a label's text is only a mark. A form has so many labels that a span in each slows a move.
        if let [Html::VText(first), rest @ ..] = self.children.as_slice()
            && (rest.is_empty() || self.tag.tag() == "label")
            && !self.must_stay()
        {
            return Some(first.text.as_str().into());
        }
        for child in &mut self.children {
            if let Html::VText(bare) = child {
                *child = text(bare.text.clone());
            }
        }
        None
    }
}

impl From<El> for Html {
    fn from(mut element: El) -> Self {
        let text_key = element.0.protect_text();
        let Parts { mut tag, keys, values, mut children, listeners } = *element.0;
        let attributes = Attributes::Dynamic { keys: keys.get(..values.len()).unwrap_or(keys), values: values.into() };
        let added = std::mem::replace(&mut tag.attributes, attributes);
        if SERVED.is_on()
            && let Attributes::IndexMap(added) = &added
        {
            tag.attributes.get_mut_index_map().extend(added.iter().map(|(name, value)| (name.clone(), value.clone())));
        }
        if !listeners.is_empty() {
            tag.set_listeners(listeners.into());
        }
        if let Some(slot) = tag.children_mut() {
            *slot = if children.len() == 1 { children.swap_remove(0) } else { list(children) };
        }
        if text_key.is_none() {
            return tag.into();
        }
        // Siblings may have the same text, so the list stands among them, under the element's own key.
        let own_key = std::mem::replace(&mut tag.key, text_key);
        VList::with_children(vec![tag.into()], own_key).into()
    }
}
