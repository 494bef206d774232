//! Reads JSON a piece at a time, with no tree of its values. A `RawValue` keeps a number's digits, which an `f64`
//! would round.

use std::fmt;

use serde::de::{Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use crate::form::input_type::Sent;

pub(super) fn is_null(value: &RawValue) -> bool {
    value.get() == "null"
}

/// Calls `visit` with each member of an object. Returns `false` if `text` is no object.
pub(super) fn each_member<'a>(text: &'a str, visit: &mut dyn FnMut(&str, &'a RawValue)) -> bool {
    serde_json::Deserializer::from_str(text).deserialize_map(Members(visit)).is_ok()
}

/// The first `most` items of an array, or `None` if this is no array.
pub(super) fn items(value: &RawValue, most: usize) -> Option<Vec<&RawValue>> {
    serde_json::Deserializer::from_str(value.get()).deserialize_seq(Items { most }).ok()
}

/// A single value, or a list of at most `most_items` of them. `None` for anything else.
pub(super) fn to_sent(value: &RawValue, most_items: usize) -> Option<Sent> {
    if !value.get().starts_with('[') {
        return scalar(value);
    }
    let items = items(value, most_items + 1).filter(|items| items.len() <= most_items)?;
    items.into_iter().map(scalar).collect::<Option<_>>().map(Sent::List)
}

fn scalar(value: &RawValue) -> Option<Sent> {
    match value.get().as_bytes().first()? {
        b'"' => serde_json::from_str(value.get()).ok().map(Sent::Text),
        b'-' | b'0'..=b'9' => Some(Sent::Number(value.get().to_owned())),
        b't' => Some(Sent::Ticked(true)),
        b'f' => Some(Sent::Ticked(false)),
        b'n' => Some(Sent::Empty),
        _ => None,
    }
}

/// A value as JSON. A file is `null`, since it is sent beside the JSON.
pub(super) fn write(sent: &Sent) -> String {
    match sent {
        Sent::Empty | Sent::File(_) => "null".into(),
        Sent::Text(text) => serde_json::json!(text).to_string(),
        // An input type of another crate may have spelled it wrongly.
        Sent::Number(number) if number.parse::<serde_json::Number>().is_ok() => number.clone(),
        Sent::Number(number) => serde_json::json!(number).to_string(),
        Sent::Ticked(ticked) => ticked.to_string(),
        Sent::List(items) => format!("[{}]", items.iter().map(write).collect::<Vec<_>>().join(",")),
    }
}

struct Members<'v, 'a>(&'v mut dyn FnMut(&str, &'a RawValue));

impl<'a> Visitor<'a> for Members<'_, 'a> {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("an object")
    }

    fn visit_map<M: MapAccess<'a>>(self, mut members: M) -> Result<(), M::Error> {
        while let Some((name, value)) = members.next_entry::<String, &RawValue>()? {
            self.0(&name, value);
        }
        Ok(())
    }
}

struct Items {
    most: usize,
}

impl<'a> Visitor<'a> for Items {
    type Value = Vec<&'a RawValue>;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("an array")
    }

    fn visit_seq<S: SeqAccess<'a>>(self, mut items: S) -> Result<Self::Value, S::Error> {
        let mut first = Vec::new();
        while first.len() < self.most
            && let Some(item) = items.next_element()?
        {
            first.push(item);
        }
        while items.next_element::<IgnoredAny>()?.is_some() {}
        Ok(first)
    }
}
