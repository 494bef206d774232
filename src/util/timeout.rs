//! Timers.

use std::time::Duration;

pub(crate) use gloo::timers::callback::Timeout;

/// Runs `work` later, unless the timer is dropped first.
pub(crate) fn after(milliseconds: u32, work: impl FnOnce() + 'static) -> Timeout {
    start(milliseconds, Box::new(work))
}

/// Each type of closure that is handed to the browser would bring its own glue into every page.
fn start(milliseconds: u32, work: Box<dyn FnOnce()>) -> Timeout {
    Timeout::new(milliseconds, work)
}

/// A duration for a browser's timer, where a longer one would overflow and fire at once.
pub(crate) fn milliseconds(duration: Duration) -> u32 {
    duration.as_millis().min(i32::MAX as u128) as u32
}
