mod announcer;
mod connecting;
mod events;
mod interactivity;
mod leaks;
mod lists;
mod monitor;
mod tab_order_cases;
mod trap;
mod tree;

use std::cell::RefCell;
use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;
use yew_form_stepper::a11y::focused_element;
use yew_form_stepper::harness::{Fixture, Locate, Result};

/// Collects what a component hands out, so that a test can read it.
struct Log<T>(Rc<RefCell<Vec<T>>>);

impl<T: Clone + 'static> Log<T> {
    fn new() -> Self {
        Self(Rc::default())
    }

    fn callback(&self) -> Callback<T> {
        let entries = self.0.clone();
        Callback::from(move |entry| entries.borrow_mut().push(entry))
    }

    fn take(&self) -> Vec<T> {
        self.0.take()
    }

    fn last(&self) -> T {
        self.0.borrow().last().expect("an entry").clone()
    }
}

/// A callback that reports its argument after `verb`.
fn noting(log: &Callback<String>, verb: &'static str) -> Callback<AttrValue> {
    log.reform(move |id| format!("{verb} {id}"))
}

fn element(page: &Fixture, selector: &str) -> Element {
    page.root().query_selector(selector).unwrap().expect(selector)
}

/// The id of the element that has focus, or else its text.
fn focused() -> String {
    let name = |element: Element| element.get_attribute("id").or_else(|| element.text_content());
    focused_element().and_then(name).unwrap_or_else(|| "nothing".into())
}

async fn until_focused(page: &Fixture, name: &str) -> Result {
    page.wait_for(&format!("focus on {name}"), async || Ok(focused() == name)).await
}

/// Lets the timers that are due run, by waiting for one that is set after them.
async fn after_timers(page: &Fixture) -> Result {
    gloo::timers::future::TimeoutFuture::new(0).await;
    page.settle().await
}
