//! The answer of a searchable select.

use yew::AttrValue;

use crate::answer::is_blank;
use crate::form::model::RawAnswer;

/// Starts the line that holds typed text. No key can start so.
const TYPED: &str = "\r>";

/// Ends the name of the text box in a plain form, where the select has the field's own.
pub(super) const TEXT_BOX: &str = ".@typed";

/// The chosen keys, and any text in the box that has not become a choice.
///
/// That text is part of the answer, so it is judged and saved as in any other field, and can't pass unnoticed.
#[derive(Clone, Default, PartialEq)]
pub(super) struct Picked {
    pub keys: Vec<AttrValue>,
    pub typed: String,
}

impl Picked {
    pub fn of(answer: &RawAnswer) -> Self {
        Self::of_lines(answer.text().split('\n'))
    }

    pub fn of_lines<'a>(lines: impl Iterator<Item = &'a str>) -> Self {
        let mut picked = Self::default();
        for line in lines.filter(|line| !is_blank(line)) {
            match line.strip_prefix(TYPED) {
                Some(typed) => picked.typed = typed.to_owned(),
                None if picked.has(line) => {}
                None => picked.keys.push(line.to_owned().into()),
            }
        }
        picked
    }

    pub fn has(&self, key: &str) -> bool {
        self.keys.iter().any(|chosen| chosen == key)
    }

    pub fn has_text(&self) -> bool {
        !is_blank(&self.typed)
    }

    pub fn answer(&self) -> RawAnswer {
        let mut lines: Vec<_> = self.keys.iter().map(|key| key.to_string()).collect();
        lines.extend(self.has_text().then(|| [TYPED, &self.typed].concat()));
        RawAnswer::new(lines.join("\n"))
    }
}
