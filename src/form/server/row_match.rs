//! Finds which of the rows that a form starts with a submitted row is.
//!
//! The server takes a row's read-only answers and files from its own row, so taking the wrong one would give a
//! product another's price.

use super::body::{SentField, SentGroup};
use super::fault::Fault;
use super::receiver::Receiver;
use crate::form::input_type::{InputContext, Sent};
use crate::form::model::{GroupAnswers, PerField, RawAnswer, RowIdentity};
use crate::form::schema::{FieldSpec, Nesting, Schema};
use crate::util::hash::hash;
use crate::util::markup::numbered;

/// Gives each row its identity: a hash of the answers that say what the row is, and a count of equal rows before it.
///
/// Unlike a position, that still names the same row when the server's list has changed since the page was made. It
/// takes in no secret, since it is written to drafts.
pub(crate) fn name_starting_rows(rows: &mut [GroupAnswers], schema: &Schema, context: &InputContext<'_>) {
    let has_fixed = rows.first().is_some_and(|row| telling(schema, &row.answers, false).iter().any(|it| it.is_fixed));
    let content = |row: &GroupAnswers, of_all: bool| {
        let answers = telling(schema, &row.answers, false).into_iter();
        answers
            .filter(|it| of_all || it.is_fixed || !it.answer.attachments().is_empty())
            .fold(5, |all, it| hash_of(all, &it.spec.send_alone(&it.answer.without_groups(), context)))
    };
    let short: Vec<_> = rows.iter().map(|row| content(row, !has_fixed)).collect();
    let constants = |answers: &PerField<RawAnswer>| -> Vec<Sent> {
        let constants = telling(schema, answers, false).into_iter().filter(|it| it.spec.is_constant);
        constants.map(|it| it.spec.send_alone(it.answer, context)).collect()
    };
    let of_a_new_row = constants(&schema.answers_for(None, context));
    let mut hashes = Vec::new();
    for (row, own) in rows.iter_mut().zip(&short) {
        // Rows with the same read-only answers would otherwise be told apart only by their order, which can change.
        let content = content(row, !has_fixed || short.iter().filter(|other| *other == own).count() > 1);
        let earlier = hashes.iter().filter(|other| **other == content).count();
        let mark = if constants(&row.answers) == of_a_new_row { "" } else { RowIdentity::WITH_CONSTANTS };
        row.identity = RowIdentity::Starting(numbered(&format!("{mark}{content}"), "-", earlier));
        hashes.push(content);
    }
}

/// One answer that says what its row is.
struct Telling<'a> {
    spec: &'a FieldSpec,
    answer: &'a RawAnswer,
    is_fixed: bool,
}

/// The answers of a row and of its groups that are neither secrets nor further rows.
fn telling<'a>(schema: &'a Schema, answers: &'a PerField<RawAnswer>, are_fixed: bool) -> Vec<Telling<'a>> {
    let mut all = Vec::new();
    for (spec, answer) in
        schema.fields().iter().zip(answers.iter()).filter(|(spec, _)| !spec.sensitive || spec.is_constant)
    {
        let is_fixed = are_fixed || spec.is_fixed();
        if spec.inner.is_none() || spec.nesting == Nesting::Variants {
            all.push(Telling { spec, answer, is_fixed });
        }
        if let Some((schema, members)) = spec.members().zip(answer.members()) {
            all.extend(telling(schema, members, is_fixed));
        }
    }
    all
}

fn hash_of(seed: u32, sent: &Sent) -> u32 {
    let all = match sent {
        Sent::List(items) => items.iter().fold(seed, hash_of),
        Sent::File(upload) => hash(seed, upload.name()),
        single => hash(seed, single.spelling().unwrap_or_default()),
    };
    hash(all, "\n")
}

/// Whether the server takes anything of these rows from its own, so that it must know which is which.
pub(super) fn need_identity(schema: &Schema, rows: &[GroupAnswers]) -> bool {
    let owns_something = |row: &GroupAnswers| {
        schema.fields().iter().zip(row.answers.iter()).any(|(spec, answer)| {
            let inner = spec.inner.as_ref().is_some_and(|inner| need_identity(inner, answer.groups()));
            inner || spec.read_only || spec.may_lock || !answer.attachments().is_empty()
        })
    };
    rows.iter().any(owns_something)
}

/// The rows that one group starts with, each of which one submitted row at most can claim.
pub(super) struct StartingRows<'a> {
    schema: &'a Schema,
    receiver: Receiver<'a>,
    all: &'a [GroupAnswers],
    claimed: Vec<bool>,
    /// The answers of a row that a person has added.
    defaults: &'a PerField<RawAnswer>,
}

impl<'a> StartingRows<'a> {
    pub fn new(
        schema: &'a Schema,
        receiver: Receiver<'a>,
        rows: &'a [GroupAnswers],
        defaults: &'a PerField<RawAnswer>,
    ) -> Self {
        let all = if need_identity(schema, rows) { rows } else { &[] };
        Self { schema, receiver, all, claimed: vec![false; all.len()], defaults }
    }

