//! One pass over SVG source that refuses what would be costly even to parse. It doesn't decide what is safe.

use super::{IconErrorKind, MOST_BYTES, MOST_LEVELS, Result};

/// The offset at which the root's name ends, where attributes can be added.
pub(super) fn screen(text: &str) -> Result<usize> {
    let (mut depth, mut root) = (0_usize, None);
    let (mut longest_entity, mut default_attributes) = (0, 0);
    let mut rest = text;
    while let Some((_, markup)) = rest.split_once('<') {
        rest = if let Some(comment) = markup.strip_prefix("!--") {
            after(comment, "-->")
        } else if let Some(data) = markup.strip_prefix("![CDATA[") {
            after(data, "]]>")
        } else if markup.starts_with('?') {
            after(markup, "?>")
        } else if markup.starts_with('/') {
            depth = depth.saturating_sub(1);
            markup
        } else {
            let (tag, rest) = markup.split_at(tag_length(markup));
            if tag.starts_with("!ENTITY") {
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
                    root = Some(text.len() - markup.len() + root_name_length(tag)?);
                }
                if depth == MOST_LEVELS {
                    return Err(IconErrorKind::TooDeep);
                }
                depth += usize::from(!tag.ends_with('/'));
            }
            rest
        };
    }
    let expands_too_far = |length: usize, at: char| length.saturating_mul(text.matches(at).count()) > MOST_BYTES;
    if expands_too_far(longest_entity, '&') || expands_too_far(default_attributes, '<') {
        return Err(IconErrorKind::TooComplex);
    }
    root.ok_or(IconErrorKind::NotSvg)
}

fn after<'a>(text: &'a str, end: &str) -> &'a str {
    text.split_once(end).map_or("", |(_, rest)| rest)
}

/// Up to the `>`, or the `[` of a doctype, that is outside quotes.
fn tag_length(markup: &str) -> usize {
    let mut quote = None;
    let ends_tag = |byte| {
        match (quote, byte) {
            (None, b'>' | b'[') => return true,
            (None, b'"' | b'\'') => quote = Some(byte),
            (Some(open), _) if open == byte => quote = None,
            _ => {}
        }
        false
    };
    markup.bytes().position(ends_tag).unwrap_or(markup.len())
}

fn root_name_length(tag: &str) -> Result<usize> {
    let name = tag.split([' ', '\t', '\r', '\n', '/']).next().unwrap_or_default();
    let is_svg = name.rsplit(':').next().is_some_and(|local| local.eq_ignore_ascii_case("svg"));
    if is_svg { Ok(name.len()) } else { Err(IconErrorKind::NotSvg) }
}
