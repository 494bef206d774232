//! The ways to get a handle.

use yew::prelude::*;

use super::driver::Owner;
use super::events::{RefusedMove, StepChange};
use super::guard::Guard;
use super::handle::{Attachment, StepperHandle, use_watch};
use super::machine::Rules;
use super::scope::StepScope;
use crate::flow::StepInfo;

/// A handle for a [`Stepper`](super::Stepper) that this component renders. The component renders again as it changes.
///
/// The handle knows no steps until the stepper has rendered once, so on a server it reads as empty.
#[hook]
pub fn use_stepper() -> StepperHandle {
    let handle = (*use_ref(StepperHandle::default)).clone();
    use_watch(Some(handle.clone()));
    handle
}

/// The handle of the nearest stepper around this component, which renders again as it changes.
#[hook]
pub fn use_parent_stepper() -> Option<StepperHandle> {
    let handle = use_context::<StepScope>().map(|scope| scope.handle);
    use_watch(handle.clone());
    handle
}

/// What [`use_headless_stepper`] takes beside the steps. Each is as the [prop](super::StepperProps) of that name.
#[derive(Default)]
#[must_use]
pub struct HeadlessOptions {
    rules: Rules,
    owner: Owner,
}

impl HeadlessOptions {
    /// A free, uncontrolled stepper with no listeners.
    pub fn new() -> Self {
        Self::default()
    }

    /// Lets nobody past an incomplete required step.
    pub fn linear(self, linear: bool) -> Self {
        Self { rules: Rules { linear, ..self.rules }, ..self }
    }

    /// Makes the stepper controlled: it shows this step, and only proposes moves.
    pub fn selected(self, id: impl Into<AttrValue>) -> Self {
        Self { rules: Rules { selected: Some(id.into()), ..self.rules }, ..self }
    }

    /// The step to start on.
    pub fn default_step(self, id: impl Into<AttrValue>) -> Self {
        Self { rules: Rules { default_step: Some(id.into()), ..self.rules }, ..self }
    }

    /// Is asked before every move.
    pub fn before_change(self, guard: Guard) -> Self {
        Self { owner: Owner { before_change: Some(guard), ..self.owner }, ..self }
    }

    /// Is told of every move to another step.
    pub fn on_change(self, listener: impl Into<Callback<StepChange>>) -> Self {
        Self { owner: Owner { on_change: Some(listener.into()), ..self.owner }, ..self }
    }

    /// Is told of every refused move.
    pub fn on_refuse(self, listener: impl Into<Callback<RefusedMove>>) -> Self {
        Self { owner: Owner { on_refuse: Some(listener.into()), ..self.owner }, ..self }
    }

    /// Is told when the last step is passed.
    pub fn on_complete(self, listener: impl Into<Callback<()>>) -> Self {
        Self { owner: Owner { on_complete: Some(listener.into()), ..self.owner }, ..self }
    }
}

/// A stepper with no markup: the gate, the guards and the events. Focus and announcements are yours to do.
///
/// ```
/// use yew::prelude::*;
/// use yew_form_stepper::flow::StepInfo;
/// use yew_form_stepper::{HeadlessOptions, use_headless_stepper};
///
/// #[component]
/// fn Tour() -> Html {
///     let steps = vec![StepInfo::new("Welcome"), StepInfo::new("Your inbox")];
///     let tour = use_headless_stepper(steps, HeadlessOptions::new().linear(true));
///     let label = tour.label();
///     html! { <button onclick={move |_| tour.next()}>{ label }</button> }
/// }
/// ```
#[hook]
pub fn use_headless_stepper(steps: Vec<StepInfo>, options: HeadlessOptions) -> StepperHandle {
    let handle = use_ref(|| Attachment { handle: StepperHandle::default() }).handle.clone();
    let redraw = Some(use_force_update());
    handle.driver().render(steps, options.rules, Owner { redraw, ..options.owner });
    handle
}
