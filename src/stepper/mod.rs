//! A stepper for any content.
//!
//! | files | job |
//! |---|---|
//! | `machine`, `events` | the logic, as a value that turns inputs into effects |
//! | `driver`, `guard`, `holds`, `handle` | run the machine, and call the app |
//! | `choices`, `options`, `shape`, `panel`, `scope` | what the app asks for |
//! | `component`, `hooks`, `view`, `header`, `header_status`, `identity`, `buttons` | markup |
//! | `dom_effects`, `departures`, `late_focus`, `scroll`, `panel_focus`, `width` | what is done after a render |
//! | `addon`, `escape`, `leave`, `loader`, `url` | optional parts |

mod addon;
mod buttons;
mod choices;
mod component;
mod departures;
mod dom_effects;
mod driver;
mod escape;
mod events;
mod guard;
mod handle;
mod header;
mod header_status;
mod holds;
mod hooks;
mod identity;
mod late_focus;
mod leave;
mod loader;
mod machine;
mod options;
mod panel;
mod panel_focus;
mod plain;
mod scope;
mod scroll;
mod shape;
mod url;
mod view;
mod width;

pub(crate) use buttons::{ButtonKind, step_button};
pub use buttons::{NextButton, PreviousButton, SkipButton, StepButtonProps};
pub use choices::{
    Activation, HeaderContent, Headers, HeadersPosition, Indicator, IndicatorContext, LabelPosition, Layout, Narrow,
    Panels,
};
pub(crate) use component::use_stepper_view;
pub use component::{Stepper, StepperProps};
pub use events::{Cause, RefusedMove, StepChange};
pub use guard::Guard;
pub(crate) use guard::PendingDecision;
pub use handle::StepperHandle;
#[cfg(feature = "menu")]
pub(crate) use header::state_in_words;
pub use hooks::{HeadlessOptions, use_headless_stepper, use_parent_stepper, use_stepper};
pub(crate) use identity::Identity;
pub use loader::{Load, StepLoader, StepLoaderProps};
pub(crate) use machine::{Action, Decision, Focus, PastStep};
pub use options::StepperOptions;
pub use panel::{StepPanel, StepPanelProps};
pub(crate) use plain::OPEN_STEP;
#[cfg(feature = "server")]
pub(crate) use plain::plain_form_id;
pub(crate) use scope::{ScopeProvider, provide_scope};
