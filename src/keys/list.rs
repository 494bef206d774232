use std::time::Duration;

use super::grid::{GridQuestion, corner_modifiers};
use super::grid_table::Slot;
use super::item::position;
use super::manager::sealed::Sealed;
use super::{
    Item, KeyManager, KeyPress, ListOptions, Modifiers, Orientation, Outcome, Target, Typeahead, Warning, warning,
};

/// Keeps the active item of a list as keys are pressed and items change.
///
/// ```
/// use yew_form_stepper::keys::{Item, KeyManager, KeyPress, ListKeyManager, ListOptions, Outcome};
///
/// let items = vec![Item::new("cut"), Item::new("copy").disabled(true), Item::new("paste")];
/// let mut list = ListKeyManager::new(items, ListOptions::new());
/// assert_eq!(list.handle_key(&KeyPress::new("ArrowDown")), Outcome::Moved);
/// assert_eq!(list.active(), Some(&Item::new("paste")));
/// ```
#[derive(Clone, Debug, Default)]
pub struct ListKeyManager {
    items: Vec<Item>,
    options: ListOptions,
    active: Option<usize>,
    typeahead: Typeahead,
    grid_cursor: Slot,
}

impl ListKeyManager {
    /// A list in its default state: on its [tab stop](ListOptions::tab_stop), or else its first item.
    pub fn new(items: Vec<Item>, options: ListOptions) -> Self {
        let mut list = Self::default();
        list.update(items, options);
        list
    }

    /// Replaces the items and options.
    ///
    /// The active item is followed by its id. If it is gone, or now skipped, the item in its place takes over.
    pub fn update(&mut self, items: Vec<Item>, options: ListOptions) {
        let place = self.active().and_then(|item| position(&items, item.id())).or(self.active);
        self.items = items;
        self.typeahead.window_ms = options.typeahead_ms;
        self.options = options;
        self.options.renew_grid();
        let place = place.or_else(|| self.tab_stop()).unwrap_or(0);
        self.active = self.first_from(place).or_else(|| self.last_before(place));
    }

    /// Whether the item at `index` exists and isn't skipped.
    pub fn can_focus(&self, index: usize) -> bool {
        self.items.get(index).is_some_and(|item| !self.options.skips(item))
    }

    fn tab_stop(&self) -> Option<usize> {
        position(&self.items, self.options.tab_stop.as_ref()?)
    }

    fn first_from(&self, start: usize) -> Option<usize> {
        (start..self.items.len()).find(|index| self.can_focus(*index))
    }

    fn last_before(&self, end: usize) -> Option<usize> {
        (0..end.min(self.items.len())).rfind(|index| self.can_focus(*index))
    }

    fn locate(&self, target: Target<'_>) -> Option<usize> {
        let wrap_to = |end| if self.options.wrap { self.locate(end) } else { None };
        match target {
            Target::Active => self.active,
            Target::First => self.first_from(0),
            Target::Last => self.last_before(usize::MAX),
            Target::Next => self.first_from(self.active? + 1).or_else(|| wrap_to(Target::First)),
            Target::Previous => self.last_before(self.active?).or_else(|| wrap_to(Target::Last)),
            Target::Id(id) => self.locate(Target::Index(position(&self.items, id)?)),
            Target::Index(index) => self.can_focus(index).then_some(index),
        }
    }

    pub(super) fn is_grid(&self) -> bool {
        self.options.grid_keys().is_some()
    }

    /// The modifiers of `press` that say where it leads.
    pub(super) fn steering_modifiers(&self, press: &KeyPress) -> Modifiers {
        if self.is_grid() { corner_modifiers(press) } else { Modifiers::NONE }
    }

    /// Whether a press that has just been handled has led to the active item, even if that was active before.
    pub(super) fn was_led_here(&self, press: &KeyPress) -> bool {
        let label = |index: usize| self.can_focus(index).then(|| self.items[index].label().as_str());
        match press.text() {
            Some(_) => self.typeahead.find(self.active, self.items.len(), label) == self.active,
            None => press.key() != "Enter",
        }
    }

