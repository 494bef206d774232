//! Brings the page in line with the state after a render: popups into the top layer and into place, then focus.

use std::rc::Rc;

use web_sys::{Element, HtmlElement};

use super::controller::{Controller, Kind, Layer};
use super::placement::{MARGIN, Rect, Wish, place};
use super::{Align, Side};
use crate::a11y::{dom, focused_element, text_direction};
use crate::keys::{Direction, Target};

/// What a popup is placed by. A point is kept relative to an element, so that it scrolls with it.
#[derive(Clone)]
pub(super) struct Anchor {
    element: Element,
    offset: Option<[f64; 2]>,
}

impl Anchor {
    pub fn element(element: Element) -> Self {
        Self { element, offset: None }
    }

    pub fn point(element: Element, [x, y]: [f64; 2]) -> Self {
        let rect = rect_of(&element);
        Self { element, offset: Some([x - rect.x.start, y - rect.y.start]) }
    }

    /// The middle of the part of `element` that is on screen.
    pub fn middle(element: Element) -> Self {
        let (Rect { x, y }, [width, height]) = (rect_of(&element), viewport().unwrap_or_default());
        let point = [(x, width), (y, height)].map(|(span, extent)| span.start.max(0.0).midpoint(span.end.min(extent)));
        Self::point(element, point)
    }

    fn rect(&self) -> Option<Rect> {
        let rect = self.element.is_connected().then(|| rect_of(&self.element))?;
        Some(self.offset.map_or(rect, |[x, y]| Rect::new(rect.x.start + x, rect.y.start + y, 0.0, 0.0)))
    }
}

pub(super) fn rect_of(element: &Element) -> Rect {
    let rect = element.get_bounding_client_rect();
    Rect::new(rect.left(), rect.top(), rect.width(), rect.height())
}

/// Without its scrollbars.
fn viewport() -> Option<[f64; 2]> {
    let document = dom::window()?.document()?;
    let root = document.scrolling_element().or_else(|| document.document_element())?;
    Some([root.client_width().into(), root.client_height().into()])
}

impl Controller {
    /// Does nothing while a render is due, and may be called again.
    pub fn present(self: &Rc<Self>) {
        let config = self.config();
        if self.stale.get() || self.drawing.get() || config.redraw.is_none() {
            return;
        }
        if config.disabled && self.is_engaged() {
            return self.close();
        }
        self.arrange(None);
        self.place_focus();
        self.watch_outside();
        let open = self.is_open();
        if self.reported_open.replace(open) != open {
            config.on_open_change.emit(open);
        }
    }

    fn place_focus(&self) {
        let layers = self.layers.borrow().clone();
        let Some(deepest) = layers.last() else { return };
        // Code can open a submenu whose item isn't active, and focus has to find its way back there.
        for layer in &layers {
            if let Some((index, _)) = layer.sheet.expanded {
                layer.list.set_active(Target::Index(index));
            }
        }
        let Some(menu) = deepest.node.cast::<Element>() else { return };
        let (focused, held_focus) = (focused_element(), self.held_focus.take());
        // The render removed what had focus, or gave items to a menu that had none.
        let astray = focused.map_or(held_focus, |focused| focused == menu && self.is_popup(deepest));
        let entry = self.state.borrow_mut().entry.take();
        if entry.or(astray.then_some(Target::Active)).is_some_and(|entry| !deepest.list.focus(entry)) {
            dom::focus(&menu);
        }
    }

