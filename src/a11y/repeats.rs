//! Has a screen reader speak the same message twice in a row.

use std::cell::Cell;

use yew::AttrValue;

use crate::util::markup::{in_browser, join};

thread_local! {
    static LAST_SPOKEN: Cell<Option<AttrValue>> = const { Cell::new(None) };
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
    let text = if LAST_SPOKEN.take().as_ref() == Some(&words) { join(&[&words, "\u{a0}"]) } else { words };
    LAST_SPOKEN.set(Some(text.clone()));
    text
}
