//! A stepper for any content.

mod buttons;
mod component;
mod driver;
mod escape;
mod events;
mod guard;
mod handle;
mod header;
mod hooks;
mod identity;
mod late_focus;
mod leave;
mod loader;
mod options;
mod page;
mod panel;
#[cfg(feature = "json")]
mod resume;
mod state;
mod url;
mod view;

pub(crate) use buttons::{ButtonKind, step_button};
pub use buttons::{NextButton, PreviousButton, SkipButton, StepButtonProps};
pub use component::{Stepper, StepperProps};
pub use events::{Cause, RefusedMove, StepChange};
pub use guard::Guard;
pub(crate) use guard::{Decision, Resume};
pub use handle::StepperHandle;
#[cfg(feature = "menu")]
pub(crate) use header::state_in_words;
pub use hooks::{HeadlessOptions, use_headless_stepper, use_parent_stepper, use_stepper};
pub(crate) use identity::Identity;
pub use loader::{Load, StepLoader, StepLoaderProps};
pub use options::{
    Activation, HeaderContent, Headers, HeadersPosition, Indicator, IndicatorContext, LabelPosition, Layout, Narrow,
    Panels, StepperOptions,
};
pub(crate) use panel::{Provide, provide_scope};
pub use panel::{StepPanel, StepPanelProps};
pub(crate) use state::{Action, Focus};
