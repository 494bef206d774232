//! Finds the first fault in a JSON body. serde_json tells its faults apart only in English prose, and would refuse
//! the whole body for a number that is merely too large for its field.

use super::fault::BodyFault;
use crate::strings::Phrase;

/// As deep as serde_json reads.
const MOST_DEPTH: usize = 127;

/// What people write in JSON because JavaScript, Python or Markdown has it.
const FOREIGN_WORDS: [&str; 10] =
    ["//", "/*", "```", "NaN", "Infinity", "-Infinity", "undefined", "True", "False", "None"];

const LITERALS: [&str; 3] = ["true", "false", "null"];

type Scan = Result<(), BodyFault>;

/// The body as text, if it is one JSON object. The parts that no field asks for are checked too.
pub(super) fn checked(body: &[u8]) -> Result<&str, BodyFault> {
    let text = std::str::from_utf8(body).map_err(|error| {
        let before = body.utf8_chunks().next().map_or("", |chunk| chunk.valid());
        error.error_len().map_or_else(cut_off, |_| BodyFault::not_encoded_as("UTF-8").after(before))
    })?;
    let mut scanner = Scanner { text, rest: text };
    match scanner.next_mark() {
        None => return Err(BodyFault::new(Phrase::SubmissionEmpty, "")),
        Some('{') => scanner.value(0)?,
        Some('"') if holds_an_object(text) => return Err(BodyFault::new(Phrase::JsonEncodedTwice, "")),
        Some(mark) if matches!(mark, '/' | '`' | '#' | '\'') || is_unseen(mark) => return Err(scanner.not_allowed()),
        Some(_) => return Err(BodyFault::new(Phrase::JsonNotObject, "")),
    }
    match scanner.next_mark() {
        None => Ok(text),
        Some(_) => Err(scanner.fault(Phrase::JsonAfterEnd, "")),
    }
}

fn holds_an_object(string: &str) -> bool {
    serde_json::from_str::<String>(string).is_ok_and(|inner| inner.trim_start().starts_with('{'))
}

fn cut_off() -> BodyFault {
    BodyFault::new(Phrase::JsonCutOff, "")
}

fn is_unseen(mark: char) -> bool {
    mark.is_control() || crate::answer::is_blank(mark.encode_utf8(&mut [0; 4]))
}

struct Scanner<'a> {
    text: &'a str,
    rest: &'a str,
}

impl<'a> Scanner<'a> {
    fn value(&mut self, depth: usize) -> Scan {
        match self.next_mark() {
            Some('{' | '[') if depth == MOST_DEPTH => Err(self.fault(Phrase::JsonTooDeep, "")),
            Some('{') => self.list("}", |scanner| scanner.member(depth + 1)),
            Some('[') => self.list("]", |scanner| scanner.value(depth + 1)),
            Some('"') => self.string(),
            Some('-' | '0'..='9') if self.foreign_word().is_none() => self.number(),
            _ if LITERALS.iter().any(|literal| self.take(literal)) => Ok(()),
            _ if LITERALS.iter().any(|literal| literal.starts_with(self.rest)) => Err(cut_off()),
            _ => Err(self.unquoted()),
        }
    }

    /// An object or an array, from its opening mark.
    fn list(&mut self, close: &str, item: impl Fn(&mut Self) -> Scan) -> Scan {
        self.rest = &self.rest[1..];
        if self.take_mark(close) {
            return Ok(());
        }
        loop {
            item(self)?;
            if self.take_mark(close) {
                return Ok(());
            }
            let at_comma = self.rest;
            if !self.take(",") {
                return Err(self.lacks(if self.rest.starts_with(['}', ']']) { close } else { "," }));
            }
            if self.take_mark(close) {
                self.rest = at_comma;
                return Err(self.not_allowed());
            }
        }
    }

    fn member(&mut self, depth: usize) -> Scan {
        if self.next_mark() != Some('"') {
            return Err(self.unquoted());
        }
        self.string()?;
        if !self.take_mark(":") {
            return Err(self.lacks(":"));
        }
        let starts_with_digit = |text: &str| text.starts_with(|c: char| c.is_ascii_digit());
        self.next_mark();
        let start = self.rest;
        self.value(depth)?;
        // In an object, unlike an array, `1,5` can only be a number with a decimal comma.
        if starts_with_digit(start.trim_start_matches('-'))
            && self.rest.strip_prefix(',').is_some_and(starts_with_digit)
        {
            return Err(self.misspelt_number(start));
        }
        Ok(())
    }

