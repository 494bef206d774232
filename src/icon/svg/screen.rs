//! One pass over SVG source that refuses what would be costly even to parse. It doesn't decide what is safe.

use super::limits::{MOST_BYTES, MOST_LEVELS};
use super::tags::{Tag, tags};
use crate::icon::error::{IconErrorKind, Result};

/// The offset at which the root's name ends, where attributes can be added.
pub(super) fn screen(text: &str) -> Result<usize> {
    let (mut depth, mut root) = (0_usize, None);
    let (mut longest_entity, mut default_attributes) = (0, 0);
    for Tag { text: tag, offset } in tags(text) {
        if tag.starts_with('/') {
            depth = depth.saturating_sub(1);
        } else if tag.starts_with("!ENTITY") {
            // Illustrator's entities are plain quoted text. Any other kind can multiply, or names another file.
            let is_quoted = tag.split_ascii_whitespace().nth(2).is_some_and(|value| value.starts_with(['"', '\'']));
            if !is_quoted || tag.contains(['&', '<']) {
                return Err(IconErrorKind::TooComplex);
            }
            longest_entity = longest_entity.max(tag.len());
        } else if tag.starts_with("!ATTLIST") {
            if tag.contains('&') {
                return Err(IconErrorKind::TooComplex);
            }
            default_attributes += tag.len();
        } else if !tag.starts_with('!') {
            if root.is_none() {
                root = Some(offset + root_name_length(tag)?);
            }
            if depth == MOST_LEVELS {
                return Err(IconErrorKind::TooDeep);
            }
            depth += usize::from(!tag.ends_with('/'));
        }
    }
    let expands_too_far = |length: usize, at: char| length.saturating_mul(text.matches(at).count()) > MOST_BYTES;
    if expands_too_far(longest_entity, '&') || expands_too_far(default_attributes, '<') {
        return Err(IconErrorKind::TooComplex);
    }
    root.ok_or(IconErrorKind::NotSvg)
}

fn root_name_length(tag: &str) -> Result<usize> {
    let name = tag.split([' ', '\t', '\r', '\n', '/']).next().unwrap_or_default();
    let is_svg = name.rsplit(':').next().is_some_and(|local| local.eq_ignore_ascii_case("svg"));
    if is_svg { Ok(name.len()) } else { Err(IconErrorKind::NotSvg) }
}
