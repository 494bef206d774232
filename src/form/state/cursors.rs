//! Reads the groups and the fields of a tree.

use std::rc::Rc;

use yew::AttrValue;

use super::field::{FieldState, Standing, TaskKind};
use super::tree::{Group, StepFacts};
use super::{AnswerTree, FieldId, GroupId, StepId};
use crate::form::input_type::InputContext;
use crate::form::model::{FieldIndex, GroupAnswers, PerField, RawAnswer, RowIdentity, StepNumber, Value};
use crate::form::schema::{BackgroundTask, FieldSpec, Nesting, Outcome, Schema, Terms, split_at_dot};
use crate::util::in_use::{CONDITIONS, NESTING, SERVED, TASKS};
use crate::util::markup::{join, numbered};

impl AnswerTree {
    pub fn root(&self) -> GroupRef<'_> {
        GroupRef { tree: self, node: self.root_node() }
    }

    pub fn group(&self, id: GroupId) -> Option<GroupRef<'_>> {
        Some(GroupRef { tree: self, node: self.node(id)? })
    }

    /// `None` once the field's row has been removed.
    pub fn field(&self, id: FieldId) -> Option<FieldRef<'_>> {
        Some(self.group(id.group())?.field(id.index()))
    }

    /// The field that a path such as `guests.0.name` names. [`FieldRef::path`] writes one.
    pub fn find(&self, path: &str) -> Option<FieldRef<'_>> {
        self.root().find(path)
    }

    /// The answer at a path that the app has spelled out.
    pub fn answer_at<T: Clone + 'static>(&self, path: &str) -> Option<T> {
        #[cfg(debug_assertions)]
        crate::form::schema::check_path(self.schema(), path, Some(crate::form::model::ValueType::of::<T>()));
        crate::form::model::value_as(self.find(path)?.value()?)
    }
}

/// Reads one group of fields: the form's own, a group's members, or a row.
#[derive(Clone, Copy)]
pub(crate) struct GroupRef<'a> {
    tree: &'a AnswerTree,
    pub(super) node: &'a Group,
}

impl<'a> GroupRef<'a> {
    pub fn id(self) -> GroupId {
        self.node.id
    }

    pub fn serial(self) -> usize {
        self.node.serial
    }

    /// Its place among the groups of its holder, from 0.
    pub fn position(self) -> usize {
        self.holder().and_then(|holder| holder.state.groups.iter().position(|id| *id == self.id())).unwrap_or(0)
    }

