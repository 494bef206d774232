//! The tree of answers: its nodes, and how they are added, moved and removed.

use std::rc::Rc;

use yew::AttrValue;

use super::field::FieldState;
use super::{FieldId, GroupId, StepId};
use crate::flow::Validity;
use crate::form::input_type::InputContext;
use crate::form::model::{Conventions, GroupAnswers, PerField, PerStep, RawAnswer, RowIdentity};
use crate::form::schema::{Blueprint, Nesting, Schema};
use crate::util::in_use::NESTING;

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
/// The root is the form's own group of fields. A field holds an answer, or further groups such as its rows.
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
    /// The form's own steps and those of its rows, as the last evaluation met them.
    pub(super) step_order: Rc<Vec<StepId>>,
    /// Whether an answer that the server found no fault with has changed since it replied. A server may refuse one
    /// answer because of another, so its errors then no longer stop the form from being sent again.
    pub(super) server_errors_in_doubt: bool,
}

#[derive(Clone)]
pub(super) struct Group {
    pub id: GroupId,
    /// Keys the group's elements and names its steps. Unlike the id, it survives when the form is made again.
    pub serial: usize,
    pub identity: RowIdentity,
    /// The field that holds it. The root has none.
    pub holder: Option<FieldId>,
    pub schema: Rc<Schema>,
    pub fields: PerField<Rc<FieldState>>,
    pub steps: PerStep<StepFacts>,
}

/// What the tree knows of one step.
#[derive(Clone, Default)]
pub(super) struct StepFacts {
    /// Its id in the stepper.
    pub name: AttrValue,
    pub title: Option<AttrValue>,
    pub fails_condition: bool,
    pub hidden: bool,
    /// It is skipped or disabled, so its answers don't count.
    pub left_out: bool,
    pub validity: Validity,
    /// It is prefilled and not editable, so it is locked for as long as its answers are valid.
    pub keeps_prefill: bool,
    pub locked: bool,
    /// The fields that its condition and its title have read.
    pub dependencies: Vec<FieldId>,
    pub due: bool,
}

impl AnswerTree {
    /// A tree with a form's starting answers, none of which is judged until a change has finished.
    pub(super) fn unjudged(blueprint: &Blueprint, conventions: Conventions, place: Place) -> Self {
        let start = Rc::new(blueprint.starting_answers(&conventions));
        let mut tree = Self {
            conventions: Rc::new(conventions),
            place,
            start: start.clone(),
            groups: Vec::new(),
            last_group: GroupId::ROOT,
            step_order: Rc::default(),
            server_errors_in_doubt: false,
        };
        tree.push_group(None, 0, blueprint.schema.clone(), RowIdentity::Unknown, &start);
        for (number, step) in blueprint.schema.steps().enumerate() {
            if step.seals
                && blueprint.is_prefilled(number)
                && let Some(facts) = tree.facts_mut(StepId::of_form(number))
            {
                facts.keeps_prefill = true;
            }
        }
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
        &self.root_node().schema
    }

    /// The answers that the form starts with, and returns to on a reset.
    pub fn start(&self) -> &PerField<RawAnswer> {
        &self.start
    }

    pub(super) fn root_node(&self) -> &Group {
        &self.groups[0]
    }

    pub(super) fn node(&self, id: GroupId) -> Option<&Group> {
        Some(&self.groups[self.slot_of(id)?])
    }

    pub(super) fn node_mut(&mut self, id: GroupId) -> Option<&mut Group> {
        let slot = self.slot_of(id)?;
        Some(Rc::make_mut(&mut self.groups[slot]))
    }

    pub(super) fn state_mut(&mut self, id: FieldId) -> Option<&mut FieldState> {
        Some(Rc::make_mut(&mut self.node_mut(id.group())?.fields[id.index()]))
    }

    pub(super) fn facts_mut(&mut self, id: StepId) -> Option<&mut StepFacts> {
        Some(&mut self.node_mut(id.group)?.steps[id.number])
    }

    /// Gives a field an answer. Groups that it held are replaced by new ones, unless the answer only chooses a variant.
    pub(super) fn put(&mut self, id: FieldId, answer: &RawAnswer) -> Option<()> {
        if !NESTING.is_on() {
            self.state_mut(id)?.answer = answer.clone();
            return Some(());
        }
        let holds_rows = self.node(id.group())?.schema.fields()[id.index()].nesting == Nesting::Rows;
        let state = self.state_mut(id)?;
        state.answer = answer.without_groups();
        for group in state.groups.clone() {
            if holds_rows || !answer.groups().is_empty() {
                self.remove_group(group);
            } else {
                for index in self.node(group)?.fields.positions() {
                    self.state_mut(FieldId::new(group, index))?.due.refresh = true;
                }
            }
        }
        for (serial, group) in answer.groups().iter().enumerate() {
            self.add_group(id, serial, group);
        }
        Some(())
    }

    /// Adds a group after those that a field holds.
    pub(super) fn add_group(&mut self, holder: FieldId, serial: usize, content: &GroupAnswers) -> Option<GroupId> {
        let schema = self.node(holder.group())?.schema.fields()[holder.index()].inner.clone()?;
        let id = self.last_group.next();
        self.last_group = id;
        self.state_mut(holder)?.groups.push(id);
        self.push_group(Some(holder), serial, schema, content.identity.clone(), &content.answers);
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

    /// Adds a group under the latest id, with a field for each answer.
    fn push_group(
        &mut self,
        holder: Option<FieldId>,
        serial: usize,
        schema: Rc<Schema>,
        identity: RowIdentity,
        answers: &PerField<RawAnswer>,
    ) {
        let id = self.last_group;
        let fields = answers.iter().map(|_| Rc::new(FieldState::new())).collect();
        let steps = schema.steps().iter();
        let steps = steps.map(|step| StepFacts { left_out: step.disabled, due: true, ..StepFacts::default() });
        self.groups.push(Rc::new(Group { id, serial, identity, holder, fields, steps: steps.collect(), schema }));
        for (index, answer) in answers.enumerate() {
            self.put(FieldId::new(id, index), answer);
        }
    }

    fn slot_of(&self, id: GroupId) -> Option<usize> {
        if NESTING.is_on() { self.groups.binary_search_by_key(&id, |group| group.id).ok() } else { Some(0) }
    }
}
