use yew::prelude::*;

/// `display: none` or a size of zero would hide the text from screen readers too.
pub(crate) const HIDDEN_STYLE: &str = "position:absolute;width:1px;height:1px;margin:-1px;padding:0;border:0;\
    overflow:hidden;clip-path:inset(50%);white-space:nowrap";

/// The properties of [`VisuallyHidden`].
#[derive(Properties, PartialEq)]
#[non_exhaustive]
pub struct VisuallyHiddenProps {
    /// What screen readers get.
    #[prop_or_default]
    pub children: Html,
    /// The element's id, for `aria-describedby` or `aria-labelledby`.
    #[prop_or_default]
    pub id: Option<AttrValue>,
}

/// Content that screen readers read and nobody sees. It needs no style sheet, and has the class
/// `yfs-visually-hidden`.
#[component]
pub fn VisuallyHidden(props: &VisuallyHiddenProps) -> Html {
    html! { <span id={&props.id} class="yfs-visually-hidden" style={HIDDEN_STYLE}>{ props.children.clone() }</span> }
}
