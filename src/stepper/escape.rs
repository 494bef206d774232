//! Escape as a way back.

use wasm_bindgen::JsCast;
use web_sys::{Element, Event};
use yew::NodeRef;

use super::events::Cause;
use super::handle::StepperHandle;
use super::machine::Action;
use crate::a11y::dom::closest;
use crate::a11y::key_press;
use crate::flow::Move;
use crate::keys::Modifiers;

/// Hears the keys pressed within a stepper's root.
pub(super) type KeyListener = fn(&StepperHandle, &NodeRef, &Event);

/// An inner stepper, dialog or popover keeps its own Escape.
const TAKES_ESCAPE: &str = ".yfs-stepper,dialog,[role=dialog],[popover]";

/// Handles a `keydown` under the stepper's root.
pub(super) fn go_back_on_escape(handle: &StepperHandle, root: &NodeRef, event: &Event) {
    if let Some(press) = key_press(event.unchecked_ref())
        && press.key() == "Escape"
        && press.modifiers() == Modifiers::NONE
        && let Some(target) = event.target()
        && closest(target.unchecked_ref(), TAKES_ESCAPE) == root.cast::<Element>()
    {
        event.prevent_default();
        handle.request(if handle.is_first() { Action::Cancel } else { Action::Move(Move::Previous) }, Cause::Escape);
    }
}
