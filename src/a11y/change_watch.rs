use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{Element, MutationObserver, MutationObserverInit};

/// Calls back after any change to the elements or attributes under a root, until it is dropped.
pub(super) struct ChangeWatch {
    observer: MutationObserver,
    _callback: Closure<dyn Fn()>,
}

impl ChangeWatch {
    pub(super) fn new(root: &Element, callback: impl Fn() + 'static) -> Option<Self> {
        let callback = Closure::<dyn Fn()>::new(callback);
        let observer = MutationObserver::new(callback.as_ref().unchecked_ref()).ok()?;
        let changes = MutationObserverInit::new();
        changes.set_subtree(true);
        changes.set_child_list(true);
        changes.set_attributes(true);
        observer.observe_with_options(root, &changes).ok()?;
        Some(Self { observer, _callback: callback })
    }
}

impl Drop for ChangeWatch {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}
