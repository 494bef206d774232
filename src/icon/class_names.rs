//! The app's own classes for an icon's parts.

use yew::{AttrValue, Classes};

/// Your own classes for the parts of an [`Icon`](super::Icon), added to the stable `yfs-` ones. Each is optional.
#[derive(Clone, Debug, Default, PartialEq)]
#[must_use]
pub struct IconClassNames {
    pub(super) container: Classes,
    pub(super) content: Classes,
    pub(super) loading: Classes,
    pub(super) failed: Classes,
}

impl IconClassNames {
    /// No classes of your own. Setting a part again replaces its classes.
    pub fn new() -> Self {
        Self::default()
    }

    /// The icon's box, `yfs-icon`.
    pub fn container(self, classes: impl Into<AttrValue>) -> Self {
        Self { container: classes.into().into(), ..self }
    }

    /// What holds the glyph, the drawing or the image, `yfs-icon-content`.
    pub fn content(self, classes: impl Into<AttrValue>) -> Self {
        Self { content: classes.into().into(), ..self }
    }

    /// The box while the icon loads.
    pub fn loading(self, classes: impl Into<AttrValue>) -> Self {
        Self { loading: classes.into().into(), ..self }
    }

    /// The box of an icon that is missing or broken.
    pub fn failed(self, classes: impl Into<AttrValue>) -> Self {
        Self { failed: classes.into().into(), ..self }
    }
}
