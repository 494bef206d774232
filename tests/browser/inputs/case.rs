//! What the contract must be told about an input.

use yew_form_stepper::kind::{Kind, Presence};
use yew_form_stepper::prelude::*;
use yew_form_stepper::rules::{Pipeline, Required};
use yew_form_stepper::{FormBuilder, Record};

use super::entry::Entry;

pub const KEY: &str = "it";
pub const LABEL: &str = "Answer";
pub const MISSING: &str = "Give an answer";
/// The label of a text field before the input, so that the input is never focused only for being first.
pub const NEIGHBOUR: &str = "Remark";

/// The input between another field and a review.
pub fn form_of<K: Kind, P: Presence, Used>(input: Input<K, P, Used>) -> Form<Record> {
    let mut builder = FormBuilder::new();
    builder.step(Step::new("Question")).field("remark", Input::text(NEIGHBOUR)).field(KEY, input);
    builder.step(Step::review("Review"));
    builder.build().unwrap()
}

pub struct Case<V> {
    pub plain: Form<Record>,
    pub read_only: Form<Record>,
    pub disabled: Form<Record>,
    pub sensitive: Form<Record>,
    /// With the rule that says [`MISSING`].
    pub required: Form<Record>,
    /// The form in which the entry can be made before hydration, if there is one.
    pub served: Option<Form<Record>>,
    pub entry: Entry,
    /// What the entry is read as.
    pub value: V,
    /// What the field shows when code gives it the value.
    pub written: String,
    pub reviewed: String,
    /// What the untouched field gives and shows.
    pub start: Option<V>,
    pub start_shown: &'static str,
    /// Text that can't be read, and its message.
    pub unreadable: Option<(&'static str, &'static str)>,
    /// The role and name of what a refused Next focuses.
    pub error_focus: String,
    pub change_button: String,
    /// The role and name of what the Change button focuses.
    pub change_focus: String,
    pub is_drafted: bool,
    /// At hydration another control takes the label, and the served one stays for autofill and posting.
    pub is_enhanced: bool,
    /// What describes the control after its error, such as a unit.
    pub description: &'static str,
}

impl<V> Case<V> {
    /// A text box in which `entry` gives `value`. The other methods say where an input differs from that.
    pub fn new<K: Kind<Value = V>, P: Presence>(input: Input<K, P>, entry: Entry, value: impl Into<V>) -> Self
    where
        Required: Pipeline<K, P, ()>,
    {
        Self::required_by(required(MISSING), input, entry, value)
    }

    /// For an input that takes another rule in place of `required`.
    pub fn required_by<K: Kind<Value = V>, P: Presence>(
        rule: impl Pipeline<K, P, ()>,
        input: Input<K, P>,
        entry: Entry,
        value: impl Into<V>,
    ) -> Self {
        Self {
            plain: form_of(input.clone()),
            read_only: form_of(input.clone().read_only(true)),
            disabled: form_of(input.clone().disabled(true)),
            sensitive: form_of(input.clone().sensitive()),
            required: form_of(input.clone().validate(rule)),
            served: Some(form_of(input)),
            value: value.into(),
            written: entry.text(),
            reviewed: entry.text(),
            entry,
            start: None,
            start_shown: "",
            unreadable: None,
            error_focus: format!("textbox {LABEL}"),
            change_button: format!("Change {LABEL}"),
            change_focus: format!("textbox {LABEL}"),
            is_drafted: true,
            is_enhanced: false,
            description: "",
        }
    }

    /// How the value is spelled in the control, and in the review.
    pub fn written(self, text: &str) -> Self {
        Self { written: text.into(), ..self }.reviewed(text)
    }

    pub fn reviewed(self, words: &str) -> Self {
        Self { reviewed: words.into(), ..self }
    }

    pub fn starts_as(self, value: V, shown: &'static str) -> Self {
        Self { start: Some(value), start_shown: shown, ..self }
    }

    pub fn unreadable(self, text: &'static str, message: &'static str) -> Self {
        Self { unreadable: Some((text, message)), ..self }
    }

    /// The role of the one control, which is empty where ARIA has none for it.
    pub fn role(self, role: &str) -> Self {
        let control = format!("{role} {LABEL}");
        self.focuses(&control, &control)
    }

    pub fn focuses(self, on_error: &str, on_change: &str) -> Self {
        Self { error_focus: on_error.into(), change_focus: on_change.into(), ..self }
    }

    pub fn change_button(self, name: &str) -> Self {
        Self { change_button: name.into(), ..self }
    }

    pub fn described(self, description: &'static str) -> Self {
        Self { description, ..self }
    }

    pub fn enhanced(self) -> Self {
        Self { is_enhanced: true, ..self }
    }

    pub fn never_drafted(self) -> Self {
        Self { is_drafted: false, ..self }
    }

    pub fn secret(self) -> Self {
        self.never_drafted().reviewed("Hidden")
    }

    pub fn served(self, served: Option<Form<Record>>) -> Self {
        Self { served, ..self }
    }
}
