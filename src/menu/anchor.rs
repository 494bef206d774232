//! What the first popup of a menu is placed by.

use web_sys::Element;

use super::geometry::{Point, Rect, Size, Span};

/// An element, or a point of it. The point is kept relative to the element, so that it scrolls with it.
#[derive(Clone)]
pub(super) struct Anchor {
    element: Element,
    offset: Option<Point>,
}

impl Anchor {
    pub fn element(element: Element) -> Self {
        Self { element, offset: None }
    }

    pub fn point(element: Element, point: Point) -> Self {
        let rect = Rect::of(&element);
        Self { element, offset: Some(Point { x: point.x - rect.x.start, y: point.y - rect.y.start }) }
    }

    /// The middle of the part of `element` that is on screen.
    pub fn middle(element: Element) -> Self {
        let (rect, viewport) = (Rect::of(&element), Size::of_viewport().unwrap_or_default());
        let middle = |span: Span, extent: f64| span.start.max(0.0).midpoint(span.end.min(extent));
        Self::point(element, Point { x: middle(rect.x, viewport.width), y: middle(rect.y, viewport.height) })
    }

    /// Where the anchor is now, unless its element has left the page.
    pub fn rect(&self) -> Option<Rect> {
        let rect = self.element.is_connected().then(|| Rect::of(&self.element))?;
        Some(self.offset.map_or(rect, |offset| Rect::new(rect.x.start + offset.x, rect.y.start + offset.y, 0.0, 0.0)))
    }
}
