//! Makes an element of the app's own into a menu button. A component may render it, so it is changed in the page.

use std::collections::HashMap;
use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use super::controller::{Controller, open_state};
use crate::a11y::dom::{self, bool_text};

/// Whether the browser gives `element` a role, focus, keys and a `disabled` attribute.
pub(super) fn is_native_control(element: &Element) -> bool {
    dom::matches(element, "button,input")
}

/// After each render, brings the attributes of the app's trigger up to date, if the menu has one.
#[hook]
pub(super) fn use_own_trigger(menu: &Rc<Controller>, hard_disabled: bool) {
    let (menu, last) = (menu.clone(), use_mut_ref(|| None::<OwnTrigger>));
    use_effect(move || {
        if !menu.config().has_own_trigger {
            return;
        }
        let Some(element) = menu.trigger_element() else {
            #[cfg(debug_assertions)]
            crate::util::mistakes::report("the `trigger` of a MenuButton has no element; give text as its children");
            return;
        };
        let same = last.take().filter(|last| last.element == element);
        let mut trigger = same.unwrap_or_else(|| OwnTrigger { element, replaced: HashMap::new() });
        trigger.update(&menu, hard_disabled);
        last.replace(Some(trigger));
    });
}

struct OwnTrigger {
    element: Element,
    /// What the app had given to each attribute that is now the menu's.
    replaced: HashMap<&'static str, Option<String>>,
}

impl OwnTrigger {
    fn update(&mut self, menu: &Controller, hard_disabled: bool) {
        let (config, open, native) = (menu.config(), menu.is_open(), is_native_control(&self.element));
        if !native {
            self.fill_in("role", "button");
            self.fill_in("tabindex", "0");
        } else if dom::matches(&self.element, "button") {
            self.fill_in("type", "button");
        }
        self.set("id", config.id.as_deref());
        if open {
            self.fill_in("id", &menu.opener_id(0));
        }
        let natively_disabled = hard_disabled && native;
        self.set("disabled", natively_disabled.then_some(""));
        self.set("aria-disabled", (config.disabled && !natively_disabled).then_some("true"));
        self.set("tabindex", (hard_disabled && !native).then_some("-1"));
        self.set("aria-label", config.label.as_deref());
        self.set("aria-labelledby", config.labelled_by.as_deref());
        self.set("aria-haspopup", Some("menu"));
        self.set("aria-expanded", Some(bool_text(open)));
        self.set("aria-controls", open.then(|| menu.element_id("popup", 0)).as_deref());
        self.set("data-state", Some(open_state(open)));
    }

    fn fill_in(&self, name: &str, value: &str) {
        if !self.element.has_attribute(name) {
            dom::set_attribute(&self.element, name, value);
        }
    }

    /// With no value, the attribute goes back to what the app gave it.
    fn set(&mut self, name: &'static str, value: Option<&str>) {
        if let Some(value) = value {
            self.replaced.entry(name).or_insert_with(|| self.element.get_attribute(name));
            dom::set_attribute(&self.element, name, value);
        } else if let Some(original) = self.replaced.remove(name) {
            match original {
                Some(original) => dom::set_attribute(&self.element, name, &original),
                None => dom::set_flag(&self.element, name, false),
            }
        }
    }
}
