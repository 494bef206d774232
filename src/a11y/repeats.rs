//! Has a screen reader speak the same message twice in a row.

use std::cell::Cell;

use yew::AttrValue;

use crate::util::hash::hash;
use crate::util::markup::{in_browser, join};

thread_local! {
    /// A hash of the last message, or zero if that had the space added.
    static LAST_SPOKEN: Cell<u32> = const { Cell::new(0) };
}

/// The text to put in a live region for a new message. Call this once for the message, and not at each render.
///
/// Orca 43 drops a message whose text is that of the last one, from any region and however long ago. So a repeat gets
/// a no-break space, which is neither seen nor spoken.
pub(crate) fn unlike_last_spoken(words: AttrValue) -> AttrValue {
    // A server renders many pages on one thread.
    if !in_browser() {
        return words;
    }
    let this = hash(1, &words);
    if LAST_SPOKEN.replace(this) != this {
        return words;
    }
    LAST_SPOKEN.set(0);
    join(&[&words, "\u{a0}"])
}
