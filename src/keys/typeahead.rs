use std::time::Duration;

use super::KeyPress;
use super::fold::fold;
use super::press::milliseconds;

/// Finds an item from the first letters of its label, in any script, whatever their case and accents.
///
/// It keeps no timer: a phrase ends when the next press comes later than the window allows.
#[derive(Clone, Debug)]
pub struct Typeahead {
    pub(super) window_ms: u64,
    phrase: String,
    last_press_ms: u64,
}

impl Typeahead {
    /// The pause that ends a phrase, unless another is chosen.
    pub const DEFAULT_WINDOW: Duration = Duration::from_millis(500);

    /// A typeahead whose phrase ends after a pause of `window`.
    pub fn new(window: Duration) -> Self {
        Self { window_ms: milliseconds(window), phrase: String::new(), last_press_ms: 0 }
    }

    /// Adds the press to the phrase. Returns `false` for a named key, a shortcut, or a Space outside a phrase.
    pub fn push(&mut self, press: &KeyPress) -> bool {
        let Some(text) = press.text() else { return false };
        if !self.is_open(press.time_ms) {
            self.cancel();
            if text == " " {
                return false;
            }
        }
        self.phrase.extend(fold(text));
        self.last_press_ms = press.time_ms;
        true
    }

    /// The position, below `count`, of the item that the phrase leads to. `label` gives `None` for an item to skip.
    ///
    /// One letter, or the same letter again, finds the next match after `active`. A longer phrase stays on `active`
    /// for as long as it matches.
    pub fn find<'a>(
        &self,
        active: Option<usize>,
        count: usize,
        label: impl Fn(usize) -> Option<&'a str>,
    ) -> Option<usize> {
        let first = self.phrase.chars().next()?;
        let cycling = self.phrase.chars().all(|letter| letter == first);
        let wanted = if cycling { &self.phrase[..first.len_utf8()] } else { &self.phrase };
        let start = active.map_or(0, |active| active.saturating_add(cycling.into())).min(count);
        (start..count).chain(0..start).find(|index| {
            label(*index).is_some_and(|label| {
                let mut letters = fold(label.trim_start());
                wanted.chars().all(|letter| letters.next() == Some(letter))
            })
        })
    }

    /// Whether a phrase is still open at `now`, on the clock of [`KeyPress::at`].
    pub fn is_typing(&self, now: Duration) -> bool {
        self.is_open(milliseconds(now))
    }

    /// Forgets the phrase.
    pub fn cancel(&mut self) {
        self.phrase.clear();
    }

    fn is_open(&self, now_ms: u64) -> bool {
        !self.phrase.is_empty() && now_ms.saturating_sub(self.last_press_ms) < self.window_ms
    }
}

impl Default for Typeahead {
    fn default() -> Self {
        Self::new(Self::DEFAULT_WINDOW)
    }
}
