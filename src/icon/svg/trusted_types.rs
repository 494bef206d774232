//! Lets SVG source reach the browser's parsers in a page that enforces Trusted Types.

use js_sys::{Object, Reflect};
use wasm_bindgen::JsValue;

use super::bindings::{self, TrustedTypePolicy};

/// A page's `trusted-types` directive, if it has one, must list this name.
const POLICY_NAME: &str = "yew-form-stepper";

thread_local! {
    /// `None` in a browser without Trusted Types, and in a page that does not allow the name.
    static POLICY: Option<TrustedTypePolicy> = create_policy().ok();
}

/// The policy changes nothing, since it is given only the app's own literals and source for an inert document.
fn create_policy() -> Result<TrustedTypePolicy, JsValue> {
    let (rules, unchanged) = (Object::new(), Reflect::get(&js_sys::global(), &"String".into())?);
    Reflect::set(&rules, &"createHTML".into(), &unchanged)?;
    bindings::create_policy(POLICY_NAME, &rules)
}

/// Without a policy this is a plain string, which the page's default policy may still accept.
pub(super) fn trusted_html(source: &str) -> JsValue {
    POLICY.with(|policy| policy.as_ref().map_or_else(|| source.into(), |policy| policy.create_html(source)))
}
