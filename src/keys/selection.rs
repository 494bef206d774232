use std::collections::{HashMap, HashSet};
use std::mem;
use std::time::Duration;

use yew::AttrValue;

use super::item::position;
use super::{Item, KeyManager, KeyPress, ListKeyManager, Modifiers, Outcome, Shortcut, Target, Trigger, Warning};

/// How a list is selected from.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[must_use]
pub struct SelectionOptions {
    multiple: bool,
    follow_focus: bool,
    selected: Vec<AttrValue>,
}

impl SelectionOptions {
    /// At most one item is selected.
    pub fn single() -> Self {
        Self::default()
    }

    /// Any number of items are selected.
    pub fn multiple() -> Self {
        Self { multiple: true, ..Self::default() }
    }

    /// Whether a key that leads to an item selects it, and it alone, even if the item had focus already.
    pub fn follow_focus(mut self, follow: bool) -> Self {
        self.follow_focus = follow;
        self
    }

    /// The ids that are selected at first, and again whenever this option changes.
    pub fn selected(mut self, ids: impl IntoIterator<Item = impl Into<AttrValue>>) -> Self {
        self.selected = ids.into_iter().map(Into::into).collect();
        self
    }
}

/// An item and where it last was, which saves a search unless the list has changed.
#[derive(Clone, Debug)]
struct Mark {
    id: AttrValue,
    index: usize,
}

impl Mark {
    fn at(items: &[Item], index: usize) -> Self {
        Self { id: items[index].id().clone(), index }
    }

    fn is_in_place(&self, items: &[Item]) -> bool {
        items.get(self.index).is_some_and(|item| *item.id() == self.id)
    }

    fn find(&self, items: &[Item]) -> Option<usize> {
        if self.is_in_place(items) { Some(self.index) } else { position(items, &self.id) }
    }
}

/// A Shift range that can still grow and shrink. Shrinking gives up only what the range itself selected.
#[derive(Clone, Debug)]
struct OpenRange {
    end: Mark,
    added: HashSet<AttrValue>,
}

/// The selected items of a list, kept by id: an item stays selected while a filter hides it.
///
/// ```
/// use yew_form_stepper::keys::{Item, KeyPress, ListKeyManager, ListOptions, Modifiers, Selection, SelectionOptions};
///
/// let mut list = ListKeyManager::new(["a", "b", "c"].map(Item::new).into(), ListOptions::new());
/// let mut selection = Selection::new(SelectionOptions::multiple());
/// selection.handle_key(&mut list, &KeyPress::new("ArrowDown").with(Modifiers::SHIFT));
/// assert_eq!(selection.ids(), ["a", "b"]);
/// ```
#[derive(Clone, Debug, Default)]
pub struct Selection {
    options: SelectionOptions,
    /// Each selected id, and its turn among them.
    selected: HashMap<AttrValue, u64>,
    turns: u64,
    anchor: Option<Mark>,
    range: Option<OpenRange>,
    changed: HashSet<AttrValue>,
}

impl Selection {
    /// A selection in its default state.
    pub fn new(options: SelectionOptions) -> Self {
        let mut selection = Self::default();
        selection.update(options);
        selection
    }

    /// Replaces the options. Returns whether they gave a new set of [selected](SelectionOptions::selected) ids.
    pub fn update(&mut self, options: SelectionOptions) -> bool {
        let before = mem::replace(&mut self.options, options);
        let given = before.selected != self.options.selected;
        if given {
            self.reset();
        } else if before.multiple != self.options.multiple {
            self.set(self.ids());
        }
        given
    }

    /// Returns to the ids that the options give.
    pub fn reset(&mut self) {
        self.set(self.options.selected.clone());
    }

    /// Whether the item with this id is selected.
    pub fn contains(&self, id: &str) -> bool {
        self.selected.contains_key(id)
    }

    /// The selected ids, in the order in which they were selected.
    pub fn ids(&self) -> Vec<AttrValue> {
        let mut entries: Vec<_> = self.selected.iter().collect();
        entries.sort_unstable_by_key(|(_, turn)| **turn);
        entries.into_iter().map(|(id, _)| id.clone()).collect()
    }

    /// Selects exactly these ids. A single selection takes the first.
    pub fn set(&mut self, ids: impl IntoIterator<Item = impl Into<AttrValue>>) {
        let limit = if self.options.multiple { usize::MAX } else { 1 };
        let ids: Vec<AttrValue> = ids.into_iter().map(Into::into).take(limit).collect();
        // An app that hands back what it was just told must not end the range being made.
        if ids.len() == self.selected.len() && ids.iter().collect::<HashSet<_>>() == self.selected.keys().collect() {
            return;
        }
        self.range = None;
        for id in mem::take(&mut self.selected).into_keys() {
            self.note_change(id);
        }
        for id in &ids {
            self.mark(id, true);
        }
    }

    /// Selects every item that can be selected or, if they all are, none. A single selection stays as it is.
    pub fn toggle_all(&mut self, list: &ListKeyManager) {
        if self.options.multiple {
            let ids = || (0..list.items().len()).filter_map(|index| selectable(list, index));
            let select = !ids().all(|id| self.contains(id));
            self.range = None;
            for id in ids() {
                self.mark(id, select);
            }
        }
    }

