//! What can be wrong with answers.

use std::fmt;

#[cfg(feature = "json")]
use serde_json::{Value, json};

/// What is wrong with a submission: messages for fields, and one for the whole form.
///
/// [`Form::validate`](crate::Form::validate) gives one, and a [`Submit`](crate::Submit) returns one to have it shown.
///
/// ```
/// use yew_form_stepper::FormErrors;
///
/// let errors = FormErrors::new().field("voucher", "This voucher has expired");
/// assert_eq!(errors.get("voucher"), Some("This voucher has expired"));
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct FormErrors {
    fields: Vec<(String, String)>,
    form: Option<String>,
}

impl FormErrors {
    /// No errors.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a message for the field with this key. A field in a repeated row is named as `guests.0.name`.
    #[must_use]
    pub fn field(mut self, key: impl Into<String>, message: impl Into<String>) -> Self {
        self.fields.push((key.into(), message.into()));
        self
    }

    /// Sets the message for the whole form.
    #[must_use]
    pub fn form(self, message: impl Into<String>) -> Self {
        Self { form: Some(message.into()), ..self }
    }

    /// The first message for the field with this key.
    pub fn get(&self, key: &str) -> Option<&str> {
        self.fields().find(|(known, _)| *known == key).map(|(_, message)| message)
    }

    /// Each key with its message.
    pub fn fields(&self) -> impl Iterator<Item = (&str, &str)> {
        self.fields.iter().map(|(key, message)| (key.as_str(), message.as_str()))
    }

    /// The message for the whole form.
    pub fn form_message(&self) -> Option<&str> {
        self.form.as_deref()
    }

    /// Whether there is no message at all.
    pub fn is_empty(&self) -> bool {
        self.fields.is_empty() && self.form.is_none()
    }

    /// The errors for a server to send: `{"fields":[{"key":"name","message":"…"}],"form":null}`.
    #[cfg(feature = "json")]
    pub fn to_json(&self) -> String {
        let fields: Vec<_> = self.fields().map(|(key, message)| json!({ "key": key, "message": message })).collect();
        json!({ "fields": fields, "form": self.form_message() }).to_string()
    }

    /// Reads what [`to_json`](Self::to_json) wrote. `None` for anything else, such as a proxy's error page.
    #[cfg(feature = "json")]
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

impl fmt::Display for FormErrors {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.form_message().unwrap_or("the form was refused"))?;
        self.fields().try_for_each(|(key, message)| write!(formatter, "; {key}: {message}"))
    }
}

impl std::error::Error for FormErrors {}

/// Why an answer could not be set.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum AnswerError {
    /// No form with this handle is in the page.
    NotMounted,
    /// No field has this key.
    NoSuchField(String),
    /// The value is not of the type of the field with this key, or not among its options.
    WrongValue(String),
}

impl fmt::Display for AnswerError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotMounted => formatter.write_str("the form is not mounted"),
            Self::NoSuchField(key) => write!(formatter, "the form has no field \"{key}\""),
            Self::WrongValue(key) => write!(formatter, "the field \"{key}\" can't hold this value"),
        }
    }
}

impl std::error::Error for AnswerError {}
