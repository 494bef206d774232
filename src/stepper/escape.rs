//! Escape as a way back.

use wasm_bindgen::JsCast;
use web_sys::{Element, Event};
use yew::NodeRef;

use super::page::Page;
use super::{Action, Cause, StepperHandle, StepperOptions};
use crate::a11y::key_press;
use crate::flow::Move;
use crate::keys::Modifiers;
use crate::util::markup::{El, On};

impl StepperOptions {
    /// Makes Escape go back, and cancel on the first step.
    pub fn escape_goes_back(self, enabled: bool) -> Self {
        self.with(|settings| settings.escape = Some(if enabled { listen } else { |root, _| root }))
    }
}

fn listen(root: El, page: &Page) -> El {
    let (handle, node) = (page.handle().clone(), page.root.clone());
    root.on(On::KeyDown, move |event| _ = escape(&handle, &node, &event))
}

fn escape(handle: &StepperHandle, root: &NodeRef, event: &Event) -> Option<()> {
    key_press(event.unchecked_ref()).filter(|press| press.key() == "Escape" && press.modifiers() == Modifiers::NONE)?;
    // An inner stepper, dialog or popover keeps its own Escape.
    let around =
        event.target()?.unchecked_into::<Element>().closest(".yfs-stepper,dialog,[role=dialog],[popover]").ok()?;
    around.filter(|around| Some(around) == root.cast().as_ref())?;
    event.prevent_default();
    handle.request(if handle.is_first() { Action::Cancel } else { Action::Move(Move::Previous) }, Cause::Escape);
    Some(())
}
