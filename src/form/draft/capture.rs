//! What a draft holds of a form.

use super::format::{Progress, SavedField, SavedFields, SavedRow};
use crate::flow::{StepState, StepStatus};
use crate::form::input_type::InputContext;
use crate::form::model::{GroupAnswers, PerField, RawAnswer, RowIdentity};
use crate::form::schema::{FieldSpec, Schema};
use crate::form::state::{AnswerTree, FieldRef};

/// Whether a field is kept out of drafts. A confirm field has the flags of the field that it repeats.
pub(super) fn is_secret(spec: &FieldSpec, context: &InputContext<'_>) -> bool {
    spec.sensitive || spec.input_type.save(&RawAnswer::BLANK, context).is_none()
}

/// Only what differs from how the form started, so that an untouched field follows a new default.
pub(crate) fn changed_answers(tree: &AnswerTree) -> SavedFields {
    let changed = |field: FieldRef<'_>| {
        let (answer, start) = (field.answer(), &tree.start()[field.id().index()]);
        if field.spec().is_fixed() || answer == *start {
            return None;
        }
        // Where the form starts with no rows, there is none to tell a row from.
        saved_field(field.spec(), &answer, !start.groups().is_empty(), &tree.context())
    };
    tree.root().fields().filter_map(changed).collect()
}

pub(super) fn saved_row(
    schema: &Schema,
    row: &PerField<RawAnswer>,
    with_ids: bool,
    context: &InputContext<'_>,
) -> SavedFields {
    let fields = schema.fields().iter().zip(row.iter());
    fields.filter_map(|(spec, answer)| saved_field(spec, answer, with_ids, context)).collect()
}

fn saved_field(
    spec: &FieldSpec,
    answer: &RawAnswer,
    with_ids: bool,
    context: &InputContext<'_>,
) -> Option<(String, SavedField)> {
    let saved = match &spec.inner {
        _ if spec.sensitive => return None,
        Some(schema) => {
            let save = |row: &GroupAnswers| SavedRow {
                identity: if with_ids { row.identity.clone() } else { RowIdentity::Unknown },
                fields: saved_row(schema, &row.answers, with_ids, context),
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
