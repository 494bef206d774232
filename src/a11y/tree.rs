use std::cell::Cell;
use std::rc::Rc;

use yew::prelude::*;

use super::composite::{Composite, Extension, use_composite};
use super::roving_focus::Roving;
use super::{ItemsHandle, dom};
use crate::keys::{Item, KeyManager, KeyPress, Outcome, TreeKeyManager, TreeNode, TreeOptions};

type Tree = Composite<TreeKeyManager>;

/// What [`use_tree`] returns.
pub type TreeHandle = ItemsHandle<TreeKeyManager>;

type OwnKeys = Box<dyn Fn(&mut TreeKeyManager, &KeyPress) -> Outcome>;

struct Branches {
    painted_selection: Cell<Option<usize>>,
    own_keys: Option<OwnKeys>,
}

fn paint(tree: &Tree, index: usize) {
    let Some(element) = tree.element(Some(index)) else { return };
    let manager = tree.manager.borrow();
    let (expanded, loading) = (manager.is_expanded(index), manager.is_loading(index));
    dom::set_attribute(&element, "aria-selected", dom::bool_text(manager.selected_index() == Some(index)));
    // Hiding the focused item can send a focus event at once.
    drop(manager);
    let group = element.next_element_sibling().filter(|next| dom::matches(next, ".yfs-tree-group"));
    match &group {
        Some(group) => dom::set_attribute(&element, "aria-owns", &dom::ensure_id(group, "yfs-tree-group")),
        None => dom::set_flag(&element, "aria-owns", false),
    }
    if let Some(expanded) = expanded {
        dom::set_attribute(&element, "aria-expanded", dom::bool_text(expanded));
        dom::set_attribute(&element, "aria-busy", dom::bool_text(loading));
        if let Some(group) = group {
            dom::set_flag(&group, "hidden", !expanded);
        }
    } else {
        dom::set_flag(&element, "aria-expanded", false);
        dom::set_flag(&element, "aria-busy", false);
    }
}

fn request_loads(tree: &Tree) {
    let requests = tree.manager.borrow_mut().take_load_requests();
    let listener = tree.listeners.borrow().load.clone();
    if let Some(listener) = listener {
        requests.into_iter().for_each(|id| listener.emit(id));
    }
}

/// Paints what was expanded or collapsed, and tells the app.
fn show_toggles(tree: &Tree) {
    let toggled = tree.manager.borrow_mut().take_toggled();
    toggled.iter().for_each(|index| paint(tree, *index));
    let listener = tree.listeners.borrow().toggle.clone();
    if let Some(listener) = listener {
        for index in toggled {
            let manager = tree.manager.borrow();
            let change = (manager.items()[index].id().clone(), manager.is_expanded(index) == Some(true));
            drop(manager);
            listener.emit(change);
        }
    }
    request_loads(tree);
}

impl Branches {
    /// Unlike a built-in key, the app's may change anything at once.
    fn own_key(&self, tree: &Tree, own_keys: &OwnKeys, press: &KeyPress) -> Outcome {
        let before = tree.active();
        // The manager is taken out, so that the app's code can't meet a borrow through the handle.
        let mut manager = tree.manager.take();
        manager.take_rebuilt();
        let outcome = own_keys(&mut manager, press);
        let (rebuilt, ancestors) = (manager.take_rebuilt(), manager.ancestors_of_active());
        tree.manager.replace(manager);
        // The new item must show before it can take focus, and the old one must lose focus before it is hidden.
        ancestors.into_iter().for_each(|index| paint(tree, index));
        tree.show_move(before, tree.active() != before, !outcome.is_handled());
        if rebuilt {
            self.paint_all(tree);
        }
        if !outcome.is_handled() {
            self.notify(tree);
        }
        outcome
    }
}

impl Extension<TreeKeyManager> for Branches {
    fn key(&self, tree: &Tree, press: &KeyPress) -> Outcome {
        match &self.own_keys {
            Some(own_keys) => self.own_key(tree, own_keys, press),
            None => tree.manager.borrow_mut().handle_key(press),
        }
    }

    fn click(&self, tree: &Tree, index: usize, _event: &MouseEvent) {
        let mut manager = tree.manager.borrow_mut();
        manager.select_active();
        let collapsed = manager.is_expanded(index) == Some(false);
        manager.set_expanded(index, collapsed);
    }

    fn notify(&self, tree: &Tree) {
        let selected = tree.manager.borrow().selected_index();
        let painted = self.painted_selection.replace(selected);
        if painted != selected {
            painted.into_iter().chain(selected).for_each(|index| paint(tree, index));
        }
        show_toggles(tree);
    }

    fn paint_all(&self, tree: &Tree) {
        let count = tree.manager.borrow().items().len();
        (0..count).for_each(|index| paint(tree, index));
        self.painted_selection.set(tree.manager.borrow().selected_index());
        request_loads(tree);
    }
}

