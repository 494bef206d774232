//! Judges again the fields that a change can reach. This is where the app's conditions and rules run.

use super::field::{Causes, Judgement, Standing};
use super::judge::judge;
use super::reader::add_new;
use super::tree::StepFacts;
use super::{AnswerTree, Effect, FieldEvent, FieldId, FieldRef, GroupId, Reader};
use crate::flow::Validity;
use crate::form::model::StepNumber;

/// One walk through the tree in the form's order. A field reads only earlier ones, so one walk is enough.
pub(super) struct Evaluation<'a> {
    tree: &'a mut AnswerTree,
    effects: &'a mut Vec<Effect>,
    /// The fields whose value may have changed so far.
    changed: Vec<FieldId>,
}

/// What a step or a holder hands down to the fields in it.
#[derive(Clone, Copy)]
struct Surroundings {
    standing: Standing,
    changed: bool,
}

/// What the fields of a step or a holder hand back up.
#[derive(Clone, Copy, Default)]
struct Findings {
    validity: Validity,
    value_changed: bool,
}

impl Findings {
    fn add(&mut self, other: Self) {
        self.validity = self.validity.max(other.validity);
        self.value_changed |= other.value_changed;
    }
}

impl<'a> Evaluation<'a> {
    pub fn run(tree: &'a mut AnswerTree, effects: &'a mut Vec<Effect>) {
        let steps = tree.step_numbers();
        let mut evaluation = Self { tree, effects, changed: Vec::new() };
        steps.for_each(|step| evaluation.visit_step(step));
    }

    fn visit_step(&mut self, step: StepNumber) {
        let schema = self.tree.schema().clone();
        let (spec, mut state) = (&schema.steps()[step], std::mem::take(&mut self.tree.steps[step]));
        let StepFacts { hidden: was_hidden, locked: was_locked, validity: validity_before, .. } = state;
        if let Some(shown) = spec.when.as_ref().filter(|_| state.due || self.has_changed(&state.dependencies)) {
            let reader = Reader::before(self.tree.root(), spec.first_field());
            state.hidden = !shown(&reader.answers());
            add_new(&mut state.dependencies, reader.into_read());
        }
        let standing = match (state.hidden, state.left_out) {
            (true, _) => Standing::Hidden,
            (false, true) => Standing::Inactive,
            (false, false) => Standing::Active,
        };
        let surroundings = Surroundings { standing, changed: state.due || state.hidden != was_hidden };
        let mut findings = Findings::default();
        for index in spec.fields() {
            findings.add(self.visit_field(FieldId::new(GroupId::ROOT, index), surroundings));
        }

        let is_as_prefilled = |field: FieldRef<'_>| field.answer() == self.tree.start()[field.id().index()];
        state.validity = findings.validity;
        state.locked = state.keeps_prefill
            && state.validity != Validity::Invalid
            && self.tree.step_fields(step).all(is_as_prefilled);
        state.due = false;
        if state.locked != was_locked {
            for field in self.tree.step_fields_deep(step) {
                self.effects.push(Effect::Field(field.id(), FieldEvent::Redraw));
            }
        }
        if state.hidden != was_hidden || state.validity != validity_before || state.locked != was_locked {
            self.effects.push(Effect::StepsChanged);
        }
        self.tree.steps[step] = state;
    }

    fn visit_field(&mut self, id: FieldId, around: Surroundings) -> Findings {
        let Some(field) = self.tree.field(id) else { return Findings::default() };
        let mut causes = field.state.due;
        causes.dependency |= around.changed || self.has_changed(field.dependencies());
        let before = &field.state.judgement;
        if !causes.any() && field.state.groups.is_empty() {
            return Findings { validity: before.validity(), value_changed: false };
        }

        let (was, groups) = (before.standing, field.state.groups.clone());
        let standing = if causes.any() { self.standing_of(id, around.standing) } else { was };
        let mut inner = Findings::default();
        for group in groups {
            let fields = self.tree.group(group).map(|group| group.schema().fields().positions());
            for index in fields.into_iter().flatten() {
                inner.add(
                    self.visit_field(FieldId::new(group, index), Surroundings { standing, changed: standing != was }),
                );
            }
        }
        causes.answer |= inner.value_changed;
        let value_changed = causes.any() && self.judge_again(id, standing, causes) == Some(true);
        if value_changed {
            self.changed.push(id);
        }
        let Some(state) = self.tree.state_mut(id) else { return Findings::default() };
        state.judgement.inner = inner.validity;
        Findings { validity: state.judgement.validity(), value_changed }
    }

    fn standing_of(&mut self, id: FieldId, around: Standing) -> Standing {
        let Some(field) = self.tree.field(id).filter(|_| around != Standing::Hidden) else { return Standing::Hidden };
        let (spec, reader) = (field.spec(), Reader::for_field(field));
        let own = match &spec.when {
            Some(shown) if !shown(&reader.answers()) => Standing::Hidden,
            _ if spec.disabled => Standing::Inactive,
            _ => Standing::Active,
        };
        let read = reader.into_read();
        if let Some(state) = self.tree.state_mut(id) {
            add_new(&mut state.dependencies, read);
        }
        own.max(around)
    }

    /// Returns whether the field's value may have changed.
    fn judge_again(&mut self, id: FieldId, standing: Standing, causes: Causes) -> Option<bool> {
        let background = &mut self.tree.state_mut(id)?.background;
        if causes.outdate_task() {
            background.outcome = None;
        }
        if causes.dependency {
            background.loaded = None;
        }

        let field = self.tree.field(id)?;
        let reader = Reader::for_field(field);
        let judged = judge(field, standing, &reader.answers());
        let read = reader.into_read();

        let state = self.tree.state_mut(id)?;
        let before = std::mem::replace(&mut state.judgement, judged);
        let (now, interaction) = (&state.judgement, &mut state.interaction);
        // An error that the person did not just cause by typing is news, and is shown at once.
        let is_news = state.background.outcome.is_some() || (interaction.touched && causes.dependency);
        let showed_errors = interaction.shows_errors;
        interaction.shows_errors = !now.errors.is_empty() && (showed_errors || is_news);

        let errors_differ = interaction.shows_errors != showed_errors || (showed_errors && now.errors != before.errors);
        let is_hidden = |judgement: &Judgement| judgement.standing == Standing::Hidden;
        if errors_differ || is_hidden(now) != is_hidden(&before) || now.waiting != before.waiting {
            self.effects.push(Effect::Field(id, FieldEvent::Redraw));
        }
        if now.waiting != before.waiting || (now.waiting.is_some() && causes.outdate_task()) {
            self.effects.push(Effect::RestartTask(id));
        }
        add_new(&mut state.dependencies, read);
        state.due = Causes::default();
        Some(causes.answer || now.value.is_some() != before.value.is_some())
    }

    fn has_changed(&self, dependencies: &[FieldId]) -> bool {
        dependencies.iter().any(|id| self.changed.contains(id))
    }
}
