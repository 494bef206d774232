//! What an icon shows.

use yew::html::{ImplicitClone, IntoPropValue};
use yew::{AttrValue, Html};

use super::Svg;

/// What an [`Icon`](super::Icon) shows. A string converts to a [plain name](Self::name); [`Svg`] and `Html` convert too.
#[derive(Clone, Debug, PartialEq)]
pub struct IconSource(pub(super) SourceKind);

/// A source as the app gave it, before any provider has settled its names.
#[derive(Clone, Debug, PartialEq)]
pub(super) enum SourceKind {
    Name(AttrValue),
    NamedSvg(AttrValue),
    Svg(Svg),
    Ligature { font_set: Option<AttrValue>, text: AttrValue },
    FontClass { font_set: Option<AttrValue>, class: AttrValue },
    Image { path: AttrValue, under_base: bool },
    Html(Html),
}

impl IconSource {
    /// A plain name. The nearest provider's strategy decides what it means; with none, it is a named SVG.
    pub fn name(name: impl Into<AttrValue>) -> Self {
        Self(SourceKind::Name(name.into()))
    }

    /// The SVG that the registries have under `name` or `namespace:name`, whatever the strategy.
    pub fn named_svg(name: impl Into<AttrValue>) -> Self {
        Self(SourceKind::NamedSvg(name.into()))
    }

    /// Text that the default font set draws as one glyph, such as `home` in Material Symbols.
    pub fn ligature(text: impl Into<AttrValue>) -> Self {
        Self(SourceKind::Ligature { font_set: None, text: text.into() })
    }

    /// A ligature of another font set, given by its alias or its CSS classes.
    pub fn ligature_in(font_set: impl Into<AttrValue>, text: impl Into<AttrValue>) -> Self {
        Self(SourceKind::Ligature { font_set: Some(font_set.into()), text: text.into() })
    }

    /// A CSS class that draws a glyph of the default font set, such as `fa-house` in Font Awesome.
    pub fn font_class(class: impl Into<AttrValue>) -> Self {
        Self(SourceKind::FontClass { font_set: None, class: class.into() })
    }

    /// A class of another font set, given by its alias or its CSS classes.
    pub fn font_class_in(font_set: impl Into<AttrValue>, class: impl Into<AttrValue>) -> Self {
        Self(SourceKind::FontClass { font_set: Some(font_set.into()), class: class.into() })
    }

    /// An image under the provider's `image_base`. A path that starts with `/` or a scheme is used as it is.
    pub fn image(path: impl Into<AttrValue>) -> Self {
        Self(SourceKind::Image { path: path.into(), under_base: true })
    }

    /// An image at this address, whatever the provider's `image_base`.
    pub fn image_without_base(url: impl Into<AttrValue>) -> Self {
        Self(SourceKind::Image { path: url.into(), under_base: false })
    }

    /// The name, ligature, class or path that identifies the icon in errors and tests.
    pub(super) fn given_name(&self) -> Option<&AttrValue> {
        match &self.0 {
            SourceKind::Name(name)
            | SourceKind::NamedSvg(name)
            | SourceKind::Ligature { text: name, .. }
            | SourceKind::FontClass { class: name, .. }
            | SourceKind::Image { path: name, .. } => Some(name),
            SourceKind::Svg(_) | SourceKind::Html(_) => None,
        }
    }
}

impl ImplicitClone for IconSource {}

macro_rules! conversions {
    ($($from:ty => $convert:expr),* $(,)?) => {$(
        impl From<$from> for IconSource {
            fn from(value: $from) -> Self {
                $convert(value)
            }
        }

        impl IntoPropValue<IconSource> for $from {
            fn into_prop_value(self) -> IconSource {
                self.into()
            }
        }
    )*};
}

conversions! {
    &'static str => Self::name,
    String => Self::name,
    AttrValue => Self::name,
    Svg => |svg| Self(SourceKind::Svg(svg)),
    Html => |html| Self(SourceKind::Html(html)),
}
