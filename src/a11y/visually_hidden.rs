use yew::prelude::*;

use crate::util::markup::el;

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

/// Content that screen readers read and nobody sees.
///
/// ```
/// use yew::prelude::*;
/// use yew_form_stepper::a11y::VisuallyHidden;
///
/// #[component]
/// fn Remove() -> Html {
///     html! {
///         <button>{ "Remove" }<VisuallyHidden>{ " the first guest" }</VisuallyHidden></button>
///     }
/// }
/// ```
///
/// # Styling
///
/// It needs no style sheet, and has the class `yfs-visually-hidden`.
#[component]
pub fn VisuallyHidden(props: &VisuallyHiddenProps) -> Html {
    el!("span", "id" => props.id.as_ref()).visually_hidden(true).html(props.children.clone()).into()
}
