//! What passes between one mounted form and its mirror.

use std::cell::Cell;
use std::rc::Rc;

use super::mirror::{Mirror, Settings};
use crate::form::state::AnswerTree;
use crate::form::view::FormObserver;
use crate::storage::{DraftError, DraftStore};

/// The store that a form's autosave sees. A send keeps it alive until the reply.
pub(super) struct Tie {
    pub mirror: Rc<Mirror>,
    /// Once the form has been unmounted, its handle may serve another record.
    is_mounted: Cell<bool>,
}

impl Tie {
    pub fn new(settings: Settings) -> Self {
        Self { mirror: Mirror::attach(settings), is_mounted: Cell::new(true) }
    }

    pub fn unmount(&self) {
        self.is_mounted.set(false);
        self.mirror.detach();
    }
}

impl DraftStore for Tie {
    fn load(&self, _: &str) -> Result<Option<String>, DraftError> {
        Ok(self.mirror.text())
    }

    fn save(&self, _: &str, draft: &str) -> Result<(), DraftError> {
        self.mirror.change(Some(draft.to_owned()));
        Ok(())
    }

    fn remove(&self, _: &str) -> Result<(), DraftError> {
        self.mirror.change(None);
        Ok(())
    }
}

/// It hears after the autosave, which has removed the copy by then.
impl FormObserver for Tie {
    fn send_began(&self) {}

    fn send_ended(&self, sent: Option<&AnswerTree>) {
        if sent.is_some() {
            self.mirror.end_draft();
        }
    }

    fn was_reset(&self) {
        if self.is_mounted.get() {
            self.mirror.end_draft();
        }
    }
}
