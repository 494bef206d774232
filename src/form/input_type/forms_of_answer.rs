//! The forms that an answer takes outside its field: sent, saved, and put in words.

use yew::{AttrValue, Html};

use crate::form::model::Upload;
use crate::util::markup::el;

/// One value in a submission. Form encoding has only text, so there a number or a tick arrives as [`Sent::Text`], and
/// a list as several values under one name.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Sent {
    /// Nothing: `null` in JSON.
    Empty,
    /// Text, which a server reads as if it had been typed.
    Text(String),
    /// A number as JSON spells it, which is the same in every locale.
    Number(String),
    /// `true` or `false`.
    Ticked(bool),
    /// A file.
    File(Upload),
    /// Several values.
    List(Vec<Sent>),
}

impl Sent {
    /// The value as text, unless it is a file, a list or nothing.
    pub fn spelling(&self) -> Option<&str> {
        match self {
            Self::Text(text) | Self::Number(text) => Some(text),
            Self::Ticked(ticked) => Some(if *ticked { "true" } else { "false" }),
            Self::Empty | Self::File(_) | Self::List(_) => None,
        }
    }
}

/// One answer in a draft, in one of the shapes that `docs/draft-format.md` describes.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Saved {
    /// Text as it was typed.
    Text(String),
    /// A number, whose meaning depends on the locale.
    Number {
        /// As it was typed.
        text: String,
        /// What it was read as, such as `1234.5`, if it could be read.
        plain: Option<String>,
    },
    /// A date, whose meaning depends on the locale.
    Date {
        /// As it was typed.
        text: String,
        /// What it was read as, such as `2024-03-05`, if it could be read.
        plain: Option<String>,
    },
    /// A checkbox.
    Ticked(bool),
    /// The keys of the chosen options.
    Chosen(Vec<String>),
}

impl Saved {
    /// What was typed, unless the answer was ticked or chosen.
    pub fn typed(&self) -> Option<&str> {
        match self {
            Self::Text(text) | Self::Number { text, .. } | Self::Date { text, .. } => Some(text),
            Self::Ticked(_) | Self::Chosen(_) => None,
        }
    }
}

/// Words about an answer, for the review or for the note under a control.
#[derive(Clone, Debug, PartialEq)]
pub struct Wording {
    text: AttrValue,
    verbatim: bool,
}

impl Wording {
    /// The app's own words, such as an option's label, which a browser may translate with the rest of the page.
    pub fn new(text: impl Into<AttrValue>) -> Self {
        Self { text: text.into(), verbatim: false }
    }

    /// What a person wrote, which a browser is told not to translate.
    pub fn verbatim(text: impl Into<AttrValue>) -> Self {
        Self { text: text.into(), verbatim: true }
    }

    pub(crate) fn text(&self) -> &str {
        &self.text
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.text.is_empty()
    }

    pub(crate) fn into_element(self, tag: &'static str) -> Html {
        el!(tag, "translate" => (self.verbatim, "no")).text(self.text).into()
    }
}

/// Turns `12.5` into `125e-1`, which no locale can misread. `None` if there is more than digits around the point.
pub(crate) fn without_point(number: &str) -> Option<String> {
    let (mantissa, exponent) = number.split_once(['e', 'E']).unwrap_or((number, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let mut digits = whole.strip_prefix('-').unwrap_or(whole).bytes().chain(fraction.bytes());
    if !digits.all(|byte| byte.is_ascii_digit()) {
        return None;
    }
    Some(match exponent.parse::<i64>().ok()?.checked_sub(fraction.len() as i64)? {
        0 => format!("{whole}{fraction}"),
        exponent => format!("{whole}{fraction}e{exponent}"),
    })
}
