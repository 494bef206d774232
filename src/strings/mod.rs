//! Every built-in text, shown or spoken.

mod arabic;
mod english;
mod french;
mod german;
mod phrase;
mod spanish;

use std::rc::Rc;

pub use phrase::Phrase;
use yew::AttrValue;

use crate::answer::{Locale, ReadError, ReadMessages};

/// The built-in texts in one language. A language that is never asked for costs no bytes.
///
/// ```
/// use yew_form_stepper::{Phrase, Strings};
///
/// let strings = Strings::german().with(Phrase::Next, "Los");
/// assert_eq!(strings.get(Phrase::Next), "Los");
/// assert_eq!(strings.fill(Phrase::Position, &["2", "5"]), "Schritt 2 von 5");
/// ```
#[derive(Clone, Debug)]
pub struct Strings(Rc<Texts>);

#[derive(Clone, Debug)]
struct Texts {
    /// Absent for English, whose texts stand where they are used.
    provided: Option<fn(Phrase) -> &'static str>,
    replaced: Vec<(Phrase, AttrValue)>,
    /// Absent for English, so that a form of text fields links no messages about numbers and dates.
    read_messages: Option<Rc<ReadMessages>>,
    locale: Locale,
}

impl Strings {
    /// English, with numbers and dates as in the United States.
    pub fn english() -> Self {
        Self::provide(None, Locale::EN_US)
    }

    /// French, with numbers and dates as in France.
    pub fn french() -> Self {
        Self::provide(Some(french::text), Locale::FR_FR).with_read_messages(ReadMessages::FRENCH)
    }

    /// German, with numbers and dates as in Germany.
    pub fn german() -> Self {
        Self::provide(Some(german::text), Locale::DE_DE).with_read_messages(ReadMessages::GERMAN)
    }

    /// Spanish, with numbers and dates as in Spain.
    pub fn spanish() -> Self {
        Self::provide(Some(spanish::text), Locale::ES_ES).with_read_messages(ReadMessages::SPANISH)
    }

    /// Arabic. The page's `dir` attribute sets the direction.
    pub fn arabic() -> Self {
        Self::provide(Some(arabic::text), Locale::AR).with_read_messages(ReadMessages::ARABIC)
    }

    fn provide(provided: Option<fn(Phrase) -> &'static str>, locale: Locale) -> Self {
        Self(Rc::new(Texts { provided, replaced: Vec::new(), read_messages: None, locale }))
    }

    /// Replaces one text.
    #[must_use]
    pub fn with(mut self, phrase: Phrase, text: impl Into<AttrValue>) -> Self {
        Rc::make_mut(&mut self.0).replaced.push((phrase, text.into()));
        self
    }

    /// Replaces the messages for numbers, dates and addresses that can't be read.
    #[must_use]
    pub fn with_read_messages(mut self, messages: ReadMessages) -> Self {
        Rc::make_mut(&mut self.0).read_messages = Some(Rc::new(messages));
        self
    }

    /// Sets how numbers and dates are read in forms that name no locale of their own.
    #[must_use]
    pub fn with_locale(mut self, locale: Locale) -> Self {
        Rc::make_mut(&mut self.0).locale = locale;
        self
    }

    /// The text of a phrase, with its placeholders.
    #[inline(always)]
    pub fn get(&self, phrase: Phrase) -> AttrValue {
        self.translate(phrase, english::text(phrase))
    }

    fn translate(&self, phrase: Phrase, english: &'static str) -> AttrValue {
        match self.0.replaced.iter().rfind(|(known, _)| *known == phrase) {
            Some((_, text)) => text.clone(),
            None => AttrValue::Static(self.0.provided.map_or(english, |provided| provided(phrase))),
        }
    }

    /// The text of a phrase, with `{0}`, `{1}` and so on replaced by `values`.
    #[inline(always)]
    pub fn fill(&self, phrase: Phrase, values: &[&str]) -> AttrValue {
        fill_in(self.get(phrase), values)
    }

    pub(crate) fn position(&self, index: usize, count: usize) -> AttrValue {
        self.fill(Phrase::Position, &[&(index + 1).to_string(), &count.to_string()])
    }

    pub(crate) fn unreadable(&self, error: ReadError, locale: Locale) -> AttrValue {
        self.0.read_messages.as_deref().unwrap_or(&ReadMessages::ENGLISH).describe(error, locale).into()
    }

    pub(crate) fn locale(&self) -> Locale {
        self.0.locale
    }
}

fn fill_in(template: AttrValue, values: &[&str]) -> AttrValue {
    let mut filled = String::new();
    let mut rest = template.chars();
    loop {
        let value = match rest.as_str().as_bytes() {
            [b'{', digit, b'}', ..] => values.get(usize::from(digit.wrapping_sub(b'0'))),
            _ => None,
        };
        match (rest.next(), value) {
            (None, _) => return filled.into(),
            (Some(character), None) => filled.push(character),
            (Some(_), Some(value)) => {
                filled.push_str(value);
                rest.next();
                rest.next();
            }
        }
    }
}

impl Default for Strings {
    fn default() -> Self {
        Self::english()
    }
}

impl PartialEq for Strings {
    fn eq(&self, other: &Self) -> bool {
        let (ours, theirs) = (&*self.0, &*other.0);
        ours.provided.map(|text| text(Phrase::Next)) == theirs.provided.map(|text| text(Phrase::Next))
            && ours.locale == theirs.locale
            && ours.replaced == theirs.replaced
            && ours.read_messages == theirs.read_messages
    }
}
