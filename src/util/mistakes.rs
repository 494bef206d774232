//! Tells a developer of a mistake that the compiler can't see. Only debug builds have this module.

use std::cell::RefCell;
use std::collections::BTreeSet;

thread_local! {
    static REPORTED: RefCell<BTreeSet<String>> = const { RefCell::new(BTreeSet::new()) };
}

/// Writes to the browser's console, or else to standard error. A condition runs at every key, so each mistake is
/// written once.
pub(crate) fn report(mistake: &str) {
    if !REPORTED.with_borrow_mut(|reported| reported.insert(mistake.to_owned())) {
        return;
    }
    let line = format!("yew-form-stepper: {mistake}");
    if cfg!(all(target_arch = "wasm32", target_os = "unknown")) {
        web_sys::console::warn_1(&line.into());
    } else {
        eprintln!("{line}");
    }
}
