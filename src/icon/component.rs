//! The icon's markup.

use std::rc::Rc;

use yew::prelude::*;

use super::loading::{LoadState, Progress, use_loading};
use super::settings::{Content, SharedSettings};
use super::trusted::TrustedSvg;
use super::{IconAppearance, IconClassNames, IconError, IconSize, IconSource, IconUnit};
use crate::util::markup::{aria, el, flag};
use crate::util::sheets::Sheet;

/// The properties of [`Icon`]. What is left out comes from the nearest [`IconProvider`](super::IconProvider).
#[derive(Properties, PartialEq)]
#[non_exhaustive]
pub struct IconProps {
    /// What to show: a plain name, a typed name, an [`IconSource`], an [`Svg`](super::Svg) or `Html`.
    pub source: IconSource,
    /// Makes the icon an image with this name. Without one it is decorative, and hidden from assistive technology.
    #[prop_or_default]
    pub label: Option<AttrValue>,
    /// The width and the height. With none anywhere, it is `--yfs-icon-size`, or else the size of the text around it.
    #[prop_or_default]
    pub size: IconSize,
    /// The width, if it differs from `size`.
    #[prop_or_default]
    pub width: IconSize,
    /// The height, if it differs from `size`.
    #[prop_or_default]
    pub height: IconSize,
    /// The unit of `size`, `width` and `height`.
    #[prop_or_default]
    pub unit: Option<IconUnit>,
    /// A named colour. With none anywhere, the icon has the colour of the text around it.
    #[prop_or_default]
    pub appearance: Option<IconAppearance>,
    /// A CSS colour, which wins over `appearance`.
    #[prop_or_default]
    pub color: Option<AttrValue>,
    /// Whether the icon's colour replaces the fills and strokes that an SVG has of its own. What is unpainted stays so.
    #[prop_or_default]
    pub force_color: Option<bool>,
    /// Flips the icon where the text runs from right to left, as arrows should be.
    #[prop_or_default]
    pub mirror_in_rtl: bool,
    /// More classes for the box.
    #[prop_or_default]
    pub class: Classes,
    /// Classes for each part, in place of the provider's.
    #[prop_or_default]
    pub class_names: Option<IconClassNames>,
    /// Called when the icon is missing or broken, as is the provider's. With neither, the console gets a warning.
    #[prop_or_default]
    pub on_error: Option<Callback<IconError>>,
}

/// An icon from a font, an SVG, an image or any `Html`. One that is loading, missing or broken keeps its space.
///
/// ```
/// use yew::prelude::*;
/// use yew_form_stepper::icon::{Icon, Svg};
///
/// #[component]
/// fn Report() -> Html {
///     html! {
///         <>
///             // This icon means something by itself, so it has a label. The next is decoration, and has none.
///             <h2>{ "Report" }<Icon source={Svg::url("/lock.svg")} label="Private" size={24} /></h2>
///             <button><Icon source={Svg::url("/save.svg")} />{ "Save" }</button>
///         </>
///     }
/// }
/// ```
///
/// # Styling
///
/// The box is `yfs-icon`, with `data-state` (`loading`, `ready`, `failed`), `data-kind` (`font`, `svg`, `image`,
/// `html`), `data-name`, `data-appearance`, `data-force-color` and `data-mirror`. Its one child is `yfs-icon-content`.
#[component]
pub fn Icon(props: &IconProps) -> Html {
    Sheet::Icon.require();
    let settings = use_context::<SharedSettings>().unwrap_or_default();
    let content = Rc::new(settings.resolve(&props.source));
    let name = props.source.given_name().cloned();
    let holder = use_node_ref();
    let listeners = props.on_error.iter().chain(&settings.on_error).cloned().collect();
    let Progress { state, attempt } = use_loading(&content, name.clone(), &holder, listeners);

    let class_names = props.class_names.as_ref().unwrap_or(&settings.class_names);
    let class = classes!("yfs-icon-content", class_names.content.clone());
    // The keys keep Yew from reusing an element that holds a drawing, or an image that has failed.
    let (kind, inner) = match &*content {
        Content::Glyph { classes, ligature } => {
            // As generated content, a ligature stays out of copied text, searches, translation and typeahead.
            let class = classes!(class, classes.clone());
            ("font", html! { <span key="font" {class} aria-hidden="true" data-ligature={ligature.clone()} /> })
        }
        Content::TrustedSvg(markup) => {
            let svg = html! { <TrustedSvg holder={&holder} markup={*markup} /> };
            ("svg", html! { <span key={*markup} ref={&holder} {class} aria-hidden="true">{ svg }</span> })
        }
        Content::Svg(_) => ("svg", html! { <span key="svg" ref={&holder} {class} aria-hidden="true" /> }),
        Content::Image(url) => ("image", html! { <img key={attempt} ref={&holder} {class} src={url} alt="" /> }),
        Content::Html(html) => {
            // A letter that serves as an icon is no word to translate, and a translated one would stop updating.
            ("html", html! { <span key="html" {class} aria-hidden="true" translate="no">{ html.clone() }</span> })
        }
    };

    let (state, state_classes) = match state {
        LoadState::Loading => ("loading", Some(&class_names.loading)),
        LoadState::Ready => ("ready", None),
        LoadState::Failed => ("failed", Some(&class_names.failed)),
    };
    let label = props.label.clone().filter(|label| !crate::answer::is_blank(label));
    let style = settings.style.clone().sized(props.size, props.width, props.height, props.unit);
    let style = style.painted(props.color.as_ref(), props.appearance);
    let class = classes!("yfs-icon", class_names.container.clone(), state_classes.cloned(), props.class.clone());
    el!(
        "span",
        "class" => AttrValue::from(class.to_string()),
        "role" => label.is_some().then_some("img"),
        "aria-hidden" => aria(label.is_none()),
        "aria-label" => label,
        "data-kind" => kind,
        "data-state" => state,
        "data-name" => name,
        "data-appearance" => style.appearance(),
        "data-force-color" => flag(props.force_color.unwrap_or(settings.force_color)),
        "data-mirror" => flag(props.mirror_in_rtl),
    )
    .style(style.css().map(AttrValue::from).as_ref())
    .html(inner)
    .into()
}
