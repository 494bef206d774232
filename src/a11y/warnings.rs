use crate::keys::Warning;

/// Writes each warning to the console once for as long as it applies. In a release build it does nothing.
#[derive(Default)]
pub(super) struct WarningLog {
    #[cfg(debug_assertions)]
    reported: std::cell::RefCell<Vec<Warning>>,
}

impl WarningLog {
    #[cfg(debug_assertions)]
    pub(super) fn report(&self, warnings: impl FnOnce() -> Vec<Warning>) {
        let warnings = warnings();
        let mut reported = self.reported.borrow_mut();
        for warning in warnings.iter().filter(|warning| !reported.contains(warning)) {
            web_sys::console::warn_1(&format!("yew-form-stepper: {warning}").into());
        }
        *reported = warnings;
    }

    #[cfg(not(debug_assertions))]
    pub(super) fn report(&self, _: impl FnOnce() -> Vec<Warning>) {}
}
