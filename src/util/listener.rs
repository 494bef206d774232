//! Listens on an element itself. Once Yew delegates a kind of event, it walks the path of every such event in wasm.

use std::cell::RefCell;
use std::rc::Rc;

use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{Event, Node};
use yew::NodeRef;

#[derive(Default)]
pub(crate) struct DirectListener(RefCell<Option<Attached>>);

struct Attached {
    node: Node,
    events: &'static [&'static str],
    closure: Closure<dyn Fn(Event)>,
}

impl DirectListener {
    /// Call this after each render. It keeps its first handler for as long as the element stays.
    pub fn follow(&self, node: &NodeRef, events: &'static [&'static str], handler: Rc<dyn Fn(Event)>) {
        self.follow_node(node.get(), events, handler);
    }

    #[inline(never)]
    pub fn follow_node(&self, node: Option<Node>, events: &'static [&'static str], handler: Rc<dyn Fn(Event)>) {
        let mut attached = self.0.borrow_mut();
        if attached.as_ref().map(|attached| &attached.node) != node.as_ref() {
            *attached = node.map(|node| {
                let closure = Closure::<dyn Fn(Event)>::new(move |event| handler(event));
                for event in events {
                    let _ = node.add_event_listener_with_callback(event, closure.as_ref().unchecked_ref());
                }
                Attached { node, events, closure }
            });
        }
    }
}

impl Drop for Attached {
    fn drop(&mut self) {
        for event in self.events {
            let _ = self.node.remove_event_listener_with_callback(event, self.closure.as_ref().unchecked_ref());
        }
    }
}
