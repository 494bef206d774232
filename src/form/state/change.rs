//! What a person, the app and a server do to the answers.

use std::any::Any;

use yew::AttrValue;

use super::evaluate::Evaluation;
use super::field::{FieldState, Interaction};
use super::reader::add_new;
use super::{AnswerTree, Effect, FieldEvent, FieldId, FieldRef, GroupId, GroupRef, Place, Reader, StepId, StepRef};
use crate::flow::{StepState, StepStatus};
use crate::form::model::{AnswerError, Conventions, GroupAnswers, RawAnswer, RowIdentity};
use crate::form::schema::{Blueprint, Nesting, Outcome, Work};
use crate::util::in_use::SERVED;

/// The only way to alter an [`AnswerTree`]. It takes the tree, and [`finish`](Self::finish) gives back the new one,
/// judged, with a list of what follows from it.
///
/// Between the two, answers are recorded and not judged, so many changes cost one evaluation. A method that is given
/// a field whose row has gone does nothing.
pub(crate) struct Change {
    pub(super) tree: AnswerTree,
    effects: Vec<Effect>,
    needs_evaluation: bool,
    /// The fields that have gone, with their groups, since the last evaluation.
    gone: Vec<FieldId>,
}

impl Change {
    pub fn of(tree: AnswerTree) -> Self {
        Self { tree, effects: Vec::new(), needs_evaluation: false, gone: Vec::new() }
    }

    /// The change that makes a form's first tree.
    pub fn first(blueprint: &Blueprint, conventions: Conventions, place: Place) -> Self {
        Self { needs_evaluation: true, ..Self::of(AnswerTree::unjudged(blueprint, conventions, place)) }
    }

    pub fn finish(mut self) -> (AnswerTree, Vec<Effect>) {
        self.evaluate();
        (self.tree, self.effects)
    }

    /// The tree with all that was recorded so far judged.
    pub fn judged(&mut self) -> &AnswerTree {
        self.evaluate();
        &self.tree
    }

    /// The tree with the answers so far, whose values and errors may be out of date.
    pub fn recorded(&self) -> &AnswerTree {
        &self.tree
    }

    /// Takes what a person entered.
    pub fn enter(&mut self, id: FieldId, answer: &RawAnswer) {
        let Some(field) = self.tree.field(id).filter(|field| field.current_answer() != answer) else { return };
        if field.is_read_only() || field.is_disabled() {
            return self.tell(id, FieldEvent::Overwritten);
        }
        self.note_change(id, true);
        self.tree.put(id, answer);
    }

    /// Takes an answer from code.
    pub fn set(&mut self, id: FieldId, answer: &RawAnswer) {
        if self.tree.field(id).is_some_and(|field| field.answer() != *answer) {
            self.overwrite(id, answer);
        }
    }

    /// Takes what an upload has added to an answer. That is no edit, so a move that waits for the field goes on.
    pub fn amend(&mut self, id: FieldId, answer: &RawAnswer) {
        let earlier = std::mem::take(&mut self.effects);
        self.set(id, answer);
        self.effects.retain(|effect| *effect != Effect::AnswerChanged);
        self.effects.splice(..0, earlier);
        self.effects.push(Effect::ShownChanged);
    }

    /// Gives the field at `path` a value of its own type, or empties it.
    pub fn set_value(&mut self, path: &str, value: Option<&dyn Any>) -> Result<(), AnswerError> {
        let (id, answer) = written(&self.tree, path, value)?;
        self.set(id, &answer);
        Ok(())
    }

    /// Empties a field, even if only a server has its answer.
    pub fn clear(&mut self, id: FieldId) {
        if self.tree.field(id).is_some_and(|field| !field.is_read_only() && !field.is_disabled()) {
            self.overwrite(id, &RawAnswer::BLANK);
        }
    }

    /// Focus left a field, which shows its errors if the person had changed it.
    pub fn leave(&mut self, id: FieldId) {
        let Some(state) = self.tree.state_mut(id) else { return };
        if !std::mem::replace(&mut state.interaction.was_left, true) {
            self.effects.push(Effect::ShownChanged);
        }
        if state.interaction.edited {
            state.interaction.touched = true;
            self.reveal(id);
        }
    }

