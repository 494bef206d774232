//! Buttons that move the stepper around them.

use yew::prelude::*;

use super::handle::{StepperHandle, use_watch};
use super::scope::StepScope;
use crate::class_names::{ClassMap, Part};
use crate::flow::{StepStatus, Validity};
use crate::strings::Phrase;
use crate::util::markup::{El, On, el, join, text_node};

/// What a button of a step does.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum ButtonKind {
    Previous,
    Skip,
    Next,
    /// A `Next` of type `submit`, which Enter presses from a control in the same `<form>` element.
    Submit,
}

impl ButtonKind {
    pub fn press(self, handle: &StepperHandle) {
        match self {
            Self::Previous => handle.previous(),
            Self::Skip => handle.skip(),
            Self::Next | Self::Submit => handle.next(),
        }
    }
}

/// A button with no content or listener yet. `None` where the step has no use for it.
pub(crate) fn step_button(
    kind: ButtonKind,
    handle: &StepperHandle,
    step: &StepStatus,
    classes: &ClassMap,
    own_classes: Option<&AttrValue>,
) -> Option<El> {
    let forward = matches!(kind, ButtonKind::Next | ButtonKind::Submit);
    let invalid = forward && step.validity == Validity::Invalid;
    let part = match kind {
        ButtonKind::Previous => (!step.first).then_some(Part::ButtonPrevious)?,
        ButtonKind::Skip => step.optional.then_some(Part::ButtonSkip)?,
        _ if step.last => Part::ButtonFinal,
        _ => Part::ButtonNext,
    };
    let first = (forward && step.first).then_some(Part::ButtonFirst);
    let classes = classes.of_all(&[Some(Part::Button), Some(part), first, invalid.then_some(Part::ButtonDisabled)]);
    Some(el!("button",
        "type" => if kind == ButtonKind::Submit { "submit" } else { "button" },
        "class" => own_classes.map_or_else(|| classes.clone(), |own| join(&[&classes, " ", own])),
        "data-state" => if forward && handle.is_busy() { "busy" } else if invalid { "invalid" } else { "ready" },
    ))
}

/// The properties of [`NextButton`], [`PreviousButton`] and [`SkipButton`].
#[derive(PartialEq, Properties)]
#[non_exhaustive]
pub struct StepButtonProps {
    /// The button's content, in place of the built-in text.
    #[prop_or_default]
    pub children: Html,
    /// More classes.
    #[prop_or_default]
    pub class: Option<AttrValue>,
}

#[hook]
fn use_button(kind: ButtonKind, props: &StepButtonProps) -> Html {
    let scope = use_context::<StepScope>();
    use_watch(scope.as_ref().map(|scope| scope.handle.clone()));
    let button = || {
        let StepScope { handle, step, options, .. } = scope?;
        let step = handle.step(&step)?;
        let phrase = match kind {
            ButtonKind::Previous => Phrase::Previous,
            ButtonKind::Skip => Phrase::Skip,
            _ if step.last => Phrase::Finish,
            _ => Phrase::Next,
        };
        let own = (props.children != Html::default()).then(|| props.children.clone());
        let content = own.unwrap_or_else(|| text_node(options.resolved_strings().get(phrase)));
        let button = step_button(kind, &handle, &step, &options.resolved_classes(), props.class.as_ref())?;
        Some(button.html(content).on(On::Click, move |click| {
            if !handle.is_stray_click(&click) {
                kind.press(&handle);
            }
        }))
    };
    button().map(Html::from).unwrap_or_default()
}

/// Goes forward, or finishes on the last step, from anywhere inside a step. It is never disabled: pressing it explains.
///
/// ```
/// use yew::prelude::*;
/// use yew_form_stepper::prelude::*;
///
/// #[component]
/// fn Tour() -> Html {
///     html! {
///         <Stepper>
///             <StepPanel label="Welcome"><NextButton /></StepPanel>
///             <StepPanel label="Ready"><NextButton class="primary">{ "Start" }</NextButton></StepPanel>
///         </Stepper>
///     }
/// }
/// ```
///
/// # Styling
///
/// It is a `yfs-button` with a `data-state` (`ready`, `invalid`, `busy`). It is also `yfs-button-next`, or on the last step
/// `yfs-button-final`. The `class` prop adds your classes.
#[component]
pub fn NextButton(props: &StepButtonProps) -> Html {
    use_button(ButtonKind::Next, props)
}

/// Goes back, from anywhere inside a step. On the first step it renders nothing.
///
/// ```
/// use yew::prelude::*;
/// use yew_form_stepper::prelude::*;
///
/// #[component]
/// fn Tour() -> Html {
///     html! {
///         <Stepper>
///             <StepPanel label="Welcome"><NextButton /></StepPanel>
///             <StepPanel label="Ready"><PreviousButton>{ "Read it again" }</PreviousButton></StepPanel>
///         </Stepper>
///     }
/// }
/// ```
///
/// # Styling
///
/// It has the classes `yfs-button` and `yfs-button-previous`, and the `class` prop adds yours.
#[component]
pub fn PreviousButton(props: &StepButtonProps) -> Html {
    use_button(ButtonKind::Previous, props)
}

/// Leaves an optional step out, from anywhere inside it. In a required step it renders nothing.
///
/// ```
/// use yew::prelude::*;
/// use yew_form_stepper::prelude::*;
///
/// #[component]
/// fn Tour() -> Html {
///     html! {
///         <Stepper>
///             <StepPanel label="Invite" optional=true><SkipButton>{ "Not now" }</SkipButton><NextButton /></StepPanel>
///             <StepPanel label="Ready"><NextButton /></StepPanel>
///         </Stepper>
///     }
/// }
/// ```
///
/// # Styling
///
/// It has the classes `yfs-button` and `yfs-button-skip`, and the `class` prop adds yours.
#[component]
pub fn SkipButton(props: &StepButtonProps) -> Html {
    use_button(ButtonKind::Skip, props)
}
