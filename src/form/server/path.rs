//! The name under which a value is sent. `guests.0.name`, `guests[0][name]` and `guests[0].name` are the same path.

use crate::form::model::FieldIndex;
use crate::form::schema::Schema;

/// A path, or what is left of one.
#[derive(Clone, Copy)]
pub(super) struct Path<'p>(pub &'p str);

impl<'p> Path<'p> {
    /// Whether it leads no further. Many clients write `topics[]` for a name with several values.
    pub fn is_at_end(self) -> bool {
        matches!(self.0, "" | "[]")
    }

    pub fn starts_with_bracket(self) -> bool {
        self.0.starts_with('[')
    }

    /// The first name and what follows it. `None` if a bracket is left open.
    pub fn split(self) -> Option<(&'p str, Self)> {
        if let Some(inside) = self.0.strip_prefix('[') {
            let (name, rest) = inside.split_once(']')?;
            let unquoted = ['"', '\''].into_iter().find_map(|quote| name.strip_prefix(quote)?.strip_suffix(quote));
            return Some((unquoted.unwrap_or(name), Self(rest)));
        }
        let text = self.without_dot();
        let (name, rest) = text.split_at(text.find(['.', '[']).unwrap_or(text.len()));
        Some((name, Self(rest)))
    }

    /// The one name that is left, if it is the last.
    pub fn last_name(self) -> Option<&'p str> {
        self.split().filter(|(_, rest)| rest.is_at_end()).map(|(name, _)| name)
    }

    /// The field that it starts with, and what follows that field's key.
    pub fn split_field(self, schema: &Schema) -> Option<(FieldIndex, Self)> {
        let text = self.without_dot();
        // A key that is given at run time may have brackets of its own.
        let ends = [Some(text.len()), text.strip_suffix("[]").map(str::len), text.find('.')];
        let as_written = ends.into_iter().flatten().map(|end| (&text[..end], Self(&text[end..])));
        let (index, rest) = as_written.chain(self.split()).find_map(|(key, rest)| Some((schema.find(key)?, rest)))?;
        Some(rest.split_confirm_field(schema, index).unwrap_or((index, rest)))
    }

    /// The key of a confirm field is that of its first field and one more name.
    fn split_confirm_field(self, schema: &Schema, first: FieldIndex) -> Option<(FieldIndex, Self)> {
        let (name, rest) = self.split().filter(|(name, _)| !name.is_empty())?;
        Some((schema.find(&format!("{}.{name}", schema.fields()[first].key))?, rest))
    }

    fn without_dot(self) -> &'p str {
        self.0.strip_prefix('.').unwrap_or(self.0)
    }
}

/// The position in a list that a name gives, if it is all digits.
pub(super) fn position_of(name: &str) -> Option<usize> {
    (!name.is_empty() && name.bytes().all(|byte| byte.is_ascii_digit())).then(|| name.parse().unwrap_or(usize::MAX))
}