    /// What a submitted row may have started from. Several rows mean that it could be any of them, and none that it
    /// names a row which the form doesn't have, or which another has claimed.
    pub fn claim(&mut self, sent: &SentGroup<'_>) -> Vec<&'a PerField<RawAnswer>> {
        if sent.identity == RowIdentity::Added || (self.all.is_empty() && sent.identity == RowIdentity::Unknown) {
            return vec![self.defaults];
        }
        if let Some(position) = self.all.iter().position(|row| row.identity == sent.identity) {
            let was_claimed = std::mem::replace(&mut self.claimed[position], true);
            return if was_claimed { Vec::new() } else { vec![&self.all[position].answers] };
        }

        if sent.identity.has_own_constants() {
            return Vec::new();
        }

        // Without a name that we know, a row has to show by its answers which it is.
        let may_be = |row: &GroupAnswers| sent.identity == RowIdentity::Unknown || !row.identity.has_own_constants();
        let unclaimed = (0..self.all.len()).filter(|it| !self.claimed[*it] && may_be(&self.all[*it])).map(Some);
        let answers = |position: Option<usize>| position.map_or(self.defaults, |position| &self.all[position].answers);
        let agrees = |position: &Option<usize>, by| self.agrees(self.schema, answers(*position), sent, by);
        let mut possible: Vec<_> = unclaimed.chain([None]).filter(|it| agrees(it, Evidence::ServersOwn)).collect();
        if possible.len() > 1 {
            let unchanged: Vec<_> = possible.iter().copied().filter(|it| agrees(it, Evidence::Everything)).collect();
            if !unchanged.is_empty() {
                possible = unchanged;
            }
        }
        let mut starts: Vec<_> = possible.iter().copied().map(answers).collect();
        if starts.is_empty() && sent.identity == RowIdentity::Unknown {
            starts.push(self.defaults);
        }
        if let Some(Some(first)) = possible.first() {
            self.claimed[*first] = true;
        }
        starts
    }

    fn agrees(&self, schema: &Schema, start: &PerField<RawAnswer>, sent: &SentGroup<'_>, by: Evidence) -> bool {
        let mut fields = schema
            .fields()
            .enumerate()
            .filter(|(_, spec)| !spec.disabled && !spec.is_constant && spec.confirms.is_none());
        fields.all(|(index, spec)| match &spec.inner {
            // A field that can be hidden is sent only while it shows.
            _ if spec.may_be_absent() && !sent.fields[index].is_mentioned() => true,
            Some(inner) if spec.nesting != Nesting::Rows => {
                self.members_agree(spec, inner, &start[index], &sent.fields[index], by)
            }
            Some(inner) => self.rows_agree(inner, start[index].groups(), &sent.fields[index], by),
            None => self.answer_agrees(spec, &start[index], &sent.fields[index], by),
        })
    }

    fn members_agree(
        &self,
        spec: &FieldSpec,
        schema: &Schema,
        start: &RawAnswer,
        sent: &SentField<'_>,
        by: Evidence,
    ) -> bool {
        let by = if spec.read_only { Evidence::Everything } else { by };
        let is_other_choice = |choice: Vec<Sent>| choice.first().and_then(Sent::spelling).unwrap_or("") != start.text();
        if by == Evidence::Everything && sent.choice(schema).is_ok_and(is_other_choice) {
            return false;
        }
        start.members().zip(sent.members()).is_none_or(|(start, sent)| self.agrees(schema, start, sent, by))
    }

    fn rows_agree(&self, schema: &Schema, start: &[GroupAnswers], sent: &SentField<'_>, by: Evidence) -> bool {
        let Ok(sent) = sent.rows() else { return true };
        let sent: Vec<_> = sent.flatten().collect();
        if by == Evidence::Everything {
            let is_same = |(row, sent): (&GroupAnswers, &&SentGroup<'_>)| self.agrees(schema, &row.answers, sent, by);
            return start.len() == sent.len() && start.iter().zip(&sent).all(is_same);
        }
        let defaults = schema.answers_for(None, &self.receiver.context);
        let starts = || start.iter().map(|row| &row.answers).chain([&defaults]);
        sent.into_iter().all(|sent| starts().any(|row| self.agrees(schema, row, sent, by)))
    }

    fn answer_agrees(&self, spec: &FieldSpec, start: &RawAnswer, sent: &SentField<'_>, by: Evidence) -> bool {
        let Ok(values) = sent.values() else { return !spec.read_only };
        match self.receiver.answer(spec, &values, start) {
            // The name of a file that this row doesn't have.
            Err(Fault::WrongShape) => false,
            Err(_) => !spec.read_only,
            Ok(_) if by == Evidence::ServersOwn && !spec.read_only => true,
            Ok(answer) => {
                spec.send_alone(&answer, &self.receiver.context) == spec.send_alone(start, &self.receiver.context)
            }
        }
    }
}

/// Which of a submitted row's answers are compared with a starting row's.
#[derive(Clone, Copy, PartialEq)]
enum Evidence {
    /// Those that a person can't have changed.
    ServersOwn,
    Everything,
}
