//! Keeps passwords and sensitive answers out of pages.
//!
//! A page is drawn from a copy of the answers in which each secret is blank. One that the server will keep is marked as
//! withheld, so that it counts as answered.

use std::collections::HashSet;

use super::filling::Filling;
use crate::form::model::RawAnswer;
use crate::form::schema::Nesting;
use crate::form::state::{FieldId, FieldRef};

/// Whether a field has an answer of its own that no page may hold. A type that no draft saves is treated alike.
pub(super) fn has_secret(field: FieldRef<'_>) -> bool {
    let spec = field.spec();
    let has_own_answer = !spec.is_constant && (spec.inner.is_none() || spec.nesting == Nesting::Variants);
    let is_never_saved = || spec.inner.is_none() && !spec.takes_files(1) && !is_saved(field);
    has_own_answer && !field.is_blank() && (field.is_sensitive() || is_never_saved())
}

/// Whether a draft can hold an answer of the field's type.
pub(super) fn is_saved(field: FieldRef<'_>) -> bool {
    field.spec().input_type.save(&RawAnswer::BLANK, &field.context()).is_some()
}

/// Whether a control that comes back empty leaves the secret as it is. A wrong one is asked for again, and so are both
/// of two entries that don't match.
pub(super) fn is_kept(field: FieldRef<'_>) -> bool {
    let first = field.spec().confirms.unwrap_or(field.id().index());
    let is_entry = |other: &FieldRef<'_>| other.id().index() == first || other.spec().confirms == Some(first);
    has_secret(field) && field.group().fields().filter(is_entry).all(|entry| entry.errors().is_empty())
}

/// Whether the form depends on a secret for what it shows or allows, so that only the server can run it.
pub(super) fn are_needed(filling: &Filling) -> bool {
    let tree = filling.tree();
    let secrets: Vec<_> = tree.all_fields().filter(|field| has_secret(*field)).collect();
    let unknown: HashSet<FieldId> = secrets.iter().flat_map(|field| field.ancestry()).map(FieldRef::id).collect();
    let reads_one = |field: FieldRef<'_>| {
        let repeated = field.spec().confirms.map(|first| field.group().field(first).id());
        field.dependencies().any(|read| unknown.contains(&read) && Some(read) != repeated)
    };
    secrets.iter().any(|field| field.spec().nesting == Nesting::Variants && field.spec().inner.is_some())
        || tree.all_fields().any(reads_one)
        || tree.steps().any(|step| step.dependencies().any(|read| unknown.contains(&read)))
}

/// Marks the secrets that are kept, and leaves them in. Their controls are drawn empty all the same.
pub(super) fn mark(filling: &mut Filling) {
    let tree = filling.tree().clone();
    filling.change(|change| tree.all_fields().filter(|it| is_kept(*it)).for_each(|it| change.withhold(it.id())));
}

/// Takes every secret out. The error of a wrong one stays until the person types again.
pub(super) fn remove(filling: &mut Filling) {
    let tree = filling.tree().clone();
    filling.change(|change| {
        let mut in_doubt = tree.doubts_server_errors();
        for field in tree.all_fields().filter(|field| has_secret(*field)) {
            change.set(field.id(), &RawAnswer::BLANK);
            if is_kept(field) {
                change.withhold(field.id());
            } else if let Some(message) = field.shown_errors().first() {
                change.set_server_error(field.id(), message);
                // The person may leave an optional one empty instead.
                in_doubt = true;
            }
        }
        // A change to a member has dropped what the app said of its group.
        for field in tree.all_fields() {
            field.server_error().into_iter().for_each(|message| change.set_server_error(field.id(), message));
        }
        change.doubt_server_errors(in_doubt);
    });
    let shown = tree.all_fields().filter(|field| !field.shown_errors().is_empty());
    filling.change(|change| shown.for_each(|field| change.reveal(field.id())));
}
