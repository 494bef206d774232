use std::collections::{BTreeSet, HashMap};
use std::mem;
use std::time::Duration;

use yew::AttrValue;

use super::item::position;
use super::manager::sealed::Sealed;
use super::outline::Outline;
use super::press::milliseconds;
use super::tree_node::{Kind, flatten};
use super::{
    Item, KeyManager, KeyPress, Modifiers, Outcome, Target, TreeNode, TreeOptions, Typeahead, Warning, warning,
};

/// Keeps the active, selected and expanded items of a tree, as the ARIA tree pattern has them.
///
/// Positions are those of [`items`](KeyManager::items), which lists every node, visible or not, in document order.
///
/// ```
/// use yew_form_stepper::keys::{Item, KeyManager, KeyPress, TreeKeyManager, TreeNode, TreeOptions};
///
/// let nodes = vec![TreeNode::branch(Item::new("src"), [TreeNode::leaf(Item::new("lib.rs"))])];
/// let mut tree = TreeKeyManager::new(nodes, TreeOptions::new());
/// tree.handle_key(&KeyPress::new("ArrowRight"));
/// tree.handle_key(&KeyPress::new("ArrowDown"));
/// assert_eq!(tree.active(), Some(&Item::new("lib.rs")));
/// ```
#[derive(Clone, Debug, Default)]
pub struct TreeKeyManager {
    items: Vec<Item>,
    outline: Outline,
    options: TreeOptions,
    active: Option<usize>,
    selected: Option<usize>,
    /// The id that the options select, for as long as it hasn't loaded.
    awaited: Option<AttrValue>,
    typeahead: Typeahead,
    toggled: BTreeSet<usize>,
    load_requests: BTreeSet<usize>,
    /// Whether `toggled` holds every change of shape, which it doesn't after an update or a reset.
    toggled_is_complete: bool,
}

impl TreeKeyManager {
    /// A tree in its default state: on its [selected](TreeOptions::selected) item, or else its first.
    pub fn new(nodes: Vec<TreeNode>, options: TreeOptions) -> Self {
        let mut tree = Self::default();
        tree.update(nodes, options);
        tree
    }

    /// Replaces the nodes and options. What is active, selected and expanded is followed by id.
    ///
    /// If the active item is gone, a later sibling takes over, or else what stood above it.
    pub fn update(&mut self, nodes: Vec<TreeNode>, options: TreeOptions) {
        let (items, places) = flatten(nodes);
        let expanded = places.iter().map(|place| place.starts_expanded && place.kind != Kind::Leaf).collect();
        let old = mem::replace(self, Self { items, outline: Outline { places, expanded }, options, ..Self::default() });
        let positions: HashMap<_, _> = self.items.iter().enumerate().map(|(index, item)| (item.id(), index)).collect();
        let moved: Vec<Option<usize>> = old.items.iter().map(|item| positions.get(item.id()).copied()).collect();

        self.request_loads();
        for (was, now) in moved.iter().enumerate().filter_map(|(was, now)| Some((was, (*now)?))) {
            if old.outline.kind(was) != Kind::Leaf && self.outline.kind(now) != Kind::Leaf {
                self.outline.expanded[now] = old.outline.expanded[was];
                let asked = old.is_loading(was) && !old.load_requests.contains(&was);
                if self.is_loading(now) && !asked {
                    self.load_requests.insert(now);
                } else {
                    self.load_requests.remove(&now);
                }
            }
        }
        self.selected = old.selected.and_then(|was| moved[was]);
        self.active = old.active.and_then(|was| {
            let siblings_end =
                old.outline.places[was].parent.map_or(moved.len(), |parent| old.outline.places[parent].end);
            (was..siblings_end).chain((0..was).rev()).find_map(|index| moved[index])
        });
        self.typeahead = old.typeahead;
        self.typeahead.window_ms = milliseconds(self.options.typeahead_window);
        self.awaited = old.awaited;
        if self.options.selected != old.options.selected {
            self.awaited = self.options.selected.clone();
            self.selected = None;
        }
        self.select_awaited();
        self.settle();
    }

    /// Whether the item at `index` is expanded. `None` if it is a leaf.
    pub fn is_expanded(&self, index: usize) -> Option<bool> {
        (self.outline.kind(index) != Kind::Leaf).then(|| self.outline.expanded[index])
    }

