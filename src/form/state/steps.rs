//! Reads the steps of a tree.

use yew::AttrValue;

use super::tree::StepFacts;
use super::{AnswerTree, FieldRef, GroupId, GroupRef, StepId};
use crate::flow::Validity;
use crate::form::model::StepNumber;
use crate::form::schema::{Blueprint, StepSpec};

impl AnswerTree {
    /// Every step in order, hidden ones too. A row's steps follow the step that holds the row.
    pub fn steps(&self) -> impl Iterator<Item = StepRef<'_>> {
        self.step_order.iter().filter_map(|id| self.step(*id))
    }

    /// `None` once the step's row has been removed.
    pub fn step(&self, id: StepId) -> Option<StepRef<'_>> {
        Some(StepRef { group: self.group(id.group)?, number: id.number })
    }

    /// The step with this id in the stepper.
    pub fn find_step(&self, name: &str) -> Option<StepRef<'_>> {
        self.steps().find(|step| step.name() == name)
    }

    /// The first step that is not known to be valid, or that ends the form early.
    pub fn first_unfinished_step(&self) -> Option<StepRef<'_>> {
        self.steps().find(|step| step.validity() != Validity::Valid || step.ends_the_form())
    }
}

/// Reads one step of a tree.
#[derive(Clone, Copy)]
pub(crate) struct StepRef<'a> {
    group: GroupRef<'a>,
    number: StepNumber,
}

impl<'a> StepRef<'a> {
    pub fn id(self) -> StepId {
        StepId { group: self.group.id(), number: self.number }
    }

    /// The group whose schema has it: the root, or a row.
    pub fn group(self) -> GroupRef<'a> {
        self.group
    }

    pub fn spec(self) -> &'a StepSpec {
        &self.group.schema().steps()[self.number]
    }

    /// Its id in the stepper. That of a row's step stays the same when rows are moved or removed.
    pub fn name(self) -> &'a AttrValue {
        &self.facts().name
    }

    pub fn label(self) -> &'a AttrValue {
        self.facts().title.as_ref().unwrap_or(&self.spec().label)
    }

    pub fn validity(self) -> Validity {
        self.facts().validity
    }

    pub fn is_hidden(self) -> bool {
        self.facts().hidden
    }

    /// Whether it is an exit whose condition is met.
    pub fn ends_the_form(self) -> bool {
        self.spec().exits && !self.is_hidden()
    }

    pub fn keeps_prefill(self) -> bool {
        self.facts().keeps_prefill
    }

    /// A server keeps the answers of a locked step whatever is sent, so a page must not drop them.
    pub fn can_be_skipped(self) -> bool {
        self.spec().optional && (!self.facts().locked || self.facts().left_out)
    }

    /// Whether the value that the form edits went through it, and not round it.
    pub fn is_prefilled(self, blueprint: &Blueprint) -> bool {
        if self.group.id() == GroupId::ROOT { blueprint.is_prefilled(self.number) } else { !self.is_unanswered() }
    }

    /// Whether it is optional, and none of its fields holds anything.
    pub fn is_unanswered(self) -> bool {
        let is_empty = |field: &FieldRef<'_>| field.is_blank() || field.members().is_some() || field.spec().is_fixed();
        self.spec().optional && self.fields_deep().iter().all(is_empty)
    }

    /// Whether it has the same answers here as in another tree of the same form.
    pub fn equals(self, other: &AnswerTree) -> bool {
        self.fields().all(|field| other.field(field.id()).is_none_or(|other| other.answer() == field.answer()))
    }

    /// Its own fields, without those in their groups.
    pub fn fields(self) -> impl Iterator<Item = FieldRef<'a>> {
        self.group.fields_of(self.number)
    }

    /// Every field that is drawn in it, those in groups too.
    pub fn fields_deep(self) -> Vec<FieldRef<'a>> {
        let mut all = Vec::new();
        self.fields().for_each(|field| field.list_into(&mut all, false));
        all
    }

    pub(super) fn facts(self) -> &'a StepFacts {
        &self.group.node.steps[self.number]
    }
}
