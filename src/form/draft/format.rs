//! A draft as text, as docs/draft-format.md describes it.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::{Value, json};

use crate::form::input_type::Saved;
use crate::form::model::RowIdentity;
use crate::storage::DraftError;

const VERSION: u64 = 1;
/// Every version starts with this, so that a newer draft is known even if the rest is too large or is not JSON.
const OPENING: &str = r#"{"version":"#;

/// What a draft holds of one field.
#[derive(Clone, PartialEq)]
pub(crate) enum SavedField {
    Answer(Saved),
    Rows(Vec<SavedRow>),
    /// The members of a group. A field with variants has the chosen key, if any, as well.
    Members(Option<Vec<String>>, SavedFields),
}

#[derive(Clone, PartialEq)]
pub(crate) struct SavedRow {
    pub identity: RowIdentity,
    /// The number in the ids of its steps, if it has any.
    pub serial: Option<usize>,
    pub fields: SavedFields,
}

/// By their keys.
pub(crate) type SavedFields = BTreeMap<String, SavedField>;

/// Steps by their ids.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct Progress {
    pub step: Option<String>,
    pub passed: Vec<String>,
    pub skipped: Vec<String>,
}

#[derive(Clone, Default, PartialEq)]
pub(crate) struct Content {
    pub answers: SavedFields,
    pub progress: Progress,
    /// The paths of the fields whose errors are shown. A page's draft has none.
    pub shown: Vec<String>,
}

pub(crate) struct Decoded {
    pub content: Content,
    /// In milliseconds since 1970.
    pub saved: u64,
    /// Whether an answer could not be read, and was left out.
    pub incomplete: bool,
}

/// Milliseconds since 1970.
pub(crate) fn now() -> u64 {
    if cfg!(all(target_arch = "wasm32", target_os = "unknown")) {
        js_sys::Date::now() as u64
    } else {
        std::time::UNIX_EPOCH.elapsed().map_or(0, |elapsed| elapsed.as_millis() as u64)
    }
}

pub(crate) fn encode(content: &Content, saved: u64) -> String {
    let Progress { step, passed, skipped } = &content.progress;
    let (step, passed, skipped, answers) = (json!(step), json!(passed), json!(skipped), write(&content.answers));
    let shown = if content.shown.is_empty() { String::new() } else { format!(r#""shown":{},"#, json!(content.shown)) };
    let progress = format!(r#""step":{step},"passed":{passed},"skipped":{skipped}"#);
    format!(r#"{OPENING}{VERSION},"saved":{saved},{progress},{shown}"answers":{answers}}}"#)
}

fn write(fields: &SavedFields) -> Value {
    let write_one = |field: &SavedField| match field {
        SavedField::Answer(Saved::Text(text)) => json!({ "text": text }),
        SavedField::Answer(Saved::Number { text, plain }) => json!({ "text": text, "number": plain }),
        SavedField::Answer(Saved::Date { text, plain }) => json!({ "text": text, "date": plain }),
        SavedField::Answer(Saved::Ticked(ticked)) => json!({ "ticked": ticked }),
        SavedField::Answer(Saved::Chosen(keys)) => json!({ "chosen": keys }),
        SavedField::Members(None, members) => json!({ "members": write(members) }),
        SavedField::Members(Some(keys), members) => json!({ "chosen": keys, "members": write(members) }),
        SavedField::Rows(rows) => {
            let answers = rows.iter().map(|row| write(&row.fields)).collect();
            let ids = || ("ids", rows.iter().map(|row| json!(row.identity.spelling())).collect::<Value>());
            let has_ids = rows.iter().any(|row| row.identity != RowIdentity::Unknown);
            let serials = rows.iter().map(|row| row.serial).collect::<Option<Vec<_>>>().filter(|it| !it.is_empty());
            let serials = serials.map(|serials| ("serials", json!(serials)));
            [("rows", answers)].into_iter().chain(has_ids.then(ids)).chain(serials).collect()
        }
    };
    fields.iter().map(|(key, field)| (key.as_str(), write_one(field))).collect()
}

pub(crate) fn decode(text: &str, most_bytes: usize) -> Result<Decoded, DraftError> {
    let digits = text.strip_prefix(OPENING).and_then(|rest| rest.split(|c: char| !c.is_ascii_digit()).next());
    if digits.and_then(|digits| digits.parse().ok()) > Some(VERSION) {
        return Err(DraftError::Newer);
    }
    if text.len() > most_bytes {
        return Err(DraftError::TooLarge);
    }
    // A store may have reordered or indented the JSON.
    let draft: Value = serde_json::from_str(text).map_err(|_| DraftError::Damaged)?;
    match draft["version"].as_u64() {
        Some(VERSION) => read_draft(&draft).ok_or(DraftError::Damaged),
        version if version > Some(VERSION) => Err(DraftError::Newer),
        _ => Err(DraftError::Damaged),
    }
}

fn read_draft(draft: &Value) -> Option<Decoded> {
    let mut incomplete = false;
    let answers = read(&draft["answers"], &mut incomplete)?;
    let ids = |name| strings(&draft[name]).unwrap_or_default();
    let progress = Progress { step: string(&draft["step"]), passed: ids("passed"), skipped: ids("skipped") };
    let content = Content { answers, progress, shown: ids("shown") };
    Some(Decoded { content, saved: draft["saved"].as_u64()?, incomplete })
}

fn read(fields: &Value, incomplete: &mut bool) -> Option<SavedFields> {
    let mut readable = SavedFields::new();
    for (key, field) in fields.as_object()? {
        match read_one(field, incomplete) {
            Some(field) => _ = readable.insert(key.clone(), field),
            None => *incomplete = true,
        }
    }
    Some(readable)
}

fn read_one(field: &Value, incomplete: &mut bool) -> Option<SavedField> {
    let answer = if let Some(text) = string(&field["text"]) {
        match (field.get("number"), field.get("date")) {
            (Some(plain), _) => Saved::Number { text, plain: string(plain) },
            (_, Some(plain)) => Saved::Date { text, plain: string(plain) },
            _ => Saved::Text(text),
        }
    } else if let Some(rows) = field["rows"].as_array() {
        let serials = serials(&field["serials"]).filter(|serials| serials.len() == rows.len());
        let read_row = |(position, row): (usize, &Value)| {
            let identity = RowIdentity::parse(field["ids"][position].as_str().unwrap_or_default());
            Some(SavedRow {
                identity,
                serial: serials.as_ref().map(|serials| serials[position]),
                fields: read(row, incomplete)?,
            })
        };
        return rows.iter().enumerate().map(read_row).collect::<Option<_>>().map(SavedField::Rows);
    } else if let Some(members) = field.get("members") {
        return Some(SavedField::Members(strings(&field["chosen"]), read(members, incomplete)?));
    } else if let Some(ticked) = field["ticked"].as_bool() {
        Saved::Ticked(ticked)
    } else {
        Saved::Chosen(strings(&field["chosen"])?)
    };
    Some(SavedField::Answer(answer))
}

/// `None` unless they are all different, and small enough to count on from.
fn serials(value: &Value) -> Option<Vec<usize>> {
    let serial = |value: &Value| usize::try_from(i32::try_from(value.as_u64()?).ok()?).ok();
    let serials: Vec<_> = value.as_array()?.iter().map(serial).collect::<Option<_>>()?;
    (BTreeSet::from_iter(&serials).len() == serials.len()).then_some(serials)
}

fn string(value: &Value) -> Option<String> {
    value.as_str().map(str::to_owned)
}

fn strings(value: &Value) -> Option<Vec<String>> {
    value.as_array()?.iter().map(string).collect()
}