    /// Acts on a key, in place of the list's own [`handle_key`](KeyManager::handle_key).
    pub fn handle_key(&mut self, list: &mut ListKeyManager, press: &KeyPress) -> Outcome {
        let Some(before) = list.active_index() else { return list.handle_key(press) };
        if self.options.multiple && Shortcut::new("a").with_control_or_meta().matches(press) {
            self.toggle_all(list);
            return Outcome::Stayed;
        }
        let ours = self.modifiers_in(list, press);
        let theirs = press.modifiers().without(ours) | list.steering_modifiers(press);
        let outcome = list.handle_key(&press.clone().with(theirs));
        let Some(after) = list.active_index().filter(|_| outcome.is_handled()) else { return outcome };
        let extends = ours.contains(Modifiers::SHIFT);
        if outcome == Outcome::Activated && after == before {
            self.choose(list, after, ours);
        } else if extends && !list.is_grid() && wrapped(press, before, after) {
            list.set_active(Target::Index(before));
            return Outcome::Stayed;
        } else if extends && (after != before || matches!(press.key(), "Home" | "End")) {
            if self.range.as_ref().is_none_or(|range| range.end.index != before) {
                self.set_anchor(list, before);
            }
            self.extend(list, after);
        } else if self.options.follow_focus && ours == Modifiers::NONE && (after != before || list.was_led_here(press))
        {
            self.choose(list, after, ours);
        }
        outcome
    }

    /// Acts on a click on the item at `index`, or on Space there, with `modifiers` held.
    pub fn choose(&mut self, list: &ListKeyManager, index: usize, modifiers: Modifiers) {
        let Some(id) = selectable(list, index) else { return };
        let SelectionOptions { multiple, follow_focus, .. } = self.options;
        if multiple && modifiers.contains(Modifiers::SHIFT) {
            return self.extend(list, index);
        }
        if multiple && (!follow_focus || modifiers.contains(Modifiers::CONTROL) || modifiers.contains(Modifiers::META))
        {
            self.mark(id, !self.contains(id));
        } else {
            self.set([id.clone()]);
        }
        self.set_anchor(list, index);
    }

    /// The ids that have been selected or deselected since the last call, in no particular order.
    pub fn take_changed(&mut self) -> Vec<AttrValue> {
        mem::take(&mut self.changed).into_iter().collect()
    }

    /// Whatever makes no sense in the options.
    pub fn warnings(&self) -> Vec<Warning> {
        let several = !self.options.multiple && self.options.selected.len() > 1;
        several.then_some(Warning::SeveralSelected).into_iter().collect()
    }

    /// The modifiers of `press` that say how to select. Any other is the list's to allow or refuse.
    fn modifiers_in(&self, list: &ListKeyManager, press: &KeyPress) -> Modifiers {
        let is_space = press.key() == " ";
        let is_typed = press.text().is_some() && (!is_space || list.is_typing(Duration::from_millis(press.time_ms)));
        if !self.options.multiple || is_typed {
            return Modifiers::NONE;
        }
        let held = press.modifiers().without(Modifiers::ALT);
        let to_an_end = matches!(press.key(), "Home" | "End") && held.contains(Modifiers::SHIFT);
        if self.options.follow_focus || is_space || to_an_end {
            held
        } else {
            held.without(Modifiers::CONTROL | Modifiers::META)
        }
    }

    fn set_anchor(&mut self, list: &ListKeyManager, index: usize) {
        self.anchor = Some(Mark::at(list.items(), index));
        self.range = None;
    }

    /// Moves the range's end to `end`, visiting only the items between its old and new place.
    fn extend(&mut self, list: &ListKeyManager, end: usize) {
        let items = list.items();
        let unmoved = self.anchor.as_ref().is_some_and(|anchor| anchor.is_in_place(items));
        let anchor = self.anchor.as_ref().and_then(|anchor| anchor.find(items)).unwrap_or(end);
        let (old_end, mut added) = match self.range.take().filter(|range| unmoved && range.end.is_in_place(items)) {
            Some(range) => (range.end.index, range.added),
            None => (anchor, HashSet::new()),
        };
        for index in old_end.min(end)..=old_end.max(end) {
            let Some(id) = selectable(list, index) else { continue };
            if (anchor.min(end)..=anchor.max(end)).contains(&index) {
                if self.mark(id, true) {
                    added.insert(id.clone());
                }
            } else if added.remove(id) {
                self.mark(id, false);
            }
        }
        self.anchor = Some(Mark::at(items, anchor));
        self.range = Some(OpenRange { end: Mark::at(items, end), added });
    }

    /// Returns whether that was a change.
    fn mark(&mut self, id: &AttrValue, selected: bool) -> bool {
        if self.contains(id) == selected {
            return false;
        }
        if selected {
            self.turns += 1;
            self.selected.insert(id.clone(), self.turns);
        } else {
            self.selected.remove(id);
        }
        self.note_change(id.clone());
        true
    }

    /// A second change undoes the first.
    fn note_change(&mut self, id: AttrValue) {
        if !self.changed.remove(&id) {
            self.changed.insert(id);
        }
    }
}

fn selectable(list: &ListKeyManager, index: usize) -> Option<&AttrValue> {
    list.items().get(index).filter(|item| list.can_focus(index) && !item.is_disabled()).map(Item::id)
}

fn wrapped(press: &KeyPress, before: usize, after: usize) -> bool {
    match press.logical_key() {
        "ArrowDown" | "ArrowRight" => after < before,
        "ArrowUp" | "ArrowLeft" => after > before,
        _ => false,
    }
}
