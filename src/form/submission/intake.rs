//! Gives each field what was submitted for it, as though it had been entered in the page.

use std::collections::{BTreeMap, HashMap, VecDeque};
use std::rc::Rc;

use yew::AttrValue;

use super::{Entries, Given};
use crate::answer::is_blank;
use crate::form::{Env, FieldKind, FieldSpec, Raw, Schema, Upload, without_point};
use crate::strings::Phrase;

type Entry<'a> = (&'a str, &'a Given);

/// What was submitted for one field.
#[derive(Default)]
pub(super) struct Slot<'a> {
    whole: Vec<&'a Given>,
    /// For a repeated group, answers by the rest of their path: `0.name`.
    cells: Vec<Entry<'a>>,
}

impl Slot<'_> {
    pub fn is_answered(&self) -> bool {
        !self.cells.is_empty() || !self.whole.iter().all(|given| is_nothing(given))
    }
}

fn is_nothing(given: &Given) -> bool {
    matches!(given, Given::Text(text) if is_blank(text)) || matches!(given, Given::Empty)
}

pub(super) fn borrowed(entries: &Entries) -> impl Iterator<Item = Entry<'_>> {
    entries.iter().map(|(name, given)| (name.as_str(), given))
}

/// One slot for each field. What belongs to none is dropped.
pub(super) fn slots<'a>(schema: &Schema, entries: impl IntoIterator<Item = Entry<'a>>) -> Vec<Slot<'a>> {
    let mut slots: Vec<Slot<'a>> = schema.fields.iter().map(|_| Slot::default()).collect();
    for (name, given) in entries.into_iter().filter(|(_, given)| !matches!(given, Given::Empty)) {
        // Many clients write `topics[]` for a name with several values.
        if let Some(index) = schema.find(name).or_else(|| schema.find(name.strip_suffix("[]")?)) {
            slots[index].whole.push(given);
        } else if let Some((key, rest)) = name.split_once('.')
            && let Some(index) = schema.find(key).filter(|&index| schema.fields[index].row.is_some())
        {
            slots[index].cells.push((rest, given));
        }
    }
    slots
}

/// The answers that the form itself starts from, which are the only ones that a sender can't have made up.
#[derive(Clone, Copy)]
pub(super) struct Start<'a> {
    pub own: &'a [Raw],
    /// For a row, all the rows that its group starts with.
    pub rows: &'a [Vec<Raw>],
}

pub(super) struct Intake<'a> {
    env: &'a Env,
    /// Messages by path, for answers that no control could have given. Their fields are left empty.
    pub faults: HashMap<String, AttrValue>,
    /// A group within rows is counted across all of them, or a short body could ask for a million rows.
    rows_by_group: HashMap<*const FieldSpec, usize>,
}

impl<'a> Intake<'a> {
    pub fn new(env: &'a Env) -> Self {
        Self { env, faults: HashMap::new(), rows_by_group: HashMap::new() }
    }

