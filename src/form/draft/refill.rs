//! Fits a draft's answers to a form that may have changed since, as may its locale.

use super::capture::{Extent, is_secret, saved_row};
use super::format::{SavedField, SavedFields, SavedRow};
use crate::form::input_type::{InputContext, Saved};
use crate::form::model::{GroupAnswers, PerField, RawAnswer, RowIdentity};
use crate::form::schema::{FieldSpec, Nesting, Schema};
use crate::form::state::{Change, FieldRef, GroupRef, StepRef};

/// What was met while a draft was fitted.
#[derive(Default)]
pub(crate) struct Findings {
    pub too_many_rows: bool,
    /// The draft has an answer for a field that has since become secret.
    pub secret: bool,
}

/// Gives each field that nobody has edited its saved answer, if that still fits.
pub(crate) fn refill(change: &mut Change, saved: &SavedFields, extent: Extent) -> Findings {
    let before = change.recorded().clone();
    let mut fitter = Fitter { context: before.context(), extent, findings: Findings::default() };
    fitter.fill(change, before.root(), saved);
    fitter.findings
}

struct Fitter<'a> {
    context: InputContext<'a>,
    extent: Extent,
    findings: Findings,
}

impl Fitter<'_> {
    /// The members of a group are filled one by one, so that typing in one doesn't cost the others their answers.
    fn fill(&mut self, change: &mut Change, group: GroupRef<'_>, saved: &SavedFields) {
        for field in group.fields() {
            let spec = field.spec();
            let Some(saved) = saved.get(spec.key.as_str()) else { continue };
            let Some(answer) = self.fit(spec, saved, &field.start()) else { continue };
            // Whether a step is locked can depend on the answers that have just been restored before it.
            let is_locked = field.tree().step(field.step()).is_some_and(StepRef::keeps_prefill)
                && change.judged().field(field.id()).is_some_and(FieldRef::is_read_only);
            match (field.members(), saved) {
                _ if spec.is_fixed() || is_locked => {}
                (Some(members), SavedField::Members(_, saved)) if field.is_edited() => {
                    self.fill(change, members, saved)
                }
                (Some(members), SavedField::Members(_, saved)) => {
                    change.set(field.id(), &answer.without_groups());
                    self.fill(change, members, saved);
                }
                _ if field.is_edited() => {}
                _ => change.set(field.id(), &answer),
            }
        }
    }

    fn fit(&mut self, spec: &FieldSpec, saved: &SavedField, start: &RawAnswer) -> Option<RawAnswer> {
        if self.extent == Extent::Draft && is_secret(spec, &self.context) {
            self.findings.secret = true;
            return None;
        }
        match (saved, &spec.inner, spec.nesting) {
            (SavedField::Answer(saved), None, _) => spec.input_type.restore(saved, &self.context),
            (SavedField::Rows(rows), Some(schema), Nesting::Rows) => self.fit_rows(schema, rows, start.groups()),
            (SavedField::Members(keys, members), Some(schema), Nesting::Group | Nesting::Variants) => {
                let keys = keys.clone().filter(|_| spec.nesting == Nesting::Variants);
                let choice = keys.and_then(|keys| spec.input_type.restore(&Saved::Chosen(keys), &self.context));
                let members = self.fit_group(schema, members, start.members()?.clone());
                Some(choice.unwrap_or_else(|| start.without_groups()).with_members(members))
            }
            _ => None,
        }
    }

    /// `answers`, with each that the draft has in its place.
    fn fit_group(
        &mut self,
        schema: &Schema,
        saved: &SavedFields,
        mut answers: PerField<RawAnswer>,
    ) -> PerField<RawAnswer> {
        for (index, spec) in schema.fields().enumerate() {
            if let Some(answer) = saved.get(spec.key.as_str()).and_then(|it| self.fit(spec, it, &answers[index])) {
                answers[index] = answer;
            }
        }
        answers
    }

    /// A row that the form starts with has secrets that the draft lacks, and that must not pass to another row.
    fn fit_rows(&mut self, schema: &Schema, saved: &[SavedRow], starting_rows: &[GroupAnswers]) -> Option<RawAnswer> {
        if saved.len() > self.context.limits().rows {
            self.findings.too_many_rows = true;
            return None;
        }
        let defaults = schema.answers_for(None, &self.context);
        let starts = self.starts_of(schema, saved, starting_rows);
        let mut rows = Vec::new();
        for (saved, start) in saved.iter().zip(starts) {
            let answers =
                self.fit_group(schema, &saved.fields, start.map_or(&defaults, |start| &start.answers).clone());
            let identity = match start {
                Some(start) => start.identity.clone(),
                // Its record has gone, so what was typed goes on as a new row.
                None if saved.identity.has_own_constants() => RowIdentity::Added,
                None => saved.identity.clone(),
            };
            rows.push(GroupAnswers { identity, serial: saved.serial, answers });
        }
        Some(RawAnswer::of_groups(rows))
    }

    /// The starting row that each saved row is: the one with its identity, or else the one with its answers.
    fn starts_of<'r>(
        &self,
        schema: &Schema,
        saved: &[SavedRow],
        rows: &'r [GroupAnswers],
    ) -> Vec<Option<&'r GroupAnswers>> {
        // If a row's identity has gone, another with the same read-only answers is not that row, so all must match.
        let exactly = saved.iter().any(|row| matches!(row.identity, RowIdentity::Starting(_)));
        let known_by = |fields| if exactly { fields } else { known_by(schema, fields) };
        let mut unclaimed: Vec<_> = rows
            .iter()
            .map(|row| (row, known_by(saved_row(schema, &row.answers, exactly, self.extent, &self.context))))
            .collect();
        let mut starts = Vec::new();
        for saved in saved {
            let position = unclaimed.iter().position(|(row, _)| row.identity == saved.identity);
            starts.push(position.map(|position| unclaimed.remove(position).0));
        }
        unclaimed.retain(|(row, _)| !exactly || !row.identity.has_own_constants());
        let answers: Vec<_> = saved.iter().map(|row| known_by(row.fields.clone())).collect();
        let is_sought = |position: usize| {
            let identity = &saved[position].identity;
            starts[position].is_none() && *identity != RowIdentity::Added && !identity.has_own_constants()
        };
        let sought: Vec<usize> = (0..saved.len()).filter(|position| is_sought(*position)).collect();
        for (done, &position) in sought.iter().enumerate() {
            let alike: Vec<usize> = (0..unclaimed.len()).filter(|it| unclaimed[*it].1 == answers[position]).collect();
            let seekers = sought[done..].iter().filter(|other| answers[**other] == answers[position]).count();
            // If one of several rows that look alike was removed, nothing says whose secrets are left.
            let is_certain =
                seekers >= alike.len() || alike.windows(2).all(|it| unclaimed[it[0]].0 == unclaimed[it[1]].0);
            if let (true, Some(&first)) = (is_certain, alike.first()) {
                starts[position] = Some(unclaimed.remove(first).0);
            }
        }
        starts
    }
}

/// What a row without an identity is known by: its read-only answers if it has any, and otherwise all that is saved.
fn known_by(schema: &Schema, mut fields: SavedFields) -> SavedFields {
    let has_fixed = schema.fields().iter().any(|spec| spec.is_fixed() && !spec.sensitive);
    fields.retain(|key, _| schema.find(key).is_some_and(|index| schema.fields()[index].is_fixed() || !has_fixed));
    fields
}
