//! Reads the rules of a style that stylist's `css!` has made.

use stylist::manager::StyleManager;
use stylist::{Style, StyleSource};

/// The rules of `source`, each within `selector`. `None` in WebAssembly that has no document, which stylist needs there.
pub(super) fn scope(source: StyleSource, selector: &str) -> Option<String> {
    let manager = StyleManager::builder();
    // Stylist gives the text only of a style that it has mounted, so it mounts this one out of the page.
    #[cfg(target_arch = "wasm32")]
    let manager = manager.container(web_sys::DocumentFragment::new().ok()?.into());
    let style = Style::new_with_manager(source, manager.build().ok()?).ok()?;
    Some(style.get_style_str().replace('\0', "\u{fffd}").replace(&[".", style.get_class_name()].concat(), selector))
}
