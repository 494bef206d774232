//! What the tests of the stepper and the form share.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

use futures::channel::oneshot;
use yew::Callback;
use yew_form_stepper::harness::*;

/// Collects what a listener is told.
pub struct Log<T>(Rc<RefCell<Vec<T>>>);

impl<T: 'static> Log<T> {
    pub fn new() -> Self {
        Self(Rc::default())
    }

    pub fn push(&self, entry: T) {
        self.0.borrow_mut().push(entry);
    }

    pub fn listener(&self) -> Callback<T> {
        let log = self.clone();
        Callback::from(move |entry| log.push(entry))
    }

    pub fn take(&self) -> Vec<T> {
        self.0.take()
    }
}

impl<T> Clone for Log<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

/// Stands for a server that replies only when the test says so.
pub struct Server<Q, R>(Rc<RefCell<VecDeque<(Q, oneshot::Sender<R>)>>>);

impl<Q, R> Server<Q, R> {
    pub fn new() -> Self {
        Self(Rc::default())
    }

    pub fn ask(&self, question: Q) -> impl Future<Output = R> + use<Q, R> {
        let (sender, receiver) = oneshot::channel();
        self.0.borrow_mut().push_back((question, sender));
        async move {
            match receiver.await {
                Ok(reply) => reply,
                Err(_) => std::future::pending().await,
            }
        }
    }

    pub fn waiting(&self) -> usize {
        self.0.borrow().len()
    }

    pub async fn wait_for_questions(&self, page: &Fixture, count: usize) -> Result {
        page.wait_for("a question to the server", async || Ok(self.waiting() >= count)).await
    }

    /// Replies to the oldest question, and returns it.
    pub async fn reply(&self, page: &Fixture, reply: R) -> Result<Q> {
        self.wait_for_questions(page, 1).await?;
        let (question, sender) = self.0.borrow_mut().pop_front().unwrap();
        let _ = sender.send(reply);
        gloo::timers::future::TimeoutFuture::new(0).await;
        page.settle().await?;
        Ok(question)
    }
}

impl<Q, R> Clone for Server<Q, R> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

/// The role and name of what has focus.
pub async fn focus(page: &Fixture) -> Result<String> {
    let focused = page.focused().await?;
    Ok(format!("{} {}", focused.role().await?.unwrap_or_default(), focused.name().await?))
}

pub async fn click(page: &Fixture, role: &str, name: &str) -> Result {
    page.get(by_role(role).name(name)).await?.click().await
}

pub async fn wait_until_spoken(page: &Fixture, words: &str) -> Result {
    page.document().wait_to_get(by_selector(".yfs-announcer").text(words)).await.map(drop)
}

/// Has the browser name another operating system until it is dropped.
pub struct System;

impl System {
    pub fn pretend(name: &str) -> Self {
        let value = format!("{{ value: 'Mozilla/5.0 ({name})', configurable: true }}");
        js_sys::eval(&format!("Object.defineProperty(navigator, 'userAgent', {value})")).unwrap();
        Self
    }
}

impl Drop for System {
    fn drop(&mut self) {
        js_sys::eval("delete navigator.userAgent").unwrap();
    }
}

/// Two clicks that count as one double click, each in the panel that is open by then. The clock stands still meanwhile.
pub async fn double_click(page: &Fixture, first: &str, second: &str) -> Result {
    js_sys::eval("{ const now = Date.now(); window.realNow = Date.now; Date.now = () => now }").unwrap();
    let clicks = async {
        for (selector, detail) in [(first, 1), (second, 2)] {
            let buttons = page.get_all(by_selector(&format!(".yfs-panel:not([hidden]) {selector}"))).await?;
            buttons[0].dispatch_event_with("click", serde_json::json!({ "detail": detail })).await?;
        }
        Ok(())
    };
    let outcome = clicks.await;
    js_sys::eval("Date.now = window.realNow").unwrap();
    outcome
}
