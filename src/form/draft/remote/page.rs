//! What the page does that an unsaved draft must hear of.

use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{BeforeUnloadEvent, Event};

use crate::a11y::dom::{document, window};

pub(super) trait PageObserver {
    /// The page is hidden or is being left, and may never run again.
    fn may_end(self: Rc<Self>);
    fn came_online(self: Rc<Self>);
}

/// Tells `observer` until the listeners are dropped.
pub(super) fn observe(observer: &Rc<impl PageObserver + 'static>) -> Vec<EventListener> {
    let Some((window, document)) = window().zip(document()) else { return Vec::new() };
    let page = document.clone();
    vec![
        EventListener::new(&window, "online", weakly(observer, |observer, _| observer.came_online())),
        EventListener::new(&window, "pagehide", weakly(observer, |observer, _| observer.may_end())),
        EventListener::new(
            &document,
            "visibilitychange",
            weakly(observer, move |observer, _| {
                if page.hidden() {
                    observer.may_end();
                }
            }),
        ),
    ]
}

/// Has the browser ask before the page is left, if `must_ask` says so then. A listener of this kind can keep a page out
/// of the back-forward cache, so hold it only while there is something to lose.
pub(super) fn guard_unload<T: 'static>(owner: &Rc<T>, must_ask: fn(&Rc<T>) -> bool) -> Option<EventListener> {
    let ask = weakly(owner, move |owner, event| {
        if must_ask(&owner) {
            event.prevent_default();
            // Older browsers look only at this. None shows the text.
            event.unchecked_ref::<BeforeUnloadEvent>().set_return_value("unsaved");
        }
    });
    let options = EventListenerOptions::enable_prevent_default();
    Some(EventListener::new_with_options(&window()?.into(), "beforeunload", options, ask))
}

fn weakly<T: 'static>(owner: &Rc<T>, handler: impl Fn(Rc<T>, &Event) + 'static) -> impl Fn(&Event) + 'static {
    let owner = Rc::downgrade(owner);
    move |event| {
        if let Some(owner) = owner.upgrade() {
            handler(owner, event);
        }
    }
}
