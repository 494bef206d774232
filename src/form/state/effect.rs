//! What a change of the answers asks of whoever shows them.

use super::FieldId;

/// One consequence of a [`Change`](super::Change). The owner of the tree acts on it once the new tree is in place.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Effect {
    Field(FieldId, FieldEvent),
    /// Whatever task the field had under way is out of date. If the field is waiting, a new one is to start.
    RestartTask(FieldId),
    /// A step's validity or visibility changed.
    StepsChanged,
    AnswerChanged,
    /// Something else changed that the app may be showing: an error, or which answers count.
    ShownChanged,
}

/// What the view of one field is told.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum FieldEvent {
    /// What is shown about the field changed.
    Redraw,
    /// Its answer changed in any way.
    AnswerChanged,
    /// The control must be given the answer: code has set it, or the person's change was refused.
    Overwritten,
    /// A check or a load ended.
    TaskEnded,
    /// Its step is about to be judged, so it must report anything in its control that no event did.
    BeforeNext,
    /// A step was submitted or left, so a password that is showing must be masked.
    HideSecret,
    /// The form was reset, which masks a password too, and is about to take focus away.
    Reset,
}
