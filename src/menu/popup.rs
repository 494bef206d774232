//! Puts a menu's popups into the top layer, and into place.

use web_sys::{Element, HtmlElement};

use super::controller::Controller;
use super::geometry::{Rect, Size};
use super::kind::MenuKind;
use super::mounted::MountedLevel;
use super::placement::{MARGIN, Preference, place};
use super::{Align, Side};
use crate::a11y::{dom, text_direction};
use crate::keys::Direction;

/// Places every popup, outermost first. A popup that has just `scrolled` is left alone, since placing it would stop
/// its scrolling.
pub(super) fn arrange(menu: &Controller, scrolled: Option<Element>) {
    let (config, levels) = (menu.config(), menu.levels());
    let (options, first) = (&config.options, config.kind.first_popup());
    let mut onwards = Side::After;
    for level in levels.iter().skip(first).take_while(|level| menu.is_live(level)) {
        let Some(popup) = level.node.cast::<HtmlElement>() else { return };
        if scrolled.as_ref() != Some(&popup) {
            raise(&popup);
            let rtl = text_direction(&popup) == Direction::Rtl;
            let mut preference = Preference { side: onwards, align: Align::Start, overlap: false, gap: 0.0, rtl };
            if level.depth() == first {
                let beside = matches!(config.kind, MenuKind::Inline | MenuKind::VerticalBar);
                let side = options.side.unwrap_or(if beside { Side::After } else { Side::Below });
                preference =
                    Preference { side, align: options.align, overlap: options.overlap, gap: options.gap.into(), rtl };
            }
            if let Some(anchor) = anchor_of(menu, level, &popup, preference) {
                position(&popup, anchor, preference);
            }
        }
        // Submenus keep to the direction that a flip has set, so that they don't cover the menus before them.
        match popup.get_attribute("data-side").as_deref() {
            Some("before") => onwards = Side::Before,
            _ => onwards = Side::After,
        }
    }
}

fn anchor_of(menu: &Controller, level: &MountedLevel, popup: &HtmlElement, preference: Preference) -> Option<Rect> {
    let Some(parent) = level.depth().checked_sub(1) else { return menu.first_anchor()?.rect() };
    let parent = menu.level(parent)?;
    let mut rect = Rect::of(&parent.item(parent.content.expanded.as_ref()?.row)?);
    if matches!(preference.side, Side::Before | Side::After) {
        // It is the submenu's first item that lines up with its opener, not its border.
        let first = popup.first_element_child().map(|first| Rect::of(&first).y.start);
        let inset = first.map_or(0.0, |first| first - Rect::of(popup).y.start + f64::from(popup.scroll_top()));
        (rect.y.start, rect.y.end) = (rect.y.start - inset, rect.y.end + inset);
    }
    Some(rect)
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

fn position(popup: &HtmlElement, anchor: Rect, preference: Preference) {
    let Some(viewport) = Size::of_viewport() else { return };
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
    let widest = viewport.width - 2.0 * MARGIN;
    if f64::from(popup.offset_width()) > widest {
        set("max-width", Some(widest));
    }
    let height = popup.offset_height().into();
    let mut placement = place(anchor, Size { width: popup.offset_width().into(), height }, viewport, preference);
    if placement.height < height {
        // A scrollbar may add to the width.
        set("max-height", Some(placement.height));
        placement = place(anchor, Size { width: popup.offset_width().into(), height }, viewport, preference);
    }
    set("left", Some(placement.left));
    set("top", Some(placement.top));
    if popup.scroll_top() != scroll_top {
        popup.set_scroll_top(scroll_top);
    }
    let side = match placement.side {
        Side::Below => "below",
        Side::Above => "above",
        Side::Before => "before",
        Side::After => "after",
    };
    let _ = popup.set_attribute("data-side", side);
}
