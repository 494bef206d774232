//! How a stepper's parts are arranged.

use super::choices::{HeaderContent, Headers, Layout, Narrow};
use super::options::StepperOptions;

/// The layout that the options come to at the present width.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    pub layout: Layout,
    pub headers: Headers,
    pub content: HeaderContent,
    pub compact: bool,
    /// The app's template stands in place of the headers.
    pub replaced: bool,
}

impl Shape {
    pub fn of(options: &StepperOptions, steps: usize, narrow: bool) -> Self {
        let settings = options.settings();
        let mut headers = if steps > 1 { settings.headers.unwrap_or_default() } else { Headers::Hidden };
        let mut layout = settings.layout.unwrap_or_default();
        let adapts = narrow && layout != Layout::Stacked && headers != Headers::Hidden;
        let compact = adapts && settings.narrow.unwrap_or_default() == Narrow::Compact;
        if adapts {
            layout = if compact { Layout::Horizontal } else { Layout::Stacked };
        }
        let replaced = compact && settings.compact_header.is_some();
        if replaced || headers == Headers::Hidden {
            (headers, layout) = (Headers::Hidden, Layout::Horizontal);
        }
        let content = if compact { HeaderContent::Indicator } else { settings.header_content.unwrap_or_default() };
        Self { layout, headers, content, compact, replaced }
    }

    pub fn is_navigable(self) -> bool {
        self.headers == Headers::Navigable
    }

    /// Whether the headers stand together, apart from the panels.
    pub fn has_header_list(self) -> bool {
        self.headers != Headers::Hidden && self.layout != Layout::Stacked
    }

    pub fn has_tabs(self) -> bool {
        self.is_navigable() && self.has_header_list()
    }
}
