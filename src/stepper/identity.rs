//! Element ids that a server and a browser agree on, and that two steppers on a page don't share.

use std::cell::RefCell;

use yew::AttrValue;

use crate::flow::Serial;
use crate::util::markup::{in_browser, numbered};

thread_local! {
    static CLAIMED: RefCell<Vec<u32>> = const { RefCell::new(Vec::new()) };
}

/// The start of every id in one component, which owns it. No other has the same until it is dropped.
pub(crate) struct Identity {
    base: AttrValue,
    claim: Option<u32>,
}

impl Identity {
    /// The app's own id, or else one made from a hash of the content, which a counter could not repeat on a server.
    pub fn new(own: Option<&AttrValue>, content_hash: u32) -> Self {
        if let Some(own) = own {
            return Self { base: own.clone(), claim: None };
        }
        let mut number = content_hash % 1_000_000;
        // A server renders many pages on one thread, so there the ids of others mean nothing.
        let in_browser = in_browser();
        if in_browser {
            CLAIMED.with_borrow_mut(|claimed| {
                while claimed.contains(&number) {
                    number += 1;
                }
                claimed.push(number);
            });
        }
        Self { base: numbered("yfs", "-", number as usize), claim: in_browser.then_some(number) }
    }

    /// The id of the component's root.
    pub fn base(&self) -> &AttrValue {
        &self.base
    }

    pub(super) fn header(&self, step: Serial) -> AttrValue {
        numbered(&self.base, "-header", step.number())
    }

    pub(super) fn panel(&self, step: Serial) -> AttrValue {
        numbered(&self.base, "-panel", step.number())
    }
}

impl Drop for Identity {
    fn drop(&mut self) {
        CLAIMED.with_borrow_mut(|claimed| claimed.retain(|number| Some(*number) != self.claim));
    }
}
