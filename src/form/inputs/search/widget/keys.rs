//! The keys of a combobox, after the ARIA Authoring Practices' editable combobox with list autocomplete.

use wasm_bindgen::JsCast;
use web_sys::Event;

use super::list::Row;
use super::mounted::Mounted;
use crate::a11y::key_press;
use crate::keys::{KeyPress, Modifiers};

/// Handles a `keydown` in the text box. A key that belongs to an IME composition is left alone.
pub(super) fn follow_key(widget: &Mounted, event: &Event) {
    let Some(press) = key_press(event.unchecked_ref()).filter(|_| !widget.setup().is_locked()) else { return };
    if act(widget, &press) {
        // Neither a step nor a dialog around the combobox is to act on it as well.
        event.prevent_default();
        event.stop_propagation();
    }
}

/// Returns whether the key was used up.
fn act(widget: &Mounted, press: &KeyPress) -> bool {
    let is_open = widget.is_open();
    match (press.key(), press.modifiers()) {
        ("Tab", _) => {
            take_active_on_tab(widget);
            widget.settle();
            return false;
        }
        ("ArrowDown", Modifiers::ALT) => widget.open(),
        ("ArrowUp", Modifiers::ALT) if is_open => widget.close(),
        (_, held) if held != Modifiers::NONE => return false,
        ("Escape", _) if is_open => widget.close(),
        ("ArrowDown" | "ArrowUp", _) => step(widget, press),
        ("PageDown" | "PageUp", _) if is_open => step(widget, press),
        ("Enter", _) if is_open => enter(widget, press),
        ("Enter", _) => return add_typed(widget),
        ("Backspace", _) if !press.is_repeat() => return remove_last(widget).is_some(),
        ("ArrowLeft" | "ArrowRight" | "Home" | "End", _) if is_open => {
            // A screen reader is to follow the caret again.
            widget.with_list(|list| list.deactivate());
            widget.redraw();
            return false;
        }
        _ => return false,
    }
    true
}

fn step(widget: &Mounted, press: &KeyPress) {
    let was_open = widget.is_open();
    widget.open();
    widget.with_list(|list| {
        if was_open || list.active().is_none() {
            list.step(press);
        }
    });
    widget.must_scroll.set(true);
}

fn enter(widget: &Mounted, press: &KeyPress) {
    let found = widget.popup.borrow().as_ref().map(|it| (it.list.active(), it.suggested(), it.is_loading()));
    match found.filter(|_| !press.is_repeat()) {
        Some((Some(active), ..)) => _ = widget.take_row(active, true),
        Some((None, Some(suggested), _)) => _ = widget.take_suggestion(suggested),
        Some((None, None, false)) => widget.close(),
        Some((None, None, true)) | None => {}
    }
}

/// With several values, Enter adds what was typed even after Escape has closed the list. Returns whether it did.
fn add_typed(widget: &Mounted) -> bool {
    if !widget.setup().settings.takes_several || !widget.picked().has_text() {
        return false;
    }
    widget.settle();
    !widget.picked().has_text()
}

fn take_active_on_tab(widget: &Mounted) -> Option<()> {
    let active = widget.with_list(|list| list.active().filter(|it| !matches!(list.drawn()[*it], Row::Retry)))??;
    if widget.setup().settings.takes_several { None } else { widget.take_row(active, false) }
}

fn remove_last(widget: &Mounted) -> Option<()> {
    let setup = widget.setup();
    let is_empty = widget.nodes.input.cast::<web_sys::HtmlInputElement>()?.value().is_empty();
    if !setup.settings.takes_several || !is_empty {
        return None;
    }
    let last = widget.picked().keys.iter().rev().find_map(|key| setup.shown(key))?;
    widget.remove(&last, String::new());
    Some(())
}
