//! Moves focus a frame late, so that a screen reader learns of a new error before focus reaches its element.
//!
//! If both come in one frame, Orca reads the error with the element and then again as a change to it.

use std::cell::Cell;
use std::rc::{Rc, Weak};

use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::Element;

use crate::a11y::dom::{focus, focused_element, set_attribute, window};
use crate::util::listener::DirectListener;
use crate::util::timeout::{self, Timeout};

/// Marks the element that is about to get focus. Test harnesses wait until it has gone.
const DUE: &str = "data-focus-due";
/// A page that isn't in view has no frames.
const LONGEST_WAIT_MS: u32 = 250;

/// A move of focus that waits for a frame, or for a key if that comes sooner. Dropping it calls the move off.
pub(super) struct LateFocus {
    from: Element,
    to: Cell<Option<Element>>,
    timer: Cell<Option<Timeout>>,
    keys: DirectListener,
}

impl LateFocus {
    pub fn start(from: Element, to: Element) -> Rc<Self> {
        set_attribute(&to, DUE, "");
        let late =
            Rc::new(Self { from, to: Cell::new(Some(to)), timer: Cell::new(None), keys: DirectListener::default() });
        late.finish_in(LONGEST_WAIT_MS);
        let (hurried, painted) = (Rc::downgrade(&late), Rc::downgrade(&late));
        // A key that comes sooner is meant for the element.
        let hurry = move |_| Self::finish(&hurried);
        late.keys.follow_node(Some(late.from.clone().into()), &["keydown"], Rc::new(hurry));
        let on_frame = Closure::once_into_js(move || {
            if let Some(late) = painted.upgrade() {
                late.finish_in(0);
            }
        });
        if let Some(window) = window() {
            let _ = window.request_animation_frame(on_frame.unchecked_ref());
        }
        late
    }

    fn finish_in(self: &Rc<Self>, milliseconds: u32) {
        let late = Rc::downgrade(self);
        self.timer.set(Some(timeout::after(milliseconds, move || Self::finish(&late))));
    }

    /// Focus stays where it is if someone has moved it meanwhile.
    fn finish(late: &Weak<Self>) {
        if let Some(late) = late.upgrade()
            && let Some(target) = late.take_target()
            && focused_element().is_none_or(|focused| focused == late.from)
        {
            focus(&target);
        }
    }

    fn take_target(&self) -> Option<Element> {
        let target = self.to.take()?;
        let _ = target.remove_attribute(DUE);
        Some(target)
    }
}

impl Drop for LateFocus {
    fn drop(&mut self) {
        self.take_target();
    }
}
