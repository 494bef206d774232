//! From browser events to presses and actions.

use wasm_bindgen::JsCast;
use web_sys::{KeyboardEvent, MouseEvent};
use yew::Callback;

use super::dom::{self, text_direction};
use crate::keys::{Direction, KeyMap, KeyPress, Modifiers, PointerButton, PointerMap, PointerPress};

/// Safari ends composition before the `keydown` that confirms it, and gives that event this key code.
pub(crate) const IME_KEY_CODE: u32 = 229;
/// WebKitGTK gives Shift+Tab no name, but this key code.
pub(crate) const TAB_KEY_CODE: u32 = 9;

/// The press behind a `keydown`, or `None` if it isn't yours to handle: it belongs to an IME composition, or an
/// inner widget has already prevented its default.
pub fn key_press(event: &KeyboardEvent) -> Option<KeyPress> {
    // Autofill sends a `keydown` that is a plain `Event`, with no key to read.
    if !event.is_instance_of::<KeyboardEvent>() || event.default_prevented() || event.is_composing() {
        return None;
    }
    let key_code = event.key_code();
    if key_code == IME_KEY_CODE {
        return None;
    }
    let key = if key_code == TAB_KEY_CODE { "Tab".into() } else { event.key() };
    // Reading the direction makes the browser work out styles, so only the keys that need it pay.
    let sideways = matches!(key.as_str(), "ArrowLeft" | "ArrowRight");
    let target = if sideways { dom::target(event) } else { None };
    Some(KeyPress {
        key,
        modifiers: Modifiers::held(event.shift_key(), event.ctrl_key(), event.alt_key(), event.meta_key()),
        direction: target.map_or(Direction::Ltr, |target| text_direction(&target)),
        time_ms: event.time_stamp() as u64,
        repeat: event.repeat(),
        alt_graph: event.get_modifier_state("AltGraph"),
        key_code,
    })
}

/// The press behind a mouse or pointer event, or `None` if it has no button or its default is already prevented.
pub fn pointer_press(event: &MouseEvent) -> Option<PointerPress> {
    let button = match event.button() {
        _ if event.default_prevented() => return None,
        0 => PointerButton::Primary,
        1 => PointerButton::Middle,
        2 => PointerButton::Secondary,
        3 => PointerButton::Back,
        4 => PointerButton::Forward,
        _ => return None,
    };
    let held = Modifiers::held(event.shift_key(), event.ctrl_key(), event.alt_key(), event.meta_key());
    Some(PointerPress::new(button).with(held))
}

/// The action that `map` binds to `event`. The event's default is prevented only if there is one.
pub fn key_action<'a, A>(map: &'a KeyMap<A>, event: &KeyboardEvent) -> Option<&'a A> {
    let action = map.action(&key_press(event)?)?;
    event.prevent_default();
    Some(action)
}

/// The action that `map` binds to `event`. The event's default is prevented only if there is one.
pub fn pointer_action<'a, A>(map: &'a PointerMap<A>, event: &MouseEvent) -> Option<&'a A> {
    let action = map.action(&pointer_press(event)?)?;
    event.prevent_default();
    Some(action)
}

/// An `onkeydown` listener that runs the callback which `map` binds to the key.
pub fn key_listener(map: KeyMap<Callback<()>>) -> Callback<KeyboardEvent> {
    Callback::from(move |event| {
        if let Some(action) = key_action(&map, &event) {
            action.emit(());
        }
    })
}

/// A listener for any mouse or pointer event that runs the callback which `map` binds to the button.
pub fn pointer_listener<E: AsRef<MouseEvent> + 'static>(map: PointerMap<Callback<()>>) -> Callback<E> {
    Callback::from(move |event: E| {
        if let Some(action) = pointer_action(&map, event.as_ref()) {
            action.emit(());
        }
    })
}
