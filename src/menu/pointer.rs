//! Clicks, taps and hovering inside a menu.

use std::rc::Rc;
use std::time::Duration;

use web_sys::{MouseEvent, PointerEvent};

use super::aim::{Aim, Course};
use super::controller::{Controller, Kind, Layer};
use super::popups::rect_of;
use crate::a11y::{dom, pointer_press};
use crate::keys::PointerButton;
use crate::util::timeout::{self, Timeout};

/// A pointer that only crosses an item doesn't open its submenu.
const OPEN_DELAY: Duration = Duration::from_millis(100);

#[derive(Default)]
pub(super) struct Hover {
    point: Option<[f64; 2]>,
    /// Where the pointer last was on an item that it made active, with the depth of that item.
    aim: Option<(usize, Aim)>,
    /// The depth and position of the item that takes over when the timer runs out.
    waiting: Option<(usize, usize)>,
    timer: Option<Timeout>,
}

impl Hover {
    pub fn cancel(&mut self) {
        (self.waiting, self.timer) = (None, None);
    }
}

pub(super) fn point_of(event: &MouseEvent) -> [f64; 2] {
    [event.client_x().into(), event.client_y().into()]
}

impl Controller {
    pub fn click(self: &Rc<Self>, layer: &Layer, event: &MouseEvent) {
        let is_primary = pointer_press(event).is_some_and(|press| press.button() == PointerButton::Primary);
        let Some(index) = layer.list.index_of(event).filter(|_| is_primary) else { return };
        let Some(row) = layer.sheet.rows.get(index) else { return };
        let toggles_off = !self.is_popup(layer) && self.is_expanded(layer, row);
        self.point_at(layer, index);
        if toggles_off || row.submenu().is_none() {
            self.collapse(layer);
        }
        if !toggles_off && !row.disabled {
            self.activate(layer, row, false);
        }
    }

    pub fn pointer_move(self: &Rc<Self>, layer: &Layer, event: &PointerEvent) {
        let point = point_of(event);
        // Some browsers report a move when keys scroll the menu under a pointer that is still.
        let moved = self.hover.borrow_mut().point.replace(point) != Some(point);
        if !moved || !self.is_engaged() || event.pointer_type() == "touch" {
            return;
        }
        let hovered = layer.list.index_of(event).and_then(|index| Some((index, layer.sheet.rows.get(index)?)));
        let Some((index, row)) = hovered else { return self.hover.borrow_mut().cancel() };
        let (item, expanded) = ((layer.depth(), index), self.is_expanded(layer, row));
        let course = if expanded { Course::Elsewhere } else { self.course(layer, point) };
        let waiting = self.hover.borrow().waiting;
        match course {
            Course::Lingering if waiting.is_some() => self.hover.borrow_mut().waiting = Some(item),
            Course::Closer | Course::Lingering => self.take_over_after(self.config().options.rest_delay, item),
            Course::Elsewhere => {
                self.hover.borrow_mut().aim = Some((layer.depth(), Aim::from(point)));
                if !self.is_popup(layer) && expanded {
                    // The click that opened this menu has put focus in it.
                    self.hover.borrow_mut().cancel();
                } else if !self.is_popup(layer) || expanded || row.submenu().is_none() {
                    self.take_over(layer, index);
                } else {
                    self.point_at(layer, index);
                    self.collapse(layer);
                    if self.hover.borrow().waiting != Some(item) {
                        self.take_over_after(OPEN_DELAY, item);
                    }
                }
            }
        }
    }

    fn course(&self, layer: &Layer, point: [f64; 2]) -> Course {
        let in_row = self.config().kind == Kind::HorizontalBar && layer.depth() == 0;
        let submenu = self.menu_element(layer.depth() + 1).filter(|_| !in_row);
        match (&mut self.hover.borrow_mut().aim, submenu) {
            (Some((depth, aim)), Some(submenu)) if *depth == layer.depth() => aim.track(point, rect_of(&submenu)),
            _ => Course::Elsewhere,
        }
    }

    /// Focuses an item without scrolling, which would bring another under the pointer.
    fn point_at(&self, layer: &Layer, index: usize) {
        let skipped = self.config().options.skip_disabled && layer.sheet.rows[index].disabled;
        let instead = layer.list.active_index().filter(|_| self.has_focus_from(layer.depth() + 1));
        if let Some(item) = (if skipped { instead } else { Some(index) }).and_then(|index| layer.item(index)) {
            dom::focus_in_place(&item);
        }
    }

    fn take_over(self: &Rc<Self>, layer: &Layer, index: usize) {
        self.hover.borrow_mut().cancel();
        if let Some(row) = layer.sheet.rows.get(index) {
            self.point_at(layer, index);
            self.expand(layer, row, None);
        }
    }

    fn take_over_after(self: &Rc<Self>, delay: Duration, item: (usize, usize)) {
        let this = Rc::downgrade(self);
        // A timer takes a signed count, and fires at once if that overflows.
        let timer = timeout::after(timeout::milliseconds(delay), move || {
            let Some(this) = this.upgrade() else { return };
            let Hover { waiting: Some((depth, index)), point: Some(point), .. } = *this.hover.borrow() else { return };
            this.hover.borrow_mut().aim = Some((depth, Aim::from(point)));
            if let Some(layer) = this.layer(depth) {
                this.take_over(&layer, index);
            }
        });
        let mut hover = self.hover.borrow_mut();
        (hover.waiting, hover.timer) = (Some(item), Some(timer));
    }
}
