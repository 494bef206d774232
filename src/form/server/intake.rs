//! Gives each field what was submitted for it, as though it had been entered in the page.

use std::collections::HashMap;

use super::body::{SentField, SentGroup};
use super::fault::Fault;
use super::receiver::Receiver;
use super::row_match::StartingRows;
use crate::form::model::{FieldIndex, GroupAnswers, PerField, RawAnswer, RowIdentity};
use crate::form::schema::{FieldSpec, Nesting, Schema};

/// By path, what is wrong with the answers that no control could have given. Their fields are left blank.
pub(super) type Faults = HashMap<String, Fault>;

/// Turns what was sent into answers.
pub(super) struct Intake<'a> {
    receiver: Receiver<'a>,
    faults: Faults,
}

impl<'a> Intake<'a> {
    /// The answers for a whole form. `start` is what the server's own form starts with, which no sender can make up.
    pub fn of(
        schema: &Schema,
        sent: &SentGroup<'_>,
        start: &PerField<RawAnswer>,
        receiver: Receiver<'a>,
    ) -> (PerField<RawAnswer>, Faults) {
        let mut intake = Self { receiver, faults: Faults::new() };
        (intake.group(schema, sent, &[start], ""), intake.faults)
    }

    /// `starts` holds each row that this group may have started from. They must agree on whatever is taken from them.
    fn group(
        &mut self,
        schema: &Schema,
        sent: &SentGroup<'_>,
        starts: &[&PerField<RawAnswer>],
        prefix: &str,
    ) -> PerField<RawAnswer> {
        let mut answers = PerField::default();
        for (index, spec) in schema.fields().enumerate() {
            let (sent, path) = (&sent.fields[index], || format!("{prefix}{}", spec.key));
            let answer = match (spec.confirms, &spec.inner) {
                _ if spec.is_fixed() => agreed(starts, index, |start| Ok(start.clone())),
                (Some(first), _) if !sent.is_named() => Ok(RawAnswer::clone(&answers[first])),
                (_, Some(inner)) if spec.nesting == Nesting::Rows => self.rows(inner, sent, starts, index, &path()),
                (_, Some(inner)) => self.members(spec, inner, sent, starts, index, &path()),
                // While such a field is locked it has the answer that it started with, which must be known.
                _ if spec.may_lock && agreed(starts, index, |start| Ok(start.clone())).is_err() => {
                    Err(Fault::UnknownRow)
                }
                _ if spec.follows && !sent.is_mentioned() => Ok(RawAnswer::FOLLOWING),
                (_, None) => agreed(starts, index, |start| self.receiver.answer(spec, &sent.values()?, start)),
            };
            answers.push(answer.unwrap_or_else(|fault| {
                self.faults.insert(path(), fault);
                RawAnswer::BLANK
            }));
        }
        answers
    }

    fn members(
        &mut self,
        spec: &FieldSpec,
        schema: &Schema,
        sent: &SentField<'_>,
        starts: &[&PerField<RawAnswer>],
        index: FieldIndex,
        path: &str,
    ) -> Result<RawAnswer, Fault> {
        let choice = match spec.nesting {
            Nesting::Variants => self.receiver.answer(spec, &sent.choice(schema)?, &RawAnswer::BLANK)?,
            _ => sent.values().map(|_| RawAnswer::BLANK)?,
        };
        let (starts, left_out) = (starts.iter().filter_map(|start| start[index].members()), SentGroup::new(schema));
        let sent = sent.members().unwrap_or(&left_out);
        Ok(choice.with_members(self.group(schema, sent, &starts.collect::<Vec<_>>(), &format!("{path}."))))
    }

    fn rows(
        &mut self,
        schema: &Schema,
        sent: &SentField<'_>,
        starts: &[&PerField<RawAnswer>],
        index: FieldIndex,
        path: &str,
    ) -> Result<RawAnswer, Fault> {
        let (defaults, left_out) = (schema.answers_for(None, &self.receiver.context), SentGroup::new(schema));
        let sent_rows: Vec<_> = sent.rows()?.map(|row| row.unwrap_or(&left_out)).collect();
        if sent_rows.is_empty() {
            return Ok(RawAnswer::BLANK);
        }
        let mut known: Vec<_> = starts
            .iter()
            .map(|start| StartingRows::new(schema, self.receiver, start[index].groups(), &defaults))
            .collect();
        let starting_rows = || starts.iter().flat_map(|start| start[index].groups());
        let mut rows = Vec::new();
        for (position, sent) in sent_rows.into_iter().enumerate() {
            let mut starts = Vec::new();
            for known in &mut known {
                let possible = known.claim(sent);
                if possible.is_empty() {
                    return Err(Fault::UnknownRow);
                }
                starts.extend(possible);
            }
            let answers = self.group(schema, sent, &starts, &format!("{path}.{position}."));
            // By its identity the tree finds what the row started with.
            let start = starting_rows().find(|row| starts.first().is_some_and(|it| std::ptr::eq(*it, &row.answers)));
            rows.push(GroupAnswers::new(start.map_or(RowIdentity::Added, |row| row.identity.clone()), answers));
        }
        Ok(RawAnswer::of_groups(rows))
    }
}

/// The answer that follows from every possible start. If they give different ones, the row is ambiguous.
fn agreed(
    starts: &[&PerField<RawAnswer>],
    index: FieldIndex,
    answer: impl Fn(&RawAnswer) -> Result<RawAnswer, Fault>,
) -> Result<RawAnswer, Fault> {
    let mut answers = starts.iter().map(|start| answer(&start[index]));
    let first = answers.next().unwrap_or(Err(Fault::UnknownRow));
    if answers.all(|other| other == first) { first } else { Err(Fault::UnknownRow) }
}