    fn string(&mut self) -> Scan {
        self.take("\"");
        loop {
            self.rest = self.rest.trim_start_matches(|c| c >= ' ' && c != '"' && c != '\\');
            if self.take("\"") {
                return Ok(());
            }
            match escape_length(self.rest) {
                Some(length) => self.rest = &self.rest[length..],
                None if !self.rest.contains('"') => return Err(cut_off()),
                None => return Err(self.fault(Phrase::JsonBadEscape, "")),
            }
        }
    }

    fn number(&mut self) -> Scan {
        let start = self.rest;
        self.take("-");
        let is_valid = (self.take("0") || self.take_digits())
            && (!self.take(".") || self.take_digits())
            && (!(self.take("e") || self.take("E")) || self.take_exponent());
        if self.rest.is_empty() {
            return Err(cut_off());
        }
        if is_valid && !self.rest.starts_with(|c: char| c.is_alphanumeric() || matches!(c, '.' | '_' | '-')) {
            return Ok(());
        }
        Err(self.misspelt_number(start))
    }

    fn take_exponent(&mut self) -> bool {
        self.rest = self.rest.strip_prefix(['+', '-']).unwrap_or(self.rest);
        self.take_digits()
    }

    fn take_digits(&mut self) -> bool {
        let before = self.rest.len();
        self.rest = self.rest.trim_start_matches(|c: char| c.is_ascii_digit());
        self.rest.len() < before
    }

    fn take(&mut self, text: &str) -> bool {
        self.rest.strip_prefix(text).map(|rest| self.rest = rest).is_some()
    }

    fn take_mark(&mut self, mark: &str) -> bool {
        self.next_mark();
        self.take(mark)
    }

    /// Passes over white space, and shows what follows it.
    fn next_mark(&mut self) -> Option<char> {
        self.rest = self.rest.trim_start_matches([' ', '\t', '\r', '\n']);
        self.rest.chars().next()
    }

    fn foreign_word(&self) -> Option<&'static str> {
        let stands_alone = |word: &&str| {
            let after = self.rest.strip_prefix(*word);
            after.is_some_and(|after| !word.ends_with(char::is_alphabetic) || !after.starts_with(char::is_alphanumeric))
        };
        FOREIGN_WORDS.into_iter().find(stands_alone)
    }

    /// The fault of what stands where a name or a value should.
    fn unquoted(&self) -> BodyFault {
        if self.rest.starts_with(char::is_alphanumeric) { self.lacks("\"") } else { self.not_allowed() }
    }

    fn misspelt_number(&mut self, start: &'a str) -> BodyFault {
        self.rest = start;
        self.fault(Phrase::NotMachineNumber, "1234.5")
    }

    /// A comment, or a character that can't be seen, is the likelier cause than a mark that was left out.
    fn lacks(&self, mark: &str) -> BodyFault {
        if self.rest.is_empty() || self.foreign_word().is_some() || self.rest.starts_with(is_unseen) {
            self.not_allowed()
        } else {
            self.fault(Phrase::JsonExpected, mark)
        }
    }

    fn not_allowed(&self) -> BodyFault {
        let shown = match (self.foreign_word(), self.rest.chars().next()) {
            (_, None) => return cut_off(),
            (Some(word), _) => word.to_owned(),
            (None, Some(mark)) if is_unseen(mark) => format!("U+{:04X}", u32::from(mark)),
            (None, Some(mark)) => mark.to_string(),
        };
        self.fault(Phrase::JsonNotAllowed, &shown)
    }

    fn fault(&self, cause: Phrase, detail: &str) -> BodyFault {
        BodyFault::new(cause, detail).after(&self.text[..self.text.len() - self.rest.len()])
    }
}

/// The length of the escape that `text` starts with. Half of a surrogate pair is no character, and so no escape.
fn escape_length(text: &str) -> Option<usize> {
    if text.strip_prefix('\\')?.starts_with(['"', '\\', '/', 'b', 'f', 'n', 'r', 't']) {
        return Some(2);
    }
    let unit = |at: usize| {
        let digits = text.get(at..at + 6)?.strip_prefix("\\u").filter(|digits| !digits.starts_with('+'))?;
        u16::from_str_radix(digits, 16).ok()
    };
    let character = char::decode_utf16([unit(0)?].into_iter().chain(unit(6))).next()?.ok()?;
    Some(6 * character.len_utf16())
}
