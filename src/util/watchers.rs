//! A list of listeners that never keeps one alive.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

/// Keeps a listener subscribed until it is dropped.
#[must_use = "the listener stops when its subscription is dropped"]
pub struct Subscription {
    _listener: Rc<dyn Fn()>,
}

#[derive(Default)]
pub(crate) struct Watchers(RefCell<Vec<Weak<dyn Fn()>>>);

impl Watchers {
    pub(crate) fn watch(&self, listener: Rc<dyn Fn()>) -> Subscription {
        let mut listeners = self.0.borrow_mut();
        listeners.retain(|listener| listener.strong_count() > 0);
        listeners.push(Rc::downgrade(&listener));
        Subscription { _listener: listener }
    }

    pub(crate) fn notify(&self) {
        // A listener may subscribe another, so the list isn't borrowed while one runs.
        let listeners = self.0.borrow().clone();
        for listener in listeners.iter().filter_map(Weak::upgrade) {
            listener();
        }
    }
}
