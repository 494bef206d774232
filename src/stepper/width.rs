//! Watches a stepper's own width.

use std::cell::Cell;
use std::rc::Rc;

use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{Element, ResizeObserver};

use super::handle::StepperHandle;
use crate::util::timeout::{self, Timeout};

struct Observer {
    observer: ResizeObserver,
    _listener: Closure<dyn FnMut()>,
}

impl Drop for Observer {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

/// Knows whether a stepper is narrow, and has it rendered again only when that changes. Dropping it ends the watch.
#[derive(Default)]
pub(super) struct WidthWatch {
    /// The last width that was not zero. A stepper that is hidden keeps its layout.
    width: Cell<Option<u32>>,
    narrow_below: Cell<u32>,
    observer: Cell<Option<Observer>>,
    redraw_soon: Cell<Option<Timeout>>,
}

impl WidthWatch {
    pub fn set_narrow_below(&self, width: u32) {
        self.narrow_below.set(width);
    }

    /// It is `false` until the stepper has been measured, so a server and a first render agree.
    pub fn is_narrow(&self) -> bool {
        self.width.get().is_some_and(|width| width < self.narrow_below.get())
    }

    /// Only the first call does anything.
    pub fn start(self: &Rc<Self>, root: &Element, handle: &StepperHandle) {
        let observer = self.observer.take().or_else(|| {
            let (watch, measured, handle) = (Rc::downgrade(self), root.clone(), handle.clone());
            let listener = Closure::<dyn FnMut()>::new(move || {
                if let Some(watch) = watch.upgrade() {
                    watch.measure(&measured, &handle);
                }
            });
            let observer = ResizeObserver::new(listener.as_ref().unchecked_ref()).ok()?;
            observer.observe(root);
            Some(Observer { observer, _listener: listener })
        });
        self.observer.set(observer);
    }

    fn measure(&self, root: &Element, handle: &StepperHandle) {
        let was_narrow = self.is_narrow();
        if let Ok(width @ 1..) = u32::try_from(root.client_width()) {
            self.width.set(Some(width));
        }
        if self.is_narrow() != was_narrow {
            // Changing size while sizes are being reported raises an error on the window.
            let handle = handle.clone();
            self.redraw_soon.set(Some(timeout::after(0, move || handle.driver().redraw())));
        }
    }
}
