//! What a served form must read and write of a tree, beyond what a page does.

use yew::AttrValue;

use super::{AnswerTree, Change, FieldId, FieldRef, StepRef};
use crate::form::schema::Outcome;

impl AnswerTree {
    /// The field with this [address](FieldRef::address).
    pub fn at(&self, address: &str) -> Option<FieldRef<'_>> {
        self.all_fields().find(|field| address.ends_with(field.spec().key.as_str()) && field.address() == address)
    }

    /// Whether the next press of Next drops a server's errors, since other answers have changed.
    pub fn doubts_server_errors(&self) -> bool {
        self.server_errors_in_doubt
    }
}

impl<'a> FieldRef<'a> {
    pub fn server_error(self) -> Option<&'a AttrValue> {
        self.state.interaction.server_error.as_ref()
    }

    /// How its background check ended.
    pub fn check_outcome(self) -> Option<&'a Outcome> {
        self.state.background.outcome.as_ref()
    }
}

impl StepRef<'_> {
    /// The fields that its condition and its title have read.
    pub fn dependencies(self) -> impl Iterator<Item = FieldId> {
        self.facts().dependencies.iter().copied()
    }
}

impl Change {
    /// Says that a server holds a field's answer. If the field is blank, it then counts as valid and has no value.
    pub fn withhold(&mut self, id: FieldId) {
        if let Some(state) = self.mark_due(id) {
            (state.interaction.withheld, state.due.refresh) = (true, true);
        }
    }

    /// Counts an answer as the person's own, which no draft replaces.
    pub fn mark_edited(&mut self, id: FieldId) {
        if let Some(state) = self.tree.state_mut(id) {
            state.interaction.edited = true;
        }
    }

    pub fn doubt_server_errors(&mut self, in_doubt: bool) {
        self.tree.server_errors_in_doubt = in_doubt;
    }
}
