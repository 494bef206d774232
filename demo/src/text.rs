//! Text that changes while the page is open.

use yew::prelude::*;

/// A browser's page translation swaps text nodes for its own, and Yew would go on updating the ones that have left the
/// page. The key makes Yew replace the element along with its text.
pub fn changing(text: &str) -> Html {
    html! { <span key={text}>{ text }</span> }
}
