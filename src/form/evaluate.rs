//! Works out values and verdicts, for only those fields that a change can reach.

use yew::AttrValue;

use super::codec::Reading;
use super::limits::char_count;
use super::{Answers, Cue, Event, Outcome, Probe, Raw, Store, Value};
use crate::flow::Validity;
use crate::strings::Phrase;

/// Why a field is evaluated.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Trigger {
    Start,
    /// A person changed its answer.
    Edit,
    /// Code changed its answer.
    Set,
    /// Something that it read changed.
    Dependency,
    /// Its job is to run again.
    Retry,
    /// Its job, its rows or the server have something new to say.
    Refresh,
}

#[derive(Default)]
struct Verdict {
    value: Option<Value>,
    errors: Vec<AttrValue>,
    waiting: bool,
    of_rows: Validity,
}

impl Store {
    pub(super) fn node(&self, index: usize) -> usize {
        index + self.spec(index).step + 1
    }

    pub(super) fn answers_for(&self, index: usize) -> Answers<'_> {
        Answers { store: self, reader: Some(self.node(index)), horizon: index }
    }

    pub(super) fn update(&self, index: usize, trigger: Trigger) {
        let changed = matches!(trigger, Trigger::Edit | Trigger::Set);
        if changed {
            self.note_change(index);
        }
        let node = self.node(index);
        self.stale[node].set(true);
        self.sweep(node, node + 1, trigger);
        if changed {
            self.cue(index, Cue::Changed);
            self.tell(Event::Answer);
        }
    }

    /// Evaluates the stale nodes from `first` on. Nodes read only earlier ones, so one pass in order is enough.
    pub(super) fn sweep(&self, first: usize, mut end: usize, trigger: Trigger) {
        let mut steps_changed = false;
        for (step, spec) in self.schema.steps.iter().enumerate() {
            let step_node = spec.fields.start + step;
            let mut node = step_node.max(first);
            while node < end && node <= spec.fields.end + step {
                if self.stale[node].get() {
                    let trigger =
                        if node == first || trigger == Trigger::Start { trigger } else { Trigger::Dependency };
                    let mut mark = |node: usize| {
                        self.stale[node].set(true);
                        end = end.max(node + 1);
                    };
                    steps_changed |= if node == step_node {
                        self.evaluate_step(step, &mut mark)
                    } else {
                        self.evaluate_field(node - step - 1, trigger, &mut mark)
                    };
                    self.stale[node].set(false);
                }
                node += 1;
            }
        }
        if steps_changed && trigger != Trigger::Start {
            self.tell(Event::Steps);
        }
    }

    fn evaluate_step(&self, step: usize, mark: &mut dyn FnMut(usize)) -> bool {
        let spec = &self.schema.steps[step];
        let answers = Answers { store: self, reader: Some(spec.fields.start + step), horizon: spec.fields.start };
        let hidden = spec.when.as_ref().is_some_and(|shown| !shown(&answers));
        let changed = self.step(step).hidden.replace(hidden) != hidden;
        if changed {
            spec.fields.clone().for_each(|index| mark(self.node(index)));
        }
        changed
    }

    /// Returns whether the field's step changed with it.
    fn evaluate_field(&self, index: usize, trigger: Trigger, mark: &mut dyn FnMut(usize)) -> bool {
        let spec = self.spec(index);
        let step = self.step(spec.step);
        let step_before = (self.step_validity(spec.step), self.step_is_unsaved(spec.step));
        let answers = self.answers_for(index);
        let hidden = step.hidden.get() || spec.when.as_ref().is_some_and(|shown| !shown(&answers));
        let active = !hidden && !spec.disabled && !step.skipped.get();

        if trigger != Trigger::Refresh {
            let mut field = self.field_mut(index);
            (field.outcome, field.task) = (None, None);
            if trigger == Trigger::Dependency {
                field.loaded = None;
            }
        }
        spec.codec.tend_rows(
            self,
            index,
            matches!(trigger, Trigger::Start | Trigger::Set),
            trigger == Trigger::Dependency,
        );
        let raw = self.raw(index);
        let verdict = if active { self.judge(index, &raw, &answers) } else { Verdict::default() };

        let mut guard = self.field_mut(index);
        let field = &mut *guard;
        let validity = match (verdict.errors.is_empty(), verdict.waiting) {
            (false, _) => Validity::Invalid,
            (true, true) => verdict.of_rows.max(Validity::Pending),
            (true, false) => verdict.of_rows,
        };
        step.tally[field.validity as usize].update(|count| count - 1);
        step.tally[validity as usize].update(|count| count + 1);
        let unsaved = raw != field.committed;
        step.unsaved.update(|count| count + usize::from(unsaved) - usize::from(field.unsaved));

        let answer_changed = matches!(trigger, Trigger::Edit | Trigger::Set);
        if answer_changed || field.value.is_some() != verdict.value.is_some() {
            field.readers.iter().copied().for_each(mark);
        }
        // An error that the person did not just cause by typing is news, and is shown at once.
        let news = field.outcome.is_some() || (field.touched && trigger == Trigger::Dependency);
        let revealed = !verdict.errors.is_empty() && (field.revealed || news);
        let redraw = (hidden, verdict.waiting, revealed) != (field.hidden, field.waiting, field.revealed)
            || (revealed && verdict.errors != field.errors);
        field.edited |= trigger == Trigger::Edit;
        field.edited_since_sent |= trigger == Trigger::Edit;
        (field.hidden, field.active, field.validity, field.unsaved) = (hidden, active, validity, unsaved);
        (field.value, field.errors, field.waiting, field.revealed) =
            (verdict.value, verdict.errors, verdict.waiting, revealed);
        drop(guard);

        self.start_job(index);
        if redraw {
            self.cue(index, Cue::Redraw);
        }
        step_before != (self.step_validity(spec.step), self.step_is_unsaved(spec.step))
    }

    fn judge(&self, index: usize, raw: &Raw, answers: &Answers<'_>) -> Verdict {
        let spec = self.spec(index);
        let strings = &self.env.strings;
        let field = self.field(index);
        let (loaded, outcome, rows) = (field.loaded.clone(), field.outcome.clone(), field.rows.clone());
        let mut verdict = Verdict::default();
        verdict.errors.extend(field.server_error.clone());
        drop(field);

        if spec.load.is_some() && loaded.is_none() {
            verdict.waiting = outcome.is_none();
            verdict.errors.extend(outcome.map(|_| strings.get(Phrase::LoadFailed)));
            return verdict;
        }
        verdict.of_rows = rows.iter().map(|row| row.step_validity(0)).max().unwrap_or_default();
        match self.read(&Reading { spec, raw, env: &self.env, loaded: loaded.as_deref(), rows: &rows }) {
            Ok(value) => verdict.value = value,
            Err(message) => {
                verdict.errors.push(message);
                return verdict;
            }
        }

        let probe = Probe { value: verdict.value.as_deref(), blank: raw.is_blank(), answers };
        for rule in &spec.rules {
            if (spec.all_errors || verdict.errors.is_empty()) && !(rule.passes)(&probe) {
                verdict.errors.push(rule.message.clone());
            }
        }
        if spec.check.is_some() && verdict.errors.is_empty() && verdict.value.is_some() {
            match outcome {
                None => verdict.waiting = true,
                Some(Outcome::Refused(message)) => verdict.errors.push(message),
                Some(Outcome::Failed) => verdict.errors.push(strings.get(Phrase::CheckFailed)),
                Some(Outcome::Passed | Outcome::Loaded(_)) => {}
            }
        }
        verdict
    }

    fn read(&self, reading: &Reading<'_>) -> Result<Option<Value>, AttrValue> {
        let most = self.env.limits.answer_chars;
        let text = reading.raw.text();
        if text.len() > most && char_count(text) > most {
            return Err(self.env.strings.fill(Phrase::TooLong, &[&most.to_string()]));
        }
        reading.spec.codec.read(reading)
    }
}
