//! Icon settings for a subtree.

use std::rc::Rc;

use yew::prelude::*;

use super::settings::SharedSettings;
use super::{IconAppearance, IconClassNames, IconError, IconRegistry, IconSize, IconSource, IconUnit};

/// The properties of [`IconProvider`]. What is left out comes from the provider above.
#[derive(Properties, PartialEq)]
#[non_exhaustive]
pub struct IconProviderProps {
    /// Named SVGs and font aliases, which add to those of the providers above and win over them.
    #[prop_or_default]
    pub registry: Option<IconRegistry>,
    /// What a plain name means: `IconSource::ligature`, for instance. A plain name that it returns goes on to the
    /// strategy above, and at the top to the registries.
    #[prop_or_default]
    pub strategy: Option<Callback<AttrValue, IconSource>>,
    /// The default font set, as an alias or as CSS classes.
    #[prop_or_default]
    pub font_set: Option<AttrValue>,
    /// The folder that [`IconSource::image`] paths are under.
    #[prop_or_default]
    pub image_base: Option<AttrValue>,
    /// The default width and height.
    #[prop_or_default]
    pub size: IconSize,
    /// The default width, if it differs from `size`.
    #[prop_or_default]
    pub width: IconSize,
    /// The default height, if it differs from `size`.
    #[prop_or_default]
    pub height: IconSize,
    /// The unit of the lengths given here and below.
    #[prop_or_default]
    pub unit: Option<IconUnit>,
    /// The default named colour.
    #[prop_or_default]
    pub appearance: Option<IconAppearance>,
    /// The default CSS colour, which wins over `appearance`.
    #[prop_or_default]
    pub color: Option<AttrValue>,
    /// Whether, by default, an icon's colour replaces the fills and strokes that an SVG has of its own.
    #[prop_or_default]
    pub force_color: Option<bool>,
    /// Classes for the icons that have no `class_names` of their own.
    #[prop_or_default]
    pub class_names: Option<IconClassNames>,
    /// Called when an icon below is missing or broken.
    #[prop_or_default]
    pub on_error: Option<Callback<IconError>>,
    /// The subtree.
    #[prop_or_default]
    pub children: Html,
}

/// Gives the [`Icon`](super::Icon)s below it an icon pack and defaults. Providers nest, and render no element.
///
/// ```
/// use yew::prelude::*;
/// use yew_form_stepper::icon::{Icon, IconProvider, IconSource};
///
/// #[component]
/// fn Toolbar() -> Html {
///     html! {
///         <IconProvider font_set="material-symbols-outlined" strategy={IconSource::ligature} size={20}>
///             <Icon source="search" label="Search" />
///         </IconProvider>
///     }
/// }
/// ```
///
/// # Styling
///
/// It has no class of its own. Its `class_names`, `size`, `color` and `appearance` are the defaults of the icons below it.
#[component]
pub fn IconProvider(props: &IconProviderProps) -> Html {
    let mut settings = Rc::unwrap_or_clone(use_context::<SharedSettings>().unwrap_or_default());
    settings.registries.extend(props.registry.clone());
    settings.strategies.extend(props.strategy.clone());
    settings.font_set = props.font_set.clone().or(settings.font_set);
    settings.image_base = props.image_base.clone().or(settings.image_base);
    settings.style = settings
        .style
        .sized(props.size, props.width, props.height, props.unit)
        .painted(props.color.as_ref(), props.appearance);
    settings.force_color = props.force_color.unwrap_or(settings.force_color);
    settings.class_names = props.class_names.clone().unwrap_or(settings.class_names);
    settings.on_error = props.on_error.clone().or(settings.on_error);
    let context = Rc::new(settings);
    html! { <ContextProvider<SharedSettings> {context}>{ props.children.clone() }</ContextProvider<SharedSettings>> }
}