    /// Places every popup, outermost first. One that has itself `scrolled` is left alone, not to halt it.
    pub fn arrange(&self, scrolled: Option<Element>) {
        let (config, layers) = (self.config(), self.layers.borrow().clone());
        let (options, first) = (&config.options, config.kind.first_popup());
        let mut onwards = Side::After;
        for layer in layers.iter().skip(first).take_while(|layer| self.is_live(layer)) {
            let Some(popup) = layer.node.cast::<HtmlElement>() else { return };
            if scrolled.as_ref() != Some(&popup) {
                raise(&popup);
                let rtl = text_direction(&popup) == Direction::Rtl;
                let mut wish = Wish { side: onwards, align: Align::Start, overlap: false, gap: 0.0, rtl };
                if layer.depth() == first {
                    let beside = matches!(config.kind, Kind::Inline | Kind::VerticalBar);
                    let side = options.side.unwrap_or(if beside { Side::After } else { Side::Below });
                    wish = Wish { side, align: options.align, overlap: options.overlap, gap: options.gap.into(), rtl };
                }
                if let Some(anchor) = self.anchor_of(layer, &popup, wish) {
                    position(&popup, anchor, wish);
                }
            }
            // Submenus keep to the direction that a flip has set, so that they don't cover their forebears.
            match popup.get_attribute("data-side").as_deref() {
                Some("before") => onwards = Side::Before,
                _ => onwards = Side::After,
            }
        }
    }

    fn anchor_of(&self, layer: &Layer, popup: &HtmlElement, wish: Wish) -> Option<Rect> {
        let Some(parent) = layer.depth().checked_sub(1) else {
            let mut state = self.state.borrow_mut();
            let trigger = self.trigger.cast()?;
            if self.config().kind == Kind::Button && state.anchor.is_none() {
                return Anchor::element(trigger).rect();
            }
            return state.anchor.get_or_insert_with(|| Anchor::middle(trigger)).rect();
        };
        let parent = self.layer(parent)?;
        let mut rect = rect_of(&parent.item(parent.sheet.expanded.as_ref()?.0)?);
        if matches!(wish.side, Side::Before | Side::After) {
            // It is the submenu's first item that lines up with its opener, not its border.
            let first = popup.first_element_child().map(|first| rect_of(&first).y.start);
            let inset = first.map_or(0.0, |first| first - rect_of(popup).y.start + f64::from(popup.scroll_top()));
            (rect.y.start, rect.y.end) = (rect.y.start - inset, rect.y.end + inset);
        }
        Some(rect)
    }
}

/// In the top layer nothing clips or covers a popup, while it still inherits from its trigger's surroundings and
/// counts as inside a modal dialog around them.
fn raise(popup: &HtmlElement) {
    dom::set_flag(popup, "inert", false);
    if !dom::matches(popup, ":popover-open") {
        // Set through the CSSOM, which a Content Security Policy allows.
        popup.style().set_css_text("position:fixed;inset:auto;margin:0;box-sizing:border-box");
        let _ = popup.show_popover();
    }
}

fn position(popup: &HtmlElement, anchor: Rect, wish: Wish) {
    let Some(viewport) = viewport() else { return };
    let style = popup.style();
    let set = |property, pixels: Option<f64>| {
        let _ = style
            .set_property(property, &pixels.map(|pixels| format!("{}px", pixels.round() as i32)).unwrap_or_default());
    };
    // Measured free of the last placement, so that limits from the app's CSS count.
    let scroll_top = popup.scroll_top();
    set("left", Some(0.0));
    set("max-width", None);
    set("max-height", None);
    let widest = viewport[0] - 2.0 * MARGIN;
    if f64::from(popup.offset_width()) > widest {
        set("max-width", Some(widest));
    }
    let height = popup.offset_height().into();
    let mut spot = place(anchor, [popup.offset_width().into(), height], viewport, wish);
    if spot.height < height {
        // A scrollbar may add to the width.
        set("max-height", Some(spot.height));
        spot = place(anchor, [popup.offset_width().into(), height], viewport, wish);
    }
    set("left", Some(spot.left));
    set("top", Some(spot.top));
    if popup.scroll_top() != scroll_top {
        popup.set_scroll_top(scroll_top);
    }
    let side = match spot.side {
        Side::Below => "below",
        Side::Above => "above",
        Side::Before => "before",
        Side::After => "after",
    };
    let _ = popup.set_attribute("data-side", side);
}
