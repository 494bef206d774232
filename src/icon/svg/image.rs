//! The public type for an SVG, whatever its origin.

use std::cell::OnceCell;
use std::fmt;
use std::pin::Pin;
use std::rc::Rc;

use web_sys::Element;
use yew::AttrValue;
use yew::html::ImplicitClone;

use super::dom::create;
use super::drawing::Drawing;
use super::fetch;
use super::literal::{fit_trusted, insert_trusted};
use crate::icon::error::{IconErrorKind, Result};

type PendingElement = Pin<Box<dyn Future<Output = Result<Element>>>>;

/// An SVG image, for an [`Icon`](crate::icon::Icon) or an [`IconRegistry`](crate::icon::IconRegistry).
///
/// Unless it is [trusted](Self::trusted), the browser parses it and it is rebuilt from an allow-list, with no script,
/// event handler, foreign object, animation or outside reference. That happens when an icon first shows it.
#[derive(Clone)]
pub struct Svg(Rc<SharedSvg>);

/// What the clones of an [`Svg`] share, so that it is parsed once however many icons show it.
struct SharedSvg {
    origin: Origin,
    /// Set by the constructor, so that an app links the sanitiser and the fetching only if it uses them.
    draw: fn(Svg, Option<AttrValue>) -> PendingElement,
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
        Self::new(Origin::Text(source.into()), draw_inline)
    }

    /// The bytes of an SVG file from anywhere, in UTF-8, UTF-16 or the encoding that it declares.
    pub fn bytes(file: impl Into<Vec<u8>>) -> Self {
        Self::new(Origin::Bytes(file.into()), draw_inline)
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
                insert_trusted(&holder, svg.trusted_markup().unwrap_or_default())?;
                holder.first_element_child().inspect(fit_trusted).ok_or(IconErrorKind::NotSvg)
            })
        })
    }

    fn new(origin: Origin, draw: fn(Svg, Option<AttrValue>) -> PendingElement) -> Self {
        Self(Rc::new(SharedSvg { origin, draw, rebuilt: OnceCell::new() }))
    }

    /// A new element for the whole image, or for the part with this id.
    pub(in crate::icon) fn draw(&self, id: Option<AttrValue>) -> PendingElement {
        (self.0.draw)(self.clone(), id)
    }

    pub(in crate::icon) fn untrusted(self) -> Self {
        if let Origin::Trusted(literal) = self.0.origin { Self::text(literal) } else { self }
    }

    /// A trusted literal without its prolog, which HTML would show as text.
    pub(in crate::icon) fn trusted_markup(&self) -> Option<&'static str> {
        let Origin::Trusted(literal) = self.0.origin else { return None };
        Some(literal[literal.find("<svg")?..].trim_ascii_end())
    }

    pub(in crate::icon) fn address(&self) -> Option<AttrValue> {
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

fn draw_inline(svg: Svg, id: Option<AttrValue>) -> PendingElement {
    Box::pin(async move {
        let rebuilt = svg.0.rebuilt.get_or_init(|| match &svg.0.origin {
            Origin::Text(text) => Drawing::from_text(text),
            Origin::Bytes(bytes) => Drawing::from_bytes(bytes, ""),
            Origin::Trusted(_) | Origin::Url(_) => Err(IconErrorKind::NotSvg),
        });
        rebuilt.as_ref().map_err(Clone::clone)?.picture(id.as_deref())
    })
}
