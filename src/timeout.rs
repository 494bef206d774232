use std::time::Duration;

/// A duration for a browser's timer, where a longer one would overflow and fire at once.
pub(crate) fn milliseconds(duration: Duration) -> u32 {
    duration.as_millis().min(i32::MAX as u128) as u32
}
