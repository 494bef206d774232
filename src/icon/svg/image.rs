//! The public type for an SVG, whatever its origin.

use std::cell::OnceCell;
use std::fmt;
use std::pin::Pin;
use std::rc::Rc;

use web_sys::Element;
use yew::AttrValue;
use yew::html::ImplicitClone;

use super::adjustments::Adjustments;
use super::dom::create;
use super::drawing::Drawing;
use super::fetch;
use super::literal::{fit_trusted, insert_trusted};
use crate::answer::{Locale, Number};
use crate::icon::error::{IconErrorKind, Result};

type PendingElement = Pin<Box<dyn Future<Output = Result<Element>>>>;

/// An SVG image, for an [`Icon`](crate::icon::Icon) or an [`IconRegistry`](crate::icon::IconRegistry).
///
/// Unless it is [trusted](Self::trusted), the browser parses it and it is rebuilt from an allow-list, with no script,
/// event handler, foreign object, animation or outside reference. That happens when an icon first shows it.
#[derive(Clone)]
pub struct Svg {
    shared: Rc<SharedSvg>,
    adjustments: Adjustments,
}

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
                let fragment = address.split_once('#').map(|(_, id)| id).filter(|id| !id.is_empty());
                fetch::cached(&address).await?.picture(id.as_deref().or(fragment))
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

    /// Draws shapes that have no paint of their own as round lines in the icon's colour, and doesn't fill them.
    /// Lucide's sprite needs `stroked(2)`. The width is in the drawing's units; one that is negative or not finite is 1.
    #[must_use]
    pub fn stroked(mut self, width: impl Into<f64>) -> Self {
        let width = Some(width.into()).filter(|width| width.is_finite() && *width >= 0.0).unwrap_or(1.0);
        self.adjustments.stroke_width = Some(width.write(Locale::EN_US));
        self
    }

    /// Shows what is drawn outside the icon's box, up to a quarter of its size on each side. Font Awesome 7 needs it.
    #[must_use]
    pub fn uncropped(mut self) -> Self {
        self.adjustments.uncropped = true;
        self
    }

    fn new(origin: Origin, draw: fn(Svg, Option<AttrValue>) -> PendingElement) -> Self {
        let shared = Rc::new(SharedSvg { origin, draw, rebuilt: OnceCell::new() });
        Self { shared, adjustments: Adjustments::default() }
    }

    /// A new element for the whole image, or for the part with this id.
    pub(in crate::icon) async fn draw(&self, id: Option<AttrValue>) -> Result<Element> {
        (self.shared.draw)(self.clone(), id).await.inspect(|svg| self.adjustments.apply(svg))
    }

    pub(in crate::icon) fn untrusted(self) -> Self {
        match self.shared.origin {
            Origin::Trusted(literal) => Self { adjustments: self.adjustments, ..Self::text(literal) },
            _ => self,
        }
    }

    /// The markup of a trusted literal that needs no adjustment, so that a render can put it in as it is.
    pub(in crate::icon) fn ready_markup(&self) -> Option<&'static str> {
        self.trusted_markup().filter(|_| self.adjustments == Adjustments::default())
    }

    /// A trusted literal without its prolog, which HTML would show as text.
    fn trusted_markup(&self) -> Option<&'static str> {
        let Origin::Trusted(literal) = self.shared.origin else { return None };
        Some(literal[literal.find("<svg")?..].trim_ascii_end())
    }

    pub(in crate::icon) fn address(&self) -> Option<AttrValue> {
        if let Origin::Url(url) = &self.shared.origin { Some(url.clone()) } else { None }
    }
}

impl PartialEq for Svg {
    fn eq(&self, other: &Self) -> bool {
        self.adjustments == other.adjustments
            && (Rc::ptr_eq(&self.shared, &other.shared) || self.shared.origin == other.shared.origin)
    }
}

impl fmt::Debug for Svg {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Svg").field(&self.shared.origin).finish()
    }
}

impl ImplicitClone for Svg {}

fn draw_inline(svg: Svg, id: Option<AttrValue>) -> PendingElement {
    Box::pin(async move {
        let rebuilt = svg.shared.rebuilt.get_or_init(|| match &svg.shared.origin {
            Origin::Text(text) => Drawing::from_text(text),
            Origin::Bytes(bytes) => Drawing::from_bytes(bytes, ""),
            Origin::Trusted(_) | Origin::Url(_) => Err(IconErrorKind::NotSvg),
        });
        rebuilt.as_ref().map_err(Clone::clone)?.picture(id.as_deref())
    })
}
