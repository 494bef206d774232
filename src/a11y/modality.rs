//! Which input, if any, the browser is acting on just now.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{Event, PointerEvent};

use super::dom;
use crate::util::timeout::{self, Timeout};

/// What put focus on an element.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FocusOrigin {
    /// A mouse or pen.
    Mouse,
    /// A key, or code that a key set off.
    Keyboard,
    /// A finger.
    Touch,
    /// Any other code.
    Program,
}

thread_local! {
    static SHARED: RefCell<Weak<Modality>> = const { RefCell::new(Weak::new()) };
}

/// One set of listeners serves every monitor, and goes with the last of them.
pub(super) struct Modality {
    current: Cell<FocusOrigin>,
    /// A tap moves focus through a `mousedown`, so only the `pointerdown` before it tells the two apart.
    pointer: Cell<FocusOrigin>,
    expiry: Cell<Option<Timeout>>,
    _listeners: Vec<EventListener>,
}

impl Modality {
    pub(super) fn shared() -> Option<Rc<Self>> {
        if let Some(shared) = SHARED.with_borrow(Weak::upgrade) {
            return Some(shared);
        }
        let window = dom::window()?;
        let listen = |name| {
            EventListener::new_with_options(&window, name, EventListenerOptions::run_in_capture_phase(), |event| {
                if let Some(shared) = SHARED.with_borrow(Weak::upgrade) {
                    shared.observe(event);
                }
            })
        };
        let shared = Rc::new(Self {
            current: Cell::new(FocusOrigin::Program),
            pointer: Cell::new(FocusOrigin::Mouse),
            expiry: Cell::default(),
            _listeners: ["keydown", "keyup", "pointerdown", "mousedown", "mouseup", "click"].map(listen).into(),
        });
        SHARED.set(Rc::downgrade(&shared));
        Some(shared)
    }

    pub(super) fn current(&self) -> FocusOrigin {
        self.current.get()
    }

    /// Credits `origin` with whatever focus `action` moves.
    pub(super) fn acting_as(&self, origin: FocusOrigin, action: impl FnOnce()) {
        let before = self.current.replace(origin);
        action();
        self.current.set(before);
    }

    fn observe(self: &Rc<Self>, event: &Event) {
        let on_label = || dom::target(event).is_some_and(|target| dom::matches(&target, "label,label *"));
        self.current.set(match event.type_().as_str() {
            "keydown" => FocusOrigin::Keyboard,
            "pointerdown" => {
                let is_touch = event.dyn_ref::<PointerEvent>().is_some_and(|event| event.pointer_type() == "touch");
                self.pointer.set(if is_touch { FocusOrigin::Touch } else { FocusOrigin::Mouse });
                self.pointer.get()
            }
            "mousedown" => self.pointer.get(),
            // A label passes focus on when the click ends.
            "click" if on_label() && self.current() != FocusOrigin::Keyboard => self.pointer.get(),
            "click" => return,
            _ => FocusOrigin::Program,
        });
        let this = Rc::downgrade(self);
        self.expiry.set(Some(timeout::after(0, move || {
            if let Some(this) = this.upgrade() {
                this.current.set(FocusOrigin::Program);
            }
        })));
    }
}
