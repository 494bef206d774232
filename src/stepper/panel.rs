//! One step of a [`Stepper`](super::Stepper).

use yew::prelude::*;

use super::events::StepChange;
use super::scope::{ScopeProvider, provide_scope};
use crate::flow::{StepInfo, TaskRole, Validity};
use crate::util::in_use::STEP_DETAILS;

/// The properties of [`StepPanel`].
#[derive(Clone, Properties)]
#[non_exhaustive]
pub struct StepPanelProps {
    /// The step's name, shown and spoken.
    pub label: AttrValue,
    /// Stays with the step as others come, go and move, and is unique in the stepper. The default is the label.
    #[prop_or_default]
    pub id: Option<AttrValue>,
    /// Shown in the header in place of the label. It must hold nothing that takes focus.
    #[prop_or_default]
    pub rich_label: Option<Html>,
    /// What a screen reader calls the header and the panel, in place of what the header shows.
    #[prop_or_default]
    pub spoken_label: Option<AttrValue>,
    /// Whether the content may be left behind. A `bool` will do.
    #[prop_or_default]
    pub validity: Validity,
    /// Marks the header as failed, with this message. It blocks no move by itself.
    #[prop_or_default]
    pub error: Option<AttrValue>,
    /// Whether the step can be skipped.
    #[prop_or_default]
    pub optional: bool,
    /// Whether the step can be opened again once it is complete.
    #[prop_or(true)]
    pub editable: bool,
    /// Whether the header opens the step. Next, Back and every other move reach it either way.
    #[prop_or(true)]
    pub selectable: bool,
    /// A disabled step is listed, but can't be opened and blocks nothing.
    #[prop_or_default]
    pub disabled: bool,
    /// Next and Back pass over a skipped step. Its header still opens it.
    #[prop_or_default]
    pub skipped: bool,
    /// A hidden step is neither listed nor counted, and keeps its content and progress.
    #[prop_or_default]
    pub hidden: bool,
    /// Says that the step is complete, or is not, whatever its validity and visits.
    #[prop_or_default]
    pub completed: Option<bool>,
    /// A state of the app's own, drawn by the template for [`Indicator::Named`](super::Indicator::Named).
    #[prop_or_default]
    pub indicator: Option<AttrValue>,
    /// Words for the step's state, shown in its header and spoken. Give a named indicator some.
    #[prop_or_default]
    pub note: Option<AttrValue>,
    /// Whether the content has changes that [`confirm_leave`](super::StepperOptions::confirm_leave) should ask about.
    #[prop_or_default]
    pub unsaved: bool,
    /// Is told to restore the content when the person discards those changes.
    #[prop_or_default]
    pub on_discard: Option<Callback<()>>,
    /// Is told when the step has become current and is rendered, on the first render too.
    #[prop_or_default]
    pub on_activate: Option<Callback<()>>,
    /// Is told when another step has been rendered in this one's place, before that step's `on_activate`.
    #[prop_or_default]
    pub on_leave: Option<Callback<StepChange>>,
    /// The content.
    #[prop_or_default]
    pub children: Html,
    /// Tells the content which step it is in. Content with no button, loader or hook that asks can do without.
    #[prop_or(Some(provide_scope))]
    pub(crate) scope_provider: Option<ScopeProvider>,
    /// Next and Back pass over the step until a person opens it, and again once they skip it.
    #[prop_or_default]
    pub(crate) opt_in: bool,
    #[prop_or_default]
    pub(crate) task_role: TaskRole,
    /// `error` shows only once the step has refused a move, or has become invalid after it was passed.
    #[prop_or_default]
    pub(crate) defers_error: bool,
}

/// By identity, since comparing content costs more than the render that it might save.
impl PartialEq for StepPanelProps {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

impl StepPanelProps {
    pub(super) fn id(&self) -> &AttrValue {
        self.id.as_ref().unwrap_or(&self.label)
    }

    pub(super) fn spoken_label(&self) -> Option<&AttrValue> {
        if STEP_DETAILS.is_on() { self.spoken_label.as_ref().filter(|words| !words.trim().is_empty()) } else { None }
    }

    pub(super) fn info(&self) -> StepInfo {
        StepInfo {
            id: self.id().clone(),
            label: self.label.clone(),
            optional: self.optional,
            editable: self.editable,
            disabled: self.disabled,
            bypassed: self.skipped,
            hidden: self.hidden,
            completed: self.completed,
            validity: self.validity,
            error: self.error.clone(),
            note: self.note.clone(),
            opt_in: self.opt_in,
            task_role: self.task_role,
            defers_error: self.defers_error,
        }
    }
}

/// One step, as a child of [`Stepper`](super::Stepper), which reads its properties and renders its content.
///
/// ```
/// use yew::prelude::*;
/// use yew_form_stepper::prelude::*;
///
/// #[component]
/// fn Order() -> Html {
///     let agreed = use_state(|| false);
///     let onchange = { let agreed = agreed.clone(); move |_| agreed.set(!*agreed) };
///     html! {
///         <Stepper options={StepperOptions::new().linear(true)}>
///             <StepPanel label="Terms" validity={*agreed}>
///                 <label><input type="checkbox" {onchange} />{ "I agree" }</label>
///                 <NextButton />
///             </StepPanel>
///             <StepPanel label="Gift wrap" optional=true><PreviousButton /><NextButton /></StepPanel>
///         </Stepper>
///     }
/// }
/// ```
///
/// # Styling
///
/// The content is in a `yfs-panel`, which is `hidden` unless the step is open. The step's `yfs-header` has a `data-state`
/// (`upcoming`, `locked`, `current`, `done`, `error`, `skipped`, `disabled`), and holds a `yfs-indicator` and a
/// `yfs-header-label`. [`StepperClassNames`](crate::StepperClassNames) adds your classes.
#[component]
pub fn StepPanel(props: &StepPanelProps) -> Html {
    props.children.clone()
}