    /// Shows a field's errors, if it has any.
    pub fn reveal(&mut self, id: FieldId) {
        let is_news = |field: FieldRef<'_>| field.shown_errors().len() != field.errors().len();
        if self.judged().field(id).is_some_and(is_news)
            && let Some(state) = self.tree.state_mut(id)
        {
            (state.interaction.shows_errors, state.interaction.touched) = (true, true);
            self.tell(id, FieldEvent::Redraw);
            self.effects.push(Effect::ShownChanged);
        }
    }

    /// Shows a server's error on a field, until its answer changes.
    pub fn set_server_error(&mut self, id: FieldId, message: &AttrValue) {
        self.tree.server_errors_in_doubt = false;
        if self.tree.field(id).is_some_and(|field| field.state.interaction.server_error.as_ref() != Some(message))
            && let Some(state) = self.mark_due(id)
        {
            state.due.refresh = true;
            state.interaction.server_error = Some(message.clone());
            self.effects.push(Effect::ShownChanged);
        }
    }

    /// Has a field's check or load run again.
    pub fn retry(&mut self, id: FieldId) {
        if let Some(state) = self.mark_due(id) {
            state.due.retry = true;
        }
    }

    /// Begins the check or load that a field is waiting for.
    pub fn begin_task(&mut self, id: FieldId) -> Option<Work> {
        let field = self.judged().field(id)?;
        let reader = Reader::for_field(field);
        let work = field.awaited_task()?.begin(field.value().map(|value| &**value), &reader.answers());
        let read = reader.into_read();
        add_new(&mut self.tree.state_mut(id)?.dependencies, read);
        Some(work)
    }

    pub fn end_task(&mut self, id: FieldId, outcome: Outcome) {
        let Some(state) = self.mark_due(id) else { return };
        state.due.refresh = true;
        match outcome {
            Outcome::Loaded(loaded) => state.background.loaded = Some(loaded),
            outcome => state.background.outcome = Some(outcome),
        }
        self.tell(id, FieldEvent::TaskEnded);
        self.effects.push(Effect::RestartTask(id));
        self.effects.push(Effect::ShownChanged);
    }

    /// Adds a row with the defaults, unless its group is full or read-only.
    pub fn add_row(&mut self, holder: FieldId) -> Option<GroupId> {
        let field = self.tree.field(holder).filter(|field| !field.is_read_only())?;
        if field.groups().count() >= self.tree.conventions().limits.rows {
            return None;
        }
        let answers = field.spec().inner.as_ref()?.answers_for(None, &self.tree.context());
        let serial = field.groups().map(|row| row.serial() + 1).max().unwrap_or(0);
        self.note_change(holder, true);
        self.tree.add_group(holder, serial, &GroupAnswers::new(RowIdentity::Added, answers))
    }

    pub fn remove_row(&mut self, row: GroupId) {
        if let Some(holder) = self.tree.group(row).and_then(|row| row.holder()).filter(|holder| !holder.is_read_only())
        {
            self.note_change(holder.id(), true);
            self.tree.remove_group(row);
        }
    }

    /// Has two rows change places.
    pub fn swap_rows(&mut self, holder: FieldId, one: usize, other: usize) {
        let can_swap = |field: FieldRef<'_>| !field.is_read_only() && one.max(other) < field.state.groups.len();
        if self.tree.field(holder).is_some_and(can_swap) {
            self.note_change(holder, true);
            if let Some(state) = self.tree.state_mut(holder) {
                state.groups.swap(one, other);
            }
        }
    }

    /// Before Next: failed tasks get another try, and so does the server if it may have changed its mind.
    pub fn prepare_step(&mut self, step: StepId) {
        let before = self.tree.clone();
        for field in before.step(step).map(StepRef::fields_deep).unwrap_or_default() {
            let id = field.id();
            let doubted = self.tree.server_errors_in_doubt && field.state.interaction.server_error.is_some();
            if (doubted || field.has_failed_task())
                && let Some(state) = self.mark_due(id)
            {
                state.due.retry = true;
                state.interaction.server_error.take_if(|_| doubted);
            }
        }
    }

    pub fn reveal_step(&mut self, step: StepId) {
        let before = self.tree.clone();
        for field in before.step(step).map(StepRef::fields_deep).unwrap_or_default() {
            self.reveal(field.id());
        }
    }

    /// Leaves a step's answers out, or takes them in again.
    pub fn leave_out_step(&mut self, step: StepId, left_out: bool) {
        if self.tree.step(step).is_some_and(|step| step.facts().left_out != left_out)
            && let Some(facts) = self.tree.facts_mut(step)
        {
            (facts.left_out, facts.due, self.needs_evaluation) = (left_out, true, true);
            self.effects.push(Effect::ShownChanged);
        }
    }

