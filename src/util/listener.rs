//! Listens on an element itself. Once Yew delegates a kind of event, it walks the path of every such event in wasm.

use std::cell::RefCell;
use std::rc::Rc;

use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{Event, Node};
use yew::NodeRef;

/// A listener that follows an element from render to render. Dropping it removes the listener.
#[derive(Default)]
pub(crate) struct DirectListener(RefCell<Option<Attached>>);

struct Attached {
    node: Node,
    events: &'static [&'static str],
    capture: bool,
    closure: Closure<dyn Fn(Event)>,
}

impl DirectListener {
    /// Call this after each render. It keeps its first handler for as long as the element stays.
    pub fn follow(&self, node: &NodeRef, events: &'static [&'static str], handler: Rc<dyn Fn(Event)>) {
        self.follow_node(node.get(), events, handler);
    }

    pub fn follow_node(&self, node: Option<Node>, events: &'static [&'static str], handler: Rc<dyn Fn(Event)>) {
        self.attach(node, events, false, handler);
    }

    /// Like [`follow_node`](Self::follow_node), but hears an event before anything inside the node can stop it.
    pub fn capture(&self, node: Option<Node>, events: &'static [&'static str], handler: Rc<dyn Fn(Event)>) {
        self.attach(node, events, true, handler);
    }

    fn attach(&self, node: Option<Node>, events: &'static [&'static str], capture: bool, handler: Rc<dyn Fn(Event)>) {
        let mut attached = self.0.borrow_mut();
        if attached.as_ref().map(|attached| &attached.node) != node.as_ref() {
            *attached = node.map(|node| {
                let closure = Closure::<dyn Fn(Event)>::new(move |event| handler(event));
                for event in events {
                    let _ = node.add_event_listener_with_callback_and_bool(
                        event,
                        closure.as_ref().unchecked_ref(),
                        capture,
                    );
                }
                Attached { node, events, capture, closure }
            });
        }
    }
}

impl Drop for Attached {
    fn drop(&mut self) {
        let listener = self.closure.as_ref().unchecked_ref();
        for event in self.events {
            let _ = self.node.remove_event_listener_with_callback_and_bool(event, listener, self.capture);
        }
    }
}
