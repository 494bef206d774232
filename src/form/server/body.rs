//! Sorts what was sent to the fields that it names. What no field asks for is dropped at once, so that the memory
//! that a body takes stays within a small multiple of its size.

use std::borrow::Cow;
use std::collections::{BTreeMap, HashMap};

#[cfg(feature = "json")]
use serde_json::value::RawValue;

#[cfg(feature = "json")]
use super::json;
use crate::answer::{DatePart, DateParts, is_blank};
use crate::form::input_type::Sent;
use crate::form::model::{FieldIndex, Limits, PerField, RowIdentity, SchemaId, Upload};
use crate::form::schema::{Nesting, Schema};
use crate::strings::Phrase;

/// The name under which a row's identity is sent. No field of a struct can have it.
pub(super) const ROW_IDENTITY: &str = "@row";

/// More values than this under one name are no answer that a control could give.
const MOST_VALUES: usize = 10_000;

/// One value, borrowed from the body where it can be.
pub(super) enum Part<'a> {
    Text(Cow<'a, str>),
    #[cfg(feature = "json")]
    Json(&'a RawValue),
    File(&'a Upload),
}

impl Part<'_> {
    fn to_sent(&self) -> Option<Sent> {
        match self {
            Self::Text(text) => Some(Sent::Text(text.to_string())),
            #[cfg(feature = "json")]
            Self::Json(value) => json::to_sent(value, MOST_VALUES),
            Self::File(upload) => Some(Sent::File((*upload).clone())),
        }
    }

    fn is_blank(&self) -> bool {
        matches!(self.to_sent(), Some(Sent::Text(text)) if is_blank(&text))
    }
}

/// What was sent for the form's own fields, a group's members or one row.
pub(super) struct SentGroup<'a> {
    pub identity: RowIdentity,
    pub fields: PerField<SentField<'a>>,
}

impl SentGroup<'_> {
    pub fn new(schema: &Schema) -> Self {
        Self { identity: RowIdentity::Unknown, fields: schema.fields().iter().map(|_| SentField::default()).collect() }
    }

    fn is_answered(&self) -> bool {
        self.fields.iter().any(SentField::is_answered)
    }
}

/// What was sent for one field.
#[derive(Default)]
pub(super) struct SentField<'a> {
    parts: Vec<Part<'a>>,
    /// Which boxes of a date were sent. Together they are the one part.
    date_boxes: [bool; 3],
    /// The members of a group are its one row.
    rows: BTreeMap<usize, SentGroup<'a>>,
    holds_members: bool,
    /// It was sent, if only blank.
    named: bool,
    /// It was sent as `null`, which differs from not being sent only in telling rows apart.
    null: bool,
    fault: Option<Phrase>,
}

impl<'a> SentField<'a> {
    pub fn is_named(&self) -> bool {
        self.named
    }

    pub fn is_mentioned(&self) -> bool {
        self.named || self.null
    }

    pub fn is_answered(&self) -> bool {
        let has_inner = self.members().map_or(!self.rows.is_empty(), SentGroup::is_answered);
        self.fault.is_some() || has_inner || !self.parts.iter().all(Part::is_blank)
    }

