//! The keys that menus add to those of a list.

use web_sys::KeyboardEvent;

use super::controller::Controller;
use super::kind::MenuKind;
use super::link;
use super::mounted::MountedLevel;
use super::own_trigger::is_native_control;
use crate::a11y::{dom, key_action, key_press};
use crate::keys::{KeyMap, Modifiers, Outcome, Shortcut, Target};

/// What a key does in a menu.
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
    /// Does what a click on the trigger does.
    Toggle,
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

/// Enter and Space are left to a native button, whose click toggles the menu once.
pub(super) fn button_key(menu: &Controller, event: &KeyboardEvent) {
    let mut map = KeyMap::new().on(held_key(), Command::Swallow);
    if !menu.config().disabled {
        map = map.on("ArrowDown", Command::Enter(Target::First)).on("ArrowUp", Command::Enter(Target::Last));
    }
    if menu.is_engaged() {
        map = map.on("Escape", Command::Escape);
    }
    if menu.trigger_element().is_some_and(|trigger| !is_native_control(&trigger)) {
        map = map.on("Enter", Command::Toggle).on(" ", Command::Toggle);
    }
    match command(&map, event) {
        Some(Command::Toggle) => menu.toggle(),
        Some(Command::Enter(target)) => menu.open(None, target),
        Some(Command::Escape) => menu.close(),
        _ => leave_on_tab(menu, event),
    }
}

pub(super) fn level_key(menu: &Controller, level: &MountedLevel, event: &KeyboardEvent) {
    menu.hover().cancel();
    if link::is_followed_by(level, event) {
        return;
    }
    let asks_for_menu = |press| context_keys(KeyMap::new(), ()).action(&press).is_some();
    if link::has_browser_menu(menu, level, event) && key_press(event).is_some_and(asks_for_menu) {
        // A context area around the menu would take the key.
        return event.stop_propagation();
    }
    let opens = level.row_of(event).filter(|row| row.submenu().is_some());
    match command(&level_keys(menu, level, opens.is_some()), event) {
        Some(Command::Enter(target)) => opens.into_iter().for_each(|row| menu.expand(level, row, Some(target))),
        Some(Command::Leave) => leave(menu, level.depth()),
        Some(Command::Escape) => leave(menu, menu.open_path().len()),
        Some(Command::Switch(neighbour)) => {
            if let Some(bar) = menu.level(0).filter(|bar| bar.list.focus(neighbour)) {
                follow(menu, &bar);
            }
        }
        Some(Command::Swallow | Command::Toggle) => {}
        None => list_key(menu, level, event),
    }
}

fn level_keys(menu: &Controller, level: &MountedLevel, opens: bool) -> KeyMap<Command> {
    let under_row = menu.config().kind == MenuKind::HorizontalBar;
    let mut map =
        KeyMap::new().on(Shortcut::when(|press| press.is_repeat() && press.key() == "Escape"), Command::Swallow);
    if menu.is_engaged() {
        map = map.on("Escape", Command::Escape);
    }
    if under_row && level.depth() == 0 {
        return map.on("ArrowDown", Command::Enter(Target::First)).on("ArrowUp", Command::Enter(Target::Last));
    }
    let forward = if under_row && !opens { Command::Switch(Target::Next) } else { Command::Enter(Target::First) };
    let back = match level.depth() {
        0 => Command::Swallow,
        1 if under_row => Command::Switch(Target::Previous),
        _ => Command::Leave,
    };
    map = map.on(Shortcut::arrow_forward(), forward).on(Shortcut::arrow_back(), back);
    if menu.is_popup(level) {
        map = context_keys(map, Command::Swallow);
    }
    if level.list.active_index().is_none() {
        let scrolls = |key: &str| matches!(key, "ArrowDown" | "ArrowUp" | "Home" | "End" | " ");
        map = map.on(Shortcut::when(move |press| scrolls(press.key())), Command::Swallow);
    }
    map
}

fn list_key(menu: &Controller, level: &MountedLevel, event: &KeyboardEvent) {
    match level.list.handle_key(event) {
        Outcome::Moved => follow(menu, level),
        Outcome::Activated => match level.list.active_index().and_then(|index| level.content.rows.get(index)) {
            Some(row) if row.href().is_some() => link::follow_active(level),
            Some(row) => menu.activate(level, row, event.key() == " "),
            None => {}
        },
        _ => leave_on_tab(menu, event),
    }
}

/// After focus has moved in `level`: a horizontal menubar takes its open menu along, and any other level closes it.
fn follow(menu: &Controller, level: &MountedLevel) {
    let carries = menu.config().kind == MenuKind::HorizontalBar && level.depth() == 0 && menu.is_engaged();
    match level.list.active_index().and_then(|index| level.content.rows.get(index)) {
        Some(row) if carries => menu.expand(level, row, None),
        _ => menu.collapse(level),
    }
}

fn leave(menu: &Controller, depth: usize) {
    match depth.checked_sub(1).and_then(|parent| menu.level(parent)) {
        Some(parent) => menu.collapse(&parent),
        None => menu.close(),
    }
}

/// Tab closes the menu, and the browser moves focus on from the trigger. The popup may not have been removed by then,
/// so it is made inert.
fn leave_on_tab(menu: &Controller, event: &KeyboardEvent) {
    if key_press(event).is_some_and(|press| press.key() == "Tab") {
        menu.close();
        if let Some(popup) = menu.menu_element(menu.config().kind.first_popup()) {
            dom::set_flag(&popup, "inert", true);
        }
    }
}
