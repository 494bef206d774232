//! The tree of answers, and the two cursors that read it.

use std::rc::Rc;

use yew::AttrValue;

use super::field::{FieldState, Standing, TaskKind};
use super::{FieldId, GroupId};
use crate::flow::Validity;
use crate::form::input_type::InputContext;
use crate::form::model::{
    Conventions, FieldIndex, GroupAnswers, PerField, PerStep, RawAnswer, RowIdentity, StepNumber, Value,
};
use crate::form::schema::{BackgroundTask, Blueprint, FieldSpec, Outcome, Schema};
use crate::util::markup::{join, numbered};

/// Where a form's answers are judged.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Place {
    /// A person chooses from what a field loads, so it always loads.
    Page,
    /// A field loads only to judge an answer that was given.
    Server,
}

/// Every answer of one form, with what each comes to and which errors are shown.
///
/// The root is the form's own group of fields. A field holds either an answer or further groups, such as its rows.
///
/// It is a plain value with no interior mutability, and only a [`Change`](super::Change) alters it. A clone shares all
/// that a change leaves alone, so a page can change a clone while the app's rules still read the original.
#[derive(Clone)]
pub(crate) struct AnswerTree {
    conventions: Rc<Conventions>,
    place: Place,
    start: Rc<PerField<RawAnswer>>,
    /// In the order of their ids.
    groups: Vec<Rc<Group>>,
    last_group: GroupId,
    pub(super) steps: PerStep<StepFacts>,
    /// Whether an answer that the server found no fault with has changed since it replied. A server may refuse one
    /// answer because of another, so its errors then no longer stop the form from being sent again.
    pub(super) server_errors_in_doubt: bool,
}

#[derive(Clone)]
struct Group {
    id: GroupId,
    /// Keys the group's elements. Unlike the id, it survives when the form is made again.
    serial: usize,
    identity: RowIdentity,
    /// The field that holds it. The root has none.
    holder: Option<FieldId>,
    schema: Rc<Schema>,
    fields: PerField<Rc<FieldState>>,
}

/// What the tree knows of one step.
#[derive(Clone, Default)]
pub(super) struct StepFacts {
    pub hidden: bool,
    /// It is skipped or disabled, so its answers don't count.
    pub left_out: bool,
    pub validity: Validity,
    /// It is prefilled and not editable, so it is locked for as long as its answers are valid.
    pub keeps_prefill: bool,
    pub locked: bool,
    /// The fields that its condition has read.
    pub dependencies: Vec<FieldId>,
    pub due: bool,
}

impl AnswerTree {
    /// A tree with a form's starting answers, none of which is judged until a change has finished.
    pub(super) fn unjudged(blueprint: &Blueprint, conventions: Conventions, place: Place) -> Self {
        let start = Rc::new(blueprint.starting_answers(&conventions));
        let steps = blueprint.schema.steps().enumerate().map(|(number, step)| StepFacts {
            left_out: step.disabled,
            keeps_prefill: step.seals && blueprint.is_prefilled(number),
            due: true,
            ..StepFacts::default()
        });
        let mut tree = Self {
            conventions: Rc::new(conventions),
            place,
            start: start.clone(),
            groups: Vec::new(),
            last_group: GroupId::ROOT,
            steps: steps.collect(),
            server_errors_in_doubt: false,
        };
        let (identity, schema) = (RowIdentity::Unknown, blueprint.schema.clone());
        let root = Group { id: GroupId::ROOT, serial: 0, identity, holder: None, schema, fields: PerField::default() };
        tree.fill_group(root, &start);
        tree
    }

    pub fn conventions(&self) -> &Conventions {
        &self.conventions
    }

