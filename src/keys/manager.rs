use std::time::Duration;

use super::{Item, KeyPress, Warning};

/// The item to make active.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Target<'a> {
    /// The item that is active already.
    Active,
    /// The first item that can take focus.
    First,
    /// The last item that can take focus.
    Last,
    /// The nearest such item after the active one.
    Next,
    /// The nearest such item before the active one.
    Previous,
    /// The item with this id.
    Id(&'a str),
    /// The item at this position in [`KeyManager::items`].
    Index(usize),
}

/// What a key press did.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outcome {
    /// The key means nothing to the widget.
    Ignored,
    /// The key is the widget's, but the active item stays, as for Down on the last item.
    Stayed,
    /// Another item is active.
    Moved,
    /// The active item was chosen: by Enter or Space, or by moving to it when that activates.
    Activated,
    /// Tab is taking focus out of the widget.
    TabbedOut,
}

impl Outcome {
    /// Whether the browser's own action for the key should be prevented.
    pub fn is_handled(self) -> bool {
        !matches!(self, Self::Ignored | Self::TabbedOut)
    }
}

pub(super) mod sealed {
    pub trait Sealed {}
}

/// What lists and trees have in common. Exactly one item is active whenever any can take focus.
pub trait KeyManager: sealed::Sealed {
    /// Every item, in document order.
    fn items(&self) -> &[Item];

    /// The position of the active item in [`items`](Self::items).
    fn active_index(&self) -> Option<usize>;

    /// The active item.
    fn active(&self) -> Option<&Item> {
        self.items().get(self.active_index()?)
    }

    /// Makes `target` active. Returns `false`, and changes nothing, if there is no such item or it can't take focus.
    fn set_active(&mut self, target: Target<'_>) -> bool;

    /// Acts on a key.
    fn handle_key(&mut self, press: &KeyPress) -> Outcome;

    /// Tells the manager that focus is outside the widget.
    fn leave(&mut self);

    /// Returns to the default state.
    fn reset(&mut self);

    /// Whether a typeahead phrase is still open at `now`, on the clock of [`KeyPress::at`].
    fn is_typing(&self, now: Duration) -> bool;

    /// Forgets the typeahead phrase.
    fn cancel_typeahead(&mut self);

    /// Whatever makes no sense in the items and options.
    fn warnings(&self) -> Vec<Warning>;
}
