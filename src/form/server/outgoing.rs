//! A form's answers, ready to be sent.

use std::fmt;

use super::body::ROW_IDENTITY;
#[cfg(feature = "json")]
use super::json;
use super::row_match::need_identity;
use crate::form::input_type::{Sent, without_point};
use crate::form::model::{GroupAnswers, PerField, RawAnswer, Upload};
use crate::form::schema::Nesting;
use crate::form::state::{AnswerTree, FieldRef, GroupRef};

/// The answers of a mounted form, from [`FormHandle::submission`](crate::FormHandle::submission), in the spellings
/// that a [`Submission`](crate::Submission) reads. `Debug` shows no answer.
///
/// Numbers and dates mean the same whatever the server's locale. Hidden, disabled and skipped fields are left out.
#[derive(Clone, Default)]
pub struct OutgoingSubmission(Members);

type Members = Vec<(String, Member)>;

#[derive(Clone)]
enum Member {
    Value(Sent),
    Rows(Vec<Members>),
    Group(Members),
    /// The key of the chosen variant, and its fields under that key if it has any.
    Variant(String, Members),
}

impl OutgoingSubmission {
    pub(crate) fn of(tree: &AnswerTree) -> Self {
        Self(members(tree.root(), Some(tree.start())))
    }

    /// The answer of one field that holds no others, under a name.
    #[cfg(feature = "server")]
    pub(crate) fn of_field(name: &str, field: FieldRef<'_>) -> Self {
        let sent = field.spec().send(field.current_answer(), field.value(), &field.context());
        Self(vec![(name.to_owned(), Member::Value(sent))])
    }

    /// An `application/x-www-form-urlencoded` body of the [`pairs`](Self::pairs).
    pub fn to_form_encoded(&self) -> String {
        form_urlencoded::Serializer::new(String::new()).extend_pairs(self.pairs()).finish()
    }

    /// A JSON object. An empty answer is `null`, and so is a file, which is among the [`uploads`](Self::uploads).
    #[cfg(feature = "json")]
    pub fn to_json(&self) -> String {
        json_object(&self.0)
    }

    /// Names and values, as for a `FormData`. A fraction is written without a decimal mark: 12.5 is `125e-1`.
    pub fn pairs(&self) -> Vec<(String, String)> {
        self.leaves(|sent| match sent {
            Sent::Empty => Some(String::new()),
            Sent::Number(number) => Some(without_point(number).unwrap_or_else(|| number.clone())),
            other => other.spelling().map(str::to_owned),
        })
    }

    /// The files that were chosen in this browser, by the name of their field.
    pub fn uploads(&self) -> Vec<(String, Upload)> {
        self.leaves(|sent| if let Sent::File(upload) = sent { Some(upload.clone()) } else { None })
    }

    fn leaves<T>(&self, pick: impl Fn(&Sent) -> Option<T>) -> Vec<(String, T)> {
        let mut picked = Vec::new();
        flatten("", &self.0, &mut |path, sent| picked.extend(pick(sent).map(|leaf| (path.to_owned(), leaf))));
        picked
    }
}

impl fmt::Debug for OutgoingSubmission {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_set().entries(self.0.iter().map(|(name, _)| name)).finish()
    }
}

/// `start` is what the group started from, if that is known.
fn members(group: GroupRef<'_>, start: Option<&PerField<RawAnswer>>) -> Members {
    let member = |field: FieldRef<'_>| {
        let (spec, start) = (field.spec(), start.map(|start| &start[field.id().index()]));
        let inner = |group| members(group, start.and_then(RawAnswer::members));
        match field.members() {
            Some(group) if spec.nesting == Nesting::Group => Member::Group(inner(group)),
            Some(_) if field.is_blank() => Member::Value(Sent::Empty),
            Some(group) => Member::Variant(field.current_answer().text().to_owned(), inner(group)),
            None if spec.inner.is_some() => Member::Rows(rows(field, start.map_or(&[], RawAnswer::groups))),
            None => Member::Value(spec.send(field.current_answer(), field.value(), &field.context())),
        }
    };
    let sent = group
        .fields()
        .filter(|field| field.is_active() && field.spec().confirms.is_none() && !field.spec().is_constant);
    sent.map(|field| (field.spec().key.as_str().to_owned(), member(field))).collect()
}

fn rows(field: FieldRef<'_>, starting_rows: &[GroupAnswers]) -> Vec<Members> {
    let named = field.spec().inner.as_ref().is_some_and(|schema| need_identity(schema, starting_rows));
    let row = |group: GroupRef<'_>| {
        let start = starting_rows.iter().find(|row| row.identity == *group.identity());
        let mut members = members(group, start.map(|row| &row.answers));
        if let (true, Some(identity)) = (named || group.identity().has_own_constants(), group.identity().spelling()) {
            members.insert(0, (ROW_IDENTITY.to_owned(), Member::Value(Sent::Text(identity.to_owned()))));
        }
        members
    };
    field.groups().map(row).collect()
}

/// An empty list, row or group is named with a blank, or it would go unseen.
fn flatten(prefix: &str, members: &Members, visit: &mut dyn FnMut(&str, &Sent)) {
    for (key, member) in members {
        let path = format!("{prefix}{key}");
        match member {
            Member::Value(Sent::List(items)) if !items.is_empty() => items.iter().for_each(|item| visit(&path, item)),
            Member::Value(Sent::List(_)) => visit(&path, &Sent::Empty),
            Member::Value(sent) => visit(&path, sent),
            Member::Group(members) if members.is_empty() => visit(&path, &Sent::Empty),
            Member::Group(members) => flatten(&format!("{path}."), members, visit),
            Member::Variant(key, members) => {
                visit(&path, &Sent::Text(key.clone()));
                flatten(&format!("{path}."), members, visit);
            }
            Member::Rows(rows) if rows.is_empty() => visit(&path, &Sent::Empty),
            Member::Rows(rows) => {
                for (position, row) in rows.iter().enumerate() {
                    if row.is_empty() {
                        visit(&format!("{path}.{position}"), &Sent::Empty);
                    }
                    flatten(&format!("{path}.{position}."), row, visit);
                }
            }
        }
    }
}

#[cfg(feature = "json")]
fn json_object(members: &Members) -> String {
    let write = |(name, member): &(String, Member)| {
        let value = match member {
            Member::Value(sent) => json::write(sent),
            Member::Variant(key, members) if members.is_empty() => serde_json::json!(key).to_string(),
            Member::Group(members) | Member::Variant(_, members) => json_object(members),
            Member::Rows(rows) => format!("[{}]", rows.iter().map(json_object).collect::<Vec<_>>().join(",")),
        };
        format!("{}:{value}", serde_json::json!(name))
    };
    format!("{{{}}}", members.iter().map(write).collect::<Vec<_>>().join(","))
}
