use std::fmt;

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
}

impl fmt::Display for FormErrors {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(self.form_message().unwrap_or("the form was refused"))?;
        self.fields().try_for_each(|(key, message)| write!(formatter, "; {key}: {message}"))
    }
}

impl std::error::Error for FormErrors {}
