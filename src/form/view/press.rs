//! Keeps the page still while the pointer is down.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use web_sys::Event;

use crate::a11y::dom::document;
use crate::util::listener::DirectListener;
use crate::util::timeout::{self, Timeout};

/// A native popup or menu can swallow the end of a press.
const LONGEST_PRESS_MS: u32 = 3000;

/// Holds back whatever would move the page until a press has ended. One lasts as long as its form.
///
/// A browser clicks only what is under the pointer at both ends of a press. Pressing takes focus out of a field, whose
/// error would then push the pressed control away. A touch sends the same mouse events.
#[derive(Default)]
pub(crate) struct PressGuard {
    listener: DirectListener,
    /// Runs from the start of a press until just after its click.
    release: Cell<Option<Timeout>>,
    is_down: Cell<bool>,
    held_back: RefCell<Vec<Box<dyn FnOnce()>>>,
}

impl PressGuard {
    pub fn start(self: &Rc<Self>) {
        let guard = Rc::downgrade(self);
        let follow = move |event: Event| {
            if let Some(guard) = guard.upgrade() {
                guard.follow(event.type_() == "mousedown");
            }
        };
        // A select reports no `mouseup` for its popup in every browser, but it does report the choice.
        let events = &["mousedown", "mouseup", "dragend", "contextmenu", "input"];
        self.listener.capture(document().map(Into::into), events, Rc::new(follow));
    }

    /// Runs `work` now, or once the press that is under way has ended.
    pub fn after_press(&self, work: Box<dyn FnOnce()>) {
        if self.is_down.get() {
            self.held_back.borrow_mut().push(work);
        } else {
            work();
        }
    }

    fn follow(self: Rc<Self>, pressed: bool) {
        if !pressed && !self.is_down.get() {
            return;
        }
        self.is_down.set(true);
        let guard = Rc::downgrade(&self);
        // The click follows `mouseup` in the same task, and so comes before any timer.
        self.release.set(Some(timeout::after(if pressed { LONGEST_PRESS_MS } else { 0 }, move || {
            if let Some(guard) = guard.upgrade() {
                guard.is_down.set(false);
                guard.held_back.take().into_iter().for_each(|work| work());
            }
        })));
    }
}
