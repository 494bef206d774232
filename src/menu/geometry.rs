//! Points and boxes in CSS pixels. Unless a name says otherwise, they are relative to the viewport.

use web_sys::{Element, MouseEvent};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    pub fn of(event: &MouseEvent) -> Self {
        Self { x: event.client_x().into(), y: event.client_y().into() }
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Size {
    pub width: f64,
    pub height: f64,
}

impl Size {
    /// The size of the viewport without its scrollbars.
    pub fn of_viewport() -> Option<Self> {
        let document = crate::a11y::dom::window()?.document()?;
        let root = document.scrolling_element().or_else(|| document.document_element())?;
        Some(Self { width: root.client_width().into(), height: root.client_height().into() })
    }
}

/// An extent along one axis.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Span {
    pub start: f64,
    pub end: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Rect {
    pub x: Span,
    pub y: Span,
}

impl Rect {
    pub fn new(left: f64, top: f64, width: f64, height: f64) -> Self {
        Self { x: Span { start: left, end: left + width }, y: Span { start: top, end: top + height } }
    }

    pub fn of(element: &Element) -> Self {
        let rect = element.get_bounding_client_rect();
        Self::new(rect.left(), rect.top(), rect.width(), rect.height())
    }
}
