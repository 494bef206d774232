//! Works a masked text box in the page.
//!
//! The browser makes each edit, and the mask then lays the text out, since phones' keyboards can't be told not to edit.
//! These listeners are on the text box, so they run before the field's, which reads the outcome.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use wasm_bindgen::JsCast;
use web_sys::{EventInit, HtmlInputElement};
use yew::prelude::*;

use super::editing::{Edit, Snapshot, after_edit};
use super::history::{History, Travel};
use super::shapes::Mask;
use crate::a11y::{focused_element, key_press};
use crate::keys::{KeyMap, Modifiers, Shortcut};
use crate::util::listener::DirectListener;

const EVENTS: &[&str] = &["focus", "keydown", "beforeinput", "input", "change", "compositionstart", "compositionend"];

#[derive(Clone, PartialEq, Properties)]
pub(super) struct Props {
    pub control: NodeRef,
    pub mask: Rc<Mask>,
}

#[component]
pub(super) fn Typing(props: &Props) -> Html {
    use_effect_with(props.clone(), |Props { control, mask }| {
        let listener = DirectListener::default();
        if let Some(input) = control.cast() {
            let text_box = MaskedBox::new(input, mask.clone());
            listener.follow(control, EVENTS, Rc::new(move |event| text_box.hear(&event)));
        }
        move || drop(listener)
    });
    Html::default()
}

struct MaskedBox {
    input: HtmlInputElement,
    mask: Rc<Mask>,
    shortcuts: KeyMap<Travel>,
    history: RefCell<History>,
    /// An input method is at work, and would lose its place if the text changed under it.
    is_composing: Cell<bool>,
}

impl MaskedBox {
    fn new(input: HtmlInputElement, mask: Rc<Mask>) -> Self {
        let this =
            Self { input, mask, shortcuts: shortcuts(), history: RefCell::default(), is_composing: Cell::new(false) };
        // It may have been typed in before the app started.
        let typed = this.look();
        if this.mask.lay_out(&typed.text) != typed.text {
            this.show(&after_edit(&this.mask, &Snapshot::default(), &typed, Edit::Insert));
        }
        this.observe();
        this
    }

    fn hear(&self, event: &Event) {
        let input_type = event.dyn_ref().map(InputEvent::input_type).unwrap_or_default();
        let travel = match input_type.as_str() {
            "historyUndo" => Some(Travel::Undo),
            "historyRedo" => Some(Travel::Redo),
            _ => event.dyn_ref().and_then(key_press).and_then(|press| self.shortcuts.action(&press).copied()),
        };
        match (event.type_().as_str(), travel) {
            ("compositionend", _) => {
                self.is_composing.set(false);
                self.lay_out(Edit::Insert);
                self.tell_field();
            }
            // A composition can't outlast focus, even if its end was not reported.
            ("focus", _) => {
                self.is_composing.set(false);
                self.observe();
            }
            _ if self.is_composing.get() => {}
            ("compositionstart", _) => {
                self.observe();
                self.is_composing.set(true);
            }
            // The browser has been through its own history without asking.
            ("input", Some(travel)) => self.travel(travel),
            ("input" | "change", None) => self.lay_out(edit_of(&input_type)),
            (_, Some(travel)) if event.cancelable() && !self.input.read_only() => {
                event.prevent_default();
                self.observe();
                self.travel(travel);
                self.tell_field();
            }
            _ => self.observe(),
        }
    }

    fn observe(&self) {
        self.history.borrow_mut().observe(self.look());
    }

    fn lay_out(&self, edit: Edit) {
        let (before, edited) = (self.history.borrow().present().clone(), self.look());
        if edited.text != before.text {
            let after = after_edit(&self.mask, &before, &edited, edit);
            self.show(&after);
            self.history.borrow_mut().record(after, edit);
        }
    }

    fn travel(&self, travel: Travel) {
        self.history.borrow_mut().travel(travel);
        let present = self.history.borrow().present().clone();
        self.show(&present);
    }

    /// For a change that no `input` event of the browser's follows.
    fn tell_field(&self) {
        let init = EventInit::new();
        init.set_bubbles(true);
        if let Ok(event) = Event::new_with_event_init_dict("input", &init) {
            _ = self.input.dispatch_event(&event);
        }
    }

    fn look(&self) -> Snapshot {
        let text = self.input.value();
        let in_bytes = |units: Result<Option<u32>, _>| {
            let mut left = units.ok().flatten().unwrap_or(u32::MAX) as usize;
            let is_past = |(_, character): &(usize, char)| {
                left.checked_sub(character.len_utf16()).map(|rest| left = rest).is_none()
            };
            text.char_indices().find(is_past).map_or(text.len(), |(at, _)| at)
        };
        let (start, end) = (in_bytes(self.input.selection_start()), in_bytes(self.input.selection_end()));
        Snapshot { text, start, end }
    }

    fn show(&self, Snapshot { text, start, end }: &Snapshot) {
        if self.input.value() != *text {
            self.input.set_value(text);
        }
        // In WebKit a selection takes focus, which autofill must not move.
        if focused_element().as_ref() == Some(&self.input) {
            let in_units = |bytes: usize| text.get(..bytes).unwrap_or(text).encode_utf16().count() as u32;
            _ = self.input.set_selection_range(in_units(*start), in_units(*end));
        }
    }
}

fn edit_of(input_type: &str) -> Edit {
    match input_type {
        "insertText" => Edit::Type,
        "deleteContentBackward" => Edit::Backspace,
        "deleteContentForward" => Edit::Delete,
        other if other.starts_with("delete") => Edit::Cut,
        _ => Edit::Insert,
    }
}

/// A browser whose own history is empty sends no `historyUndo` for these keys.
fn shortcuts() -> KeyMap<Travel> {
    let (control, meta) = (Modifiers::CONTROL | Modifiers::SHIFT, Modifiers::META | Modifiers::SHIFT);
    KeyMap::new()
        .on(Shortcut::new("z").with_control_or_meta(), Travel::Undo)
        .on(Shortcut::new("z").with(control).or_with(meta), Travel::Redo)
        .on(Shortcut::new("y").with(Modifiers::CONTROL), Travel::Redo)
}
