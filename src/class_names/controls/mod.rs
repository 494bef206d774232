//! The parts of the optional controls, one family a file, each with its classes in the presets.

use super::parts::Table;

/// Declares parts, each with a stable class of its own, and a method for each on a form's class names.
macro_rules! control_parts {
    ($($(#[doc = $doc:literal])* $method:ident: $part:ident = $class:literal,)*) => {
        #[allow(non_upper_case_globals, reason = "they are used as the cases of an enum are")]
        impl Part {
            $(pub const $part: Self = Self(&(0, $class));)*
        }

        control_parts!(@methods SingleStepClassNames $($($doc)* $method $part)*);
        control_parts!(@methods MultiStepClassNames $($($doc)* $method $part)*);
    };
    (@methods $names:ident $($($doc:literal)* $method:ident $part:ident)*) => {
        impl $crate::class_names::$names {$(
            $(#[doc = $doc])*
            pub fn $method(self, classes: impl Into<yew::AttrValue>) -> Self {
                Self(self.0.with(Part::$part, classes.into()))
            }
        )*}
    };
}

mod dates;
mod files;
mod layout;
mod options;
mod text;

pub(super) const BOOTSTRAP: &[Table] =
    &[dates::BOOTSTRAP, files::BOOTSTRAP, layout::BOOTSTRAP, options::BOOTSTRAP, text::BOOTSTRAP];
pub(super) const TAILWIND: &[Table] =
    &[dates::TAILWIND, files::TAILWIND, layout::TAILWIND, options::TAILWIND, text::TAILWIND];
