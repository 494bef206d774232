//! Typed icon names.

/// Declares an app's icons once, as an enum that [`Icon`](crate::icon::Icon) takes as its `source`.
///
/// Each variant stands for anything that converts to an [`IconSource`](crate::icon::IconSource). The enum is `Copy`,
/// and its `ALL` lists the variants.
///
/// ```
/// use yew::prelude::*;
/// use yew_form_stepper::icon::{Icon, IconSource, icons};
///
/// icons! {
///     pub enum AppIcon {
///         Home => "home",
///         Search => IconSource::ligature("search"),
///     }
/// }
///
/// let _ = html! { <Icon source={AppIcon::Home} /> };
/// ```
///
/// A wrong name doesn't compile:
///
/// ```compile_fail,E0599
/// # use yew::prelude::*;
/// # use yew_form_stepper::icon::{Icon, icons};
/// # icons! { pub enum AppIcon { Home => "home" } }
/// let _ = html! { <Icon source={AppIcon::Hmoe} /> };
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __icons {
    (
        $(#[$attribute:meta])*
        $visibility:vis enum $name:ident {
            $($(#[$variant_attribute:meta])* $variant:ident => $source:expr),+ $(,)?
        }
    ) => {
        $(#[$attribute])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        $visibility enum $name {
            $($(#[$variant_attribute])* $variant),+
        }

        impl $name {
            /// Every icon, in the order of declaration.
            #[allow(dead_code)]
            $visibility const ALL: &'static [Self] = &[$(Self::$variant),+];
        }

        impl ::core::convert::From<$name> for $crate::icon::IconSource {
            fn from(icon: $name) -> Self {
                match icon {
                    $($name::$variant => ::core::convert::Into::into($source)),+
                }
            }
        }

        impl ::yew::html::IntoPropValue<$crate::icon::IconSource> for $name {
            fn into_prop_value(self) -> $crate::icon::IconSource {
                ::core::convert::Into::into(self)
            }
        }
    };
}
