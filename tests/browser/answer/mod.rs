//! In a page the browser converts floats, and it has to agree with a server, where Rust does.

mod intl;
#[path = "../../native/answer/numbers.rs"]
mod numbers;
#[path = "../../native/answer/spellings.rs"]
mod spellings;

use wasm_bindgen_test::wasm_bindgen_test;
use yew_form_stepper::answer::{Locale, Number};

#[wasm_bindgen_test]
fn the_browser_and_rust_agree_on_floats() {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..2_000 {
        let (double, single) = (f64::from_bits(rng.u64(..)), f32::from_bits(rng.u32(..)));
        if double.is_finite() && single.is_finite() {
            assert_eq!(double.write(Locale::EN_US).parse(), Ok(double));
            assert_eq!(single.write(Locale::EN_US).parse(), Ok(single));
            assert_eq!(f64::read(&format!("{double:e}"), Locale::EN_US), Ok(double));
            assert_eq!(f32::read(&format!("{single:e}"), Locale::EN_US), Ok(single));
        }
    }
}
