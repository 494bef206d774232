//! Text that still follows the state once a page translator has replaced its text node.

use yew::Html;

use crate::util::markup;

/// Protects content that is a single text. Any other markup is the app's to protect.
pub(super) fn protect_lone_text(content: &Html) -> Html {
    match content {
        Html::VText(lone) => markup::text(lone.text.clone()),
        Html::VList(list) if matches!(list[..], [Html::VText(_)]) => protect_lone_text(&list[0]),
        _ => content.clone(),
    }
}