    pub fn context(&self) -> InputContext<'_> {
        InputContext::new(&self.conventions)
    }

    pub fn place(&self) -> Place {
        self.place
    }

    pub fn schema(&self) -> &Rc<Schema> {
        self.root().schema()
    }

    /// The answers that the form starts with, and returns to on a reset.
    pub fn start(&self) -> &PerField<RawAnswer> {
        &self.start
    }

    pub fn root(&self) -> GroupRef<'_> {
        GroupRef { tree: self, group: &self.groups[0] }
    }

    pub fn group(&self, id: GroupId) -> Option<GroupRef<'_>> {
        Some(GroupRef { tree: self, group: &self.groups[self.slot_of(id)?] })
    }

    /// `None` once the field's row has been removed.
    pub fn field(&self, id: FieldId) -> Option<FieldRef<'_>> {
        Some(self.group(id.group())?.field(id.index()))
    }

    /// The field that a path such as `guests.0.name` names. [`FieldRef::path`] writes one.
    pub fn find(&self, mut path: &str) -> Option<FieldRef<'_>> {
        let mut group = self.root();
        loop {
            if let Some(index) = group.schema().find(path) {
                return Some(group.field(index));
            }
            let (key, rest) = path.split_once('.')?;
            let (position, rest) = rest.split_once('.')?;
            group = group.field(group.schema().find(key)?).groups().nth(position.parse().ok()?)?;
            path = rest;
        }
    }

    pub fn step_numbers(&self) -> impl Iterator<Item = StepNumber> + use<> {
        self.steps.positions()
    }

    pub fn step_validity(&self, step: StepNumber) -> Validity {
        self.steps[step].validity
    }

    pub fn step_is_hidden(&self, step: StepNumber) -> bool {
        self.steps[step].hidden
    }

    pub fn step_is_left_out(&self, step: StepNumber) -> bool {
        self.steps[step].left_out
    }

    pub fn step_keeps_prefill(&self, step: StepNumber) -> bool {
        self.steps[step].keeps_prefill
    }

    /// Whether a step has the same answers here as in another tree of the same form.
    pub fn step_equals(&self, step: StepNumber, other: &Self) -> bool {
        self.step_fields(step).all(|field| field.answer() == other.root().field(field.id().index()).answer())
    }

    /// A server keeps the answers of a locked step whatever is sent, so a page must not drop them.
    pub fn step_can_be_skipped(&self, step: StepNumber) -> bool {
        self.schema().steps()[step].optional && (!self.steps[step].locked || self.steps[step].left_out)
    }

    /// The first step that is not known to be valid.
    pub fn first_unfinished_step(&self) -> Option<StepNumber> {
        self.step_numbers().find(|&step| self.step_validity(step) != Validity::Valid)
    }

    /// A step's own fields, without those in their groups.
    pub fn step_fields(&self, step: StepNumber) -> impl Iterator<Item = FieldRef<'_>> {
        self.schema().steps()[step].fields().map(|index| self.root().field(index))
    }

    /// Every field of a step, those in groups too.
    pub fn step_fields_deep(&self, step: StepNumber) -> Vec<FieldRef<'_>> {
        let mut all = Vec::new();
        self.step_fields(step).for_each(|field| field.list_into(&mut all));
        all
    }

    pub(super) fn state_mut(&mut self, id: FieldId) -> Option<&mut FieldState> {
        Some(Rc::make_mut(&mut self.group_mut(id.group())?.fields[id.index()]))
    }

    /// Gives a field an answer. Groups that it held are replaced by new ones.
    pub(super) fn put(&mut self, id: FieldId, answer: &RawAnswer) {
        let Some(field) = self.field(id) else { return };
        if field.spec().inner.is_none() {
            if let Some(state) = self.state_mut(id) {
                state.answer = answer.clone();
            }
            return;
        }
        for group in field.state.groups.clone() {
            self.remove_group(group);
        }
        for group in answer.groups() {
            self.add_group(id, group);
        }
    }

    /// Adds a group after those that a field holds.
    pub(super) fn add_group(&mut self, holder: FieldId, content: &GroupAnswers) -> Option<GroupId> {
        let schema = self.field(holder)?.spec().inner.clone()?;
        let serial = self
            .field(holder)?
            .state
            .groups
            .last()
            .and_then(|last| self.group(*last))
            .map_or(1, |last| last.serial() + 1);
        let id = self.last_group.next();
        self.last_group = id;
        self.state_mut(holder)?.groups.push(id);
        let (identity, holder) = (content.identity.clone(), Some(holder));
        self.fill_group(Group { id, serial, identity, holder, schema, fields: PerField::default() }, &content.answers);
        Some(id)
    }

    /// Removes a group, with those inside it.
    pub(super) fn remove_group(&mut self, id: GroupId) {
        let Some(slot) = self.slot_of(id) else { return };
        let group = self.groups.remove(slot);
        if let Some(holder) = group.holder.and_then(|holder| self.state_mut(holder)) {
            holder.groups.retain(|held| *held != id);
        }
        for field in group.fields.iter() {
            field.groups.iter().for_each(|inner| self.remove_group(*inner));
        }
    }

    pub(super) fn set_serial(&mut self, id: GroupId, serial: usize) {
        if let Some(group) = self.group_mut(id) {
            group.serial = serial;
        }
    }

    /// Adds a group that has no fields yet, and gives it one for each answer.
    fn fill_group(&mut self, mut group: Group, answers: &PerField<RawAnswer>) {
        let id = group.id;
        group.fields = answers.iter().map(|_| Rc::new(FieldState::new())).collect();
        self.groups.push(Rc::new(group));
        for (index, answer) in answers.enumerate() {
            self.put(FieldId::new(id, index), answer);
        }
    }

    fn slot_of(&self, id: GroupId) -> Option<usize> {
        self.groups.binary_search_by_key(&id, |group| group.id).ok()
    }

    fn group_mut(&mut self, id: GroupId) -> Option<&mut Group> {
        let slot = self.slot_of(id)?;
        Some(Rc::make_mut(&mut self.groups[slot]))
    }
}