    pub fn identity(self) -> &'a RowIdentity {
        &self.node.identity
    }

    pub fn schema(self) -> &'a Rc<Schema> {
        &self.node.schema
    }

    pub fn holder(self) -> Option<FieldRef<'a>> {
        if NESTING.is_on() { self.tree.field(self.node.holder?) } else { None }
    }

    pub fn field(self, index: FieldIndex) -> FieldRef<'a> {
        FieldRef { group: self, index, state: &self.node.fields[index] }
    }

    pub fn fields(self) -> impl Iterator<Item = FieldRef<'a>> {
        self.node.fields.positions().map(move |index| self.field(index))
    }

    pub fn fields_of(self, step: StepNumber) -> impl Iterator<Item = FieldRef<'a>> {
        self.schema().steps()[step].fields().map(move |index| self.field(index))
    }

    /// The fields that are drawn in the group's holder. Its others are in steps of their own.
    pub fn inline_fields(self) -> impl Iterator<Item = FieldRef<'a>> {
        self.fields_of(StepNumber::default())
    }

    pub fn answers(self) -> PerField<RawAnswer> {
        self.fields().map(FieldRef::answer).collect()
    }

    pub fn values(self) -> PerField<Option<Value>> {
        self.fields().map(|field| field.value().cloned()).collect()
    }

    /// The path of what has this key in the group, with each row around it under the number that `numbering` gives.
    pub(super) fn path_to(self, key: &AttrValue, numbering: fn(Self) -> usize) -> AttrValue {
        let Some(holder) = self.holder() else { return key.clone() };
        let mut path = holder.group.path_to(&holder.spec().key, numbering);
        if holder.spec().nesting == Nesting::Rows {
            path = numbered(&path, ".", numbering(self));
        }
        join(&[&path, ".", key])
    }

    fn find(self, path: &str) -> Option<FieldRef<'a>> {
        let (index, rest) = self.schema().split_path(path)?;
        self.field(index).member(rest)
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
        self.state.held_groups().iter().filter_map(move |id| self.tree().group(*id))
    }

    /// Its one group, unless it holds rows or nothing.
    pub fn members(self) -> Option<GroupRef<'a>> {
        self.groups().next().filter(|_| self.spec().nesting != Nesting::Rows)
    }

    /// The field at the rest of a path that starts with this one.
    pub fn member(self, path: &str) -> Option<Self> {
        if path.is_empty() {
            return Some(self);
        }
        self.state.held_groups().first()?;
        let (position, path) = if self.spec().nesting == Nesting::Rows { split_at_dot(path)? } else { ("0", path) };
        self.groups().nth(position.parse().ok()?)?.find(path)
    }

    /// The fields in its groups, at any depth and in any step, and last itself.
    pub fn with_inner_fields(self) -> Vec<Self> {
        let mut all = Vec::new();
        self.list_into(&mut all, true);
        all
    }

    /// That is the order in which their errors are shown.
    pub(super) fn list_into(self, all: &mut Vec<Self>, across_steps: bool) {
        for group in self.groups() {
            for field in group.fields().filter(|field| across_steps || field.is_inline()) {
                field.list_into(all, across_steps);
            }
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

    /// The step that it is drawn in.
    pub fn step(self) -> StepId {
        let field = self.ancestry().find(|field| !field.is_inline()).unwrap_or(self);
        StepId { group: field.group.id(), number: field.spec().step }
    }

    /// Its name in the handle, in errors and in submissions, such as `guests.0.name`.
    pub fn path(self) -> AttrValue {
        self.group.path_to(&self.spec().key, GroupRef::position)
    }

    /// Its path with each row under its serial, which stays the same when rows are moved or removed.
    pub fn address(self) -> AttrValue {
        self.group.path_to(&self.spec().key, GroupRef::serial)
    }

    /// What a person or code has given it, with the answers in its groups.
    pub fn answer(self) -> RawAnswer {
        if self.state.held_groups().is_empty() {
            return self.state.answer.clone();
        }
        let content = |group: GroupRef<'_>| GroupAnswers {
            identity: group.identity().clone(),
            serial: Some(group.serial()),
            answers: group.answers(),
        };
        self.state.answer.clone().with_groups(self.groups().map(content).collect())
    }

    /// What its control shows and its rules judge, which its terms may have put in place of its own answer.
    pub fn current_answer(self) -> &'a RawAnswer {
        self.terms().and_then(|terms| terms.answer.as_ref()).unwrap_or(&self.state.answer)
    }

    /// The answer that it started with. In a row that a person has added, that is its default.
    pub fn start(self) -> RawAnswer {
        let Some(holder) = self.group.holder() else { return self.tree().start()[self.index].clone() };
        match holder.start().groups().iter().find(|group| group.identity == *self.group.identity()) {
            Some(group) => group.answers[self.index].clone(),
            None => self.spec().starting_answer(None, &self.context()),
        }
    }

    pub fn is_blank(self) -> bool {
        (self.state.held_groups().is_empty() || self.spec().nesting == Nesting::Variants)
            && self.current_answer().is_blank()
    }

    /// `None` if it is empty, can't be read, or is not active.
    pub fn value(self) -> Option<&'a Value> {
        self.state.judgement.value.as_ref()
    }

    pub fn terms(self) -> Option<&'a Terms> {
        if CONDITIONS.is_on() { self.state.terms.as_deref() } else { None }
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

    pub fn warning(self) -> Option<&'a AttrValue> {
        self.state.judgement.warning.as_ref()
    }

    /// The members that its own rules have an error for.
    pub fn blamed_members(self) -> impl Iterator<Item = FieldId> {
        self.state.judgement.for_members.iter().map(|(member, _)| *member)
    }

    /// The fields that were read by its condition, terms, rules and tasks, and by the condition of its step.
    pub fn dependencies(self) -> impl Iterator<Item = FieldId> {
        self.state.dependencies.iter().chain(&self.step_facts().dependencies).copied()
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

    /// Whether focus has been in it and gone, or it has refused a move.
    pub fn is_touched(self) -> bool {
        self.state.interaction.was_left || self.state.interaction.touched
    }

    /// Whether it, a group around it or its locked step keeps a person from changing it.
    pub fn is_read_only(self) -> bool {
        let is_locked = |field: Self| field.step_facts().locked || field.terms().is_some_and(|terms| terms.read_only);
        self.ancestry().any(|field| field.spec().read_only || is_locked(field))
    }

    pub fn is_disabled(self) -> bool {
        self.ancestry().any(|field| field.spec().disabled || field.terms().is_some_and(|terms| terms.disabled))
    }

    pub fn is_sensitive(self) -> bool {
        self.ancestry().any(|field| field.spec().sensitive)
    }

    /// Whether a server holds its answer. A confirm field is asked again as soon as the field that it repeats changes.
    pub fn is_withheld(self) -> bool {
        let is_marked = |field: Self| field.state.interaction.withheld;
        SERVED.is_on() && is_marked(self) && self.spec().confirms.is_none_or(|first| is_marked(self.group.field(first)))
    }

    /// Whether a check or a load of its own has yet to end.
    pub fn is_waiting(self) -> bool {
        TASKS.is_on() && self.state.judgement.waiting.is_some()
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

    /// The field that takes focus for this one. For a group that is its first member that can.
    pub fn entry(self) -> Option<Self> {
        match self.members() {
            _ if self.is_hidden() || self.is_disabled() || self.spec().is_constant => None,
            Some(group) if self.spec().nesting == Nesting::Group => group.inline_fields().find_map(Self::entry),
            _ => Some(self),
        }
    }

    /// Whether it is drawn in the field that holds its group.
    fn is_inline(self) -> bool {
        NESTING.is_on() && self.group.node.holder.is_some() && self.spec().step == StepNumber::default()
    }

    fn step_facts(self) -> &'a StepFacts {
        &self.group.node.steps[self.spec().step]
    }
}
