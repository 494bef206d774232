//! Dates in three boxes, times, and what the browser's own pickers have in common.

mod boxes;
pub(super) mod picker;
mod time;
