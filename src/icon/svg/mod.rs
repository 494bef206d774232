//! SVG from text, bytes or a URL, as an element that is safe to put in the page.
//!
//! Bytes go through `decode`, `screen` and `parse`; `cascade` and `rebuild` make a clean copy; `drawing` cuts each
//! icon out of it, with `ids` of its own and a `view_box`.

mod allow_list;
mod bindings;
mod cascade;
mod decode;
mod drawing;
mod fetch;
mod ids;
mod parse;
mod rebuild;
mod screen;
mod view_box;

use std::cell::OnceCell;
use std::fmt;
use std::pin::Pin;
use std::rc::Rc;

use drawing::Drawing;
pub use fetch::clear_icon_cache;
use web_sys::{Document, Element, NodeList};
use yew::AttrValue;
use yew::html::ImplicitClone;

use super::IconErrorKind;

const NAMESPACE: &str = "http://www.w3.org/2000/svg";
const MOST_BYTES: usize = 8 * 1024 * 1024;
const MOST_LEVELS: usize = 64;

type Result<T> = std::result::Result<T, IconErrorKind>;
type Pending = Pin<Box<dyn Future<Output = Result<Element>>>>;

/// An SVG image, for an [`Icon`](super::Icon) or an [`IconRegistry`](super::IconRegistry).
///
/// Unless it is [trusted](Self::trusted), the browser parses it and it is rebuilt from an allow-list, with no script,
/// event handler, foreign object, animation or outside reference. That happens when an icon first shows it.
#[derive(Clone)]
pub struct Svg(Rc<Inner>);

struct Inner {
    origin: Origin,
    /// Set by the constructor, so that an app links the sanitiser and the fetching only if it uses them.
    draw: fn(Svg, Option<AttrValue>) -> Pending,
    rebuilt: OnceCell<Result<Drawing>>,
}

#[derive(Debug, PartialEq)]
enum Origin {
    Trusted(&'static str),
    Text(AttrValue),
    Bytes(Vec<u8>),
    Url(AttrValue),
}

impl Svg {
    /// SVG source from anywhere.
    pub fn text(source: impl Into<AttrValue>) -> Self {
        Self::new(Origin::Text(source.into()), draw_literal)
    }

    /// The bytes of an SVG file from anywhere, in UTF-8, UTF-16 or the encoding that it declares.
    pub fn bytes(file: impl Into<Vec<u8>>) -> Self {
        Self::new(Origin::Bytes(file.into()), draw_literal)
    }

    /// An SVG file to fetch, once however many icons show it. `sprite.svg#home` is one icon of a set.
    pub fn url(url: impl Into<AttrValue>) -> Self {
        Self::new(Origin::Url(url.into()), |svg, id| {
            Box::pin(async move {
                let address = svg.address().unwrap_or_default();
                let (file, fragment) = address.split_once('#').unwrap_or((&address, ""));
                let fragment = Some(fragment).filter(|fragment| !fragment.is_empty());
                fetch::cached(file).await?.picture(id.as_deref().or(fragment))
            })
        })
    }

    /// A literal of your own, which goes into the page **unchecked**: its scripts' handlers run and its `<style>`
    /// applies to the whole page. It keeps its animations, and is the only SVG that a server renders.
    pub fn trusted(literal: &'static str) -> Self {
        Self::new(Origin::Trusted(literal), |svg, _| {
            Box::pin(async move {
                let holder = create("g")?;
                holder.set_inner_html(svg.trusted_markup().unwrap_or_default());
                holder.first_element_child().inspect(adopt_trusted).ok_or(IconErrorKind::NotSvg)
            })
        })
    }

    fn new(origin: Origin, draw: fn(Svg, Option<AttrValue>) -> Pending) -> Self {
        Self(Rc::new(Inner { origin, draw, rebuilt: OnceCell::new() }))
    }

    /// A new element for the whole image, or for the part with this id.
    pub(super) fn draw(&self, id: Option<AttrValue>) -> Pending {
        (self.0.draw)(self.clone(), id)
    }

    pub(super) fn untrusted(self) -> Self {
        if let Origin::Trusted(literal) = self.0.origin { Self::text(literal) } else { self }
    }

    /// A trusted literal without its prolog, which HTML would show as text.
    pub(super) fn trusted_markup(&self) -> Option<&'static str> {
        let Origin::Trusted(literal) = self.0.origin else { return None };
        Some(literal[literal.find("<svg")?..].trim_ascii_end())
    }

    pub(super) fn address(&self) -> Option<AttrValue> {
        if let Origin::Url(url) = &self.0.origin { Some(url.clone()) } else { None }
    }
}

impl PartialEq for Svg {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0) || self.0.origin == other.0.origin
    }
}

impl fmt::Debug for Svg {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Svg").field(&self.0.origin).finish()
    }
}

impl ImplicitClone for Svg {}

fn draw_literal(svg: Svg, id: Option<AttrValue>) -> Pending {
    Box::pin(async move {
        let rebuilt = svg.0.rebuilt.get_or_init(|| match &svg.0.origin {
            Origin::Text(text) => Drawing::from_text(text),
            Origin::Bytes(bytes) => Drawing::from_bytes(bytes, ""),
            Origin::Trusted(_) | Origin::Url(_) => Err(IconErrorKind::NotSvg),
        });
        rebuilt.as_ref().map_err(Clone::clone)?.picture(id.as_deref())
    })
}

/// Makes a trusted image scale, and gives it ids of its own unless a style sheet or an animation may name them.
pub(super) fn adopt_trusted(svg: &Element) {
    if let Ok(None) = svg.query_selector("style, [begin], [end]") {
        ids::make_unique(svg);
    }
    view_box::ensure(svg);
}

fn page() -> Result<Document> {
    web_sys::window().and_then(|window| window.document()).ok_or(IconErrorKind::NotSvg)
}

fn create(name: &str) -> Result<Element> {
    page()?.create_element_ns(Some(NAMESPACE), name).map_err(|_| IconErrorKind::NotSvg)
}

fn children(parent: &Element) -> impl Iterator<Item = Element> + use<> {
    std::iter::successors(parent.first_element_child(), Element::next_element_sibling)
}

fn elements(list: Option<NodeList>) -> impl Iterator<Item = Element> {
    (0..).map_while(move |index| list.as_ref()?.item(index)).map(wasm_bindgen::JsCast::unchecked_into)
}

fn with_descendants(root: &Element) -> impl Iterator<Item = Element> + use<> {
    std::iter::once(root.clone()).chain(elements(root.query_selector_all("*").ok()))
}

fn style_of(element: &Element) -> web_sys::CssStyleDeclaration {
    wasm_bindgen::JsCast::unchecked_ref::<web_sys::SvgElement>(element).style()
}
