//! One search for fetched options.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use crate::form::inputs::search::fetching::Fetcher;
use crate::form::model::Choices;
use crate::util::timeout::{self, Timeout};

/// The combobox holds the only strong reference, so the reply to an old search finds nobody to tell.
pub(super) struct Request {
    pub text: String,
    reply: RefCell<Option<Result<Choices, ()>>>,
    /// The pause before it is sent, and then its deadline.
    timer: Cell<Option<Timeout>>,
    on_reply: Box<dyn Fn()>,
}

impl Request {
    pub fn start(fetcher: Fetcher, text: String, at_once: bool, on_reply: Box<dyn Fn()>) -> Rc<Self> {
        let request = Rc::new(Self { text, reply: RefCell::default(), timer: Cell::default(), on_reply });
        let pause = if at_once { 0 } else { timeout::milliseconds(fetcher.debounce) };
        let waiting = Rc::downgrade(&request);
        request.timer.set(Some(timeout::after(pause, move || _ = waiting.upgrade().map(|it| it.send(&fetcher)))));
        request
    }

    /// `None` while it is under way.
    pub fn reply(&self) -> Option<Result<Choices, ()>> {
        self.reply.borrow().clone()
    }

    fn send(self: Rc<Self>, fetcher: &Fetcher) {
        let (late, done, reply) = (Rc::downgrade(&self), Rc::downgrade(&self), (fetcher.search)(&self.text));
        let limit = timeout::milliseconds(fetcher.timeout);
        self.timer.set(Some(timeout::after(limit, move || Self::end(&late, Err(())))));
        yew::platform::spawn_local(async move { Self::end(&done, reply.await) });
    }

    fn end(request: &Weak<Self>, reply: Result<Choices, ()>) {
        if let Some(request) = request.upgrade().filter(|request| request.reply().is_none()) {
            request.timer.take();
            request.reply.replace(Some(reply));
            (request.on_reply)();
        }
    }
}