/// Reads one group of fields: the form's own, or a row.
#[derive(Clone, Copy)]
pub(crate) struct GroupRef<'a> {
    tree: &'a AnswerTree,
    group: &'a Group,
}

impl<'a> GroupRef<'a> {
    pub fn id(self) -> GroupId {
        self.group.id
    }

    pub fn serial(self) -> usize {
        self.group.serial
    }

    pub fn identity(self) -> &'a RowIdentity {
        &self.group.identity
    }

    pub fn schema(self) -> &'a Rc<Schema> {
        &self.group.schema
    }

    pub fn holder(self) -> Option<FieldRef<'a>> {
        self.tree.field(self.group.holder?)
    }

    pub fn field(self, index: FieldIndex) -> FieldRef<'a> {
        FieldRef { group: self, index, state: &self.group.fields[index] }
    }

    pub fn fields(self) -> impl Iterator<Item = FieldRef<'a>> {
        self.group.fields.positions().map(move |index| self.field(index))
    }

    pub fn answers(self) -> PerField<RawAnswer> {
        self.fields().map(FieldRef::answer).collect()
    }

    pub fn values(self) -> PerField<Option<Value>> {
        self.fields().map(|field| field.value().cloned()).collect()
    }
}

/// Reads one field of a tree.
#[derive(Clone, Copy)]
pub(crate) struct FieldRef<'a> {
    group: GroupRef<'a>,
    index: FieldIndex,
    pub(super) state: &'a FieldState,
}

impl<'a> FieldRef<'a> {
    pub fn id(self) -> FieldId {
        FieldId::new(self.group.id(), self.index)
    }

