//! Fits a draft's answers to a form that may have changed since, as may its locale.

use std::collections::{HashMap, VecDeque};

use super::capture::{is_fixed, is_secret, row_answers};
use crate::answer::clean_text;
use crate::form::{Env, FieldKind, FieldSpec, Raw, Schema, Store, without_point};
use crate::storage::format::{Answer, Answers, Typed};

/// What was met on the way.
#[derive(Default)]
pub(super) struct Refill {
    pub too_many_rows: bool,
    /// The draft has an answer for a field that has since become secret.
    pub found_secret: bool,
}

impl Refill {
    /// Gives each field that nobody has edited its saved answer, if that still fits.
    pub fn of(store: &Store, answers: &Answers) -> Self {
        let mut refill = Self::default();
        for (index, (spec, answer)) in store.schema.fields.iter().zip(by_field(&store.schema, answers)).enumerate() {
            let raw = answer.and_then(|answer| refill.fit(spec, answer, &store.initial[index], &store.env));
            if let Some(raw) = raw.filter(|_| !is_fixed(spec) && !store.fields[index].borrow().edited) {
                store.set(index, raw);
            }
        }
        // Discarding a step's changes returns to these answers, and not to none.
        (0..store.schema.steps.len()).for_each(|step| store.commit_step(step));
        refill
    }

    fn fit(&mut self, spec: &FieldSpec, answer: &Answer, start: &Raw, env: &Env) -> Option<Raw> {
        use FieldKind::{Checkbox, Date, Number, OneOf, SomeOf, TypedDate};
        self.found_secret |= is_secret(spec);
        match (spec.kind, answer) {
            _ if is_secret(spec) => None,
            (_, Answer::Rows(rows)) => self.fit_rows(spec.row.as_ref()?, rows, start, env),
            (Checkbox, Answer::Ticked(ticked)) => Some(raw(if *ticked { Raw::TICKED } else { "" })),
            (OneOf | SomeOf, Answer::Chosen(keys)) => fit_keys(spec, keys, env),
            (_, Answer::Ticked(_) | Answer::Chosen(_)) | (Checkbox | FieldKind::Rows, _) => None,
            (Number, Answer::Number(typed)) | (Date | TypedDate, Answer::Date(typed)) => fit_typed(spec, typed, env),
            (Number, Answer::Date(_)) | (Date | TypedDate, Answer::Number(_)) => None,
            (_, Answer::Text(text) | Answer::Number(Typed { text, .. }) | Answer::Date(Typed { text, .. })) => {
                fit_text(spec, text, env)
            }
        }
    }

    fn fit_rows(&mut self, schema: &Schema, saved: &[Answers], start: &Raw, env: &Env) -> Option<Raw> {
        if saved.len() > env.limits.rows {
            self.too_many_rows = true;
            return None;
        }
        // A row that the form starts with has secrets that the draft lacks, and that must not pass to another row.
        let mut unclaimed: HashMap<_, VecDeque<_>> = HashMap::new();
        for row in if let Raw::Rows(rows) = start { rows.as_slice() } else { &[] } {
            unclaimed.entry(identity(schema, &row_answers(schema, row, env))).or_default().push_back(row);
        }
        let new_row = schema.starting_answers(None, env);
        let fit_row = |answers: &Answers| {
            let start = unclaimed.get_mut(&identity(schema, answers)).and_then(VecDeque::pop_front).unwrap_or(&new_row);
            let cells = schema.fields.iter().zip(by_field(schema, answers)).zip(start);
            let fit_cell = |((spec, answer), start): ((_, Option<_>), &Raw)| {
                answer.and_then(|answer| self.fit(spec, answer, start, env)).unwrap_or_else(|| start.clone())
            };
            cells.map(fit_cell).collect()
        };
        Some(Raw::Rows(saved.iter().map(fit_row).collect()))
    }
}

fn raw(text: &str) -> Raw {
    Raw::Text(text.to_owned().into())
}

fn by_field<'a>(schema: &Schema, answers: &'a Answers) -> Vec<Option<&'a Answer>> {
    let mut found = vec![None; schema.fields.len()];
    for (key, answer) in answers {
        if let Some(index) = schema.find(key) {
            found[index] = Some(answer);
        }
    }
    found
}

/// What a row is known by: its read-only answers if it has any, and otherwise all that a draft holds of it.
fn identity(schema: &Schema, answers: &Answers) -> Vec<Option<Answer>> {
    let has_fixed = schema.fields.iter().any(|spec| is_fixed(spec) && !is_secret(spec));
    let cells = schema.fields.iter().zip(by_field(schema, answers));
    cells.filter(|(spec, _)| is_fixed(spec) || !has_fixed).map(|(_, answer)| answer.cloned()).collect()
}

fn fit_keys(spec: &FieldSpec, keys: &[String], env: &Env) -> Option<Raw> {
    // Options that load are not known yet. The field judges the key when they are.
    let is_option = |key: &&str| spec.load.is_some() || spec.read_alone(&raw(key), env).is_some();
    let kept: Vec<&str> = keys.iter().map(String::as_str).filter(is_option).collect();
    let fits = match (spec.kind, kept.len()) {
        (_, 0) => keys.is_empty() && !spec.always_answered,
        (FieldKind::OneOf, count) => count == 1,
        _ => true,
    };
    fits.then(|| raw(&kept.join("\n")))
}

/// The text as it was typed if it still means the same, and otherwise what it meant.
fn fit_typed(spec: &FieldSpec, Typed { text, plain }: &Typed, env: &Env) -> Option<Raw> {
    let typed = raw(text);
    let reads_as = spec.plain(&typed, env);
    // The browser's date control can't show text that is not a date.
    let stays_unread = reads_as.is_none() && (spec.kind != FieldKind::Date || typed.is_blank());
    if reads_as.is_some() && reads_as == *plain {
        return Some(typed);
    }
    let respelled = plain.as_ref().and_then(|plain| {
        let neutral = if spec.kind == FieldKind::Number { without_point(plain)? } else { plain.clone() };
        spec.write(Some(&*spec.read_alone(&raw(&neutral), env)?), env)
    });
    respelled.or(stays_unread.then_some(typed))
}

fn fit_text(spec: &FieldSpec, text: &str, env: &Env) -> Option<Raw> {
    match spec.kind {
        FieldKind::OneOf | FieldKind::SomeOf => fit_keys(spec, &[clean_text(text)], env),
        FieldKind::Number | FieldKind::Date | FieldKind::TypedDate => {
            spec.read_alone(&raw(text), env).map(|_| raw(text))
        }
        // A one-line control would drop a line break, and join two words.
        kind if kind != FieldKind::TextArea && text.contains(['\n', '\r']) => Some(raw(&clean_text(text))),
        _ => Some(raw(text)),
    }
}
