//! What is asked of, and done to, all the fields of a step.

use super::evaluate::Trigger;
use super::{Cue, Event, Raw, Store};
use crate::flow::Validity;

impl Store {
    pub fn step_is_hidden(&self, step: usize) -> bool {
        self.step(step).hidden.get()
    }

    pub fn step_is_unsaved(&self, step: usize) -> bool {
        self.reports_unsaved.get() && self.step(step).unsaved.get() > 0
    }

    pub fn step_validity(&self, step: usize) -> Validity {
        let has = |validity: &Validity| self.step(step).tally[*validity as usize].get() > 0;
        [Validity::Invalid, Validity::Pending].into_iter().find(has).unwrap_or_default()
    }

    /// Calls `visit` with each field of a step, those in rows included, in the order in which they are shown.
    pub fn walk(&self, step: usize, visit: &mut dyn FnMut(&Store, usize)) {
        for index in self.fields_of(step) {
            if self.field(index).active {
                for row in self.rows(index) {
                    row.walk(0, visit);
                }
            }
            visit(self, index);
        }
    }

    /// Gets a step ready to be judged: takes unreported values, and gives failed jobs and old verdicts another try.
    pub fn prepare_step(&self, step: usize) {
        self.walk(step, &mut |store, index| store.cue(index, Cue::Collect));
        let retry_server = self.other_answer_changed.get();
        self.walk(step, &mut |store, index| {
            let mut field = store.field_mut(index);
            let again = field.has_failed_job() || (retry_server && field.server_error.take().is_some());
            drop(field);
            if again {
                store.retry(index);
            }
        });
    }

    /// Leaves an optional step's answers out, or takes them in again.
    pub fn skip_step(&self, step: usize, skipped: bool) {
        if self.step(step).skipped.replace(skipped) != skipped {
            let fields = &self.schema.steps[step].fields;
            let nodes = fields.start + step + 1..fields.end + step + 1;
            nodes.clone().for_each(|node| self.stale[node].set(true));
            self.sweep(nodes.start, nodes.end, Trigger::Dependency);
            self.tell(Event::Shown);
        }
    }

    /// Makes a step's answers the ones that discarding returns to.
    pub fn commit_step(&self, step: usize) {
        if self.step(step).unsaved.replace(0) > 0 {
            for index in self.fields_of(step) {
                let raw = self.raw(index);
                let mut field = self.field_mut(index);
                (field.committed, field.unsaved) = (raw, false);
            }
            if self.reports_unsaved.get() {
                self.tell(Event::Steps);
            }
        }
    }

    pub fn discard_step(&self, step: usize) {
        for index in self.fields_of(step) {
            let committed = self.field(index).committed.clone();
            self.restore(index, committed);
        }
    }

    /// Returns every field to how it started.
    pub fn reset(&self) {
        for (step, spec) in self.schema.steps.iter().enumerate() {
            self.skip_step(step, spec.disabled);
            spec.fields.clone().for_each(|index| self.restore(index, self.initial[index].clone()));
            self.commit_step(step);
        }
    }

    /// Puts an answer back as though nobody had touched the field.
    fn restore(&self, index: usize, raw: Raw) {
        let mut field = self.field_mut(index);
        (field.edited, field.touched, field.revealed, field.server_error) = (false, false, false, None);
        field.raw = raw;
        drop(field);
        self.update(index, Trigger::Set);
        self.cue(index, Cue::Overwritten);
    }
}
