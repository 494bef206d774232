//! What the app says of a step.

use yew::AttrValue;

use crate::util::in_use::TASK_LIST;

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

/// What a step is to a task list.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum TaskRole {
    /// The flow has no task list.
    #[default]
    None,
    /// The first step of a task.
    First,
    /// A further step of the task before it.
    Further,
    /// The list itself, which stands after the tasks.
    List,
    /// A step after the list, such as a review.
    After,
}

impl TaskRole {
    /// Whether the flow has a task list.
    pub fn applies(self) -> bool {
        TASK_LIST.is_on() && self != Self::None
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
    /// The app has marked it `skipped`, so Next and Back pass over it.
    pub(crate) bypassed: bool,
    pub(crate) hidden: bool,
    pub(crate) completed: Option<bool>,
    pub(crate) validity: Validity,
    pub(crate) error: Option<AttrValue>,
    pub(crate) note: Option<AttrValue>,
    /// Next and Back pass over it until a person opens it, and again once they skip it.
    pub(crate) opt_in: bool,
    /// Its `error` shows only once it has refused a move, or has become invalid after it was passed.
    pub(crate) defers_error: bool,
    pub(crate) task_role: TaskRole,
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
            bypassed: false,
            hidden: false,
            completed: None,
            validity: Validity::Valid,
            error: None,
            note: None,
            opt_in: false,
            defers_error: false,
            task_role: TaskRole::None,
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
        Self { bypassed: skipped, ..self }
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
