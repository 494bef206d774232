//! Judges again the fields that a change can reach. This is where the app's conditions and rules run.

use std::rc::Rc;

use super::field::{Causes, Standing};
use super::judge::{judge, terms_of};
use super::reader::add_new;
use super::{AnswerTree, Effect, FieldEvent, FieldId, FieldRef, GroupId, GroupRef, Reader, StepId};
use crate::flow::Validity;
use crate::form::model::StepNumber;
use crate::util::in_use::{CONDITIONS, NESTING, PREFILL, READING, TASKS};

/// One walk through the tree in the form's order. A field reads only earlier ones, so one walk is enough, but for the
/// errors that a group's rules hand back to its members.
pub(super) struct Evaluation<'a> {
    tree: &'a mut AnswerTree,
    effects: &'a mut Vec<Effect>,
    /// The fields whose value may have changed so far.
    changed: Vec<FieldId>,
    step_order: Vec<StepId>,
    /// An exit is shown, which hides every later step.
    has_exited: bool,
    members_are_due: bool,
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
    /// `gone` holds the fields that were replaced, whose readers must read again. Returns whether to walk once more.
    pub fn run(tree: &'a mut AnswerTree, effects: &'a mut Vec<Effect>, gone: Vec<FieldId>) -> bool {
        let mut this =
            Self { tree, effects, changed: gone, step_order: Vec::new(), has_exited: false, members_are_due: false };
        this.visit_group(GroupId::ROOT, Surroundings { standing: Standing::Active, changed: false });
        if this.step_order != *this.tree.step_order {
            this.tree.step_order = Rc::new(this.step_order);
            this.effects.push(Effect::StepsChanged);
        }
        this.members_are_due
    }

    fn visit_group(&mut self, group: GroupId, around: Surroundings) -> Option<Findings> {
        let mut findings = Findings::default();
        for number in self.tree.node(group)?.steps.positions() {
            let step = StepId { group, number };
            if NESTING.is_on() && group != GroupId::ROOT && number == StepNumber::default() {
                findings.add(self.visit_fields(step, around)?);
            } else {
                // A row's step answers for its own validity, and not the step that holds the row.
                findings.value_changed |= self.visit_step(step, around.standing)?.value_changed;
            }
        }
        Some(findings)
    }

    fn visit_step(&mut self, id: StepId, around: Standing) -> Option<Findings> {
        self.step_order.push(id);
        let step = self.tree.step(id)?;
        let (spec, before) = (step.spec(), step.facts().clone());
        let mut facts = before.clone();
        if facts.due {
            facts.name = step.group().path_to(&spec.id, GroupRef::serial);
        }
        if CONDITIONS.is_on() && (facts.due || self.has_changed(&facts.dependencies)) {
            let reader = Reader::before(step.group(), spec.first_field());
            facts.fails_condition = spec.when.as_ref().is_some_and(|shown| !shown(&reader.answers()));
            facts.title = spec.title.as_ref().and_then(|title| title(&reader.answers()));
            add_new(&mut facts.dependencies, reader.into_read());
        }
        facts.hidden = facts.fails_condition || around != Standing::Active || self.has_exited;
        self.has_exited |= spec.exits && !facts.hidden;
        let standing = match (facts.hidden, facts.left_out) {
            (true, _) => Standing::Hidden,
            (false, true) => Standing::Inactive,
            (false, false) => Standing::Active,
        };
        let changed = facts.due || facts.hidden != before.hidden;
        let findings = self.visit_fields(id, Surroundings { standing, changed })?;

        let step = self.tree.step(id)?;
        let is_as_prefilled = |field: FieldRef<'_>| field.answer() == field.start();
        facts.validity = findings.validity;
        facts.locked = PREFILL.is_on()
            && facts.keeps_prefill
            && facts.validity != Validity::Invalid
            && step.fields().all(is_as_prefilled);
        facts.due = false;
        if PREFILL.is_on() && facts.locked != before.locked {
            for field in step.fields_deep() {
                self.effects.push(Effect::Field(field.id(), FieldEvent::Redraw));
            }
        }
        let looks_differ = facts.hidden != before.hidden || facts.title != before.title;
        if looks_differ || facts.validity != before.validity || facts.locked != before.locked {
            self.effects.push(Effect::StepsChanged);
        }
        *self.tree.facts_mut(id)? = facts;
        Some(findings)
    }

    fn visit_fields(&mut self, step: StepId, around: Surroundings) -> Option<Findings> {
        let mut findings = Findings::default();
        for index in self.tree.step(step)?.spec().fields() {
            findings.add(self.visit_field(FieldId::new(step.group, index), around)?);
        }
        Some(findings)
    }

    fn visit_field(&mut self, id: FieldId, around: Surroundings) -> Option<Findings> {
        let state = self.tree.field(id)?.state;
        let mut causes = state.due;
        causes.dependency |= around.changed || self.has_changed(&state.dependencies);
        if !causes.any() && state.held_groups().is_empty() {
            return Some(Findings { validity: state.judgement.validity(), value_changed: false });
        }

        let (was, groups) = (state.judgement.standing, state.held_groups().to_vec());
        let standing = if causes.any() { self.settle_terms(id, around.standing, &mut causes)? } else { was };
        let mut inner = Findings::default();
        for group in groups {
            inner.add(self.visit_group(group, Surroundings { standing, changed: standing != was })?);
        }
        causes.answer |= inner.value_changed;
        let value_changed = causes.any() && self.judge_again(id, standing, causes)?;
        if value_changed {
            self.changed.push(id);
        }
        let state = self.tree.state_mut(id)?;
        state.judgement.inner = inner.validity;
        Some(Findings { validity: state.judgement.validity(), value_changed })
    }

    /// Asks a field's condition and its terms, and returns whether it takes part.
    fn settle_terms(&mut self, id: FieldId, around: Standing, causes: &mut Causes) -> Option<Standing> {
        let field = self.tree.field(id)?;
        if !CONDITIONS.is_on() {
            return Some(if field.spec().disabled { around.max(Standing::Inactive) } else { around });
        }
        let (spec, reader) = (field.spec(), Reader::for_field(field));
        let is_chosen =
            |key: &yew::AttrValue| field.group().holder().is_some_and(|it| key == it.current_answer().text());
        let is_shown = around != Standing::Hidden
            && spec.variant.as_ref().is_none_or(is_chosen)
            && spec.when.as_ref().is_none_or(|shown| shown(&reader.answers()));
        let terms = if is_shown { terms_of(field, &reader.answers()) } else { None };
        let standing = match &terms {
            _ if !is_shown => Standing::Hidden,
            Some(terms) if terms.disabled => Standing::Inactive,
            _ if spec.disabled => Standing::Inactive,
            _ => around,
        };
        let (read, shown_before) = (reader.into_read(), field.current_answer().clone());
        let state = self.tree.state_mut(id)?;
        add_new(&mut state.dependencies, read);
        if terms.is_some() && terms != state.terms {
            state.terms = terms;
            let is_other_answer = *self.tree.field(id)?.current_answer() != shown_before;
            // A control that holds what a person has just typed must be left alone.
            let must_write = is_other_answer && (causes.dependency || !causes.answer);
            causes.answer |= is_other_answer;
            let event = if must_write { FieldEvent::Overwritten } else { FieldEvent::Redraw };
            self.effects.push(Effect::Field(id, event));
        }
        Some(standing)
    }

    /// Returns whether the field's value may have changed.
    fn judge_again(&mut self, id: FieldId, standing: Standing, causes: Causes) -> Option<bool> {
        let background = &mut self.tree.state_mut(id)?.background;
        if TASKS.is_on() && causes.outdate_task() {
            background.outcome = None;
        }
        if TASKS.is_on() && causes.dependency {
            background.loaded = None;
        }

        let field = self.tree.field(id)?;
        let reader = Reader::for_field(field);
        let judged = judge(field, standing, &reader.answers());
        let read = reader.into_read();
        if NESTING.is_on() && judged.for_members != field.state.judgement.for_members {
            let members: Vec<_> = field.blamed_members().chain(judged.for_members.iter().map(|(id, _)| *id)).collect();
            for member in members {
                if let Some(state) = self.tree.state_mut(member) {
                    (state.due.refresh, self.members_are_due) = (true, true);
                }
            }
        }

        let state = self.tree.state_mut(id)?;
        let before = std::mem::replace(&mut state.judgement, judged);
        let (now, interaction) = (&state.judgement, &mut state.interaction);
        // An error that the person did not just cause by typing is news, and is shown at once.
        let is_news = state.background.outcome.is_some() || (interaction.touched && causes.dependency);
        let showed_errors = interaction.shows_errors;
        interaction.shows_errors = !now.errors.is_empty() && (showed_errors || is_news);

        let errors_differ = interaction.shows_errors != showed_errors || (showed_errors && now.errors != before.errors);
        let notes_differ = now.waiting != before.waiting || now.warning != before.warning;
        if errors_differ || notes_differ || now.standing != before.standing {
            self.effects.push(Effect::Field(id, FieldEvent::Redraw));
        }
        if TASKS.is_on() && (now.waiting != before.waiting || (now.waiting.is_some() && causes.outdate_task())) {
            self.effects.push(Effect::RestartTask(id));
        }
        add_new(&mut state.dependencies, read);
        state.due = Causes::default();
        Some(causes.answer || now.value.is_some() != before.value.is_some())
    }

    fn has_changed(&self, dependencies: &[FieldId]) -> bool {
        READING.is_on() && dependencies.iter().any(|id| self.changed.contains(id))
    }
}
