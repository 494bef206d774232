//! The browser's two stores.

use wasm_bindgen::JsValue;
use web_sys::{Storage, Window};

use super::{DraftError, DraftStore};

/// Browsers throw on the mere reading of the property when storage is blocked.
fn open(area: fn(&Window) -> Result<Option<Storage>, JsValue>) -> Result<Storage, DraftError> {
    let window = if cfg!(target_arch = "wasm32") { web_sys::window() } else { None };
    window.and_then(|window| area(&window).ok()?).ok_or(DraftError::Unavailable)
}

fn explain(thrown: JsValue) -> DraftError {
    match js_sys::Reflect::get(&thrown, &"name".into()) {
        Ok(name) if name == "QuotaExceededError" => DraftError::Full,
        _ => DraftError::Unavailable,
    }
}

macro_rules! web_stores {
    ($($(#[$doc:meta])* $name:ident => $area:path;)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default)]
        pub struct $name;

        impl DraftStore for $name {
            fn load(&self, key: &str) -> Result<Option<String>, DraftError> {
                open($area)?.get_item(key).map_err(explain)
            }

            fn save(&self, key: &str, draft: &str) -> Result<(), DraftError> {
                open($area)?.set_item(key, draft).map_err(explain)
            }

            fn remove(&self, key: &str) -> Result<(), DraftError> {
                open($area)?.remove_item(key).map_err(explain)
            }
        }
    )*};
}

web_stores! {
    /// The browser's `sessionStorage`, which lasts as long as the tab.
    SessionStorage => Window::session_storage;
    /// The browser's `localStorage`, which outlasts the tab and is shared with the site's other tabs.
    LocalStorage => Window::local_storage;
}
