//! What a person, the app and a server do to one field.

use yew::AttrValue;

use super::evaluate::Trigger;
use super::{Cue, Event, Raw, Store};

impl Store {
    /// Takes what a person entered.
    pub fn edit(&self, index: usize, raw: Raw) {
        let spec = self.spec(index);
        if self.field(index).raw == raw {
            return;
        }
        if spec.read_only || spec.disabled {
            return self.cue(index, Cue::Overwritten);
        }
        self.field_mut(index).raw = raw;
        self.update(index, Trigger::Edit);
    }

    /// Takes an answer from code.
    pub fn set(&self, index: usize, raw: Raw) {
        if self.raw(index) != raw {
            self.field_mut(index).raw = raw;
            self.update(index, Trigger::Set);
            self.cue(index, Cue::Overwritten);
        }
    }

    pub(super) fn note_change(&self, index: usize) {
        if self.field_mut(index).server_error.take().is_none() {
            self.other_answer_changed.set(true);
        }
    }

    /// Focus left a field. Returns whether that brought an error to light.
    pub fn leave(&self, index: usize) -> bool {
        let mut field = self.field_mut(index);
        field.touched |= field.edited;
        let edited = field.edited;
        drop(field);
        edited && self.reveal(index)
    }

    /// Shows a field's errors. Returns whether it has some that were not shown.
    pub fn reveal(&self, index: usize) -> bool {
        let mut field = self.field_mut(index);
        let news = !field.revealed && !field.errors.is_empty();
        field.revealed |= news;
        field.touched |= news;
        drop(field);
        if news {
            self.cue(index, Cue::Redraw);
            self.tell(Event::Shown);
        }
        news
    }

    pub fn mark_sent(&self) {
        (0..self.fields.len()).for_each(|index| self.field_mut(index).edited_since_sent = false);
    }

    pub fn is_edited_since_sent(&self) -> bool {
        (0..self.fields.len()).any(|index| self.field(index).edited_since_sent)
    }

    pub fn retry(&self, index: usize) {
        self.update(index, Trigger::Retry);
    }

    /// Shows the server's objection to the field at `path`. Returns its step, unless nobody could correct it there.
    pub fn object(&self, path: &str, message: &AttrValue, reachable: &dyn Fn(usize) -> bool) -> Option<usize> {
        let (store, index) = self.resolve(path)?;
        let step = self.schema.fields[store.top_index(index)].step;
        if !store.field(index).active || store.spec(index).read_only || !reachable(step) {
            return None;
        }
        store.field_mut(index).server_error = Some(message.clone());
        store.update(index, Trigger::Refresh);
        store.reveal(index);
        self.other_answer_changed.set(false);
        Some(step)
    }
}
