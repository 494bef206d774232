//! Plain attributes on a text box.

use yew::AttrValue;

use super::builder::Typed;
use crate::form::define::Input;
use crate::form::model::kind::Presence;

/// The attributes that the form sets or relies on. A strict security policy would block `style`.
const OWNED: &[&str] = &[
    "aria-describedby",
    "aria-invalid",
    "aria-required",
    "class",
    "disabled",
    "form",
    "id",
    "name",
    "readonly",
    "required",
    "style",
    "type",
    "value",
];

impl<K: Typed, P: Presence, Used> Input<K, P, Used> {
    /// Gives the text box a plain HTML attribute, in place of any that it would have by that name.
    ///
    /// Event handlers are refused, as are `id`, `name`, `type`, `value`, `class`, `style`, `form`, `disabled`,
    /// `readonly`, `required`, `aria-describedby`, `aria-invalid` and `aria-required`. A debug build says so.
    ///
    /// ```
    /// use yew_form_stepper::Input;
    ///
    /// Input::text("Account number").attribute("inputmode", "numeric").attribute("enterkeyhint", "next");
    /// ```
    pub fn attribute(self, name: impl Into<AttrValue>, value: impl Into<AttrValue>) -> Self {
        let name = name.into().to_ascii_lowercase();
        if let Some(_reason) = objection(&name) {
            #[cfg(debug_assertions)]
            crate::util::mistakes::report(&format!(
                "the attribute `{name}` of “{}” is left out: {_reason}",
                self.field.presentation.texts.label
            ));
            return self;
        }
        self.with_extras(|extras| extras.attributes.push((name.into(), value.into())))
    }
}

fn objection(name: &str) -> Option<&'static str> {
    // A server writes a name as it stands, and a browser throws at one that it can't take.
    let is_name = name.starts_with(|first: char| first.is_ascii_alphabetic())
        && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_.:".contains(&byte));
    if !is_name {
        Some("it is not the name of an attribute")
    } else if name.starts_with("on") {
        Some("it is an event handler")
    } else if OWNED.contains(&name) {
        Some("the form sets it")
    } else {
        None
    }
}