    /// Where a key that moves leads.
    fn target_of(&mut self, press: &KeyPress) -> Option<Target<'static>> {
        let ListOptions { orientation, home_and_end, page_step, .. } = self.options;
        let (vertical, horizontal) = (orientation != Orientation::Horizontal, orientation != Orientation::Vertical);
        let active = self.active?;
        if let Some(grid) = self.options.grid_keys() {
            let (items, cursor, can_focus) = (&self.items, self.grid_cursor, &|index| self.can_focus(index));
            let question = GridQuestion { items, can_focus, active, cursor, home_and_end, page_step };
            let (index, cursor) = grid.destination(press, &question)?;
            self.grid_cursor = cursor;
            return Some(Target::Index(index));
        }
        Some(match press.logical_key() {
            "ArrowDown" if vertical => Target::Next,
            "ArrowUp" if vertical => Target::Previous,
            "ArrowRight" if horizontal => Target::Next,
            "ArrowLeft" if horizontal => Target::Previous,
            "Home" if home_and_end => Target::First,
            "End" if home_and_end => Target::Last,
            "PageDown" => self.first_from(active.saturating_add(page_step?)).map_or(Target::Last, Target::Index),
            "PageUp" => self.last_before((active + 1).saturating_sub(page_step?)).map_or(Target::First, Target::Index),
            _ => return None,
        })
    }

    fn active_is_enabled(&self) -> bool {
        self.active().is_some_and(|item| !item.is_disabled())
    }
}

impl Sealed for ListKeyManager {}

impl KeyManager for ListKeyManager {
    fn items(&self) -> &[Item] {
        &self.items
    }

    fn active_index(&self) -> Option<usize> {
        self.active
    }

    fn set_active(&mut self, target: Target<'_>) -> bool {
        let found = self.locate(target);
        if found.is_some() && found != self.active {
            self.active = found;
            self.typeahead.cancel();
        }
        found.is_some()
    }

    fn handle_key(&mut self, press: &KeyPress) -> Outcome {
        let (before, key) = (self.active, press.logical_key());
        if key == "Tab" {
            return Outcome::TabbedOut;
        }
        let Self { typeahead, options, items, active, .. } = self;
        if !options.type_key.is_some_and(|type_key| type_key(typeahead, press, options, items, active)) {
            if !self.options.allowed_modifiers.contains(press.modifiers().without(self.steering_modifiers(press))) {
                return Outcome::Ignored;
            }
            let Some(target) = self.target_of(press) else {
                if before.is_none() || !matches!(key, "Enter" | " ") {
                    return Outcome::Ignored;
                }
                self.typeahead.cancel();
                return if self.active_is_enabled() && !press.is_repeat() {
                    Outcome::Activated
                } else {
                    Outcome::Stayed
                };
            };
            self.typeahead.cancel();
            self.set_active(target);
        }
        if self.active == before {
            Outcome::Stayed
        } else if self.options.activate_on_move && self.active_is_enabled() {
            Outcome::Activated
        } else {
            Outcome::Moved
        }
    }

    fn leave(&mut self) {
        self.typeahead.cancel();
        if let Some(index) = self.tab_stop() {
            self.set_active(Target::Index(index));
        }
    }

    fn reset(&mut self) {
        self.active = self.first_from(0);
        self.leave();
    }

    fn is_typing(&self, now: Duration) -> bool {
        self.typeahead.is_typing(now)
    }

    fn cancel_typeahead(&mut self) {
        self.typeahead.cancel();
    }

    fn warnings(&self) -> Vec<Warning> {
        let options = &self.options;
        let mut warnings = warning::about_items(&self.items, options.type_key.map(|_| options.typeahead_ms));
        if options.page_step == Some(0) {
            warnings.push(Warning::ZeroPageStep);
        }
        // An empty list is usually still loading.
        if let Some(grid) = options.grid_keys().filter(|_| !self.items.is_empty()) {
            warnings.extend(grid.warnings(&self.items));
        }
        if let Some(id) = options.tab_stop.clone().filter(|_| !self.items.is_empty()) {
            match self.tab_stop() {
                None => warnings.push(Warning::UnknownId(id)),
                Some(index) if !self.can_focus(index) => warnings.push(Warning::SkippedTabStop(id)),
                Some(_) => {}
            }
        }
        warnings
    }
}
