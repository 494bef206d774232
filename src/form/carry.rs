//! Takes answers over from an earlier definition of a form, as when its language changes.

use super::evaluate::Trigger;
use super::{FieldSpec, Store};

impl Store {
    /// Takes over every changed answer whose key and kind still exist, and what was shown about it.
    pub fn carry_over(&self, old: &Store) {
        for (index, spec) in self.schema.fields.iter().enumerate() {
            let Some(was) = old.counterpart(spec) else { continue };
            let before = old.field(was);
            // An untouched field follows its new default.
            if before.edited || old.raw(was) != old.initial[was] {
                self.set(index, spec.codec.translate(old, was, &self.env));
                let committed = if before.unsaved { before.committed.clone() } else { self.raw(index) };
                self.field_mut(index).committed = committed;
            }
            spec.codec.carry_rows(self, index, old, &before.rows);
            let mut field = self.field_mut(index);
            (field.edited, field.touched) = (before.edited, before.touched);
            field.edited_since_sent = before.edited_since_sent;
            field.server_error = before.server_error.clone().filter(|_| !spec.read_only);
            drop(field);
            self.update(index, Trigger::Refresh);
            if before.revealed {
                self.reveal(index);
            }
        }
    }

    /// Our field with the same key and kind.
    pub(super) fn counterpart(&self, spec: &FieldSpec) -> Option<usize> {
        self.schema.find(&spec.key).filter(|&ours| self.spec(ours).kind == spec.kind)
    }
}
