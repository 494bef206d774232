//! Whether a test has asked not to wait for rendering.

use std::{cell::Cell, rc::Rc};

/// Counts the `without_settling` scopes that are open. Its clones share the count.
#[derive(Clone, Default)]
pub(super) struct Pauses(Rc<Cell<usize>>);

impl Pauses {
    pub fn begin(&self) -> SettlingPause {
        self.0.set(self.0.get() + 1);
        SettlingPause(self.0.clone())
    }

    pub fn any(&self) -> bool {
        self.0.get() > 0
    }
}

/// Until this is dropped, a connection and its clones do not wait for Yew to render.
pub(super) struct SettlingPause(Rc<Cell<usize>>);

impl Drop for SettlingPause {
    fn drop(&mut self) {
        self.0.set(self.0.get() - 1);
    }
}
