//! The content of an icon whose SVG is trusted, which is the only SVG that a server renders.

use web_sys::Element;
use yew::prelude::*;

use super::svg::insert_trusted;

#[derive(PartialEq, Properties)]
pub(super) struct TrustedSvgProps {
    /// The element that this component is the only child of. Each markup needs a new one.
    pub holder: NodeRef,
    pub markup: &'static str,
}

/// Yew's raw HTML goes through `innerHTML`, which throws under Trusted Types and stops the app. So it is used only
/// where Yew parses nothing: on a server, where there is no holder, and in hydration, where the holder is filled.
#[component]
pub(super) fn TrustedSvg(TrustedSvgProps { holder, markup }: &TrustedSvgProps) -> Html {
    let content = use_memo((), |()| match holder.cast::<Element>() {
        Some(holder) if holder.first_element_child().is_none() => {
            // The icon's loading finds the holder empty after a refusal, and reports it.
            _ = insert_trusted(&holder, markup);
            Html::default()
        }
        _ => Html::from_html_unchecked(AttrValue::Static(markup)),
    });
    (*content).clone()
}
