//! Small changes to the HTML that Yew has written, for what an input type can't be asked to draw.
//!
//! Yew escapes `<`, `>` and `"` in attributes, and `<` in text, so nothing that a person typed can pass for a tag.

/// Changes the text of each tag, from its `<` up to its `>`.
fn with_tags(html: &str, mut change: impl FnMut(&str) -> Option<String>) -> String {
    let mut changed = String::with_capacity(html.len());
    for (position, piece) in html.split('<').enumerate() {
        let (tag, rest) = piece.split_at(if position == 0 { 0 } else { piece.find('>').unwrap_or(0) });
        changed.extend([if position == 0 { "" } else { "<" }, change(tag).as_deref().unwrap_or(tag), rest]);
    }
    changed
}

/// Adds attributes to the first element that has `name="value"`.
pub(super) fn add_attributes(html: &str, name: &str, value: &str, added: &str) -> String {
    let (sought, mut is_done) = (format!(" {name}=\"{}\"", html_escape::encode_double_quoted_attribute(value)), false);
    with_tags(html, |tag| {
        let is_first = tag.contains(&sought) && !std::mem::replace(&mut is_done, true);
        is_first.then(|| tag.replacen(&sought, &format!("{sought} {added}"), 1))
    })
}

pub(super) fn without_styles(html: &str) -> String {
    with_tags(html, |tag| {
        let (before, rest) = tag.split_once(" style=\"")?;
        Some([before, rest.split_once('"')?.1].concat())
    })
}
