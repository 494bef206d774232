//! A finger that stays down. Safari on iOS sends no `contextmenu` event for one.

use std::cell::Cell;
use std::rc::Rc;

use web_sys::{PointerEvent, TouchEvent};

use super::geometry::Point;
use crate::util::timeout::{self, Timeout};

const DELAY_MS: u32 = 600;
/// How far the finger may drift, in CSS pixels.
const DRIFT: f64 = 10.0;

/// Times one finger on a context menu's area, which owns this. Dropping it cancels the press.
#[derive(Default)]
pub(super) struct LongPress {
    origin: Cell<Point>,
    timer: Cell<Option<Timeout>>,
    fired: Cell<bool>,
}

impl LongPress {
    pub fn start(self: &Rc<Self>, event: &PointerEvent, action: impl FnOnce() + 'static) {
        self.cancel();
        self.fired.set(false);
        // A second finger makes it a pinch.
        if event.pointer_type() != "touch" || !event.is_primary() {
            return;
        }
        self.origin.set(Point::of(event));
        let this = Rc::downgrade(self);
        self.timer.set(Some(timeout::after(DELAY_MS, move || {
            if let Some(this) = this.upgrade() {
                this.fired.set(true);
                action();
            }
        })));
    }

    pub fn track(&self, event: &PointerEvent) {
        let (point, origin) = (Point::of(event), self.origin.get());
        if (point.x - origin.x).abs() > DRIFT || (point.y - origin.y).abs() > DRIFT {
            self.cancel();
        }
    }

    pub fn cancel(&self) {
        self.timer.take();
    }

    /// Lifting the finger must not also click what is under it by now.
    pub fn lift(&self, event: &TouchEvent) {
        if self.fired.take() && event.cancelable() {
            event.prevent_default();
        }
    }
}
