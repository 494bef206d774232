//! Takes answers over from an earlier definition of a form, as when its language changes.

use super::{Env, FieldKind, Raw, Schema, Store};

impl Store {
    /// Takes over every changed answer whose key and kind still exist, and what was shown about it.
    pub fn carry_over(&self, old: &Store) {
        for (index, spec) in self.schema.fields.iter().enumerate() {
            let Some(was) = old.counterpart(&self.schema, index) else { continue };
            let before = old.fields[was].borrow();
            // An untouched field follows its new default.
            if before.edited || old.raw(was) != old.initial[was] {
                self.set(index, old.translate(was, &self.schema, index, &self.env));
                let committed = if before.unsaved { before.committed.clone() } else { self.raw(index) };
                self.fields[index].borrow_mut().committed = committed;
            }
            let mut field = self.fields[index].borrow_mut();
            (field.edited, field.touched) = (before.edited, before.touched);
            field.server_error = before.server_error.clone().filter(|_| !spec.read_only);
            drop(field);
            self.update(index, super::evaluate::Trigger::Refresh);
            if before.revealed {
                self.reveal(index);
            }
        }
    }

    fn counterpart(&self, schema: &Schema, index: usize) -> Option<usize> {
        let spec = &schema.fields[index];
        self.schema.find(&spec.key).filter(|&ours| self.schema.fields[ours].kind == spec.kind)
    }

    /// Our answer at `ours`, as it is written for the field at `index` of `schema`.
    fn translate(&self, ours: usize, schema: &Schema, index: usize, env: &Env) -> Raw {
        let spec = &schema.fields[index];
        if let Some(row_schema) = &spec.row {
            let translate_row = |row: &std::rc::Rc<Store>| {
                let mut answers = row_schema.starting_answers(None, env);
                for (index, answer) in answers.iter_mut().enumerate() {
                    if let Some(ours) = row.counterpart(row_schema, index) {
                        *answer = row.translate(ours, row_schema, index, env);
                    }
                }
                answers
            };
            return Raw::Rows(self.rows(ours).iter().map(translate_row).collect());
        }
        let raw = self.raw(ours);
        // `1,234` is another number in another locale.
        if env.locale != self.env.locale && matches!(spec.kind, FieldKind::Number | FieldKind::TypedDate) {
            let reading = super::codec::Reading {
                spec: &self.schema.fields[ours],
                raw: &raw,
                env: &self.env,
                loaded: None,
                rows: &[],
            };
            let value = reading.spec.codec.read(&reading).ok().flatten();
            return value.and_then(|value| spec.codec.write(&*value, env)).unwrap_or(raw);
        }
        raw
    }
}
