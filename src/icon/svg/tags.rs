//! Finds the tags in SVG source without parsing it.

/// A start tag, an end tag or a declaration.
pub(super) struct Tag<'a> {
    /// What stands between its angle brackets.
    pub text: &'a str,
    /// Where `text` starts in the source.
    pub offset: usize,
}

/// Every tag in order. Comments, CDATA sections and processing instructions are passed over.
pub(super) fn tags(source: &str) -> impl Iterator<Item = Tag<'_>> {
    let mut rest = source;
    std::iter::from_fn(move || {
        loop {
            let (_, markup) = rest.split_once('<')?;
            if let Some(comment) = markup.strip_prefix("!--") {
                rest = after(comment, "-->");
            } else if let Some(data) = markup.strip_prefix("![CDATA[") {
                rest = after(data, "]]>");
            } else if markup.starts_with('?') {
                rest = after(markup, "?>");
            } else {
                let text;
                (text, rest) = markup.split_at(tag_length(markup));
                return Some(Tag { text, offset: source.len() - markup.len() });
            }
        }
    })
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
