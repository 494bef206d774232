//! The stepper's logic, with no DOM, no callbacks and no clock.

#[cfg(test)]
mod properties;
mod protocol;
mod transitions;

pub(crate) use protocol::{Action, Decision, Focus, PastStep};
pub(super) use protocol::{Direction, Due, Effect, GuardKind, Input, Notice, Rules, Ticket, Time};
pub(super) use transitions::Machine;
