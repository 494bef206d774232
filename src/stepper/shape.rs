//! How a stepper's parts are arranged.

use super::choices::{HeaderContent, Headers, LabelPosition, Layout, Narrow};
use super::options::StepperOptions;
use super::width::Room;
use crate::util::in_use::VARIATIONS;

/// The layout that the options come to at the present width.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    layout: Layout,
    pub headers: Headers,
    pub content: HeaderContent,
    pub label_position: LabelPosition,
    pub compact: bool,
    /// The app's template stands in place of the headers.
    replaced: bool,
}

impl Shape {
    pub fn of(options: &StepperOptions, steps: usize, room: Room) -> Self {
        let settings = options.settings();
        let mut headers = if steps > 1 { settings.headers.unwrap_or_default() } else { Headers::Hidden };
        let mut layout = settings.layout.unwrap_or_default();
        let adapts = room == Room::Narrow && layout != Layout::Stacked && headers != Headers::Hidden;
        let compact = adapts && settings.narrow.unwrap_or_default() == Narrow::Compact;
        if adapts {
            layout = if compact { Layout::Horizontal } else { Layout::Stacked };
        }
        let replaced = compact && settings.compact_header.is_some();
        if replaced || headers == Headers::Hidden {
            (headers, layout) = (Headers::Hidden, Layout::Horizontal);
        }
        let content = if compact { HeaderContent::Indicator } else { settings.header_content.unwrap_or_default() };
        let drops_labels = room == Room::Tight
            && layout == Layout::Horizontal
            && content == HeaderContent::Both
            && settings.narrow != Some(Narrow::Unchanged);
        let by_room = if drops_labels { LabelPosition::Bottom } else { LabelPosition::End };
        let label_position = if compact { by_room } else { settings.label_position.unwrap_or(by_room) };
        Self { layout, headers, content, label_position, compact, replaced }
    }

    #[inline]
    pub fn layout(self) -> Layout {
        if VARIATIONS.is_on() { self.layout } else { Layout::Horizontal }
    }

    #[inline]
    pub fn is_replaced(self) -> bool {
        VARIATIONS.is_on() && self.replaced
    }

    pub fn is_navigable(self) -> bool {
        self.headers == Headers::Navigable
    }

    /// What [`is_navigable`](Self::is_navigable) comes to where headers are drawn.
    #[inline]
    pub fn draws_buttons(self) -> bool {
        !VARIATIONS.is_on() || self.headers != Headers::Progress
    }

    #[inline]
    pub fn is_stacked(self) -> bool {
        self.layout() == Layout::Stacked
    }

    /// Whether the headers stand together, apart from the panels.
    pub fn has_header_list(self) -> bool {
        self.headers != Headers::Hidden && self.layout() != Layout::Stacked
    }

    pub fn has_tabs(self) -> bool {
        self.is_navigable() && self.has_header_list()
    }
}
