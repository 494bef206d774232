use std::time::Duration;

use yew::AttrValue;

use super::{Item, Typeahead};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    Leaf,
    Branch,
    Unloaded,
}

/// An item of a tree, with whatever is under it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct TreeNode {
    item: Item,
    kind: Kind,
    children: Vec<TreeNode>,
    expanded: bool,
}

impl TreeNode {
    /// An item that can't be expanded.
    pub fn leaf(item: Item) -> Self {
        Self { item, kind: Kind::Leaf, children: Vec::new(), expanded: false }
    }

    /// An item with children.
    pub fn branch(item: Item, children: impl IntoIterator<Item = TreeNode>) -> Self {
        Self { kind: Kind::Branch, children: children.into_iter().collect(), ..Self::leaf(item) }
    }

    /// An item whose children are asked for when it is expanded. Replace it with a branch when they arrive.
    pub fn unloaded(item: Item) -> Self {
        Self { kind: Kind::Unloaded, ..Self::leaf(item) }
    }

    /// Whether the item starts expanded.
    pub fn expanded(mut self, expanded: bool) -> Self {
        self.expanded = expanded;
        self
    }
}

/// Where a node stands in the tree, once that is laid out in document order.
#[derive(Clone, Debug)]
pub(super) struct Place {
    pub(super) parent: Option<usize>,
    pub(super) previous_sibling: Option<usize>,
    pub(super) last_child: Option<usize>,
    /// The position just after the last descendant.
    pub(super) end: usize,
    pub(super) kind: Kind,
    pub(super) starts_expanded: bool,
}

/// Lays the nodes out in document order. It doesn't recurse, so any depth is safe.
pub(super) fn flatten(roots: Vec<TreeNode>) -> (Vec<Item>, Vec<Place>) {
    let (mut items, mut places) = (Vec::new(), Vec::<Place>::new());
    let mut open = vec![(None, None, roots.into_iter())];
    while let Some((parent, latest_child, rest)) = open.last_mut() {
        let index = items.len();
        if let Some(TreeNode { item, kind, children, expanded }) = rest.next() {
            let previous_sibling = latest_child.replace(index);
            items.push(item);
            places.push(Place {
                parent: *parent,
                previous_sibling,
                last_child: None,
                end: index + 1,
                kind,
                starts_expanded: expanded,
            });
            open.push((Some(index), None, children.into_iter()));
        } else {
            if let Some(parent) = *parent {
                places[parent].last_child = *latest_child;
                places[parent].end = index;
            }
            open.pop();
        }
    }
    (items, places)
}

/// How a tree answers the keyboard. By default it has typeahead and skips disabled items.
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub struct TreeOptions {
    pub(super) skip_disabled: bool,
    pub(super) activate_on_move: bool,
    pub(super) selected: Option<AttrValue>,
    pub(super) typeahead_window: Duration,
}

impl TreeOptions {
    /// The default options.
    pub fn new() -> Self {
        Self {
            skip_disabled: true,
            activate_on_move: false,
            selected: None,
            typeahead_window: Typeahead::DEFAULT_WINDOW,
        }
    }

    /// With `false`, disabled items take focus, though they still can't be expanded, collapsed or selected.
    pub fn skip_disabled(mut self, skip: bool) -> Self {
        self.skip_disabled = skip;
        self
    }

    /// Whether moving to an item by key also activates it, so that the selection follows focus.
    pub fn activate_on_move(mut self, activate: bool) -> Self {
        self.activate_on_move = activate;
        self
    }

    /// The item that is selected at first, and again whenever this option changes. Its ancestors are expanded.
    pub fn selected(mut self, id: impl Into<AttrValue>) -> Self {
        self.selected = Some(id.into());
        self
    }

    /// The pause that ends a typeahead phrase.
    pub fn typeahead_window(mut self, window: Duration) -> Self {
        self.typeahead_window = window;
        self
    }
}

impl Default for TreeOptions {
    fn default() -> Self {
        Self::new()
    }
}
