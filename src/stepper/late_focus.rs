//! Moves focus a frame late, so that a screen reader learns of a new error before focus reaches its field.
//!
//! If both come in one frame, Orca reads the error with the field and then again as a change to the field.

use std::cell::Cell;
use std::rc::Rc;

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

/// Dropping it calls the move off.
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
        // A key that comes sooner is meant for the field.
        let hurry = move |_| _ = hurried.upgrade().map(|late| late.finish());
        late.keys.follow_node(Some(late.from.clone().into()), &["keydown"], Rc::new(hurry));
        let on_frame = Closure::once_into_js(move || _ = painted.upgrade().map(|late| late.finish_in(0)));
        window().map(|window| window.request_animation_frame(on_frame.unchecked_ref()));
        late
    }

    fn finish_in(self: &Rc<Self>, milliseconds: u32) {
        let late = Rc::downgrade(self);
        self.timer.set(Some(timeout::after(milliseconds, move || _ = late.upgrade().map(|late| late.finish()))));
    }

    fn finish(&self) {
        let moved_on = || focused_element().is_some_and(|focused| focused != self.from);
        self.take_target().filter(|_| !moved_on()).inspect(focus);
    }

    fn take_target(&self) -> Option<Element> {
        self.to.take().inspect(|to| _ = to.remove_attribute(DUE))
    }
}

impl Drop for LateFocus {
    fn drop(&mut self) {
        self.take_target();
    }
}
