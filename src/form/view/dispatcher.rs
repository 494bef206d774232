//! Orders the app's own code, so that the handle is safe to call from any of it.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use crate::util::watchers::{Subscription, Watchers};

/// Rules and watchers that go on changing the form are cut off after this many rounds, or the page would hang.
const MOST_ROUNDS: usize = 1000;

/// Makes writes wait while rules run, and tells watchers one round at a time. A form's handle owns it.
///
/// A rule that writes through the handle is in the middle of a change, which would overwrite its write. A watcher that
/// writes would be called again from within itself, without end.
#[derive(Default)]
pub(crate) struct Dispatcher {
    watchers: Watchers,
    evaluating: Cell<bool>,
    flushing: Cell<bool>,
    has_news: Cell<bool>,
    waiting: RefCell<Vec<Box<dyn FnOnce()>>>,
}

impl Dispatcher {
    pub fn watch(&self, listener: Rc<dyn Fn()>) -> Subscription {
        self.watchers.watch(listener)
    }

    /// Runs code that calls the app's rules.
    pub fn evaluate<T>(&self, work: impl FnOnce() -> T) -> T {
        let was_evaluating = self.evaluating.replace(true);
        let result = work();
        self.evaluating.set(was_evaluating);
        result
    }

    pub fn is_evaluating(&self) -> bool {
        self.evaluating.get()
    }

    /// Runs `write` now, or if rules are running, as soon as their change is complete.
    pub fn when_free(&self, write: Box<dyn FnOnce()>) {
        if self.evaluating.get() {
            self.waiting.borrow_mut().push(write);
        } else {
            write();
        }
    }

    /// Runs the writes that were waiting, and tells the watchers if there is news.
    pub fn flush(&self, has_news: bool) {
        self.has_news.set(self.has_news.get() || has_news);
        if self.evaluating.get() || self.flushing.replace(true) {
            return;
        }
        let rounds = MOST_ROUNDS + self.waiting.borrow().len();
        if (0..rounds).all(|_| self.run_one()) {
            self.waiting.take();
            self.has_news.set(false);
            #[cfg(debug_assertions)]
            web_sys::console::warn_1(&"yew-form-stepper: a rule or a watcher never stops changing the form".into());
        }
        self.flushing.set(false);
    }

    /// Returns `false` if there was nothing left to do.
    fn run_one(&self) -> bool {
        let is_empty = self.waiting.borrow().is_empty();
        let write = (!is_empty).then(|| self.waiting.borrow_mut().remove(0));
        match write {
            Some(write) => write(),
            None if self.has_news.take() => self.watchers.notify(),
            None => return false,
        }
        true
    }
}
