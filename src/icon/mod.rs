//! One [`Icon`] for fonts, SVG, images and any `Html`, and an [`IconProvider`] that gives a subtree its icon pack.
//!
//! Link `themes/icon.css`, which holds the box, the colours and the mirroring.
//!
//! ```
//! use yew::prelude::*;
//! use yew_form_stepper::icon::{Icon, IconProvider, IconRegistry, Svg};
//!
//! #[component]
//! fn App() -> Html {
//!     let registry = IconRegistry::new().set(Svg::url("/icons/sprite.svg"));
//!     html! {
//!         <IconProvider {registry} size={20}>
//!             <button><Icon source="save" />{ "Save" }</button>
//!             <Icon source="lock" label="Private" />
//!         </IconProvider>
//!     }
//! }
//! ```

mod candidate;
mod class_names;
mod component;
mod error;
mod from_code;
mod loading;
mod names;
mod paths;
mod provider;
mod registry;
mod settings;
mod source;
mod style;
mod svg;
mod trusted;

pub use class_names::IconClassNames;
pub use component::{Icon, IconProps};
pub use error::{IconError, IconErrorKind};
pub use loading::retry_failed_icons;
pub use provider::{IconProvider, IconProviderProps};
pub use registry::IconRegistry;
pub use source::IconSource;
pub use style::{IconAppearance, IconSize, IconUnit};
pub use svg::{Svg, clear_icon_cache};

#[doc(inline)]
pub use crate::__icons as icons;