    pub fn answers(&mut self, schema: &Schema, slots: &[Slot<'_>], start: Start<'_>, prefix: &str) -> Vec<Raw> {
        let mut answers: Vec<Raw> = Vec::new();
        for (index, (spec, slot)) in schema.fields.iter().zip(slots).enumerate() {
            let path = || format!("{prefix}{}", spec.key);
            let answer = match spec.kind {
                _ if spec.read_only || spec.disabled => Ok(start.own[index].clone()),
                _ if spec.is_twin && slot.whole.is_empty() => Ok(answers[index - 1].clone()),
                FieldKind::Rows => self.rows(spec, slot, &start.own[index], &path()),
                FieldKind::File => file(slot, start, index).ok_or(Phrase::WrongShape),
                _ => text(spec, slot).ok_or(Phrase::WrongShape),
            };
            answers.push(answer.unwrap_or_else(|phrase| {
                self.faults.insert(path(), self.env.strings.fill(phrase, &[&self.env.limits.rows.to_string()]));
                spec.write(None, self.env).unwrap_or(Raw::EMPTY)
            }));
        }
        answers
    }

    fn rows(&mut self, group: &FieldSpec, slot: &Slot<'_>, start: &Raw, path: &str) -> Result<Raw, Phrase> {
        let schema = group.row.as_deref().ok_or(Phrase::WrongShape)?;
        let mut sent = self.entries_by_row(slot)?;
        let count = sent.last_key_value().map_or(0, |(last, _)| last + 1);
        let total = self.rows_by_group.entry(group).or_default();
        *total = total.checked_add(count).filter(|total| *total <= self.env.limits.rows).ok_or(Phrase::TooManyRows)?;

        let starting_rows = if let Raw::Rows(rows) = start { rows.as_slice() } else { &[] };
        let mut unclaimed: HashMap<_, VecDeque<_>> = HashMap::new();
        for row in starting_rows {
            unclaimed.entry(self.identity(schema, |index| Some(row[index].clone()))).or_default().push_back(row);
        }
        let new_row = schema.starting_answers(None, self.env);
        let mut rows = Vec::new();
        for position in 0..count {
            let slots = slots(schema, sent.remove(&position).unwrap_or_default());
            let identity = self.identity(schema, |index| text(&schema.fields[index], &slots[index]));
            let own = unclaimed.get_mut(&identity).and_then(VecDeque::pop_front).unwrap_or(&new_row);
            rows.push(self.answers(schema, &slots, Start { own, rows: starting_rows }, &format!("{path}.{position}.")));
        }
        Ok(Raw::Rows(rows))
    }

    fn entries_by_row<'b>(&self, slot: &Slot<'b>) -> Result<BTreeMap<usize, Vec<Entry<'b>>>, Phrase> {
        let most = self.env.limits.rows;
        let mut rows: BTreeMap<usize, Vec<Entry<'b>>> = BTreeMap::new();
        let mut add = |position: usize, name: Option<&'b str>, given: &'b Given| {
            if position >= most {
                return Err(Phrase::TooManyRows);
            }
            let row = rows.entry(position).or_default();
            match (name, given) {
                (Some(name), _) => row.push((name, given)),
                (None, Given::Fields(entries)) => row.extend(borrowed(entries)),
                (None, _) if is_nothing(given) => {}
                (None, _) => return Err(Phrase::WrongShape),
            }
            Ok(())
        };
        for given in slot.whole.iter().filter(|given| !is_nothing(given)) {
            let Given::List(items) = given else { return Err(Phrase::WrongShape) };
            items.iter().enumerate().try_for_each(|(position, item)| add(position, None, item))?;
        }
        for (path, given) in &slot.cells {
            let (digits, name) = path.split_once('.').map_or((*path, None), |(digits, name)| (digits, Some(name)));
            if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
                return Err(Phrase::WrongShape);
            }
            add(digits.parse().unwrap_or(usize::MAX), name, given)?;
        }
        Ok(rows)
    }

    /// A row's read-only answers. Rows may have been removed, so these say which of the form's own a submitted one is.
    fn identity(&self, schema: &Schema, answer: impl Fn(usize) -> Option<Raw>) -> Vec<String> {
        let always_sent = |spec: &FieldSpec| {
            !spec.disabled && !spec.is_twin && spec.when.is_none() && spec.row.is_none() && spec.kind != FieldKind::File
        };
        let plain = |(index, spec): (usize, &FieldSpec)| {
            let raw = answer(index).unwrap_or(Raw::EMPTY);
            spec.plain(&raw, self.env).unwrap_or_else(|| raw.text().to_owned())
        };
        schema.fields.iter().enumerate().filter(|(_, spec)| spec.read_only && always_sent(spec)).map(plain).collect()
    }
}

/// An upload, or else the name of a file that the form starts with.
fn file(slot: &Slot<'_>, start: Start<'_>, index: usize) -> Option<Raw> {
    let sent: Vec<_> = slot.whole.iter().filter(|given| !is_nothing(given)).collect();
    match sent.as_slice() {
        [] => Some(Raw::EMPTY),
        [Given::File(upload)] | [Given::Text(_), Given::File(upload)] => Some(Raw::File(Rc::new(upload.clone()))),
        [Given::Text(name)] => {
            let mut held = [&start.own[index]].into_iter().chain(start.rows.iter().map(|row| &row[index]));
            let has_name = |upload: &Upload| upload.name() == name;
            held.find(|raw| matches!(raw, Raw::File(file) if file.downcast_ref().is_some_and(has_name))).cloned()
        }
        _ => None,
    }
}

fn text(spec: &FieldSpec, slot: &Slot<'_>) -> Option<Raw> {
    let text = match (spec.kind, slot.whole.as_slice()) {
        (_, []) => String::new(),
        (FieldKind::SomeOf, lists) => {
            let items = lists.iter().flat_map(|given| match given {
                Given::List(items) => items.as_slice(),
                single => std::slice::from_ref(*single),
            });
            let keys = items.map(|item| spelling(item).filter(|key| !key.contains('\n')));
            keys.collect::<Option<Vec<_>>>()?.join("\n")
        }
        // A hidden input before a checkbox, which speaks for it while it is not ticked, is a common pattern.
        (FieldKind::Checkbox, [.., last]) => match spelling(last)? {
            "on" | "true" | "1" | "yes" => Raw::TICKED.into(),
            "" | "off" | "false" | "0" | "no" => String::new(),
            _ => return None,
        },
        (FieldKind::Number, [Given::Number(number)]) => without_point(number)?,
        (FieldKind::OneOf, [given]) => spelling(given)?.into(),
        (_, [Given::Text(text) | Given::Number(text)]) => text.clone(),
        _ => return None,
    };
    Some(Raw::Text(text.into()))
}

fn spelling(given: &Given) -> Option<&str> {
    match given {
        Given::Text(text) | Given::Number(text) => Some(text),
        Given::Tick(ticked) => Some(if *ticked { "true" } else { "false" }),
        _ => None,
    }
}
