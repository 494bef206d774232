//! The ways to get a handle.

use yew::prelude::*;

use super::panel::StepScope;
use super::state::Wiring;
use super::{Guard, RefusedMove, StepChange, StepperHandle, StepperOptions};
use crate::flow::StepInfo;

/// Renders the component again whenever the stepper changes.
#[hook]
pub(crate) fn use_watch(handle: Option<StepperHandle>) {
    let redraw = use_force_update();
    use_memo(handle, |handle| handle.as_ref().map(|handle| handle.watch(move || redraw.force_update())));
}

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

/// Ends a driver's ties to its owner at unmount.
pub(super) struct Attachment(pub StepperHandle);

impl Drop for Attachment {
    fn drop(&mut self) {
        self.0.0.detach();
    }
}

/// What [`use_headless_stepper`] takes beside the steps. Each is as the [prop](super::StepperProps) of that name.
#[derive(Default)]
#[must_use]
pub struct HeadlessOptions(Wiring);

impl HeadlessOptions {
    /// A free, uncontrolled stepper with no listeners.
    pub fn new() -> Self {
        Self::default()
    }

    /// Lets nobody past an incomplete required step.
    pub fn linear(self, linear: bool) -> Self {
        Self(Wiring { options: StepperOptions::new().linear(linear), ..self.0 })
    }

    /// Makes the stepper controlled: it shows this step, and only proposes moves.
    pub fn selected(self, id: impl Into<AttrValue>) -> Self {
        Self(Wiring { selected: Some(id.into()), ..self.0 })
    }

    /// The step to start on.
    pub fn default_step(self, id: impl Into<AttrValue>) -> Self {
        Self(Wiring { default_step: Some(id.into()), ..self.0 })
    }

    /// Is asked before every move.
    pub fn before_change(self, guard: Guard) -> Self {
        Self(Wiring { guards: [Some(guard), None], ..self.0 })
    }

    /// Is told of every move to another step.
    pub fn on_change(self, listener: impl Into<Callback<StepChange>>) -> Self {
        Self(Wiring { on_change: Some(listener.into()), ..self.0 })
    }

    /// Is told of every refused move.
    pub fn on_refuse(self, listener: impl Into<Callback<RefusedMove>>) -> Self {
        Self(Wiring { on_refuse: Some(listener.into()), ..self.0 })
    }

    /// Is told when the last step is passed.
    pub fn on_complete(self, listener: impl Into<Callback<()>>) -> Self {
        Self(Wiring { on_complete: Some(listener.into()), ..self.0 })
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
    let handle = use_ref(|| Attachment(StepperHandle::default())).0.clone();
    let redraw = Some(use_force_update());
    handle.0.sync(steps, Wiring { redraw, ..options.0 });
    handle
}
