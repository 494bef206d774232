//! Ids, and the references to them.

use std::cell::Cell;

use web_sys::Element;

use super::dom::{style_of, with_descendants};

const HREFS: [&str; 2] = ["href", "xlink:href"];
const WITH_URLS: [&str; 10] = [
    "style",
    "fill",
    "stroke",
    "clip-path",
    "mask",
    "mask-image",
    "filter",
    "marker-start",
    "marker-mid",
    "marker-end",
];

thread_local! {
    /// Starts at random, since a page may hold two apps. Ids are given after hydration, so no server has to agree.
    static NEXT_COPY: Cell<u64> = Cell::new((js_sys::Math::random() * 1e12) as u64);
}

/// In what follows `url(`, the offset of the id, if the address is a fragment.
pub(super) fn fragment_start(argument: &str) -> Option<usize> {
    let unspaced = argument.trim_ascii_start();
    let id = unspaced.strip_prefix(['"', '\'']).unwrap_or(unspaced).strip_prefix('#')?;
    Some(argument.len() - id.len())
}

/// An attribute that refers to ids.
struct Referrer {
    name: &'static str,
    value: String,
    /// The offset of each id in `value`.
    starts: Vec<usize>,
}

fn referring_attributes(element: &Element) -> impl Iterator<Item = Referrer> {
    HREFS.into_iter().chain(WITH_URLS).filter_map(|name| {
        let value = element.get_attribute(name)?;
        let starts: Vec<_> = if HREFS.contains(&name) {
            value.starts_with('#').then_some(1).into_iter().collect()
        } else {
            let lower = value.to_ascii_lowercase();
            let arguments = lower.match_indices("url(").map(|(at, function)| at + function.len());
            arguments.filter_map(|at| Some(at + fragment_start(&value[at..])?)).collect()
        };
        (!starts.is_empty()).then_some(Referrer { name, value, starts })
    })
}

/// The ids that an element itself refers to.
pub(super) fn references(element: &Element) -> Vec<String> {
    let mut ids = Vec::new();
    for Referrer { name, value, starts } in referring_attributes(element) {
        let ends = |c| !HREFS.contains(&name) && matches!(c, ')' | '"' | '\'' | '#');
        for id in starts.into_iter().filter_map(|start| value[start..].split(ends).next()).map(str::trim_ascii) {
            ids.push(js_sys::decode_uri_component(id).map_or_else(|_| id.to_owned(), String::from));
        }
    }
    ids
}

/// Prefixes every id and every reference, so that a reference can reach neither another copy nor the page.
pub(super) fn make_unique(root: &Element) {
    let prefix = format!("yfs-icon-{}-", NEXT_COPY.replace(NEXT_COPY.get() + 1));
    for element in with_descendants(root) {
        if let Some(id) = element.get_attribute("id") {
            element.set_id(&format!("{prefix}{id}"));
        }
        for Referrer { name, value, starts } in referring_attributes(&element) {
            let bounds: Vec<_> = [0].into_iter().chain(starts).chain([value.len()]).collect();
            let value = bounds.windows(2).map(|piece| &value[piece[0]..piece[1]]).collect::<Vec<_>>().join(&prefix);
            if name == "style" {
                // A content security policy may forbid the attribute, but not this.
                style_of(&element).set_css_text(&value);
            } else {
                _ = element.set_attribute(name, &value);
            }
        }
    }
}
