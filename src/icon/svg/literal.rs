//! Puts a trusted literal into the page as it is written.

use web_sys::Element;

use super::bindings::HtmlTarget;
use super::dom::{style_of, with_descendants};
use super::inert_styles::{INERT_STYLE, rename_style_attributes};
use super::trusted_types::trusted_html;
use super::{ids, view_box};
use crate::icon::error::{IconErrorKind, Result};

/// Parses `markup` at the end of `holder`.
pub(in crate::icon) fn insert_trusted(holder: &Element, markup: &str) -> Result<()> {
    let target: &HtmlTarget = wasm_bindgen::JsCast::unchecked_ref(holder);
    let html = trusted_html(&rename_style_attributes(markup));
    target.insert_adjacent_html("beforeend", &html).map_err(|_| IconErrorKind::Blocked)?;
    for element in with_descendants(holder) {
        if let Some(declarations) = element.get_attribute(INERT_STYLE) {
            _ = element.remove_attribute(INERT_STYLE);
            style_of(&element).set_css_text(&declarations);
        }
    }
    Ok(())
}

/// Makes a trusted image scale, and gives it ids of its own unless a style sheet or an animation may name them.
pub(in crate::icon) fn fit_trusted(svg: &Element) {
    if let Ok(None) = svg.query_selector("style, [begin], [end]") {
        ids::make_unique(svg);
    }
    view_box::ensure(svg);
}
