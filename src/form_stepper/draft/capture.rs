//! What a draft holds of a form.

use crate::flow::{StepState, StepStatus};
use crate::form::{Env, FieldKind, FieldSpec, Raw, Schema, Store};
use crate::storage::format::{Answer, Answers, Progress, Typed};

/// A twin has the flags of the field that it repeats.
pub(super) fn is_secret(spec: &FieldSpec) -> bool {
    spec.sensitive || spec.kind == FieldKind::File
}

/// Whether the answer is the app's to give, so that an old one must not come back.
pub(super) fn is_fixed(spec: &FieldSpec) -> bool {
    spec.read_only || spec.disabled
}

/// Only what differs from how the form started, so that an untouched field follows a new default.
pub(super) fn changed_answers(store: &Store) -> Answers {
    let changed = |(index, spec): (usize, &FieldSpec)| {
        let raw = Some(store.raw(index)).filter(|raw| !is_fixed(spec) && *raw != store.initial[index])?;
        entry(spec, &raw, &store.env)
    };
    store.schema.fields.iter().enumerate().filter_map(changed).collect()
}

pub(super) fn row_answers(schema: &Schema, row: &[Raw], env: &Env) -> Answers {
    schema.fields.iter().zip(row).filter_map(|(spec, raw)| entry(spec, raw, env)).collect()
}

fn entry(spec: &FieldSpec, raw: &Raw, env: &Env) -> Option<(String, Answer)> {
    let typed = || Typed { text: raw.text().to_owned(), plain: spec.plain(raw, env) };
    let answer = match (spec.kind, raw) {
        _ if is_secret(spec) => return None,
        (_, Raw::Rows(rows)) => {
            let schema = spec.row.as_ref()?;
            Answer::Rows(rows.iter().map(|row| row_answers(schema, row, env)).collect())
        }
        (FieldKind::Checkbox, _) => Answer::Ticked(!raw.is_blank()),
        (FieldKind::OneOf | FieldKind::SomeOf, _) => Answer::Chosen(raw.text().lines().map(str::to_owned).collect()),
        (FieldKind::Number, _) => Answer::Number(typed()),
        // The browser doesn't hand over the parts of a half-filled date.
        (FieldKind::Date, _) if raw.text() == Raw::PARTIAL_DATE => Answer::Date(Typed { text: "".into(), plain: None }),
        (FieldKind::Date | FieldKind::TypedDate, _) => Answer::Date(typed()),
        _ => Answer::Text(raw.text().to_owned()),
    };
    Some((spec.key.as_str().to_owned(), answer))
}

pub(super) fn progress(steps: &[StepStatus]) -> Progress {
    let ids = |wanted: fn(&StepStatus) -> bool| -> Vec<String> {
        steps.iter().filter(|step| wanted(step)).map(|step| step.id.as_str().to_owned()).collect()
    };
    Progress {
        step: ids(|step| step.current).pop(),
        passed: ids(|step| step.passed),
        skipped: ids(|step| step.state == StepState::Skipped),
    }
}
