//! How a panel takes focus. One with no tab stop in it is one itself, or a keyboard could not reach its text.

use std::cell::Cell;
use std::rc::Rc;

use js_sys::Reflect;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, FocusOptions, HtmlElement, KeyboardEvent};

use crate::a11y::TAB_KEY_CODE;
use crate::a11y::dom::{document, is_rendered, set_tab_stop};
use crate::util::listener::DirectListener;

/// Stops that this misses, such as those in a shadow root, only cost one more press of Tab.
const STOPS: &str = ":is(a[href],button,input,select,textarea,summary,iframe,[controls],[tabindex],[contenteditable])\
    :not(:disabled,[tabindex^='-'],[contenteditable=false],[inert],[inert] *)";

/// Keeps the open panel's `tabindex` right, and gives it focus. The stepper's DOM effects own it.
///
/// Content can change, or be hidden by a style sheet, without a render of the stepper. So the panel is also judged
/// when Tab is pressed, before the browser picks the next stop.
#[derive(Default)]
pub(super) struct PanelFocus {
    events: DirectListener,
    /// Whether the last thing pressed was a pointer, and not a key.
    by_pointer: Rc<Cell<bool>>,
}

impl PanelFocus {
    /// Call this after each render. `open_panel` is kept from the first call.
    pub fn follow(&self, open_panel: impl Fn() -> Option<Element> + 'static) {
        let update = move || {
            if let Some(panel) = open_panel() {
                set_tab_stop(&panel, !has_stop(&panel));
            }
        };
        update();
        let by_pointer = self.by_pointer.clone();
        let on_press = move |event: Event| {
            by_pointer.set(event.type_() == "pointerdown");
            // Autofill sends a `keydown` that is a plain `Event`.
            if event.dyn_ref::<KeyboardEvent>().is_some_and(|key| key.key_code() == TAB_KEY_CODE) {
                update();
            }
        };
        self.events.capture(document().map(Into::into), &["keydown", "pointerdown"], Rc::new(on_press));
    }

    /// A browser would draw a ring after a click too, if focus comes from a text field, which always has one.
    pub fn give(&self, panel: &Element, scroll: bool) {
        let options = FocusOptions::new();
        let _ = Reflect::set(&options, &"preventScroll".into(), &(!scroll).into());
        if self.by_pointer.get() {
            let _ = Reflect::set(&options, &"focusVisible".into(), &false.into());
        }
        let _ = panel.unchecked_ref::<HtmlElement>().focus_with_options(&options);
    }
}

fn has_stop(panel: &Element) -> bool {
    // The first is nearly always drawn, which spares a search of the whole panel.
    if panel.query_selector(STOPS).ok().flatten().is_some_and(|first| is_rendered(&first)) {
        return true;
    }
    let Ok(candidates) = panel.query_selector_all(STOPS) else { return false };
    (0..candidates.length()).filter_map(|index| candidates.get(index)).any(|stop| is_rendered(stop.unchecked_ref()))
}
