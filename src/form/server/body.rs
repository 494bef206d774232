//! Sorts what was sent to the fields that it names. What no field asks for is dropped at once, so that the memory
//! that a body takes stays within a small multiple of its size.

use std::borrow::Cow;
use std::collections::{BTreeMap, HashMap};

#[cfg(feature = "json")]
use serde_json::value::RawValue;

use super::fault::Fault;
#[cfg(feature = "json")]
use super::json;
use super::path::{Path, position_of};
use crate::answer::{DatePart, DateParts, is_blank};
use crate::form::input_type::Sent;
use crate::form::model::{Limits, PerField, RowIdentity, SchemaId, Upload};
use crate::form::schema::{FieldSpec, Nesting, Schema};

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
    NotUtf8,
}

impl Part<'_> {
    fn to_sent(&self) -> Result<Sent, Fault> {
        match self {
            Self::Text(text) => Ok(Sent::Text(text.to_string())),
            #[cfg(feature = "json")]
            Self::Json(value) => json::to_sent(value, MOST_VALUES).ok_or(Fault::WrongShape),
            Self::File(upload) => Ok(Sent::File((*upload).clone())),
            Self::NotUtf8 => Err(Fault::NotUtf8),
        }
    }

    fn is_blank(&self) -> bool {
        matches!(self.to_sent(), Ok(Sent::Text(text)) if is_blank(&text))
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
    /// The parts that came with a position, as `topics[0]` does.
    items: Vec<(usize, Part<'a>)>,
    /// The JSON member that has the field's name.
    #[cfg(feature = "json")]
    member: Option<&'a RawValue>,
    /// Which boxes of a date were sent. Together they are the one part.
    date_boxes: [bool; 3],
    /// The members of a group are its one row.
    rows: BTreeMap<usize, SentGroup<'a>>,
    holds_members: bool,
    /// It was sent, if only blank.
    named: bool,
    /// It was sent as `null`, which differs from not being sent only in telling rows apart.
    null: bool,
    fault: Option<Fault>,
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
        self.fault.is_some() || has_inner || !self.parts_in_order().all(Part::is_blank)
    }

    pub fn members(&self) -> Option<&SentGroup<'a>> {
        self.rows.get(&0).filter(|_| self.holds_members)
    }

    /// What was sent for a field with variants, as the key of one. Answers for one variant alone choose it too.
    pub fn choice(&self, variants: &Schema) -> Result<Vec<Sent>, Fault> {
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

    pub fn values(&self) -> Result<Vec<Sent>, Fault> {
        self.fault.map_or(Ok(()), Err)?;
        self.parts_in_order().map(Part::to_sent).collect()
    }

    fn parts_in_order(&self) -> impl Iterator<Item = &Part<'a>> {
        let mut items: Vec<_> = self.items.iter().collect();
        items.sort_by_key(|(position, _)| *position);
        self.parts.iter().chain(items.into_iter().map(|(_, part)| part))
    }

    /// The rows in order. One whose position was left out is `None`.
    pub fn rows(&self) -> Result<impl Iterator<Item = Option<&SentGroup<'a>>>, Fault> {
        self.fault.map_or(Ok(()), Err)?;
        Ok((0..self.row_count()).map(|position| self.rows.get(&position)))
    }

    fn row_count(&self) -> usize {
        self.rows.last_key_value().map_or(0, |(last, _)| last + 1)
    }

    fn add(&mut self, position: Option<usize>, part: Part<'a>) -> Result<(), Fault> {
        if self.parts.len() + self.items.len() == MOST_VALUES {
            return Err(Fault::WrongShape);
        }
        match position {
            Some(position) => push_sparingly(&mut self.items, (position, part)),
            None => push_sparingly(&mut self.parts, part),
        }
        Ok(())
    }

    /// A box is sent once, and not beside the whole date.
    fn add_date_part(&mut self, date_part: DatePart, part: &Part<'_>) -> Result<(), Fault> {
        let has_boxes = self.date_boxes.contains(&true);
        let is_repeated = std::mem::replace(&mut self.date_boxes[date_part as usize], true);
        let mut date = match self.parts.as_slice() {
            [] => DateParts::default(),
            [Part::Text(text)] if has_boxes && !is_repeated => DateParts::split(text),
            _ => return Err(Fault::SentTwice),
        };
        let (Sent::Text(text) | Sent::Number(text)) = part.to_sent()? else { return Err(Fault::WrongShape) };
        date.set(date_part, &text);
        self.parts = vec![Part::Text(date.join().into())];
        Ok(())
    }

    /// Notes a JSON member for the field, and says whether it has anything to add. Readers of JSON disagree on which
    /// of two members with one name counts, so they must be the same.
    #[cfg(feature = "json")]
    fn admit(&mut self, value: &'a RawValue, rest: Path<'_>) -> bool {
        if rest.is_at_end()
            && let Some(earlier) = self.member.replace(value)
        {
            if earlier.get() != value.get() {
                (self.named, self.fault) = (true, Some(Fault::SentTwice));
            }
            return false;
        }
        self.null |= json::is_null(value);
        !json::is_null(value)
    }
}

