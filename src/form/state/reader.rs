//! Lends earlier answers to the app's conditions, rules and tasks.

use std::cell::RefCell;

use super::{AnswerTree, FieldId, FieldRef, GroupRef};
use crate::form::model::{Address, AnswerSource, Answers, FieldIndex, Value};

/// The answers that one field or step may read. It notes which were read, so that the reader is asked again when one
/// of them changes. Only earlier fields are in sight, so no two can depend on each other.
pub(crate) struct Reader<'a> {
    group: GroupRef<'a>,
    /// The first field of the group that is out of sight.
    horizon: FieldIndex,
    read: RefCell<Vec<FieldId>>,
}

impl<'a> Reader<'a> {
    /// Every answer of the form's own fields.
    pub fn of_all(tree: &'a AnswerTree) -> Self {
        Self::before(tree.root(), tree.schema().fields().end())
    }

    pub(super) fn for_field(field: FieldRef<'a>) -> Self {
        Self::before(field.group(), field.id().index())
    }

    pub(super) fn before(group: GroupRef<'a>, horizon: FieldIndex) -> Self {
        Self { group, horizon, read: RefCell::default() }
    }

    pub fn answers(&self) -> Answers<'_> {
        Answers::from_source(self)
    }

    /// The fields that were read.
    pub(super) fn into_read(self) -> Vec<FieldId> {
        self.read.into_inner()
    }
}

/// Adds the fields that were read to a reader's dependencies, each once.
pub(super) fn add_new(dependencies: &mut Vec<FieldId>, read: Vec<FieldId>) {
    for id in read {
        if !dependencies.contains(&id) {
            dependencies.push(id);
        }
    }
}

impl AnswerSource for Reader<'_> {
    /// A name that the reader's own group lacks is looked for in the groups around it.
    fn find(&self, address: Address<'_>) -> Option<Value> {
        let (mut group, mut horizon) = (self.group, self.horizon);
        loop {
            let found = match address {
                Address::Key { schema, index } => (schema == group.schema().id()).then_some(index),
                Address::Name(name) => group.schema().find(name),
            };
            match found {
                Some(index) if index >= horizon => return None,
                Some(index) => {
                    let field = group.field(index);
                    self.read.borrow_mut().push(field.id());
                    return field.value().cloned();
                }
                None => {
                    let holder = group.holder()?;
                    (group, horizon) = (holder.group(), holder.id().index());
                }
            }
        }
    }
}
