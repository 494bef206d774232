//! The keys that menus add to those of a list.

use std::rc::Rc;

use web_sys::KeyboardEvent;

use super::controller::{Controller, Kind, Layer};
use crate::a11y::{dom, key_action, key_press};
use crate::keys::{KeyMap, Modifiers, Outcome, Shortcut, Target};

#[derive(Clone, Copy)]
enum Command {
    /// Opens a menu and focuses this item of it.
    Enter(Target<'static>),
    /// Closes the level that has focus.
    Leave,
    /// Closes the deepest popup, and nothing around the menu.
    Escape,
    /// Goes to this neighbour on the menubar.
    Switch(Target<'static>),
    /// Keeps the key from the page.
    Swallow,
}

/// Binds the keys that ask for a context menu.
pub(super) fn context_keys<A: Copy>(map: KeyMap<A>, action: A) -> KeyMap<A> {
    map.on("ContextMenu", action).on(Shortcut::new("F10").with(Modifiers::SHIFT), action)
}

/// A key that is still held from the press that closed a menu would open it again, or close a dialog around it.
fn held_key() -> Shortcut {
    Shortcut::when(|press| press.is_repeat() && matches!(press.key(), "Enter" | " " | "Escape"))
}

/// Like [`key_action`], but an Escape that is taken goes no further: a dialog may not look whether it was.
fn command(map: &KeyMap<Command>, event: &KeyboardEvent) -> Option<Command> {
    let command = *key_action(map, event)?;
    if event.key() == "Escape" {
        event.stop_propagation();
    }
    Some(command)
}

impl Controller {
    /// Enter and Space are left to the button, whose click toggles the menu once.
    pub fn button_key(self: &Rc<Self>, event: &KeyboardEvent) {
        let mut map = KeyMap::new().on(held_key(), Command::Swallow);
        if !self.config().disabled {
            map = map.on("ArrowDown", Command::Enter(Target::First)).on("ArrowUp", Command::Enter(Target::Last));
        }
        if self.is_engaged() {
            map = map.on("Escape", Command::Escape);
        }
        match command(&map, event) {
            Some(Command::Enter(entry)) => self.open(None, entry),
            Some(Command::Escape) => self.close(),
            _ => self.leave_on_tab(event),
        }
    }

    pub fn level_key(self: &Rc<Self>, layer: &Layer, event: &KeyboardEvent) {
        self.hover.borrow_mut().cancel();
        let row = layer.list.index_of(event).and_then(|index| layer.sheet.rows.get(index));
        let opens = row.filter(|row| row.submenu().is_some());
        match command(&self.level_keys(layer, opens.is_some()), event) {
            Some(Command::Enter(entry)) => opens.into_iter().for_each(|row| self.expand(layer, row, Some(entry))),
            Some(Command::Leave) => self.leave(layer.depth()),
            Some(Command::Escape) => {
                let deepest = self.state.borrow().path.len();
                self.leave(deepest);
            }
            Some(Command::Switch(neighbour)) => {
                if let Some(bar) = self.layer(0).filter(|bar| bar.list.focus(neighbour)) {
                    self.follow(&bar);
                }
            }
            Some(Command::Swallow) => {}
            None => self.list_key(layer, event),
        }
    }

    fn level_keys(&self, layer: &Layer, opens: bool) -> KeyMap<Command> {
        let under_row = self.config().kind == Kind::HorizontalBar;
        let mut map =
            KeyMap::new().on(Shortcut::when(|press| press.is_repeat() && press.key() == "Escape"), Command::Swallow);
        if self.is_engaged() {
            map = map.on("Escape", Command::Escape);
        }
        if under_row && layer.depth() == 0 {
            return map.on("ArrowDown", Command::Enter(Target::First)).on("ArrowUp", Command::Enter(Target::Last));
        }
        let forward = if under_row && !opens { Command::Switch(Target::Next) } else { Command::Enter(Target::First) };
        let back = match layer.depth() {
            0 => Command::Swallow,
            1 if under_row => Command::Switch(Target::Previous),
            _ => Command::Leave,
        };
        map = map.on(Shortcut::arrow_forward(), forward).on(Shortcut::arrow_back(), back);
        if self.is_popup(layer) {
            map = context_keys(map, Command::Swallow);
        }
        if layer.list.active_index().is_none() {
            let scrolls = |key: &str| matches!(key, "ArrowDown" | "ArrowUp" | "Home" | "End" | " ");
            map = map.on(Shortcut::when(move |press| scrolls(press.key())), Command::Swallow);
        }
        map
    }

    fn list_key(self: &Rc<Self>, layer: &Layer, event: &KeyboardEvent) {
        match layer.list.handle_key(event) {
            Outcome::Moved => self.follow(layer),
            Outcome::Activated => {
                if let Some(row) = layer.list.active_index().and_then(|index| layer.sheet.rows.get(index)) {
                    self.activate(layer, row, event.key() == " ");
                }
            }
            _ => self.leave_on_tab(event),
        }
    }

    /// After focus has moved in `layer`: a horizontal menubar takes its open menu along, and any other level closes it.
    fn follow(self: &Rc<Self>, layer: &Layer) {
        let carries = self.config().kind == Kind::HorizontalBar && layer.depth() == 0 && self.is_engaged();
        match layer.list.active_index().and_then(|index| layer.sheet.rows.get(index)) {
            Some(row) if carries => self.expand(layer, row, None),
            _ => self.collapse(layer),
        }
    }

    fn leave(self: &Rc<Self>, depth: usize) {
        match depth.checked_sub(1).and_then(|parent| self.layer(parent)) {
            Some(parent) => self.collapse(&parent),
            None => self.close(),
        }
    }

    /// The browser then moves on from the trigger, past a popup that may not have been removed yet.
    fn leave_on_tab(self: &Rc<Self>, event: &KeyboardEvent) {
        if key_press(event).is_some_and(|press| press.key() == "Tab") {
            self.close();
            if let Some(popup) = self.menu_element(self.config().kind.first_popup()) {
                dom::set_flag(&popup, "inert", true);
            }
        }
    }
}
