use std::fmt;
use std::rc::Rc;
use std::time::Duration;

use yew::AttrValue;

use super::grid::{Grid, GridKeys};
use super::press::milliseconds;
use super::{GridLayout, Item, KeyPress, Modifiers, Typeahead};
use crate::util::in_use::GRIDS;

/// Which arrow keys move through a list. Left and Right follow the direction of the text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Orientation {
    /// Up and Down.
    #[default]
    Vertical,
    /// Left and Right.
    Horizontal,
    /// All four.
    Both,
}

type SkipRule = Rc<dyn Fn(&Item) -> bool>;

/// Reached through a pointer, so that a page links typeahead only if one of its lists asks for it.
type TypeKey = fn(&mut Typeahead, &KeyPress, &ListOptions, &[Item], &mut Option<usize>) -> bool;

/// How a list answers the keyboard. By default it is vertical, has Home and End, and skips disabled items.
#[derive(Clone)]
#[must_use]
pub struct ListOptions {
    pub(super) orientation: Orientation,
    pub(super) wrap: bool,
    grid: Option<Rc<dyn GridKeys>>,
    pub(super) home_and_end: bool,
    pub(super) page_step: Option<usize>,
    pub(super) allowed_modifiers: Modifiers,
    pub(super) skip_disabled: bool,
    pub(super) skip: Option<SkipRule>,
    pub(super) activate_on_move: bool,
    pub(super) tab_stop: Option<AttrValue>,
    pub(super) type_key: Option<TypeKey>,
    pub(super) typeahead_ms: u64,
}

impl fmt::Debug for ListOptions {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ListOptions")
            .field("orientation", &self.orientation)
            .field("wrap", &self.wrap)
            .field("tab_stop", &self.tab_stop)
            .finish_non_exhaustive()
    }
}

impl ListOptions {
    /// The default options.
    pub fn new() -> Self {
        Self {
            orientation: Orientation::Vertical,
            wrap: false,
            grid: None,
            home_and_end: true,
            page_step: None,
            allowed_modifiers: Modifiers::NONE,
            skip_disabled: true,
            skip: None,
            activate_on_move: false,
            tab_stop: None,
            type_key: None,
            typeahead_ms: 0,
        }
    }

    /// Which arrow keys move.
    pub fn orientation(mut self, orientation: Orientation) -> Self {
        self.orientation = orientation;
        self
    }

    /// Whether an arrow key goes on from one end to the other.
    pub fn wrap(mut self, wrap: bool) -> Self {
        self.wrap = wrap;
        self
    }

    /// Makes the list a grid, in which all four arrows move. The layout takes the place of `orientation` and `wrap`.
    ///
    /// Home and End then stay in the row unless Ctrl or Meta is held, and a page step counts rows.
    pub fn grid(mut self, layout: GridLayout) -> Self {
        GRIDS.turn_on();
        self.grid = Some(Grid::shared(Rc::new(layout)));
        self
    }

    /// Whether Home and End go to the first and last item.
    pub fn home_and_end(mut self, enabled: bool) -> Self {
        self.home_and_end = enabled;
        self
    }

    /// Makes Page Up and Page Down move by `step` items. They stop at the ends.
    pub fn page_step(mut self, step: usize) -> Self {
        self.page_step = Some(step);
        self
    }

    /// The modifiers that may be held with a key. With any other, the key is left to the browser.
    pub fn allowed_modifiers(mut self, modifiers: Modifiers) -> Self {
        self.allowed_modifiers = modifiers;
        self
    }

    /// With `false`, disabled items take focus, though they still can't be activated or selected.
    pub fn skip_disabled(mut self, skip: bool) -> Self {
        self.skip_disabled = skip;
        self
    }

    /// Also skips the items that `rule` accepts.
    pub fn skip(mut self, rule: impl Fn(&Item) -> bool + 'static) -> Self {
        self.skip = Some(Rc::new(rule));
        self
    }

    /// Whether moving to an item by key also activates it, as in tabs with automatic activation.
    pub fn activate_on_move(mut self, activate: bool) -> Self {
        self.activate_on_move = activate;
        self
    }

    /// The item that is active whenever focus is outside the list, such as the selected tab.
    ///
    /// Without one, the list starts on its first item and remembers where focus last was.
    pub fn tab_stop(mut self, id: impl Into<AttrValue>) -> Self {
        self.tab_stop = Some(id.into());
        self
    }

    /// Turns typeahead on, with the [default window](Typeahead::DEFAULT_WINDOW).
    pub fn typeahead(self) -> Self {
        self.typeahead_window(Typeahead::DEFAULT_WINDOW)
    }

    /// Turns typeahead on. A pause of `window` ends a phrase.
    pub fn typeahead_window(mut self, window: Duration) -> Self {
        self.type_key = Some(type_key);
        self.typeahead_ms = milliseconds(window);
        self
    }

    #[inline]
    pub(super) fn grid_keys(&self) -> Option<&dyn GridKeys> {
        if GRIDS.is_on() { self.grid.as_deref() } else { None }
    }

    /// Forgets where the items stood, since a clone of these options may serve other items.
    #[inline]
    pub(super) fn renew_grid(&mut self) {
        if let Some(grid) = self.grid_keys() {
            self.grid = Some(grid.renewed());
        }
    }

    pub(super) fn skips(&self, item: &Item) -> bool {
        self.skip_disabled && item.is_disabled() || self.skip.as_ref().is_some_and(|skip| skip(item))
    }
}

/// Adds a press to the phrase, and moves `active` to the item that it leads to. Returns whether the press was typing.
fn type_key(
    typeahead: &mut Typeahead,
    press: &KeyPress,
    options: &ListOptions,
    items: &[Item],
    active: &mut Option<usize>,
) -> bool {
    let typed = typeahead.push(press);
    if typed {
        let label = |index: usize| (!options.skips(&items[index])).then(|| items[index].label().as_str());
        *active = typeahead.find(*active, items.len(), label).or(*active);
    }
    typed
}

impl Default for ListOptions {
    fn default() -> Self {
        Self::new()
    }
}
