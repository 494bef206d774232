//! A finger that stays down. Safari on iOS sends no `contextmenu` event for one.

use std::cell::Cell;
use std::rc::Rc;

use web_sys::{PointerEvent, TouchEvent};

use super::pointer::point_of;
use crate::util::timeout::{self, Timeout};

const DELAY_MS: u32 = 600;
/// How far the finger may drift, in CSS pixels.
const DRIFT: f64 = 10.0;

#[derive(Default)]
pub(super) struct LongPress {
    origin: Cell<[f64; 2]>,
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
        self.origin.set(point_of(event));
        let this = Rc::downgrade(self);
        self.timer.set(Some(timeout::after(DELAY_MS, move || {
            if let Some(this) = this.upgrade() {
                this.fired.set(true);
                action();
            }
        })));
    }

    pub fn track(&self, event: &PointerEvent) {
        if point_of(event).into_iter().zip(self.origin.get()).any(|(now, then)| (now - then).abs() > DRIFT) {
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