    /// Whether the item at `index` is expanded and waits for its children.
    pub fn is_loading(&self, index: usize) -> bool {
        self.outline.kind(index) == Kind::Unloaded && self.outline.expanded[index]
    }

    /// Whether the item at `index` exists and all its ancestors are expanded.
    pub fn is_visible(&self, index: usize) -> bool {
        index < self.items.len() && self.outline.ancestors(index).all(|ancestor| self.outline.expanded[ancestor])
    }

    /// Whether the item at `index` is visible and isn't skipped.
    pub fn can_focus(&self, index: usize) -> bool {
        self.is_visible(index) && !self.is_skipped(index)
    }

    /// The positions of the children of `parent`, or of the roots.
    pub fn children(&self, parent: Option<usize>) -> impl Iterator<Item = usize> {
        self.outline.children(parent)
    }

    /// The position of the selected item: the one last activated, or named by the options.
    pub fn selected_index(&self) -> Option<usize> {
        self.selected
    }

    /// Selects the active item, unless it is disabled. Returns whether it did.
    pub fn select_active(&mut self) -> bool {
        let enabled = self.active().is_some_and(|item| !item.is_disabled());
        if enabled {
            (self.selected, self.awaited) = (self.active, None);
        }
        enabled
    }

    /// Expands or collapses the item at `index`. If that hides the active item, this one takes over.
    pub fn set_expanded(&mut self, index: usize, expanded: bool) {
        if self.is_expanded(index) != Some(!expanded) {
            return;
        }
        self.outline.expanded[index] = expanded;
        if !self.toggled.remove(&index) {
            self.toggled.insert(index);
        }
        if self.is_loading(index) {
            self.load_requests.insert(index);
        }
        self.settle();
    }

    /// Expands every ancestor of the item at `index`.
    pub fn reveal(&mut self, index: usize) {
        if index < self.items.len() {
            for ancestor in self.outline.ancestors(index).collect::<Vec<_>>() {
                self.set_expanded(ancestor, true);
            }
        }
    }

    /// The positions of the items that were expanded or collapsed since the last call or update.
    pub fn take_toggled(&mut self) -> Vec<usize> {
        mem::take(&mut self.toggled).into_iter().collect()
    }

    /// The ids of the [unloaded](TreeNode::unloaded) items that were expanded since the last call.
    pub fn take_load_requests(&mut self) -> Vec<AttrValue> {
        mem::take(&mut self.load_requests).into_iter().map(|index| self.items[index].id().clone()).collect()
    }

    /// Whether the tree has been updated or reset since the last call.
    pub(crate) fn take_rebuilt(&mut self) -> bool {
        !mem::replace(&mut self.toggled_is_complete, true)
    }

    pub(crate) fn ancestors_of_active(&self) -> Vec<usize> {
        self.active.into_iter().flat_map(|active| self.outline.ancestors(active)).collect()
    }

    fn request_loads(&mut self) {
        self.load_requests = (0..self.items.len()).filter(|index| self.is_loading(*index)).collect();
    }

    fn select_awaited(&mut self) {
        if let Some(index) = self.awaited.as_ref().and_then(|id| position(&self.items, id)) {
            (self.selected, self.awaited) = (Some(index), None);
            self.active = self.active.or(self.selected);
            for ancestor in self.outline.ancestors(index).collect::<Vec<_>>() {
                self.outline.expanded[ancestor] = true;
            }
        }
    }

    fn is_skipped(&self, index: usize) -> bool {
        self.options.skip_disabled && self.items[index].is_disabled()
    }

    fn first_of(&self, mut visible: impl Iterator<Item = usize>) -> Option<usize> {
        visible.find(|index| !self.is_skipped(*index))
    }

    /// Moves the active item to the nearest one that can take focus.
    fn settle(&mut self) {
        if !self.items.is_empty() {
            let shown = self.outline.shown_for(self.active.unwrap_or(0));
            self.active = self.first_of(self.outline.down_from(shown).chain(self.outline.up_from(shown)));
        }
    }

    fn locate(&self, target: Target<'_>) -> Option<usize> {
        let outline = &self.outline;
        match target {
            Target::Active => self.active,
            Target::First => self.first_of(outline.down_from(0)),
            Target::Last => self.first_of(outline.up_from(outline.shown_for(self.items.len().checked_sub(1)?))),
            Target::Next => self.first_of(outline.down_from(self.active?).skip(1)),
            Target::Previous => self.first_of(outline.up_from(self.active?).skip(1)),
            Target::Id(id) => self.locate(Target::Index(position(&self.items, id)?)),
            Target::Index(index) => self.can_focus(index).then_some(index),
        }
    }

