use std::any::Any;
use std::fmt;

use yew::AttrValue;

use crate::answer::{Locale, ReadError};
use crate::form::model::{Conventions, Limits, PerField, Value};
use crate::strings::Strings;

/// What an input type may need beside the answer: the form's language and locale, and what its field has loaded.
#[derive(Clone, Copy)]
pub struct InputContext<'a> {
    conventions: &'a Conventions,
    locale: Locale,
    loaded: Option<&'a dyn Any>,
    /// The app's message for a fraction in a field of whole numbers.
    fraction_message: Option<&'a AttrValue>,
    /// For a field that holds groups, the values in each.
    group_values: &'a [PerField<Option<Value>>],
}

impl<'a> InputContext<'a> {
    /// How the form reads and writes numbers and dates.
    pub fn locale(&self) -> Locale {
        self.locale
    }

    /// The form's built-in texts.
    pub fn strings(&self) -> &'a Strings {
        &self.conventions.strings
    }

    /// The message, in the form's language, for an error from one of the readers in [`answer`](crate::answer).
    pub fn explain(&self, error: ReadError) -> AttrValue {
        match self.fraction_message {
            Some(message) if error == ReadError::NotWhole => message.clone(),
            _ => self.strings().unreadable(error, self.locale),
        }
    }

    /// What [`Input::loading`](crate::Input::loading) has fetched. `None` until it has arrived, and where nothing is
    /// fetched: for a draft, and on a server for a blank answer.
    pub fn loaded<D: 'static>(&self) -> Option<&'a D> {
        self.loaded?.downcast_ref()
    }

    pub(crate) fn new(conventions: &'a Conventions) -> Self {
        Self { conventions, locale: conventions.locale, loaded: None, fraction_message: None, group_values: &[] }
    }

    pub(crate) fn for_field(self, loaded: Option<&'a dyn Any>, fraction_message: Option<&'a AttrValue>) -> Self {
        Self { loaded, fraction_message, ..self }
    }

    pub(crate) fn with_group_values(self, group_values: &'a [PerField<Option<Value>>]) -> Self {
        Self { group_values, ..self }
    }

    /// The same, with a point for the decimal mark, as values are written for machines.
    pub(crate) fn plain(self) -> Self {
        Self { locale: Locale::EN_US, ..self }
    }

    pub(crate) fn limits(&self) -> Limits {
        self.conventions.limits
    }

    pub(crate) fn group_values(&self) -> &'a [PerField<Option<Value>>] {
        self.group_values
    }
}

impl fmt::Debug for InputContext<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("InputContext").field("locale", &self.locale).finish_non_exhaustive()
    }
}
