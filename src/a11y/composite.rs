//! Keeps a key manager, its items' elements and the focus in step.
//!
//! A move writes to the two elements concerned and renders nothing, so it costs the same in a list of any length.
//! Yew doesn't know of those writes, so every item is painted again after each render.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use web_sys::{Element, FocusEvent, KeyboardEvent, MouseEvent};
use yew::prelude::*;

use super::dom::{self, focused_element, text_direction};
use super::events::key_press;
use super::warnings::WarningLog;
use crate::keys::{KeyManager, KeyPress, Outcome, Target};

/// How the page shows which item is active.
pub(super) trait FocusMode {
    /// The element that has DOM focus while `item` is active.
    fn holder(&self, item: Option<Element>) -> Option<Element>;
    fn paint(&self, item: &Element, active: bool);
    /// Brings the active item into view, if focusing its holder doesn't.
    fn reveal(&self, _item: &Element) {}
    /// Whether the holder needs this key for itself.
    fn keeps(&self, _press: &KeyPress) -> bool {
        false
    }
}

/// State beyond the active item, such as a selection. Each method does the widget's part of the work too.
pub(super) trait Extension<M> {
    fn key(&self, widget: &Composite<M>, press: &KeyPress) -> Outcome;
    /// The item at `index` was clicked, and is active.
    fn click(&self, widget: &Composite<M>, index: usize, event: &MouseEvent);
    /// Tells the app what the key or click changed, once focus is in place.
    fn notify(&self, widget: &Composite<M>);
    fn paint_all(&self, widget: &Composite<M>);
}

#[derive(Default)]
pub(super) struct Listeners {
    pub(super) change: Option<Callback<AttrValue>>,
    pub(super) activate: Option<Callback<AttrValue>>,
    pub(super) tab_out: Option<Callback<()>>,
    pub(super) toggle: Option<Callback<(AttrValue, bool)>>,
    pub(super) load: Option<Callback<AttrValue>>,
}

/// No borrow is held while focus moves or the app is called, since both can call back.
pub(super) struct Composite<M> {
    pub(super) manager: RefCell<M>,
    pub(super) listeners: RefCell<Listeners>,
    pub(super) extension: RefCell<Option<Rc<dyn Extension<M>>>>,
    mode: Box<dyn FocusMode>,
    nodes: RefCell<Vec<NodeRef>>,
    /// The active item is to have focus once the render under way is done.
    owes_focus: Cell<bool>,
    warnings: WarningLog,
}

/// The app's callbacks often hold the widget's handle. Dropping them at unmount breaks that cycle.
struct Owner<M>(Rc<Composite<M>>);

impl<M> Drop for Owner<M> {
    fn drop(&mut self) {
        self.0.listeners.take();
        self.0.extension.take();
    }
}

#[hook]
pub(super) fn use_composite<M, F>(mode: F) -> Rc<Composite<M>>
where
    M: KeyManager + Default + 'static,
    F: FnOnce() -> Box<dyn FocusMode>,
{
    let owner = use_ref(|| {
        Owner(Rc::new(Composite {
            manager: RefCell::<M>::default(),
            listeners: RefCell::default(),
            extension: RefCell::new(None),
            mode: mode(),
            nodes: RefCell::default(),
            owes_focus: Cell::new(false),
            warnings: WarningLog::default(),
        }))
    });
    let widget = owner.0.clone();
    use_effect(Box::new(move || widget.after_render()) as Box<dyn FnOnce()>);
    owner.0.clone()
}

impl<M: KeyManager> Composite<M> {
    /// Runs while the owner renders. `update` gives the manager this render's items.
    pub(super) fn before_render(&self, update: impl FnOnce(&mut M)) {
        // A render that removes or moves the focused element drops focus to the body.
        self.owes_focus.set(self.owes_focus.get() || self.has_focus());
        self.listeners.take();
        let mut manager = self.manager.borrow_mut();
        update(&mut manager);
        if !self.owes_focus.get() {
            manager.leave();
        }
        self.nodes.borrow_mut().resize_with(manager.items().len(), NodeRef::default);
    }

    fn after_render(&self) {
        let count = self.nodes.borrow().len();
        for index in 0..count {
            self.paint(Some(index));
        }
        self.paint_extension();
        let lost_or_ours = || focused_element().is_none_or(|focused| self.index_of(&focused).is_some());
        if self.owes_focus.take() && !self.has_focus() {
            if lost_or_ours() {
                self.focus_active();
            } else {
                self.leave();
            }
        }
        self.warnings.report(|| self.manager.borrow().warnings());
    }

    pub(super) fn active(&self) -> Option<usize> {
        self.manager.borrow().active_index()
    }

    pub(super) fn active_id(&self) -> Option<AttrValue> {
        self.manager.borrow().active().map(|item| item.id().clone())
    }

    pub(super) fn node(&self, index: usize) -> Option<NodeRef> {
        self.nodes.borrow().get(index).cloned()
    }

    pub(super) fn element(&self, index: Option<usize>) -> Option<Element> {
        self.node(index?)?.cast()
    }

    fn extension(&self) -> Option<Rc<dyn Extension<M>>> {
        self.extension.borrow().clone()
    }

    fn holder(&self) -> Option<Element> {
        self.mode.holder(self.element(self.active()))
    }

    pub(super) fn has_focus(&self) -> bool {
        self.holder().is_some_and(|holder| Some(holder) == focused_element())
    }

    /// While the owner renders: whether the widget had focus before, or is about to get it.
    pub(super) fn keeps_focus(&self) -> bool {
        self.owes_focus.get()
    }