    /// Does what a named key asks for, and returns the item that is to be active. `None` for any other key.
    fn navigate(&mut self, key: &str, active: usize) -> Option<usize> {
        let expanded = self.is_expanded(active);
        let can_toggle = !self.items[active].is_disabled();
        let found = match key {
            "ArrowDown" => self.locate(Target::Next),
            "ArrowUp" => self.locate(Target::Previous),
            "Home" => self.locate(Target::First),
            "End" => self.locate(Target::Last),
            "ArrowRight" | "ArrowLeft" if can_toggle && expanded == Some(key == "ArrowLeft") => {
                self.set_expanded(active, key == "ArrowRight");
                None
            }
            "ArrowRight" => self.locate(Target::Next).filter(|next| *next < self.outline.places[active].end),
            "ArrowLeft" => self.first_of(self.outline.ancestors(active)),
            _ => return None,
        };
        found.or(Some(active))
    }

    fn expand_siblings(&mut self, active: usize) {
        let siblings = self.children(self.outline.places[active].parent);
        for sibling in siblings.filter(|sibling| !self.items[*sibling].is_disabled()).collect::<Vec<_>>() {
            self.set_expanded(sibling, true);
        }
    }
}

impl Sealed for TreeKeyManager {}

impl KeyManager for TreeKeyManager {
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
        let key = press.logical_key();
        if key == "Tab" {
            return Outcome::TabbedOut;
        }
        let Some(active) = self.active else { return Outcome::Ignored };
        let found = if press.text() == Some("*") {
            self.typeahead.cancel();
            self.expand_siblings(active);
            None
        } else if self.typeahead.push(press) {
            let label = |index| self.can_focus(index).then(|| self.items[index].label().as_str());
            self.typeahead.find(self.active, self.items.len(), label)
        } else if press.modifiers() != Modifiers::NONE {
            return Outcome::Ignored;
        } else if matches!(key, "Enter" | " ") {
            self.typeahead.cancel();
            return if !press.is_repeat() && self.select_active() { Outcome::Activated } else { Outcome::Stayed };
        } else {
            let Some(found) = self.navigate(key, active) else { return Outcome::Ignored };
            self.typeahead.cancel();
            Some(found)
        };
        // Focus can be on an item that is not selected, as after Tab. Left and Right stay only to expand or collapse.
        let selects =
            self.options.activate_on_move && self.selected != found && !matches!(key, "ArrowLeft" | "ArrowRight");
        if found == Some(active) && selects && self.select_active() {
            return Outcome::Activated;
        }
        if found.is_none_or(|found| found == active) {
            return Outcome::Stayed;
        }
        self.active = found;
        if self.options.activate_on_move && self.select_active() { Outcome::Activated } else { Outcome::Moved }
    }

    fn leave(&mut self) {
        self.typeahead.cancel();
        if let Some(selected) = self.selected {
            self.set_active(Target::Index(selected));
        }
    }

    fn reset(&mut self) {
        let defaults = self.outline.places.iter().map(|place| place.starts_expanded && place.kind != Kind::Leaf);
        self.outline.expanded = defaults.collect();
        (self.active, self.selected, self.awaited) = (None, None, self.options.selected.clone());
        self.typeahead.cancel();
        self.toggled.clear();
        self.toggled_is_complete = false;
        self.request_loads();
        self.select_awaited();
        self.settle();
    }

    fn is_typing(&self, now: Duration) -> bool {
        self.typeahead.is_typing(now)
    }

    fn cancel_typeahead(&mut self) {
        self.typeahead.cancel();
    }

    fn warnings(&self) -> Vec<Warning> {
        let mut warnings = warning::about_items(&self.items, Some(self.typeahead.window_ms));
        let places = &self.outline.places;
        for (item, place) in self.items.iter().zip(places) {
            if place.kind == Kind::Leaf && place.starts_expanded {
                warnings.push(Warning::ExpandedLeaf(item.id().clone()));
            }
        }
        let complete = !places.is_empty() && places.iter().all(|place| place.kind != Kind::Unloaded);
        warnings.extend(self.awaited.clone().filter(|_| complete).map(Warning::UnknownId));
        warnings
    }
}
