//! Submissions and their errors as JSON.

use serde_json::{Value, json};

use super::{Body, Entries, Given, OutgoingSubmission, Submission};
use crate::form::FormErrors;

const STRING_MARK: u8 = b's';
const NUMBER_MARK: u8 = b'n';

impl Submission {
    /// A JSON object with a member for each answer. A number is the same in every locale, and is never rounded.
    pub fn from_json(body: impl Into<Vec<u8>>) -> Self {
        Self::of(Body::Encoded(body.into(), |body| match given(serde_json::from_slice(&mark(body)?).ok()?)? {
            Given::Fields(entries) => Some(entries),
            _ => None,
        }))
    }
}

/// Turns each number into a string, since serde_json would round it to an `f64`. A first letter tells the two apart.
fn mark(mut json: &[u8]) -> Option<Vec<u8>> {
    let mut marked = Vec::with_capacity(json.len());
    while let Some(&first) = json.first() {
        let length = match first {
            b'"' => {
                let mut end = 1;
                while *json.get(end)? != b'"' {
                    end += if json[end] == b'\\' { 2 } else { 1 };
                }
                marked.extend([b'"', STRING_MARK].iter().chain(&json[1..=end]));
                end + 1
            }
            b'-' | b'0'..=b'9' => {
                let length = json.iter().take_while(|byte| b"0123456789+-.eE".contains(byte)).count();
                serde_json::from_slice::<serde_json::Number>(&json[..length]).ok()?;
                marked.extend([b'"', NUMBER_MARK].iter().chain(&json[..length]).chain(b"\""));
                length
            }
            _ => {
                marked.push(first);
                1
            }
        };
        json = &json[length..];
    }
    Some(marked)
}

fn given(marked: Value) -> Option<Given> {
    let unmarked = |text: &str, mark: u8| text.strip_prefix(char::from(mark)).map(str::to_owned);
    match marked {
        Value::Null => Some(Given::Empty),
        Value::Bool(ticked) => Some(Given::Tick(ticked)),
        Value::Number(_) => None,
        Value::String(text) => {
            unmarked(&text, STRING_MARK).map(Given::Text).or_else(|| unmarked(&text, NUMBER_MARK).map(Given::Number))
        }
        Value::Array(items) => items.into_iter().map(given).collect::<Option<_>>().map(Given::List),
        Value::Object(members) => {
            let entry = |(name, value): (String, Value)| Some((unmarked(&name, STRING_MARK)?, given(value)?));
            members.into_iter().map(entry).collect::<Option<_>>().map(Given::Fields)
        }
    }
}

impl OutgoingSubmission {
    /// A JSON object. An empty answer is `null`, and so is a file, which is among the [`uploads`](Self::uploads).
    pub fn to_json(&self) -> String {
        write_object(&self.0)
    }
}

fn write_object(entries: &Entries) -> String {
    let members: Vec<_> = entries.iter().map(|(name, given)| format!("{}:{}", json!(name), write(given))).collect();
    format!("{{{}}}", members.join(","))
}

fn write(given: &Given) -> String {
    match given {
        Given::Empty | Given::File(_) => "null".into(),
        Given::Text(text) => json!(text).to_string(),
        Given::Number(number) => number.clone(),
        Given::Tick(ticked) => ticked.to_string(),
        Given::List(items) => format!("[{}]", items.iter().map(write).collect::<Vec<_>>().join(",")),
        Given::Fields(entries) => write_object(entries),
    }
}

impl FormErrors {
    /// The errors for a server to send: `{"fields":[{"key":"name","message":"…"}],"form":null}`.
    pub fn to_json(&self) -> String {
        let fields: Vec<_> = self.fields().map(|(key, message)| json!({ "key": key, "message": message })).collect();
        json!({ "fields": fields, "form": self.form_message() }).to_string()
    }

    /// Reads what [`to_json`](Self::to_json) wrote. `None` for anything else, such as a proxy's error page.
    pub fn from_json(text: &str) -> Option<Self> {
        let sent: Value = serde_json::from_str(text).ok()?;
        let errors = match &sent["form"] {
            Value::Null => Self::new(),
            message => Self::new().form(message.as_str()?),
        };
        let add = |errors: Self, field: &Value| Some(errors.field(field["key"].as_str()?, field["message"].as_str()?));
        sent["fields"].as_array()?.iter().try_fold(errors, add)
    }
}
