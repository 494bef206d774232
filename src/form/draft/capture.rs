//! What a draft holds of a form.

use super::format::{Progress, SavedField, SavedFields, SavedRow};
use crate::flow::{StepState, StepStatus};
use crate::form::input_type::InputContext;
use crate::form::model::{GroupAnswers, PerField, RawAnswer, RowIdentity};
use crate::form::schema::{FieldSpec, Nesting, Schema};
use crate::form::state::{AnswerTree, FieldRef, GroupRef};

/// Whether a field is kept out of drafts. A confirm field has the flags of the field that it repeats.
pub(super) fn is_secret(spec: &FieldSpec, context: &InputContext<'_>) -> bool {
    spec.sensitive || spec.input_type.save(&RawAnswer::BLANK, context).is_none()
}

/// How much of the answers is saved.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Extent {
    /// No secrets.
    Draft,
    /// Secrets too, and the serial of every row, by which posts name it.
    Served,
}

/// Only what differs from how the form started, so that an untouched field follows a new default.
pub(crate) fn changed_answers(tree: &AnswerTree) -> SavedFields {
    changed_in(tree.root(), tree.start(), Extent::Draft)
}

pub(crate) fn changed_in(group: GroupRef<'_>, start: &PerField<RawAnswer>, extent: Extent) -> SavedFields {
    let changed = |field: FieldRef<'_>| {
        let (spec, answer, start) = (field.spec(), field.answer(), &start[field.id().index()]);
        if spec.is_fixed() || (spec.sensitive && extent == Extent::Draft) || answer == *start {
            return None;
        }
        let Some((members, starting_members)) = field.members().zip(start.members()) else {
            // Where the form starts with no rows, there is none to tell a row from.
            return saved_field(spec, &answer, !start.groups().is_empty(), extent, &field.tree().context());
        };
        let members = changed_in(members, starting_members, extent);
        let is_news = !members.is_empty() || answer.text() != start.text();
        is_news.then(|| (spec.key.as_str().to_owned(), SavedField::Members(choice(spec, &answer), members)))
    };
    group.fields().filter_map(changed).collect()
}

fn choice(spec: &FieldSpec, answer: &RawAnswer) -> Option<Vec<String>> {
    let key = Some(answer.text()).filter(|key| !key.is_empty());
    (spec.nesting == Nesting::Variants).then(|| key.into_iter().map(str::to_owned).collect())
}

pub(super) fn saved_row(
    schema: &Schema,
    row: &PerField<RawAnswer>,
    with_ids: bool,
    extent: Extent,
    context: &InputContext<'_>,
) -> SavedFields {
    let fields = schema.fields().iter().zip(row.iter());
    fields.filter_map(|(spec, answer)| saved_field(spec, answer, with_ids, extent, context)).collect()
}

fn saved_field(
    spec: &FieldSpec,
    answer: &RawAnswer,
    with_ids: bool,
    extent: Extent,
    context: &InputContext<'_>,
) -> Option<(String, SavedField)> {
    let saved = match &spec.inner {
        _ if spec.is_constant || answer.is_following() => return None,
        _ if spec.sensitive && extent == Extent::Draft => return None,
        Some(schema) if spec.nesting != Nesting::Rows => {
            SavedField::Members(choice(spec, answer), saved_row(schema, answer.members()?, with_ids, extent, context))
        }
        Some(schema) => {
            let save = |row: &GroupAnswers| SavedRow {
                identity: if with_ids { row.identity.clone() } else { RowIdentity::Unknown },
                serial: row.serial.filter(|_| extent == Extent::Served || schema.has_further_steps()),
                fields: saved_row(schema, &row.answers, with_ids, extent, context),
            };
            SavedField::Rows(answer.groups().iter().map(save).collect())
        }
        None => SavedField::Answer(spec.input_type.save(answer, context)?),
    };
    Some((spec.key.as_str().to_owned(), saved))
}

pub(crate) fn progress(steps: &[StepStatus]) -> Progress {
    let ids = |wanted: fn(&StepStatus) -> bool| -> Vec<String> {
        steps.iter().filter(|step| wanted(step)).map(|step| step.id.as_str().to_owned()).collect()
    };
    Progress {
        step: ids(|step| step.current).pop(),
        passed: ids(|step| step.passed),
        skipped: ids(|step| step.state == StepState::Skipped),
    }
}
