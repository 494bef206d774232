//! A style sheet that script makes. Unlike a `<style>` element, a strict Content Security Policy allows it.

use std::cell::RefCell;
use std::rc::{Rc, Weak};

use js_sys::{Array, Function, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::{CssStyleSheet, Element, Node, ResizeObserver};

/// The rules for one element, adopted by the document or the shadow root that the element is in.
///
/// `Themed` owns it, and dropping it removes the rules. A change of rules keeps the sheet's place among the others, so
/// a theme that is nested in another still comes after it.
pub(super) struct AdoptedSheet {
    element: Element,
    sheet: CssStyleSheet,
    /// The document or shadow root that has the sheet.
    root: RefCell<Option<Node>>,
    arrival: RefCell<Option<ArrivalWatch>>,
}

impl AdoptedSheet {
    pub fn new(element: Element) -> Option<Rc<Self>> {
        // A document adopts only the sheets of its own window, and the element may be in a frame.
        let window = element.owner_document()?.default_view()?;
        let class: Function = Reflect::get(&window, &"CSSStyleSheet".into()).ok()?.unchecked_into();
        let sheet = Reflect::construct(&class, &Array::new()).ok()?.unchecked_into();
        let this = Rc::new(Self { element, sheet, root: RefCell::default(), arrival: RefCell::default() });
        this.join_root();
        if !this.element.is_connected() {
            this.arrival.replace(ArrivalWatch::start(&this.element, Rc::downgrade(&this)));
        }
        Some(this)
    }

    pub fn set_rules(&self, css: &str) {
        _ = self.sheet.replace_sync(css);
    }

    /// An element that is out of the page, as under a `Suspense`, is most likely bound for the document.
    fn join_root(&self) {
        let document = || self.element.owner_document().map(Node::from);
        let root = if self.element.is_connected() { Some(self.element.get_root_node()) } else { document() };
        if *self.root.borrow() != root {
            self.leave_root();
            if let Some(root) = &root {
                set_adopted(root, &self.sheet, true);
            }
            self.root.replace(root);
        }
    }

    fn leave_root(&self) {
        if let Some(root) = self.root.take() {
            set_adopted(&root, &self.sheet, false);
        }
    }
}

impl Drop for AdoptedSheet {
    fn drop(&mut self) {
        self.leave_root();
    }
}

/// Takes the sheet out of the root's list, and if it is to be adopted puts it last.
fn set_adopted(root: &Node, sheet: &JsValue, is_adopted: bool) {
    let name = "adoptedStyleSheets".into();
    let Some(sheets) = Reflect::get(root, &name).ok().filter(JsValue::is_object) else { return };
    let kept = Array::new();
    for other in Array::from(&sheets).iter().filter(|other| other != sheet) {
        kept.push(&other);
    }
    if is_adopted {
        kept.push(sheet);
    }
    _ = Reflect::set(root, &name, &kept);
}

/// Moves the sheet to the element's root once the element is in the page. No event tells of that, but getting a size
/// does, and before the element is painted.
struct ArrivalWatch {
    observer: ResizeObserver,
    _callback: Closure<dyn FnMut()>,
}

impl ArrivalWatch {
    fn start(element: &Element, sheet: Weak<AdoptedSheet>) -> Option<Self> {
        // The stepper has a closure of this type too, so the two share their glue.
        let callback = Closure::<dyn FnMut()>::new(move || {
            if let Some(sheet) = sheet.upgrade().filter(|sheet| sheet.element.is_connected()) {
                sheet.arrival.borrow().iter().for_each(|watch| watch.observer.disconnect());
                sheet.join_root();
            }
        });
        let observer = ResizeObserver::new(callback.as_ref().unchecked_ref()).ok()?;
        observer.observe(element);
        Some(Self { observer, _callback: callback })
    }
}

impl Drop for ArrivalWatch {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}
