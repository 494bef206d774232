//! An icon's size and colour.

use yew::AttrValue;
use yew::html::IntoPropValue;

use crate::answer::{Locale, Number};

/// A size, width or height, in the icon's [`IconUnit`]. Write a number: `size={24}` or `size={1.5}`.
///
/// The default leaves it to the provider, and so does a number that is negative or not finite.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct IconSize(Option<f32>);

macro_rules! sizes {
    ($($number:ty)*) => {$(
        impl From<$number> for IconSize {
            fn from(size: $number) -> Self {
                Self(Some(size as f32).filter(|size| size.is_finite() && *size >= 0.0))
            }
        }

        impl IntoPropValue<IconSize> for $number {
            fn into_prop_value(self) -> IconSize {
                self.into()
            }
        }
    )*};
}

sizes!(u8 u16 u32 i32 f32 f64);

/// The CSS unit of an icon's size, width and height.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum IconUnit {
    /// CSS pixels.
    #[default]
    Px,
    /// The font size of the text around the icon.
    Em,
    /// The font size of the page.
    Rem,
    /// Hundredths of the containing box.
    Percent,
    /// Hundredths of the viewport's width.
    Vw,
    /// Hundredths of the viewport's height.
    Vh,
    /// Hundredths of the viewport's shorter side.
    Vmin,
    /// Hundredths of the viewport's longer side.
    Vmax,
}

/// A named colour, which the stylesheet defines for `data-appearance`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum IconAppearance {
    /// The colour of the text around the icon, whatever the provider's default.
    Current,
    /// `--yfs-accent`
    Accent,
    /// `--yfs-muted`
    Muted,
    /// `--yfs-success`
    Success,
    /// `--yfs-error`
    Error,
    /// One that your own CSS defines, as `.yfs-icon[data-appearance="NAME"] { color: … }`.
    Custom(&'static str),
    /// `--yfs-warning`
    Warning,
    /// `--yfs-info`
    Info,
    /// `--yfs-light`, a near white for dark grounds.
    Light,
}

#[derive(Clone, Copy, PartialEq)]
struct Length {
    value: f32,
    unit: IconUnit,
}

impl Length {
    fn css(self) -> String {
        let unit = match self.unit {
            IconUnit::Px => "px",
            IconUnit::Em => "em",
            IconUnit::Rem => "rem",
            IconUnit::Percent => "%",
            IconUnit::Vw => "vw",
            IconUnit::Vh => "vh",
            IconUnit::Vmin => "vmin",
            IconUnit::Vmax => "vmax",
        };
        // Unlike `Display`, this links no float printing into the page.
        self.value.write(Locale::EN_US) + unit
    }
}

#[derive(Clone, PartialEq)]
enum Paint {
    Appearance(IconAppearance),
    Color(AttrValue),
}

/// Size and colour as they are inherited from provider to provider to icon.
#[derive(Clone, Default, PartialEq)]
pub(super) struct BoxStyle {
    width: Option<Length>,
    height: Option<Length>,
    unit: IconUnit,
    paint: Option<Paint>,
}

impl BoxStyle {
    /// An inherited length keeps the unit that it was given in.
    pub fn sized(self, size: IconSize, width: IconSize, height: IconSize, unit: Option<IconUnit>) -> Self {
        let unit = unit.unwrap_or(self.unit);
        let length = |side: IconSize| side.0.or(size.0).map(|value| Length { value, unit });
        Self { width: length(width).or(self.width), height: length(height).or(self.height), unit, ..self }
    }

    pub fn painted(self, color: Option<&AttrValue>, appearance: Option<IconAppearance>) -> Self {
        // Anything else could end the declaration and start another.
        let is_one_value =
            |color: &&AttrValue| color.bytes().all(|b| b.is_ascii_alphanumeric() || b" #%(),-./_".contains(&b));
        let own = color.filter(is_one_value).cloned().map(Paint::Color).or(appearance.map(Paint::Appearance));
        Self { paint: own.or(self.paint), ..self }
    }

    pub fn appearance(&self) -> Option<&'static str> {
        let Some(Paint::Appearance(appearance)) = self.paint else { return None };
        match appearance {
            IconAppearance::Current => None,
            IconAppearance::Accent => Some("accent"),
            IconAppearance::Muted => Some("muted"),
            IconAppearance::Success => Some("success"),
            IconAppearance::Error => Some("error"),
            IconAppearance::Warning => Some("warning"),
            IconAppearance::Info => Some("info"),
            IconAppearance::Light => Some("light"),
            IconAppearance::Custom(name) => Some(name),
        }
    }

    /// The declarations for the box. They hold only what was asked for, so that classes can set the rest.
    /// One side alone gives a square.
    pub fn css(&self) -> Option<String> {
        let mut style = String::new();
        if let Some((width, height)) = self.width.or(self.height).zip(self.height.or(self.width)) {
            style = format!("width:{};height:{};", width.css(), height.css());
        }
        if let Some(Paint::Color(color)) = &self.paint {
            style = format!("{style}color:{color}");
        }
        Some(style).filter(|style| !style.is_empty())
    }
}
