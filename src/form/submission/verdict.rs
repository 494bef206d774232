//! Judges a submission with the engine that judges the page.

use std::collections::HashMap;
use std::rc::Rc;

use yew::AttrValue;

use super::Submission;
use super::intake::{Intake, Slot, Start, borrowed, slots};
use crate::flow::Validity;
use crate::form::evaluate::Trigger;
use crate::form::{Env, FormErrors, Raw, Schema, Store};
use crate::strings::Phrase;

impl Submission {
    /// The store of the submitted answers, if all are valid. `start` is what the form would show at first.
    pub(crate) async fn judge(&self, schema: &Rc<Schema>, env: Env, start: &[Raw]) -> Result<Rc<Store>, FormErrors> {
        let most = env.limits.payload_bytes;
        let refusal = |phrase| FormErrors::new().form(env.strings.fill(phrase, &[&most.to_string()]).as_str());
        if self.size() > most {
            return Err(refusal(Phrase::SubmissionTooLarge));
        }
        let entries = self.entries().ok_or_else(|| refusal(Phrase::SubmissionUnreadable))?;
        let slots = slots(schema, borrowed(&entries));
        let mut intake = Intake::new(&env);
        let answers = intake.answers(schema, &slots, Start { own: start, rows: &[] }, "");

        let store = Store::new(schema.clone(), Rc::new(env.clone()), answers);
        for (step, spec) in schema.steps.iter().enumerate() {
            if spec.optional && !slots[spec.fields.clone()].iter().any(Slot::is_answered) {
                store.skip_step(step, true);
            }
        }
        store.run_jobs().await;

        let errors = store.add_errors(FormErrors::new(), &intake.faults, "");
        if !errors.is_empty() {
            Err(errors)
        } else if (0..schema.steps.len()).any(|step| store.step_validity(step) != Validity::Valid) {
            Err(refusal(Phrase::CheckFailed))
        } else {
            Ok(store)
        }
    }
}

impl Store {
    /// Runs every load and check to its end. A field reads only earlier ones, so one pass in order is enough.
    async fn run_jobs(&self) {
        for index in 0..self.fields.len() {
            let rows = self.rows(index);
            if !rows.is_empty() && self.fields[index].borrow().active {
                // While it is stale, the group is not read again for each row that settles.
                self.stale[self.node(index)].set(true);
                for row in rows {
                    Box::pin(row.run_jobs()).await;
                }
                self.update(index, Trigger::Edit);
            }
            while let Some(work) = self.begin_job(index) {
                self.end_job(index, work.await);
            }
        }
    }

    fn add_errors(&self, mut errors: FormErrors, faults: &HashMap<String, AttrValue>, prefix: &str) -> FormErrors {
        for (index, spec) in self.schema.fields.iter().enumerate() {
            let field = self.fields[index].borrow();
            if !field.active {
                continue;
            }
            let path = format!("{prefix}{}", spec.key);
            for (position, row) in field.rows.iter().enumerate() {
                errors = row.add_errors(errors, faults, &format!("{path}.{position}."));
            }
            // The twin of an answer that can't be read fails for the same cause, which is told once.
            let echoes = spec.is_twin && self.raw(index) == self.raw(index - 1);
            let own = if echoes { &[] } else { field.errors.as_slice() };
            for message in faults.get(&path).map_or(own, std::slice::from_ref) {
                errors = errors.field(&path, message.as_str());
            }
        }
        errors
    }
}
