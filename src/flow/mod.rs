//! The gate that every move between steps goes through. It has no DOM and no components.
//!
//! ```
//! use yew_form_stepper::flow::{Flow, Move, Reason, StepInfo, Validity};
//!
//! let mut flow = Flow::new(true);
//! flow.set_steps(vec![StepInfo::new("name").validity(Validity::Invalid), StepInfo::new("pay")]);
//! assert_eq!(flow.go(&Move::Next).unwrap_err().reason, Reason::Invalid);
//! ```

mod gate;
mod moves;
mod progress;
mod route;
mod status;
mod step;
mod tracked;

pub use moves::{Destination, Move, Reason, Refusal};
pub use progress::Flow;
pub use status::{StepState, StepStatus};
pub(crate) use step::TaskRole;
pub use step::{StepInfo, Validity};
pub(crate) use tracked::Serial;
#[cfg(feature = "server")]
pub(crate) use tracked::StepHistory;