    pub fn tree(self) -> &'a AnswerTree {
        self.group.tree
    }

    pub fn spec(self) -> &'a FieldSpec {
        &self.group.schema().fields()[self.index]
    }

    /// The group that it is in.
    pub fn group(self) -> GroupRef<'a> {
        self.group
    }

    /// The groups that it holds.
    pub fn groups(self) -> impl Iterator<Item = GroupRef<'a>> {
        self.state.groups.iter().filter_map(move |id| self.tree().group(*id))
    }

    /// The fields in its groups, at any depth, and last itself. That is the order in which their errors are shown.
    pub fn with_inner_fields(self) -> Vec<Self> {
        let mut all = Vec::new();
        self.list_into(&mut all);
        all
    }

    fn list_into(self, all: &mut Vec<Self>) {
        for group in self.groups() {
            group.fields().for_each(|field| field.list_into(all));
        }
        all.push(self);
    }

    /// The field itself, then the one that holds its group, and so on up to one of the form's own.
    pub fn ancestry(self) -> impl Iterator<Item = Self> {
        std::iter::successors(Some(self), |field| field.group.holder())
    }

    pub fn outermost(self) -> Self {
        self.ancestry().last().unwrap_or(self)
    }

    pub fn step(self) -> StepNumber {
        self.outermost().spec().step
    }

    /// Its name in the handle, in errors and in submissions, such as `guests.0.name`.
    pub fn path(self) -> AttrValue {
        let Some(holder) = self.group.holder() else { return self.spec().key.clone() };
        let position = holder.state.groups.iter().position(|id| *id == self.group.id()).unwrap_or(0);
        join(&[&numbered(&holder.path(), ".", position), ".", &self.spec().key])
    }

    pub fn answer(self) -> RawAnswer {
        if self.state.groups.is_empty() {
            return self.state.answer.clone();
        }
        let content =
            |group: GroupRef<'_>| GroupAnswers { identity: group.identity().clone(), answers: group.answers() };
        RawAnswer::of_groups(self.groups().map(content).collect())
    }

    pub fn is_blank(self) -> bool {
        self.state.groups.is_empty() && self.state.answer.is_blank()
    }

    /// `None` if it is empty, can't be read, or is not active.
    pub fn value(self) -> Option<&'a Value> {
        self.state.judgement.value.as_ref()
    }

    pub fn context(self) -> InputContext<'a> {
        self.tree().context().for_field(self.state.background.loaded.as_deref(), self.spec().fraction_message.as_ref())
    }

    pub fn errors(self) -> &'a [AttrValue] {
        &self.state.judgement.errors
    }

    pub fn shown_errors(self) -> &'a [AttrValue] {
        if self.state.interaction.shows_errors { self.errors() } else { &[] }
    }

    /// The fields that its condition, rules and tasks have read.
    pub fn dependencies(self) -> &'a [FieldId] {
        &self.state.dependencies
    }

    /// The fields that the condition of its step has read.
    pub fn step_dependencies(self) -> &'a [FieldId] {
        &self.tree().steps[self.step()].dependencies
    }

    /// Whether it is validated and submitted.
    pub fn is_active(self) -> bool {
        self.state.judgement.standing == Standing::Active
    }

    pub fn is_hidden(self) -> bool {
        self.state.judgement.standing == Standing::Hidden
    }

    pub fn is_unreadable(self) -> bool {
        self.state.judgement.unreadable
    }

    /// Whether a person has changed it since the form started.
    pub fn is_edited(self) -> bool {
        self.state.interaction.edited
    }

    /// Whether it, the group around it or its locked step keeps a person from changing it.
    pub fn is_read_only(self) -> bool {
        self.ancestry().any(|field| field.spec().read_only) || self.tree().steps[self.step()].locked
    }

    pub fn is_sensitive(self) -> bool {
        self.ancestry().any(|field| field.spec().sensitive)
    }

    /// Whether a check or a load of its own has yet to end.
    pub fn is_waiting(self) -> bool {
        self.state.judgement.waiting.is_some()
    }

    pub fn is_loading(self) -> bool {
        self.state.judgement.waiting == Some(TaskKind::Load)
    }

    /// The load or the check that it is waiting for.
    pub fn awaited_task(self) -> Option<&'a BackgroundTask> {
        match self.state.judgement.waiting? {
            TaskKind::Load => self.spec().load.as_deref(),
            TaskKind::Check => self.spec().check.as_deref(),
        }
    }

    pub fn has_failed_task(self) -> bool {
        self.is_active() && matches!(self.state.background.outcome, Some(Outcome::Failed))
    }
}
