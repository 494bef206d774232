//! Finds the text in an app's markup that a menu can keep up to date in a translated page.

use yew::{AttrValue, Html};

/// The text of content that is a single text. Any other markup is the app's to protect from a translator.
pub(super) fn lone_text(content: &Html) -> Option<AttrValue> {
    match content {
        Html::VText(lone) => Some(lone.text.clone()),
        Html::VList(list) if list.len() == 1 => lone_text(&list[0]),
        _ => None,
    }
}
