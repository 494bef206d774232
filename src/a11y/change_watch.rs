use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{Element, MutationObserver, MutationObserverInit};

/// Calls back after changes in the page, until it is dropped.
pub(crate) struct ChangeWatch {
    observer: MutationObserver,
    _callback: Closure<dyn Fn()>,
}

impl ChangeWatch {
    /// Watches the elements and attributes under a root.
    pub(super) fn new(root: &Element, callback: impl Fn() + 'static) -> Option<Self> {
        let changes = MutationObserverInit::new();
        changes.set_subtree(true);
        changes.set_child_list(true);
        changes.set_attributes(true);
        Self::observe(root, &changes, callback)
    }

    /// Watches one attribute of one element.
    pub(crate) fn of_attribute(element: &Element, name: &str, callback: impl Fn() + 'static) -> Option<Self> {
        let changes = MutationObserverInit::new();
        changes.set_attribute_filter(&js_sys::Array::of1(&name.into()));
        Self::observe(element, &changes, callback)
    }

    fn observe(element: &Element, changes: &MutationObserverInit, callback: impl Fn() + 'static) -> Option<Self> {
        let callback = Closure::<dyn Fn()>::new(callback);
        let observer = MutationObserver::new(callback.as_ref().unchecked_ref()).ok()?;
        observer.observe_with_options(element, changes).ok()?;
        Some(Self { observer, _callback: callback })
    }
}

impl Drop for ChangeWatch {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}
