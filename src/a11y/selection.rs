use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::fmt;
use std::rc::Rc;

use yew::prelude::*;

use super::composite::{Composite, Extension};
use super::warnings::WarningLog;
use super::{ListHandle, dom, pointer_press};
use crate::keys::{KeyManager, KeyPress, ListKeyManager, Outcome, Selection, SelectionOptions, Target};

type List = Composite<ListKeyManager>;

#[derive(Default)]
struct Selecting {
    selection: RefCell<Selection>,
    positions: RefCell<HashMap<AttrValue, usize>>,
    listener: RefCell<Option<Callback<Vec<AttrValue>>>>,
    /// The tab stop is to go to the selection, once one of its items is in the list.
    owes_tab_stop: Cell<bool>,
    warnings: WarningLog,
}

impl Selecting {
    fn aria_selected(&self, list: &List, index: usize) -> &'static str {
        let manager = list.manager.borrow();
        dom::bool_text(manager.items().get(index).is_some_and(|item| self.selection.borrow().contains(item.id())))
    }

    fn paint(&self, list: &List, index: usize) {
        if let Some(element) = list.element(Some(index)) {
            dom::set_attribute(&element, "aria-selected", self.aria_selected(list, index));
        }
    }
}

impl Extension<ListKeyManager> for Selecting {
    fn key(&self, list: &List, press: &KeyPress) -> Outcome {
        self.selection.borrow_mut().handle_key(&mut list.manager.borrow_mut(), press)
    }

    fn click(&self, list: &List, index: usize, event: &MouseEvent) {
        if let Some(press) = pointer_press(event) {
            self.selection.borrow_mut().choose(&list.manager.borrow(), index, press.modifiers());
        }
    }

    fn notify(&self, list: &List) {
        let changed = self.selection.borrow_mut().take_changed();
        for id in &changed {
            if let Some(index) = self.positions.borrow().get(id) {
                self.paint(list, *index);
            }
        }
        let listener = self.listener.borrow().clone();
        if let Some(listener) = listener
            && !changed.is_empty()
        {
            let ids = self.selection.borrow().ids();
            listener.emit(ids);
        }
    }

    fn paint_all(&self, list: &List) {
        let count = list.manager.borrow().items().len();
        (0..count).for_each(|index| self.paint(list, index));
        self.warnings.report(|| self.selection.borrow().warnings());
    }
}

/// What [`use_selection`] returns.
#[derive(Clone)]
pub struct SelectionHandle {
    state: Rc<Selecting>,
    list: ListHandle,
}

impl fmt::Debug for SelectionHandle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SelectionHandle").finish_non_exhaustive()
    }
}

impl PartialEq for SelectionHandle {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.state, &other.state)
    }
}

impl SelectionHandle {
    /// Until the next render, reports the selected ids after a key, a click or this handle has changed them.
    pub fn on_change(self, listener: impl Into<Callback<Vec<AttrValue>>>) -> Self {
        self.state.listener.replace(Some(listener.into()));
        self
    }

    /// The `aria-selected` of the item at `index`.
    pub fn aria_selected(&self, index: usize) -> &'static str {
        self.state.aria_selected(&self.list.0, index)
    }

    /// Whether the item with this id is selected.
    pub fn contains(&self, id: &str) -> bool {
        self.state.selection.borrow().contains(id)
    }

    /// The selected ids, in the order in which they were selected.
    pub fn ids(&self) -> Vec<AttrValue> {
        self.state.selection.borrow().ids()
    }

    /// Selects exactly these ids. A single selection takes the first.
    pub fn set(&self, ids: impl IntoIterator<Item = impl Into<AttrValue>>) {
        let ids: Vec<AttrValue> = ids.into_iter().map(Into::into).collect();
        self.change(|selection| selection.set(ids));
    }

    /// Selects nothing.
    pub fn clear(&self) {
        self.set(Vec::<AttrValue>::new());
    }

    /// In a multiple selection, selects every item that can be selected or, if they all are, none.
    pub fn toggle_all(&self) {
        self.change(|selection| selection.toggle_all(&self.list.0.manager.borrow()));
    }

    /// Returns to the ids that the options give.
    pub fn reset(&self) {
        self.change(Selection::reset);
    }

    fn change(&self, change: impl FnOnce(&mut Selection)) {
        change(&mut self.state.selection.borrow_mut());
        self.state.notify(&self.list.0);
    }
}

/// The listener often holds the selection's handle. Dropping it at unmount breaks that cycle.
#[derive(Default)]
struct Owner(Rc<Selecting>);

impl Drop for Owner {
    fn drop(&mut self) {
        self.0.listener.take();
    }
}

/// Adds a selection to a list of the same component, and keeps each item's `aria-selected` up to date.
///
/// The list starts on its first selected item. A change doesn't render the component again.
#[hook]
pub fn use_selection(list: &ListHandle, options: SelectionOptions) -> SelectionHandle {
    let state = use_ref(Owner::default).0.clone();
    state.listener.take();
    *list.0.extension.borrow_mut() = Some(state.clone());
    let handle = SelectionHandle { state: state.clone(), list: list.clone() };

    let mut selection = state.selection.borrow_mut();
    if selection.update(options) {
        state.owes_tab_stop.set(true);
    }
    // The app knows what it asked for, and this render paints it.
    selection.take_changed();

    let mut manager = list.0.manager.borrow_mut();
    let positions = manager.items().iter().enumerate().map(|(index, item)| (item.id().clone(), index));
    state.positions.replace(positions.collect());
    if state.owes_tab_stop.get()
        && let Some(first) = manager.items().iter().position(|item| selection.contains(item.id()))
    {
        state.owes_tab_stop.set(false);
        if !list.0.keeps_focus() {
            manager.set_active(Target::Index(first));
        }
    }
    handle
}
