//! What the app says of a step, and what the flow remembers of it.

use yew::AttrValue;

/// Whether a step's content may be left behind.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Validity {
    /// Nothing is wrong.
    #[default]
    Valid,
    /// A check is running. A move past the step waits for it.
    Pending,
    /// Something is wrong.
    Invalid,
}

impl From<bool> for Validity {
    fn from(valid: bool) -> Self {
        if valid { Self::Valid } else { Self::Invalid }
    }
}

impl yew::html::IntoPropValue<Validity> for bool {
    fn into_prop_value(self) -> Validity {
        self.into()
    }
}

/// What the app says of one step.
#[derive(Clone, Debug, PartialEq)]
pub struct StepInfo {
    pub(crate) id: AttrValue,
    pub(crate) label: AttrValue,
    pub(crate) optional: bool,
    pub(crate) editable: bool,
    pub(crate) disabled: bool,
    pub(crate) skipped: bool,
    pub(crate) hidden: bool,
    pub(crate) completed: Option<bool>,
    pub(crate) validity: Validity,
    pub(crate) error: Option<AttrValue>,
    pub(crate) note: Option<AttrValue>,
    pub(crate) form_step: FormStep,
}

/// How a form's step differs, since the form and not the app knows what happens in it.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct FormStep {
    /// It is skipped until it is opened, so that what is typed in it counts.
    pub skipped_until_opened: bool,
    /// Its `error` waits until it has failed.
    pub error_waits: bool,
}

impl StepInfo {
    /// A required, editable and valid step whose label is its id.
    pub fn new(id: impl Into<AttrValue>) -> Self {
        let id = id.into();
        Self {
            label: id.clone(),
            id,
            optional: false,
            editable: true,
            disabled: false,
            skipped: false,
            hidden: false,
            completed: None,
            validity: Validity::Valid,
            error: None,
            note: None,
            form_step: FormStep::default(),
        }
    }

    /// The name that people see and hear.
    pub fn label(self, label: impl Into<AttrValue>) -> Self {
        Self { label: label.into(), ..self }
    }

    /// An optional step can be skipped.
    pub fn optional(self, optional: bool) -> Self {
        Self { optional, ..self }
    }

    /// A step that isn't editable can't be opened again once it is complete.
    pub fn editable(self, editable: bool) -> Self {
        Self { editable, ..self }
    }

    /// A disabled step is listed, but can't be opened and blocks nothing.
    pub fn disabled(self, disabled: bool) -> Self {
        Self { disabled, ..self }
    }

    /// Next and Back pass over a skipped step. Its header still opens it.
    pub fn skipped(self, skipped: bool) -> Self {
        Self { skipped, ..self }
    }

    /// A hidden step is neither listed nor counted, and keeps its progress.
    pub fn hidden(self, hidden: bool) -> Self {
        Self { hidden, ..self }
    }

    /// Says that the step is complete, or is not, whatever its validity and visits.
    pub fn completed(self, completed: Option<bool>) -> Self {
        Self { completed, ..self }
    }

    /// Whether the step's content may be left behind.
    pub fn validity(self, validity: Validity) -> Self {
        Self { validity, ..self }
    }

    /// Marks the step as failed, with this message. It blocks no move by itself.
    pub fn error(self, error: Option<AttrValue>) -> Self {
        Self { error, ..self }
    }

    /// Words of the app's own for the step's state.
    pub fn note(self, note: Option<AttrValue>) -> Self {
        Self { note, ..self }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Tracked {
    pub info: StepInfo,
    pub serial: usize,
    pub visited: bool,
    /// Left behind with its answers.
    pub passed: bool,
    /// Left behind without them.
    pub skipped: bool,
    /// It was skipped when it was last opened.
    pub was_skipped: bool,
    /// It refused a move and has not been valid since.
    pub failed: bool,
}

impl Tracked {
    pub fn new(info: StepInfo, serial: usize) -> Self {
        Self { info, serial, visited: false, passed: false, skipped: false, was_skipped: false, failed: false }
    }

    pub fn updated(&self, info: StepInfo) -> Self {
        let failed = self.failed && info.validity == Validity::Invalid;
        Self { failed, skipped: self.skipped && info.optional, info, ..*self }
    }

    pub fn can_be_shown(&self) -> bool {
        !self.info.hidden && !self.info.disabled
    }

    /// Whether Next and Back stop here.
    pub fn is_on_route(&self) -> bool {
        self.can_be_shown() && !self.is_passed_over()
    }

    pub fn is_passed_over(&self) -> bool {
        self.info.skipped || (self.info.form_step.skipped_until_opened && (self.skipped || !self.visited))
    }

    pub fn is_complete(&self) -> bool {
        self.info.completed.unwrap_or(self.passed && self.info.validity == Validity::Valid)
    }

    pub fn is_sealed(&self) -> bool {
        !self.info.editable && self.is_complete()
    }
}
