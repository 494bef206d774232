//! Clicks, taps and hovering inside a menu.

use std::rc::Rc;
use std::time::Duration;

use web_sys::{MouseEvent, PointerEvent};

use super::aim::Course;
use super::controller::Controller;
use super::geometry::{Point, Rect};
use super::hover::ItemPosition;
use super::kind::MenuKind;
use super::link;
use super::mounted::MountedLevel;
use crate::a11y::{dom, pointer_press};
use crate::keys::PointerButton;
use crate::util::timeout;

/// A pointer that only crosses an item doesn't open its submenu.
const OPEN_DELAY: Duration = Duration::from_millis(100);

pub(super) fn click(menu: &Rc<Controller>, level: &MountedLevel, event: &MouseEvent) {
    let Some((index, row)) = level.list.index_of(event).zip(level.row_of(event)) else { return };
    let is_primary = pointer_press(event).is_some_and(|press| press.button() == PointerButton::Primary);
    if !is_primary && row.href().is_none() {
        return;
    }
    let toggles_off = !menu.is_popup(level) && menu.is_expanded(level, row);
    focus_item(menu, level, index);
    if toggles_off || row.submenu().is_none() {
        menu.collapse(level);
    }
    if row.href().is_some() {
        link::click(menu, level, row, event);
    } else if !toggles_off && !row.disabled {
        menu.activate(level, row, false);
    }
}

pub(super) fn pointer_move(menu: &Rc<Controller>, level: &MountedLevel, event: &PointerEvent) {
    let hover = menu.hover();
    // Some browsers report a move when keys scroll the menu under a pointer that is still.
    let moved = hover.move_to(Point::of(event));
    if !moved || !menu.is_engaged() || event.pointer_type() == "touch" {
        return;
    }
    let Some(index) = level.list.index_of(event) else { return hover.cancel() };
    let Some(row) = level.content.rows.get(index) else { return hover.cancel() };
    let (item, expanded) = (ItemPosition { depth: level.depth(), index }, menu.is_expanded(level, row));
    match if expanded { Course::Elsewhere } else { course(menu, level) } {
        Course::Lingering if hover.waiting().is_some() => hover.pass_wait_to(item),
        Course::Closer | Course::Lingering => make_active_after(menu, menu.config().options.rest_delay, item),
        Course::Elsewhere => {
            hover.depart_from(level.depth());
            if !menu.is_popup(level) && expanded {
                // The click that opened this menu has put focus in it.
                hover.cancel();
            } else if !menu.is_popup(level) || expanded || row.submenu().is_none() {
                make_active(menu, level, index);
            } else {
                focus_item(menu, level, index);
                menu.collapse(level);
                if hover.waiting() != Some(item) {
                    make_active_after(menu, OPEN_DELAY, item);
                }
            }
        }
    }
}

/// A horizontal menubar switches menus at once, since its menus are not beside its items.
fn course(menu: &Controller, level: &MountedLevel) -> Course {
    let in_row = menu.config().kind == MenuKind::HorizontalBar && level.depth() == 0;
    match menu.menu_element(level.depth() + 1) {
        Some(submenu) if !in_row => menu.hover().course(level.depth(), Rect::of(&submenu)),
        _ => Course::Elsewhere,
    }
}

/// Focuses an item without scrolling, which would bring another under the pointer.
fn focus_item(menu: &Controller, level: &MountedLevel, index: usize) {
    let skipped = menu.config().options.skip_disabled && level.content.rows[index].disabled;
    let instead = level.list.active_index().filter(|_| menu.has_focus_from(level.depth() + 1));
    if let Some(item) = (if skipped { instead } else { Some(index) }).and_then(|index| level.item(index)) {
        dom::focus_in_place(&item);
    }
}

/// Focuses an item and opens its submenu, in place of the one that is open.
fn make_active(menu: &Controller, level: &MountedLevel, index: usize) {
    menu.hover().cancel();
    if let Some(row) = level.content.rows.get(index) {
        focus_item(menu, level, index);
        menu.expand(level, row, None);
    }
}

fn make_active_after(menu: &Rc<Controller>, delay: Duration, item: ItemPosition) {
    let weak = Rc::downgrade(menu);
    // A timer takes a signed count, and fires at once if that overflows.
    let timer = timeout::after(timeout::milliseconds(delay), move || {
        let Some(menu) = weak.upgrade() else { return };
        let Some(ItemPosition { depth, index }) = menu.hover().waiting() else { return };
        menu.hover().depart_from(depth);
        if let Some(level) = menu.level(depth) {
            make_active(&menu, &level, index);
        }
    });
    menu.hover().wait_on(item, timer);
}