    fn index_of(&self, element: &Element) -> Option<usize> {
        // The active item comes first, so that following a key costs no search.
        let count = self.nodes.borrow().len();
        self.active().into_iter().chain(0..count).find(|index| self.element(Some(*index)).as_ref() == Some(element))
    }

    /// The innermost item around the target of `event`.
    pub(super) fn index_around(&self, event: &Event) -> Option<usize> {
        let mut element = dom::target(event)?;
        loop {
            if let Some(index) = self.index_of(&element) {
                return Some(index);
            }
            element = element.parent_element()?;
        }
    }

    fn paint(&self, index: Option<usize>) {
        if let Some(element) = self.element(index) {
            self.mode.paint(&element, index == self.active());
        }
    }

    pub(super) fn paint_extension(&self) {
        if let Some(extension) = self.extension() {
            extension.paint_all(self);
        }
    }

    fn focus_active(&self) {
        if let Some(holder) = self.holder() {
            dom::focus(&holder);
        }
        self.reveal_active();
    }

    fn reveal_active(&self) {
        if let Some(item) = self.element(self.active()) {
            self.mode.reveal(&item);
        }
    }

    /// Shows a move from `before`, and reports it if `notify` is set.
    pub(super) fn show_move(&self, before: Option<usize>, focus: bool, notify: bool) {
        let moved = self.active() != before;
        if moved {
            self.paint(before);
            self.paint(self.active());
        }
        if focus {
            self.focus_active();
        }
        if moved && notify {
            let listener = self.listeners.borrow().change.clone();
            self.tell(listener);
        }
    }

    /// Changes the manager from code. Focus follows only if the widget has it.
    pub(super) fn change<R>(&self, notify: bool, change: impl FnOnce() -> R) -> R {
        let (before, had_focus) = (self.active(), self.has_focus());
        let result = change();
        self.show_move(before, had_focus && self.active() != before, notify);
        result
    }

    pub(super) fn focus(&self, target: Target<'_>) -> bool {
        let before = self.active();
        let found = self.manager.borrow_mut().set_active(target);
        if found && self.holder().is_none() {
            self.owes_focus.set(true);
        }
        self.show_move(before, found, true);
        found
    }

    fn leave(&self) {
        let before = self.active();
        self.manager.borrow_mut().leave();
        self.show_move(before, false, false);
    }

    fn tell(&self, listener: Option<Callback<AttrValue>>) {
        if let (Some(listener), Some(id)) = (listener, self.active_id()) {
            listener.emit(id);
        }
    }

    fn finish(&self, activated: bool) {
        if let Some(extension) = self.extension() {
            extension.notify(self);
        }
        if activated {
            let listener = self.listeners.borrow().activate.clone();
            self.tell(listener);
        }
    }

    pub(super) fn key_down(&self, event: &KeyboardEvent) -> Option<Outcome> {
        let target = dom::target(event)?;
        // Keys pressed in something nested, such as a panel or an inner list, are not ours.
        if self.holder().as_ref() != Some(&target) {
            self.focus(Target::Index(self.index_of(&target)?)).then_some(())?;
        }
        let mut press = key_press(event).filter(|press| !self.mode.keeps(press))?;
        let before = self.active();
        if matches!(press.key(), "ArrowLeft" | "ArrowRight") {
            // An item's own text may run the other way from the row that it stands in.
            press.direction = text_direction(&self.element(before)?.parent_element().unwrap_or(target));
        }
        let outcome = match self.extension() {
            Some(extension) => extension.key(self, &press),
            None => self.manager.borrow_mut().handle_key(&press),
        };
        if outcome.is_handled() {
            event.prevent_default();
            self.show_move(before, true, true);
            self.finish(outcome == Outcome::Activated);
        } else if outcome == Outcome::TabbedOut {
            let listener = self.listeners.borrow().tab_out.clone();
            if let Some(listener) = listener {
                listener.emit(());
            }
        }
        Some(outcome)
    }

    pub(super) fn click(&self, event: &MouseEvent) {
        let Some(index) = self.index_around(event) else { return };
        let before = self.active();
        if event.default_prevented() || !self.manager.borrow_mut().set_active(Target::Index(index)) {
            return;
        }
        // A control inside the item keeps the focus that the click gave it.
        let item = self.element(Some(index));
        let inside = item
            .zip(focused_element())
            .is_some_and(|(item, focused)| item.contains(Some(&focused)) && self.index_of(&focused).is_none());
        self.show_move(before, !inside, true);
        if !inside && self.manager.borrow().active().is_some_and(|item| !item.is_disabled()) {
            if let Some(extension) = self.extension() {
                extension.click(self, index, event);
            }
            self.finish(true);
        }
    }

    pub(super) fn focus_in(&self, event: &FocusEvent) {
        let Some(target) = dom::target(event) else { return };
        if self.holder().as_ref() == Some(&target) {
            // Scrolling under a pointer that is still down would send its click to another item.
            if dom::matches(&target, ":focus-visible") {
                self.reveal_active();
            }
        } else if let Some(index) = self.index_of(&target)
            && !self.focus(Target::Index(index))
            && let Some(holder) = self.holder()
        {
            // A pointer put focus on an item that is skipped.
            dom::focus_in_place(&holder);
        }
    }

    pub(super) fn focus_out(&self, event: &FocusEvent) {
        let next = event.related_target().map(wasm_bindgen::JsCast::unchecked_into);
        let stays = next.is_some_and(|next: Element| self.index_of(&next).is_some());
        if !stays && !self.owes_focus.get() && !self.has_focus() {
            self.leave();
        }
    }
}