/// A list that doubles could leave half of its room unused in each of a thousand rows.
fn push_sparingly<T>(list: &mut Vec<T>, item: T) {
    if list.len() == list.capacity() {
        list.reserve_exact(list.len() / 2 + 1);
    }
    list.push(item);
}

/// Where in a field that holds no groups a value belongs.
#[derive(Clone, Copy)]
enum Slot {
    Whole,
    Item(usize),
    DateBox(DatePart),
}

impl Slot {
    /// `rest` is what follows the field's key in the path.
    fn at(spec: &FieldSpec, rest: Path<'_>) -> Option<Self> {
        if rest.is_at_end() {
            return Some(Self::Whole);
        }
        let name = rest.last_name()?;
        let has_boxes = spec.input_type.type_name() == DateParts::TYPE_NAME;
        let date_box = DatePart::ALL.into_iter().find(|part| has_boxes && part.name() == name);
        date_box.map(Self::DateBox).or(position_of(name).map(Self::Item))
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
    pub fn add<'a>(&mut self, group: &mut SentGroup<'a>, schema: &Schema, path: Path<'_>, part: Part<'a>) {
        if path.last_name() == Some(ROW_IDENTITY) {
            let sent = part.to_sent().ok();
            group.identity = RowIdentity::parse(sent.as_ref().and_then(Sent::spelling).unwrap_or_default());
            return;
        }
        let Some((index, rest)) = path.split_field(schema) else { return };
        let (spec, field) = (&schema.fields()[index], &mut group.fields[index]);
        let slot = Slot::at(spec, rest);
        // A dot also makes the name of another control, as in `password.confirm`. A bracket always leads inside.
        if spec.inner.is_none() && slot.is_none() && !rest.starts_with_bracket() {
            return;
        }
        #[cfg(feature = "json")]
        if matches!(part, Part::Json(value) if !field.admit(value, rest)) {
            return;
        }
        field.named = true;
        if field.fault.is_none() {
            let added = match (&spec.inner, slot) {
                (Some(inner), _) if spec.nesting == Nesting::Rows => self.add_to_rows(field, inner, rest, part),
                (Some(inner), _) => self.add_to_members(field, inner, spec.nesting, rest, part),
                (None, Some(Slot::Whole)) => field.add(None, part),
                (None, Some(Slot::Item(position))) => field.add(Some(position), part),
                (None, Some(Slot::DateBox(date_part))) => field.add_date_part(date_part, &part),
                (None, None) => Err(Fault::WrongShape),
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
        rest: Path<'_>,
        part: Part<'a>,
    ) -> Result<(), Fault> {
        field.holds_members = true;
        let members = field.rows.entry(0).or_insert_with(|| SentGroup::new(schema));
        match (nesting, &part) {
            _ if rest.split().is_none() => return Err(Fault::WrongShape),
            _ if !rest.is_at_end() => self.add(members, schema, rest, part),
            #[cfg(feature = "json")]
            (Nesting::Variants, Part::Json(object)) if object.get().starts_with('{') => {
                // This is how serde writes an enum: `{"Card":{"number":"…"}}`. Two names are enough to refuse it.
                json::each_member(object.get(), &mut |name, value| {
                    if field.parts.len() < 2 {
                        field.parts.push(Part::Text(name.to_owned().into()));
                        self.add(members, schema, Path(name), Part::Json(value));
                    }
                });
            }
            (Nesting::Variants, _) => field.add(None, part)?,
            _ => self.add_whole_row(members, schema, &part)?,
        }
        Ok(())
    }

    /// `rest` is what follows the group's name in the path: `.0.name`, `[0]`, or nothing.
    fn add_to_rows<'a>(
        &mut self,
        field: &mut SentField<'a>,
        schema: &Schema,
        rest: Path<'_>,
        part: Part<'a>,
    ) -> Result<(), Fault> {
        if rest.is_at_end() {
            return self.add_all_rows(field, schema, &part);
        }
        let (name, path) = rest.split().ok_or(Fault::WrongShape)?;
        let Some(position) = position_of(name) else {
            // Rails would make one row of `guests[][name]` and `guests[][age]`, and PHP two.
            let is_unnumbered = name.is_empty() || schema.find(name).is_some();
            return Err(if is_unnumbered { Fault::UnnumberedRows } else { Fault::WrongShape });
        };
        let row = self.row(field, schema, position)?;
        match path.split() {
            None => return Err(Fault::WrongShape),
            Some(_) if path.is_at_end() => self.add_whole_row(row, schema, &part)?,
            Some(_) => self.add(row, schema, path, part),
        }
        Ok(())
    }

    #[cfg_attr(not(feature = "json"), expect(unused_variables))]
    fn add_all_rows<'a>(&mut self, field: &mut SentField<'a>, schema: &Schema, part: &Part<'a>) -> Result<(), Fault> {
        #[cfg(feature = "json")]
        if let Part::Json(list) = part
            && let Some(items) = json::items(list, self.most_rows.saturating_add(1))
        {
            for (position, item) in items.into_iter().enumerate() {
                let row = self.row(field, schema, position)?;
                self.add_whole_row(row, schema, &Part::Json(item))?;
            }
            return Ok(());
        }
        if part.is_blank() { Ok(()) } else { Err(Fault::WrongShape) }
    }

    #[cfg_attr(not(feature = "json"), expect(unused_variables))]
    fn add_whole_row<'a>(&mut self, row: &mut SentGroup<'a>, schema: &Schema, part: &Part<'a>) -> Result<(), Fault> {
        #[cfg(feature = "json")]
        if let Part::Json(object) = part
            && (json::is_null(object)
                || json::each_member(object.get(), &mut |name, value| {
                    self.add(row, schema, Path(name), Part::Json(value))
                }))
        {
            return Ok(());
        }
        if part.is_blank() { Ok(()) } else { Err(Fault::WrongShape) }
    }

    fn row<'f, 'a>(
        &mut self,
        field: &'f mut SentField<'a>,
        schema: &Schema,
        position: usize,
    ) -> Result<&'f mut SentGroup<'a>, Fault> {
        let more = position.saturating_add(1).saturating_sub(field.row_count());
        let total = self.rows_by_schema.entry(schema.id()).or_default();
        *total = total.checked_add(more).filter(|total| *total <= self.most_rows).ok_or(Fault::TooManyRows)?;
        Ok(field.rows.entry(position).or_insert_with(|| SentGroup::new(schema)))
    }
}
