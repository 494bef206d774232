//! The values that a stepper's options take.

use yew::AttrValue;

macro_rules! choices {
    ($($(#[$doc:meta])* $name:ident { $($(#[$case_doc:meta])* $case:ident,)+ })*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum $name {
            $($(#[$case_doc])* $case,)+
        }
    )*};
}

choices! {
    /// Where the headers stand.
    Layout {
        /// In a row, as tabs.
        #[default]
        Horizontal,
        /// In a column beside the panel, as tabs.
        Vertical,
        /// Each above its own panel, as buttons and regions.
        Stacked,
    }
    /// What the headers do.
    Headers {
        /// They open their steps.
        #[default]
        Navigable,
        /// They only show progress, as a list with `aria-current`.
        Progress,
        /// There are none.
        Hidden,
    }
    /// When a focused header opens its step.
    Activation {
        /// On Enter or Space.
        #[default]
        Manual,
        /// As soon as an arrow key reaches it.
        Automatic,
    }
    /// What a header shows. Screen readers always get the label.
    HeaderContent {
        /// The indicator and the label.
        #[default]
        Both,
        /// The indicator.
        Indicator,
        /// The label.
        Label,
    }
    /// Where a header's label stands beside its indicator.
    LabelPosition {
        /// After it, in the direction of the text.
        #[default]
        End,
        /// Before it.
        Start,
        /// Above it.
        Top,
        /// Below it.
        Bottom,
    }
    /// Whether the headers come before or after the content.
    HeadersPosition {
        /// Above it, or at its start in the vertical layout.
        #[default]
        Before,
        /// Below it, or at its end.
        After,
    }
    /// Which steps' content is rendered. That of the others is always out of reach.
    Panels {
        /// From its first visit on.
        #[default]
        Visited,
        /// All of it, from the start.
        All,
        /// Only the current step's.
        Current,
    }
    /// What happens in a container that is too narrow for the headers.
    Narrow {
        /// The headers shrink to their indicators, under “Step 2 of 5”.
        #[default]
        Compact,
        /// The layout becomes [`Layout::Stacked`].
        Stacked,
        /// Nothing. In a theme, headers that don't fit take more rows.
        Unchanged,
    }
}

/// What stands in a header's circle.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Indicator {
    /// The step's number.
    Number,
    /// A complete step that is open again.
    Edit,
    /// A complete step.
    Done,
    /// A failed step.
    Error,
    /// A state of the app's own, set by a step's `indicator`. Without a template it shows the number.
    Named(AttrValue),
}

/// What an indicator's template gets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct IndicatorContext {
    /// The step's place among those that are shown, from 0.
    pub index: usize,
    /// Whether it is the current step.
    pub active: bool,
    /// Whether it is optional.
    pub optional: bool,
}
