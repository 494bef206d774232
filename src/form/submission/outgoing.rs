//! A form's answers, ready to be sent.

use std::fmt;

use super::{Entries, Given};
use crate::form::{FieldKind, Raw, Store, Upload, without_point};

/// The answers of a mounted form, from [`FormHandle::submission`](crate::FormHandle::submission), in the spellings
/// that a [`Submission`](crate::Submission) reads. `Debug` shows no answer.
///
/// Numbers and dates mean the same whatever the server's locale. Hidden, disabled and skipped fields are left out.
#[derive(Clone, Default)]
pub struct OutgoingSubmission(pub(super) Entries);

impl OutgoingSubmission {
    pub(crate) fn of(store: &Store) -> Self {
        Self(entries(store))
    }

    /// An `application/x-www-form-urlencoded` body of the [`pairs`](Self::pairs).
    pub fn to_form_encoded(&self) -> String {
        form_urlencoded::Serializer::new(String::new()).extend_pairs(self.pairs()).finish()
    }

    /// Names and values, as for a `FormData`. A fraction is written without a decimal mark: 12.5 is `125e-1`.
    pub fn pairs(&self) -> Vec<(String, String)> {
        self.leaves(|given| match given {
            Given::Empty => Some(String::new()),
            Given::Text(text) => Some(text.clone()),
            Given::Number(number) => without_point(number),
            Given::Tick(ticked) => Some(ticked.to_string()),
            _ => None,
        })
    }

    /// The files that were chosen in this browser, by the name of their field.
    pub fn uploads(&self) -> Vec<(String, Upload)> {
        self.leaves(|given| if let Given::File(upload) = given { Some(upload.clone()) } else { None })
    }

    fn leaves<T>(&self, pick: impl Fn(&Given) -> Option<T>) -> Vec<(String, T)> {
        let mut picked = Vec::new();
        for (name, given) in &self.0 {
            flatten(name, given, &mut |name, given| picked.extend(pick(given).map(|leaf| (name.to_owned(), leaf))));
        }
        picked
    }
}

impl fmt::Debug for OutgoingSubmission {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_set().entries(self.0.iter().map(|(name, _)| name)).finish()
    }
}

fn flatten(name: &str, given: &Given, visit: &mut dyn FnMut(&str, &Given)) {
    match given {
        // An empty list is named too, or a row that holds nothing else would go unseen.
        Given::List(items) if items.is_empty() => visit(name, &Given::Empty),
        Given::Fields(entries) if entries.is_empty() => visit(name, &Given::Empty),
        Given::List(items) => {
            for (position, item) in items.iter().enumerate() {
                match item {
                    Given::Fields(_) => flatten(&format!("{name}.{position}"), item, visit),
                    option => visit(name, option),
                }
            }
        }
        Given::Fields(entries) => entries.iter().for_each(|(key, cell)| flatten(&format!("{name}.{key}"), cell, visit)),
        leaf => visit(name, leaf),
    }
}

fn entries(store: &Store) -> Entries {
    let fields = store.schema.fields.iter().enumerate();
    let sent = fields.filter(|(index, spec)| !spec.is_twin && store.fields[*index].borrow().active);
    sent.map(|(index, spec)| (spec.key.as_str().to_owned(), given(store, index))).collect()
}

fn given(store: &Store, index: usize) -> Given {
    let spec = &store.schema.fields[index];
    if spec.row.is_some() {
        return Given::List(store.rows(index).iter().map(|row| Given::Fields(entries(row))).collect());
    }
    let raw = store.raw(index);
    if let Raw::File(file) = &raw
        && let Some(upload) = file.downcast_ref::<Upload>()
    {
        // The name of a file that the server holds already asks it to keep that file.
        return if upload.file().is_some() { Given::File(upload.clone()) } else { Given::Text(upload.name().into()) };
    }
    let plain = store.value(index).and_then(|value| spec.write_plain(&value, &store.env));
    match (spec.kind, plain) {
        (FieldKind::Checkbox, _) => Given::Tick(!raw.is_blank()),
        (FieldKind::SomeOf, _) => Given::List(raw.text().lines().map(|key| Given::Text(key.into())).collect()),
        (FieldKind::Number, Some(plain)) => Given::Number(plain),
        (_, Some(plain)) => Given::Text(plain),
        (_, None) if raw.is_blank() => Given::Empty,
        (_, None) => Given::Text(raw.text().into()),
    }
}