    pub fn members(&self) -> Option<&SentGroup<'a>> {
        self.rows.get(&0).filter(|_| self.holds_members)
    }

    /// What was sent for a field with variants, as the key of one. Answers for one variant alone choose it too.
    pub fn choice(&self, variants: &Schema) -> Result<Vec<Sent>, Phrase> {
        let mut values = self.values()?;
        if values.is_empty()
            && let Some(members) = self.members()
        {
            let sent = variants.fields().iter().zip(members.fields.iter()).filter(|(_, sent)| sent.is_answered());
            values.extend(sent.filter_map(|(spec, _)| Some(Sent::Text(spec.variant.as_deref()?.to_owned()))));
            values.dedup();
        }
        Ok(values)
    }

    pub fn values(&self) -> Result<Vec<Sent>, Phrase> {
        self.fault.map_or(Ok(()), Err)?;
        self.parts.iter().map(Part::to_sent).collect::<Option<_>>().ok_or(Phrase::WrongShape)
    }

    /// The rows in order. One whose position was left out is `None`.
    pub fn rows(&self) -> Result<impl Iterator<Item = Option<&SentGroup<'a>>>, Phrase> {
        self.fault.map_or(Ok(()), Err)?;
        Ok((0..self.row_count()).map(|position| self.rows.get(&position)))
    }

    fn row_count(&self) -> usize {
        self.rows.last_key_value().map_or(0, |(last, _)| last + 1)
    }

    fn add(&mut self, part: Part<'a>) -> Result<(), Phrase> {
        // Of two JSON members with one name, the last counts.
        #[cfg(feature = "json")]
        if matches!((&part, self.parts.last()), (Part::Json(_), Some(Part::Json(_)))) {
            self.parts.pop();
        }
        if self.parts.len() == MOST_VALUES {
            return Err(Phrase::WrongShape);
        }
        self.parts.push(part);
        Ok(())
    }

    /// Like any other answer, a box is sent once, and not beside the whole date.
    fn add_date_part(&mut self, date_part: DatePart, part: &Part<'_>) {
        self.named = true;
        let has_boxes = self.date_boxes.contains(&true);
        let is_repeated = std::mem::replace(&mut self.date_boxes[date_part as usize], true);
        let earlier = match self.parts.as_slice() {
            [] => Some(DateParts::default()),
            [Part::Text(text)] if has_boxes && !is_repeated => Some(DateParts::split(text)),
            _ => None,
        };
        let (Some(mut date), Some(Sent::Text(text) | Sent::Number(text))) = (earlier, part.to_sent()) else {
            self.fault = Some(Phrase::WrongShape);
            return;
        };
        date.set(date_part, &text);
        self.parts = vec![Part::Text(date.join().into())];
    }
}

/// Puts the parts of one body in their places.
pub(super) struct Sorter {
    most_rows: usize,
    /// A group within rows is counted across all of them, or a short body could ask for a million rows.
    rows_by_schema: HashMap<SchemaId, usize>,
}

impl Sorter {
    pub fn new(limits: Limits) -> Self {
        Self { most_rows: limits.rows, rows_by_schema: HashMap::new() }
    }

