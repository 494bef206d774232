use std::fmt;

use regex::Regex;

/// What a text or a name must be: exactly a string, a match for a [`Regex`], or [`containing`] a string.
#[derive(Clone, Debug)]
pub struct TextMatch(Rule);

#[derive(Clone, Debug)]
enum Rule {
    Exactly(String),
    Containing(String),
    Pattern(Regex),
}

/// Matches any text that contains this one.
pub fn containing(part: impl Into<String>) -> TextMatch {
    TextMatch(Rule::Containing(part.into()))
}

impl TextMatch {
    /// Whether a text passes.
    pub fn matches(&self, text: &str) -> bool {
        match &self.0 {
            Rule::Exactly(whole) => text == whole,
            Rule::Containing(part) => text.contains(part),
            Rule::Pattern(pattern) => pattern.is_match(text),
        }
    }
}

impl From<&str> for TextMatch {
    fn from(whole: &str) -> Self {
        whole.to_owned().into()
    }
}

impl From<String> for TextMatch {
    fn from(whole: String) -> Self {
        Self(Rule::Exactly(whole))
    }
}

impl From<Regex> for TextMatch {
    fn from(pattern: Regex) -> Self {
        Self(Rule::Pattern(pattern))
    }
}

impl fmt::Display for TextMatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Rule::Exactly(whole) => write!(f, "\"{whole}\""),
            Rule::Containing(part) => write!(f, "containing \"{part}\""),
            Rule::Pattern(pattern) => write!(f, "matching /{pattern}/"),
        }
    }
}
