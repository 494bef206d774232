//! Undo and redo for a masked text box. A browser forgets its own history whenever a script sets the text.

use super::editing::{Edit, Snapshot};

/// How many steps can be undone.
const DEPTH: usize = 100;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Travel {
    Undo,
    Redo,
}

#[derive(Default)]
pub(super) struct History {
    past: Vec<Snapshot>,
    present: Snapshot,
    future: Vec<Snapshot>,
    /// The last edit, for as long as another like it would join its step.
    run: Option<Edit>,
}

impl History {
    pub fn present(&self) -> &Snapshot {
        &self.present
    }

    /// Takes note of the text box before an edit. If code has changed its text, there is nothing to go back to.
    pub fn observe(&mut self, seen: Snapshot) {
        if seen.text != self.present.text {
            *self = Self::default();
        } else if seen != self.present {
            self.run = None;
        }
        self.present = seen;
    }

    /// A run of one key at one place is one step.
    pub fn record(&mut self, after: Snapshot, edit: Edit) {
        let before = std::mem::replace(&mut self.present, after);
        if before.text == self.present.text {
            return;
        }
        if self.run != Some(edit) {
            if self.past.len() == DEPTH {
                self.past.remove(0);
            }
            self.past.push(before);
        }
        self.run = matches!(edit, Edit::Type | Edit::Backspace | Edit::Delete).then_some(edit);
        self.future.clear();
    }

    /// Moves one step, if there is one.
    pub fn travel(&mut self, travel: Travel) {
        let (from, to) = match travel {
            Travel::Undo => (&mut self.past, &mut self.future),
            Travel::Redo => (&mut self.future, &mut self.past),
        };
        if let Some(snapshot) = from.pop() {
            to.push(std::mem::replace(&mut self.present, snapshot));
        }
        self.run = None;
    }
}
