//! Reports keys that can never give an answer. Only debug builds have this module.

use super::{FieldSpec, Nesting, Schema};
use crate::form::model::ValueType;
use crate::util::mistakes::report;

/// Reports a path that no field of `schema` has, or whose answer is not of the wanted type.
pub(crate) fn check_path(schema: &Schema, path: &str, wanted: Option<ValueType>) {
    match (spec_at(schema, path), wanted) {
        (None, _) => report(&format!("the form has no field \"{path}\"")),
        (Some(spec), Some(wanted)) => check_type(spec, path, wanted),
        (Some(_), None) => {}
    }
}

fn check_type(spec: &FieldSpec, path: &str, wanted: ValueType) {
    let held = spec.input_type.value_type();
    if !wanted.can_come_from(held) {
        report(&format!("the answer of \"{path}\" is a `{}`, but was asked for as a `{}`", held.name, wanted.name));
    }
}

/// A row that has yet to be added is no mistake, so any position will do.
fn spec_at<'a>(schema: &'a Schema, path: &str) -> Option<&'a FieldSpec> {
    let (index, rest) = schema.split_path(path)?;
    let spec = &schema.fields()[index];
    match (rest, spec.nesting) {
        ("", _) => Some(spec),
        (_, Nesting::Rows) => {
            let (position, rest) = rest.split_once('.')?;
            position.parse::<usize>().ok()?;
            spec_at(spec.inner.as_ref()?, rest)
        }
        (_, Nesting::Group | Nesting::Variants) => spec_at(spec.inner.as_ref()?, rest),
    }
}
