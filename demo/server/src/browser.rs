//! All that runs in the browser.

use yew_form_stepper::server::take_over;

use crate::forms::{self, BenchSize};

pub fn start() {
    let Some(location) = web_sys::window().map(|window| window.location()) else { return };
    match location.pathname().unwrap_or_default().as_str() {
        "/" => take_over(forms::registration()),
        "/shop" => take_over(forms::shop()),
        "/apply" => take_over(forms::apply()),
        "/bench" => {
            if let Some(size) = BenchSize::from_query(location.search().unwrap_or_default().trim_start_matches('?')) {
                take_over(forms::bench(size));
            }
        }
        _ => {}
    }
}