    /// Leaves out the steps that a stepper has as skipped or disabled, and takes in the others.
    pub fn follow_statuses(&mut self, statuses: &[StepStatus]) {
        for status in statuses {
            if let Some(step) = self.tree.find_step(&status.id).map(StepRef::id) {
                self.leave_out_step(step, matches!(status.state, StepState::Skipped | StepState::Disabled));
            }
        }
    }

    /// Gives a step the answers that it has in an earlier tree of the same form.
    pub fn restore_step(&mut self, step: StepId, earlier: &AnswerTree) {
        if let Some(step) = earlier.step(step) {
            step.fields().for_each(|field| self.restore(field.id(), &field.answer()));
        }
    }

    /// Returns every field to how it started.
    pub fn reset(&mut self) {
        let before = self.tree.clone();
        for (index, answer) in before.start().enumerate() {
            self.restore(FieldId::new(GroupId::ROOT, index), answer);
        }
        for step in before.steps() {
            self.leave_out_step(step.id(), step.spec().disabled);
        }
    }

    fn evaluate(&mut self) {
        // The second walk only hands a group's errors to its members, which changes no value and so no other rule.
        for _ in 0..2 {
            if self.needs_evaluation {
                let gone = std::mem::take(&mut self.gone);
                self.needs_evaluation = Evaluation::run(&mut self.tree, &mut self.effects, gone);
            }
        }
    }

    /// Puts an answer back as though nobody had touched the field.
    fn restore(&mut self, id: FieldId, answer: &RawAnswer) {
        if let Some(state) = self.tree.state_mut(id) {
            state.interaction = Interaction::default();
        }
        self.overwrite(id, answer);
    }

    fn overwrite(&mut self, id: FieldId, answer: &RawAnswer) {
        self.note_change(id, false);
        if let Some(field) = self.tree.field(id).filter(|field| field.members().is_some()) {
            self.gone.extend(field.with_inner_fields().iter().map(|field| field.id()));
        }
        self.tree.put(id, answer);
        self.tell(id, FieldEvent::Overwritten);
    }

    /// Call this before the answer changes. It is a change to each field around the field too.
    fn note_change(&mut self, id: FieldId, by_person: bool) {
        if SERVED.is_on() && self.tree.state_mut(id).is_some_and(|it| std::mem::take(&mut it.interaction.withheld)) {
            self.tell(id, FieldEvent::Redraw);
        }
        let (mut next, mut had_server_error) = (Some(id), false);
        while let Some(id) = next {
            next = self.tree.group(id.group()).and_then(GroupRef::holder).map(FieldRef::id);
            if let Some(state) = self.mark_due(id) {
                state.due.answer = true;
                state.interaction.edited |= by_person;
                had_server_error |= state.interaction.server_error.take().is_some();
            }
            self.tell(id, FieldEvent::AnswerChanged);
        }
        self.tree.server_errors_in_doubt |= !had_server_error;
        self.effects.push(Effect::AnswerChanged);
    }

    pub(super) fn mark_due(&mut self, id: FieldId) -> Option<&mut FieldState> {
        self.needs_evaluation = true;
        self.tree.state_mut(id)
    }

    fn tell(&mut self, id: FieldId, event: FieldEvent) {
        self.effects.push(Effect::Field(id, event));
    }
}

/// The field at `path`, and the answer that reads as `value` there.
pub(crate) fn written(
    tree: &AnswerTree,
    path: &str,
    value: Option<&dyn Any>,
) -> Result<(FieldId, RawAnswer), AnswerError> {
    let field = tree.find(path).ok_or_else(|| AnswerError::NoSuchField(path.to_owned()))?;
    let input_type = &field.spec().input_type;
    let spec = field.spec();
    let takes_text = spec.inner.is_none() || spec.nesting == Nesting::Variants;
    let answer = match value {
        _ if spec.is_constant => None,
        None => Some(field.spec().emptied(&field.answer())),
        // The handle's `set_text` passes its text on as it is.
        Some(value) if value.is::<RawAnswer>() && takes_text => value.downcast_ref().cloned(),
        Some(value) if input_type.can_hold(value) => input_type.write(value, &field.context()),
        Some(_) => None,
    };
    Ok((field.id(), answer.ok_or_else(|| AnswerError::WrongValue(path.to_owned()))?))
}
