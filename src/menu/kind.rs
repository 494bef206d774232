//! The forms that a menu takes.

/// Which component a menu belongs to.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum MenuKind {
    #[default]
    Button,
    Context,
    Inline,
    HorizontalBar,
    VerticalBar,
}

impl MenuKind {
    /// The depth of the first level that is a popup. A level before it is always on the page.
    pub fn first_popup(self) -> usize {
        usize::from(!matches!(self, Self::Button | Self::Context))
    }
}