impl TreeHandle {
    /// Until the next render, reports the id of each item that is expanded (`true`) or collapsed (`false`).
    pub fn on_toggle(self, listener: impl Into<Callback<(AttrValue, bool)>>) -> Self {
        self.0.listeners.borrow_mut().toggle = Some(listener.into());
        self
    }

    /// Until the next render, reports the id of an [unloaded](TreeNode::unloaded) item each time it is expanded.
    pub fn on_load(self, listener: impl Into<Callback<AttrValue>>) -> Self {
        self.0.listeners.borrow_mut().load = Some(listener.into());
        self
    }

    /// Until the next render, gives each key to `manager` in place of the built-in keys. The page follows its changes.
    ///
    /// It passes a key on with [`handle_key`](KeyManager::handle_key), or leaves it to the browser with
    /// [`Outcome::Ignored`]. It must read and change the tree that it is given, since the handle is empty meanwhile.
    pub fn key_manager(self, manager: impl Fn(&mut TreeKeyManager, &KeyPress) -> Outcome + 'static) -> Self {
        self.set_own_keys(Some(Box::new(manager)));
        self
    }

    /// The id of the selected item.
    pub fn selected_id(&self) -> Option<AttrValue> {
        let manager = self.0.manager.borrow();
        manager.selected_index().map(|index| manager.items()[index].id().clone())
    }

    /// Whether the item with this id is expanded.
    pub fn is_expanded(&self, id: &str) -> bool {
        self.position(id).is_some_and(|index| self.0.manager.borrow().is_expanded(index) == Some(true))
    }

    /// Expands or collapses the item with this id. If that hides the active item, this one takes over.
    pub fn set_expanded(&self, id: &str, expanded: bool) {
        self.change_item(id, |manager, index| manager.set_expanded(index, expanded));
    }

    /// Expands every ancestor of the item with this id, so that it can be focused.
    pub fn reveal(&self, id: &str) {
        self.change_item(id, TreeKeyManager::reveal);
    }

    /// The items, to go inside a `<div role="tree">`. `content` draws what one of them shows.
    ///
    /// An item is a `.yfs-tree-item`, and its children are in a `.yfs-tree-group` after it, a `group` that it owns.
    pub fn view(&self, content: impl Fn(&Item) -> Html) -> Html {
        self.view_level(None, 1, &content)
    }

    /// An item that held its children would be as tall as they are when it is clicked or scrolled to. So they follow
    /// it, and it gets `aria-owns` when it is painted.
    fn view_level(&self, parent: Option<usize>, level: usize, content: &dyn Fn(&Item) -> Html) -> Html {
        let manager = self.0.manager.borrow();
        let count = manager.children(parent).count();
        let view_item = |(rank, index): (usize, usize)| {
            let (item, expanded) = (&manager.items()[index], manager.is_expanded(index));
            html! {
                <key={item.id().as_str()}>
                    <div key="item" ref={self.item_ref(index)} class="yfs-tree-item" role="treeitem"
                        tabindex={self.tabindex(index)} aria-level={level.to_string()}
                        aria-posinset={(rank + 1).to_string()} aria-setsize={count.to_string()}
                        aria-expanded={expanded.map(dom::bool_text)}
                        aria-selected={dom::bool_text(manager.selected_index() == Some(index))}
                        aria-disabled={item.is_disabled().then_some("true")}>
                        { content(item) }
                    </div>
                    if manager.children(Some(index)).next().is_some() {
                        <div key="group" class="yfs-tree-group" role="group" hidden={expanded != Some(true)}>
                            { self.view_level(Some(index), level + 1, content) }
                        </div>
                    }
                </>
            }
        };
        manager.children(parent).enumerate().map(view_item).collect()
    }

    fn set_own_keys(&self, own_keys: Option<OwnKeys>) {
        let painted_selection = Cell::new(self.0.manager.borrow().selected_index());
        self.0.extension.replace(Some(Rc::new(Branches { painted_selection, own_keys })));
    }

    fn position(&self, id: &str) -> Option<usize> {
        self.0.manager.borrow().items().iter().position(|item| item.id() == id)
    }

    fn change_item(&self, id: &str, change: impl FnOnce(&mut TreeKeyManager, usize)) {
        if let Some(index) = self.position(id) {
            self.0.change(true, || change(&mut self.0.manager.borrow_mut(), index));
            show_toggles(&self.0);
        }
    }
}

/// The ARIA tree pattern, with roving focus and a single selection. [`TreeHandle::view`] draws the items.
///
/// Every loaded item is rendered, and a collapsed branch is hidden, so no key renders the component again.
#[hook]
pub fn use_tree(nodes: Vec<TreeNode>, options: TreeOptions) -> TreeHandle {
    let tree = use_composite::<TreeKeyManager, _>(Roving::boxed);
    tree.before_render(|manager| manager.update(nodes, options));
    let handle = ItemsHandle(tree);
    handle.set_own_keys(None);
    handle
}
