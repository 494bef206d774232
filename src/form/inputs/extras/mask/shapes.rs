//! The shapes that a masked text may have.

use yew::AttrValue;

use super::characters::{content_count, is_content};
use super::pattern::{Fit, Pattern, Separators};
use crate::strings::{Phrase, Strings};

/// The shape of a text, for [`Input::mask`](crate::Input::mask). A `&str` converts to one.
///
/// In a pattern `#` is a digit, `A` a letter from A to Z, and `*` either. Anything else stands for itself, as does what
/// follows a `\`. Letters are shown as capitals, and digits of any script as `0` to `9`.
///
/// ```
/// use yew_form_stepper::Mask;
///
/// let card = Mask::new("#### #### #### #### ###").at_least(12).bare();
/// let postcode = Mask::new("A# #AA").or("A** #AA").or("AA#* #AA").message("Enter a postcode, like SW1A 1AA");
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct Mask {
    patterns: Vec<Pattern>,
    is_bare: bool,
    message: Option<AttrValue>,
}

impl Mask {
    /// A mask with one pattern, all of whose places must be filled.
    pub fn new(pattern: &str) -> Self {
        Self { patterns: vec![Pattern::new(pattern)], is_bare: false, message: None }
    }

    /// Adds another pattern. A text takes the first that it completes, or else the first that it starts.
    pub fn or(mut self, pattern: &str) -> Self {
        self.patterns.push(Pattern::new(pattern));
        self
    }

    /// Lets a text stop after `count` letters and digits of the pattern that was given last.
    pub fn at_least(mut self, count: usize) -> Self {
        if let Some(pattern) = self.patterns.last_mut() {
            pattern.allow_from(count);
        }
        self
    }

    /// Leaves the separators out of the value, all but a `+`.
    pub fn bare(self) -> Self {
        Self { is_bare: true, ..self }
    }

    /// The error for a text that does not fit, in place of one that shows the first pattern.
    pub fn message(self, message: impl Into<AttrValue>) -> Self {
        Self { message: Some(message.into()), ..self }
    }

    pub(super) fn takes_only_digits(&self) -> bool {
        self.patterns.iter().all(Pattern::takes_only_digits)
    }

    pub(super) fn objection(&self, strings: &Strings) -> AttrValue {
        self.message.clone().unwrap_or_else(|| {
            // The isolate keeps the groups in order within a sentence that runs from right to left.
            let example = self.patterns.first().map(Pattern::example).unwrap_or_default();
            let is_right_to_left = strings.get(Phrase::WrongFormat).contains(|it| matches!(it, '\u{590}'..='\u{8ff}'));
            let example = if is_right_to_left { format!("\u{2066}{example}\u{2069}") } else { example };
            strings.fill(Phrase::WrongFormat, &[&example])
        })
    }

    /// The text in the best of the patterns. A fixed start is supplied only if the text fits none without it.
    pub(super) fn fit(&self, typed: &str, separators: Separators) -> Option<Fit> {
        let best = |supplied: fn(&Pattern) -> usize| {
            let fits = self.patterns.iter().filter_map(|pattern| pattern.fit(typed, supplied(pattern), separators));
            fits.min_by_key(|fit| !fit.is_complete)
        };
        best(|_| 0).or_else(|| best(Pattern::fixed_start).filter(|_| content_count(typed) > 0))
    }

    /// The text with its separators, or as it is if it does not fit.
    pub(super) fn lay_out(&self, typed: &str) -> String {
        self.fit_of_answer(typed).map_or_else(|| typed.to_owned(), |fit| fit.text)
    }

    /// What a text that fits is read from.
    pub(super) fn to_read(&self, typed: &str) -> Option<Fit> {
        let mut fit = self.fit_of_answer(typed)?;
        fit.text.retain(|character| !self.is_bare || is_content(character) || character == '+');
        Some(fit)
    }

    /// Separators alone don't fit, since they would turn into no answer.
    fn fit_of_answer(&self, typed: &str) -> Option<Fit> {
        self.fit(typed, Separators::InPlace).filter(|_| content_count(typed) > 0)
    }
}

impl From<&str> for Mask {
    fn from(pattern: &str) -> Self {
        Self::new(pattern)
    }
}
