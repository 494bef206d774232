//! A draft as text, as docs/draft-format.md describes it.

use serde_json::{Value, json};

use super::DraftError;

const VERSION: u64 = 1;
/// Every version starts with this, so that a newer draft is known even if the rest is too large or is not JSON.
const OPENING: &str = r#"{"version":"#;

#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) enum Answer {
    Text(String),
    Number(Typed),
    Date(Typed),
    Ticked(bool),
    Chosen(Vec<String>),
    Rows(Vec<Answers>),
}

/// An answer whose meaning depends on the locale.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Typed {
    pub text: String,
    /// What it was read as, if it could be read.
    pub plain: Option<String>,
}

pub(crate) type Answers = Vec<(String, Answer)>;

/// Steps by their ids.
#[derive(Clone, Default, PartialEq)]
pub(crate) struct Progress {
    pub step: Option<String>,
    pub passed: Vec<String>,
    pub skipped: Vec<String>,
}

#[derive(Clone, Default, PartialEq)]
pub(crate) struct Content {
    pub answers: Answers,
    pub progress: Progress,
}

pub(crate) struct Decoded {
    pub content: Content,
    /// In milliseconds since 1970.
    pub saved: u64,
    /// Whether an answer could not be read, and was left out.
    pub incomplete: bool,
}

pub(crate) fn encode(content: &Content, saved: u64) -> String {
    let Progress { step, passed, skipped } = &content.progress;
    let (step, passed, skipped, answers) = (json!(step), json!(passed), json!(skipped), write(&content.answers));
    format!(
        r#"{OPENING}{VERSION},"saved":{saved},"step":{step},"passed":{passed},"skipped":{skipped},"answers":{answers}}}"#
    )
}

fn write(answers: &Answers) -> Value {
    let write_one = |answer: &Answer| match answer {
        Answer::Text(text) => json!({ "text": text }),
        Answer::Number(Typed { text, plain }) => json!({ "text": text, "number": plain }),
        Answer::Date(Typed { text, plain }) => json!({ "text": text, "date": plain }),
        Answer::Ticked(ticked) => json!({ "ticked": ticked }),
        Answer::Chosen(keys) => json!({ "chosen": keys }),
        Answer::Rows(rows) => Value::from_iter([("rows", rows.iter().map(write).collect::<Value>())]),
    };
    answers.iter().map(|(key, answer)| (key.as_str(), write_one(answer))).collect()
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
    Some(Decoded { content: Content { answers, progress }, saved: draft["saved"].as_u64()?, incomplete })
}

fn read(answers: &Value, incomplete: &mut bool) -> Option<Answers> {
    let mut readable = Answers::new();
    for (key, answer) in answers.as_object()? {
        match read_one(answer, incomplete) {
            Some(answer) => readable.push((key.clone(), answer)),
            None => *incomplete = true,
        }
    }
    Some(readable)
}

fn read_one(answer: &Value, incomplete: &mut bool) -> Option<Answer> {
    if let Some(text) = string(&answer["text"]) {
        return Some(match (answer.get("number"), answer.get("date")) {
            (Some(plain), _) => Answer::Number(Typed { text, plain: string(plain) }),
            (_, Some(plain)) => Answer::Date(Typed { text, plain: string(plain) }),
            _ => Answer::Text(text),
        });
    }
    if let Some(rows) = answer["rows"].as_array() {
        return rows.iter().map(|row| read(row, incomplete)).collect::<Option<_>>().map(Answer::Rows);
    }
    answer["ticked"].as_bool().map(Answer::Ticked).or_else(|| strings(&answer["chosen"]).map(Answer::Chosen))
}

fn string(value: &Value) -> Option<String> {
    value.as_str().map(str::to_owned)
}

fn strings(value: &Value) -> Option<Vec<String>> {
    value.as_array()?.iter().map(string).collect()
}