    /// Gives `part` to the field at `path` within `group`.
    pub fn add<'a>(&mut self, group: &mut SentGroup<'a>, schema: &Schema, path: &str, part: Part<'a>) {
        if path == ROW_IDENTITY {
            group.identity = RowIdentity::parse(part.to_sent().as_ref().and_then(Sent::spelling).unwrap_or_default());
            return;
        }
        if let Some((index, date_part)) = date_box_at(schema, path) {
            return group.fields[index].add_date_part(date_part, &part);
        }
        let Some((index, rest)) = split_path(schema, path) else { return };
        let field = &mut group.fields[index];
        #[cfg(feature = "json")]
        if matches!(part, Part::Json(value) if json::is_null(value)) {
            field.null = true;
            return;
        }
        field.named = true;
        if field.fault.is_none() {
            let spec = &schema.fields()[index];
            let added = match (&spec.inner, spec.nesting) {
                (Some(inner), Nesting::Rows) => self.add_to_rows(field, inner, rest, part),
                (Some(inner), nesting) => self.add_to_members(field, inner, nesting, rest, part),
                (None, _) => field.add(part),
            };
            field.fault = added.err();
        }
    }

    /// `rest` is what follows the group's name in the path.
    fn add_to_members<'a>(
        &mut self,
        field: &mut SentField<'a>,
        schema: &Schema,
        nesting: Nesting,
        rest: Option<&str>,
        part: Part<'a>,
    ) -> Result<(), Phrase> {
        field.holds_members = true;
        let members = field.rows.entry(0).or_insert_with(|| SentGroup::new(schema));
        match (rest, nesting, &part) {
            (Some(path), _, _) => self.add(members, schema, path, part),
            #[cfg(feature = "json")]
            (None, Nesting::Variants, Part::Json(object)) if object.get().starts_with('{') => {
                // This is how serde writes an enum: `{"Card":{"number":"…"}}`. Two names are enough to refuse it.
                field.parts.clear();
                json::each_member(object.get(), &mut |name, value| {
                    if field.parts.len() < 2 {
                        field.parts.push(Part::Text(name.to_owned().into()));
                        self.add(members, schema, name, Part::Json(value));
                    }
                });
            }
            (None, Nesting::Variants, _) => field.add(part)?,
            (None, _, _) => self.add_whole_row(members, schema, &part)?,
        }
        Ok(())
    }

    /// `rest` is what follows the group's name in the path: `0.name`, `0`, or nothing.
    fn add_to_rows<'a>(
        &mut self,
        field: &mut SentField<'a>,
        schema: &Schema,
        rest: Option<&str>,
        part: Part<'a>,
    ) -> Result<(), Phrase> {
        let Some(rest) = rest else { return self.add_all_rows(field, schema, &part) };
        let (digits, path) = rest.split_once('.').map_or((rest, None), |(digits, path)| (digits, Some(path)));
        if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
            return Err(Phrase::WrongShape);
        }
        let row = self.row(field, schema, digits.parse().unwrap_or(usize::MAX))?;
        match path {
            Some(path) => self.add(row, schema, path, part),
            None => self.add_whole_row(row, schema, &part)?,
        }
        Ok(())
    }

    #[cfg_attr(not(feature = "json"), expect(unused_variables))]
    fn add_all_rows<'a>(&mut self, field: &mut SentField<'a>, schema: &Schema, part: &Part<'a>) -> Result<(), Phrase> {
        #[cfg(feature = "json")]
        if let Part::Json(list) = part
            && let Some(items) = json::items(list, self.most_rows.saturating_add(1))
        {
            field.rows.clear();
            for (position, item) in items.into_iter().enumerate() {
                let row = self.row(field, schema, position)?;
                self.add_whole_row(row, schema, &Part::Json(item))?;
            }
            return Ok(());
        }
        if part.is_blank() { Ok(()) } else { Err(Phrase::WrongShape) }
    }

    #[cfg_attr(not(feature = "json"), expect(unused_variables))]
    fn add_whole_row<'a>(&mut self, row: &mut SentGroup<'a>, schema: &Schema, part: &Part<'a>) -> Result<(), Phrase> {
        #[cfg(feature = "json")]
        if let Part::Json(object) = part
            && (json::is_null(object)
                || json::each_member(object.get(), &mut |name, value| self.add(row, schema, name, Part::Json(value))))
        {
            return Ok(());
        }
        if part.is_blank() { Ok(()) } else { Err(Phrase::WrongShape) }
    }

    fn row<'f, 'a>(
        &mut self,
        field: &'f mut SentField<'a>,
        schema: &Schema,
        position: usize,
    ) -> Result<&'f mut SentGroup<'a>, Phrase> {
        let more = position.saturating_add(1).saturating_sub(field.row_count());
        let total = self.rows_by_schema.entry(schema.id()).or_default();
        *total = total.checked_add(more).filter(|total| *total <= self.most_rows).ok_or(Phrase::TooManyRows)?;
        Ok(field.rows.entry(position).or_insert_with(|| SentGroup::new(schema)))
    }
}

/// The field that a path starts with, and the rest of the path if that field holds groups.
fn split_path<'p>(schema: &Schema, path: &'p str) -> Option<(FieldIndex, Option<&'p str>)> {
    // Many clients write `topics[]` for a name with several values.
    if let Some(index) = schema.find(path).or_else(|| schema.find(path.strip_suffix("[]")?)) {
        return Some((index, None));
    }
    let (key, rest) = path.split_once('.')?;
    let index = schema.find(key)?;
    schema.fields()[index].inner.is_some().then_some((index, Some(rest)))
}

/// The field and the box that a path such as `born.day` names, if that field is a date in three boxes.
fn date_box_at(schema: &Schema, path: &str) -> Option<(FieldIndex, DatePart)> {
    let (key, name) = path.rsplit_once('.')?;
    let part = DatePart::ALL.into_iter().find(|part| part.name() == name)?;
    let index = schema.find(key)?;
    (schema.fields()[index].input_type.type_name() == DateParts::TYPE_NAME).then_some((index, part))
}
