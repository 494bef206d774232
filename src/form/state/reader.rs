//! Lends earlier answers to the app's conditions, rules and tasks.

use std::cell::RefCell;

use super::{FieldId, FieldRef, GroupRef};
use crate::form::model::{Address, AnswerSource, Answers, FieldIndex, Value};
use crate::form::schema::Nesting;
use crate::util::in_use::READING;

/// The answers that one field or step may read. It notes which were read, so that the reader is asked again when one
/// of them changes. Only earlier fields are in sight, so no two can depend on each other.
pub(crate) struct Reader<'a> {
    group: GroupRef<'a>,
    /// The first field of the group that is out of sight.
    horizon: FieldIndex,
    read: RefCell<Vec<FieldId>>,
}

impl<'a> Reader<'a> {
    /// Every answer of a group, and those before it.
    pub fn of_all(group: GroupRef<'a>) -> Self {
        Self::before(group, group.schema().fields().end())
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

    /// The field that an address starts at, the path on from it, and whether the field is in sight. A name that the
    /// reader's own group lacks is looked for in the groups around it.
    fn locate<'p>(&self, address: Address<'p>) -> Option<(FieldRef<'a>, &'p str, bool)> {
        let (mut group, mut horizon) = (self.group, self.horizon);
        loop {
            let found = match address {
                Address::Key { schema, index, member } => (schema == group.schema().id()).then_some((index, member)),
                Address::Path { owner, .. } if owner.is_some() && owner != group.schema().owner => None,
                Address::Path { path, .. } => group.schema().split_path(path),
            };
            if let Some((index, rest)) = found {
                return Some((group.field(index), rest, index < horizon));
            }
            let holder = group.holder()?;
            (group, horizon) = (holder.group(), holder.id().index());
        }
    }
}

/// Adds the fields that were read to a reader's dependencies, each once.
pub(super) fn add_new(dependencies: &mut Vec<FieldId>, read: Vec<FieldId>) {
    for id in read {
        if READING.is_on() && !dependencies.contains(&id) {
            dependencies.push(id);
        }
    }
}

impl AnswerSource for Reader<'_> {
    fn find(&self, address: Address<'_>) -> Option<Value> {
        if !READING.is_on() {
            return None;
        }
        let (field, rest, true) = self.locate(address)? else { return None };
        let member = field.member(rest);
        // A position names another row once rows have been added, moved or removed.
        let is_in_a_row = |member: &FieldRef<'_>| member.ancestry().any(|it| it.spec().nesting == Nesting::Rows);
        self.read.borrow_mut().push(member.filter(|member| !is_in_a_row(member)).unwrap_or(field).id());
        member?.value().cloned()
    }

    #[cfg(debug_assertions)]
    fn check(&self, address: Address<'_>, wanted: crate::form::model::ValueType) {
        use crate::util::mistakes::report;

        let Address::Path { path, .. } = address else { return };
        match self.locate(address) {
            Some((field, _, true)) => crate::form::schema::check_path(field.group().schema(), path, Some(wanted)),
            Some(_) => report(&format!("\"{path}\" is read before it is asked; only earlier answers can be read")),
            None => report(&format!("the form has no field \"{path}\"")),
        }
    }
}
