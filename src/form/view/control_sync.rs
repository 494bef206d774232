//! Keeps an uncontrolled control and its field's answer in step.

use js_sys::{Function, Reflect};
use wasm_bindgen::JsCast;
use web_sys::Element;

use crate::form::input_type::AnyInputType;
use crate::form::model::RawAnswer;

/// Tells what a person did to a control from what the browser did.
///
/// A control may hand back something other than it was given: a text area changes line endings, and a select drops a
/// value that it has no option for. That is no edit, so a control is compared with what it last handed back.
#[derive(Clone)]
pub(super) struct ControlSync {
    control: Element,
    /// The last answer that came from the form, and what the control made of it.
    written: RawAnswer,
    written_reads_as: RawAnswer,
    last_read: RawAnswer,
}

impl ControlSync {
    /// Gives a control an answer, unless it holds it already.
    pub fn write(input: &dyn AnyInputType, control: Element, answer: RawAnswer) -> Self {
        let mut held = input.read_control(&control);
        if held != answer {
            input.write_control(&control, &answer);
            held = input.read_control(&control);
        }
        Self { control, written: answer, written_reads_as: held.clone(), last_read: held }
    }

    pub fn is_for(&self, control: &Element) -> bool {
        self.control == *control
    }

    /// The new answer, if the person has changed the control since the last look.
    pub fn take_edit(&mut self, input: &dyn AnyInputType) -> Option<RawAnswer> {
        let held = input.read_control(&self.control);
        if std::mem::replace(&mut self.last_read, held.clone()) == held {
            return None;
        }
        let is_undone = held == self.written_reads_as && !held.is_blank();
        Some(if is_undone { self.written.clone() } else { held })
    }

    /// What the person sees in the control.
    pub fn shown(&self) -> &RawAnswer {
        &self.last_read
    }
}

/// What a person or their browser put into a control of a server's page before the app had started.
pub(super) fn entered_before_hydration(
    input: &dyn AnyInputType,
    control: &Element,
    markup: &RawAnswer,
) -> Option<RawAnswer> {
    let held = input.read_control(control);
    if held == *markup {
        return None;
    }
    // A copy shows what the control makes of its markup, and of the same answer written by code.
    let form = control.owner_document()?.create_element("form").ok()?;
    let copy: Element = control.clone_node_with_deep(true).ok()?.unchecked_into();
    // A control named `reset` would hide the method.
    let reset: Function = Reflect::get(&form, &"reset".into()).ok()?.unchecked_into();
    form.append_child(&copy).ok()?;
    reset.call0(&form).ok()?;
    let as_parsed = input.read_control(&copy);
    input.write_control(&copy, markup);
    (held != as_parsed && held != input.read_control(&copy)).then_some(held)
}
