use std::time::Duration;

use yew::html::ImplicitClone;

use super::MenuClassNames;
use crate::keys::Typeahead;

/// The side of its trigger that a popup prefers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// Under it.
    Below,
    /// Over it.
    Above,
    /// Beside it, against the text: to the left, or to the right in right-to-left text.
    Before,
    /// Beside it, along the text.
    After,
}

/// The edges of a popup and its trigger that line up.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Align {
    /// Those where text starts, so that the popup extends after the trigger. Beside a trigger, the top edges.
    #[default]
    Start,
    /// Those where text ends, so that the popup extends before the trigger. Beside a trigger, the bottom edges.
    End,
}

/// How a menu behaves and where it opens. The placement is that of its first popup; deeper ones open beside their item.
#[derive(Clone, Debug, PartialEq)]
#[must_use]
pub struct MenuOptions {
    pub(super) side: Option<Side>,
    pub(super) align: Align,
    pub(super) overlap: bool,
    pub(super) gap: u16,
    pub(super) wrap: bool,
    pub(super) skip_disabled: bool,
    pub(super) close_on_select: Option<bool>,
    pub(super) rest_delay: Duration,
    pub(super) typeahead_window: Duration,
    pub(super) classes: MenuClassNames,
}

impl MenuOptions {
    /// The default options.
    pub fn new() -> Self {
        Self {
            side: None,
            align: Align::Start,
            overlap: false,
            gap: 2,
            wrap: true,
            skip_disabled: false,
            close_on_select: None,
            rest_delay: Duration::from_millis(300),
            typeahead_window: Typeahead::DEFAULT_WINDOW,
            classes: MenuClassNames::new(),
        }
    }

    /// The side to open on while there is room: by default below, or after an item of a vertical menu.
    pub fn side(self, side: Side) -> Self {
        Self { side: Some(side), ..self }
    }

    /// Which edges line up while there is room.
    pub fn align(self, align: Align) -> Self {
        Self { align, ..self }
    }

    /// Whether the popup covers its trigger. By default it doesn't.
    pub fn overlap(self, overlap: bool) -> Self {
        Self { overlap, ..self }
    }

    /// The distance from the trigger in CSS pixels, 2 by default.
    pub fn gap(self, gap: u16) -> Self {
        Self { gap, ..self }
    }

    /// Whether an arrow key goes on from one end to the other. By default it does.
    pub fn wrap(self, wrap: bool) -> Self {
        Self { wrap, ..self }
    }

    /// Whether focus passes over disabled items. By default they take focus, so that a screen reader finds them.
    pub fn skip_disabled(self, skip_disabled: bool) -> Self {
        Self { skip_disabled, ..self }
    }

    /// Whether choosing an item closes the menu. By default it does, except for Space on a checkbox or radio item.
    pub fn close_on_select(self, close: bool) -> Self {
        Self { close_on_select: Some(close), ..self }
    }

    /// How long the pointer may rest on its way to a submenu before the item under it takes over: 300 ms by default.
    pub fn rest_delay(self, rest_delay: Duration) -> Self {
        Self { rest_delay, ..self }
    }

    /// The pause that ends a phrase of typeahead: [`Typeahead::DEFAULT_WINDOW`] by default.
    pub fn typeahead_window(self, typeahead_window: Duration) -> Self {
        Self { typeahead_window, ..self }
    }

    /// Your classes for the parts.
    pub fn class_names(self, classes: MenuClassNames) -> Self {
        Self { classes, ..self }
    }
}

impl Default for MenuOptions {
    fn default() -> Self {
        Self::new()
    }
}

impl ImplicitClone for MenuOptions {}
