//! A stepper's markup around the headers.

use std::rc::Rc;

use yew::prelude::*;

use super::options::AddonContext;
use super::page::Page;
use super::panel::StepScope;
use super::state::Notice;
use super::{
    HeaderContent, Headers, HeadersPosition, LabelPosition, Layout, Narrow, Panels, StepPanelProps, StepperOptions,
};
use crate::a11y::ListHandle;
use crate::class_names::{ClassMap, Part};
use crate::flow::{Reason, StepStatus};
use crate::strings::{Phrase, Strings};
use crate::util::markup::{El, aria, el, flag, join, list, numbered};

/// The layout that the options come to at the present width.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    pub layout: Layout,
    pub headers: Headers,
    pub compact: bool,
    /// The app's template stands in place of the headers.
    pub replaced: bool,
}

impl Shape {
    pub fn of(options: &StepperOptions, steps: usize, narrow: bool) -> Self {
        let settings = &options.0;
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
        Self { layout, headers, compact, replaced }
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

pub(super) struct View<'a> {
    pub page: &'a Page,
    pub options: &'a StepperOptions,
    pub shape: Shape,
    pub list: &'a ListHandle,
    pub strings: Strings,
    pub classes: ClassMap,
    pub count: usize,
    steps: Vec<Entry<'a>>,
}

struct Entry<'a> {
    props: &'a Rc<StepPanelProps>,
    /// Absent while the step is hidden.
    status: Option<&'a StepStatus>,
    serial: usize,
    visited: bool,
}

impl<'a> View<'a> {
    pub fn new(
        page: &'a Page,
        options: &'a StepperOptions,
        shape: Shape,
        all: &'a [Rc<StepPanelProps>],
        statuses: &'a [StepStatus],
        list: &'a ListHandle,
    ) -> Self {
        // The flow has the same order, less any step whose id was taken.
        let state = page.handle().0.state();
        let mut known = state.flow.visits().peekable();
        let mut shown = statuses.iter().peekable();
        let mut steps = Vec::new();
        for props in all {
            if let Some((_, serial, visited)) = known.next_if(|(id, ..)| *id == props.id()) {
                steps.push(Entry { props, status: shown.next_if(|status| status.serial == serial), serial, visited });
            }
        }
        let (strings, classes) = (options.resolved_strings(), options.resolved_classes());
        Self { page, options, shape, list, strings, classes, count: statuses.len(), steps }
    }

    pub fn current(&self) -> Option<(&Rc<StepPanelProps>, &StepStatus)> {
        self.steps.iter().find_map(|entry| Some((entry.props, entry.status.filter(|status| status.current)?)))
    }

    pub fn render(&self, label: Option<&AttrValue>) -> Html {
        let (settings, shape, handle) = (&self.options.0, self.shape, self.page.handle());
        let label = label.cloned().unwrap_or_else(|| self.strings.get(Phrase::Steps));

        // Panels and headers are keyed siblings in every layout, so that a change of layout never rebuilds a panel.
        let mut body: Vec<Html> = Vec::new();
        let mut headers: Vec<Html> = Vec::new();
        for entry in &self.steps {
            let beside = if shape.has_header_list() { &mut headers } else { &mut body };
            if let Some(status) = entry.status.filter(|_| shape.headers != Headers::Hidden) {
                if status.index > 0 && settings.connector != Some(false) {
                    beside.push(self.connector(status).into());
                }
                beside.push(self.header(entry.props, status).into());
            }
            body.push(self.panel(entry).into());
        }
        let headers = match settings.compact_header.as_ref().filter(|_| shape.replaced) {
            Some(template) => {
                Some(el!("div", "class" => self.classes.of(Part::Headers)).html(template.emit(handle.clone())))
            }
            None => shape.has_header_list().then(|| self.header_list(headers, &label)),
        };
        let after = settings.headers_position == Some(HeadersPosition::After);
        let (headers_before, headers_after) = if after { (None, headers) } else { (headers, None) };

        let step = self.current().map(|(step, _)| &**step);
        let context = AddonContext { handle, options: self.options, id: self.page.id(), step };
        let addon =
            |addon: &Option<super::options::Addon>| addon.as_ref().map(|addon| addon(&context)).unwrap_or_default();
        let root = self
            .root(&label)
            .maybe(self.position())
            .maybe(headers_before)
            .html(list(body))
            .child(self.status())
            .maybe(self.alert())
            .maybe(headers_after)
            .html(addon(&settings.leave))
            .html(addon(&settings.url));
        settings.escape.iter().fold(root, |root, listen| listen(root, self.page)).into()
    }

    fn root(&self, label: &AttrValue) -> El {
        let (settings, shape) = (&self.options.0, self.shape);
        let state = self.page.handle().0.state();
        let stacked = shape.layout == Layout::Stacked;
        el!("div",
            "id" => self.page.id(),
            "class" => self.classes.of(Part::Stepper),
            "role" => (stacked, "group"),
            "aria-label" => (stacked, label),
            "data-layout" => match shape.layout {
                Layout::Horizontal => "horizontal",
                Layout::Vertical => "vertical",
                Layout::Stacked => "stacked",
            },
            "data-headers" => match (shape.headers, settings.headers_position) {
                (Headers::Hidden, _) if !shape.replaced => "none",
                (_, Some(HeadersPosition::After)) => "after",
                _ => "before",
            },
            "data-label-position" => match settings.label_position.unwrap_or_default() {
                LabelPosition::End => "end",
                LabelPosition::Start => "start",
                LabelPosition::Top => "top",
                LabelPosition::Bottom => "bottom",
            },
            "data-compact" => flag(shape.compact),
            "data-direction" => state.backward.map(|backward| if backward { "backward" } else { "forward" }),
            "data-state" => if state.is_busy() { "busy" } else if state.flow.is_finished() { "finished" } else { "idle" },
        )
        .style(settings.style.as_ref())
        .node(&self.page.root)
    }

    fn position_id(&self) -> AttrValue {
        join(&[self.page.id(), "-position"])
    }

    /// It describes the current panel in every layout, and shows in the compact one. In the others screen readers still
    /// find it: when a panel goes, Orca falls back to what comes first, and doesn't name the panel of a tab there.
    fn position(&self) -> Option<El> {
        let (_, status) = self.current().filter(|_| self.steps.len() > 1)?;
        let shows = self.shape.compact && !self.shape.replaced;
        let position = el!("span", "id" => self.position_id()).text(self.strings.position(status.index, self.count));
        let name = shows.then(|| el!("strong").text(join(&[" ", &status.label])));
        let line = el!("p", "class" => (shows, self.classes.of(Part::Position))).visually_hidden(!shows);
        Some(line.child(position).maybe(name))
    }

    pub fn shows(&self, content: HeaderContent) -> bool {
        let chosen = self.options.0.header_content.unwrap_or_default();
        if self.shape.compact {
            content == HeaderContent::Indicator
        } else {
            chosen == HeaderContent::Both || chosen == content
        }
    }

    fn header_list(&self, headers: Vec<Html>, label: &AttrValue) -> El {
        let tabs = self.shape.has_tabs();
        let element = el!("div",
            "class" => self.classes.of(Part::Headers),
            "role" => if tabs { "tablist" } else { "list" },
            "aria-label" => label,
            // Firefox would make a list that scrolls a tab stop of its own.
            "tabindex" => (tabs, "-1"),
            "aria-orientation" => (tabs && self.shape.layout == Layout::Vertical).then_some("vertical"),
        );
        let element = if tabs { element.node(&self.page.tablist) } else { element };
        element.html(list(headers))
    }

    /// Every step has a panel, if only an empty one, so that `aria-controls` always names something.
    fn panel(&self, entry: &Entry<'_>) -> El {
        let current = entry.status.is_some_and(|status| status.current);
        let rendered = match self.options.0.panels.unwrap_or_default() {
            Panels::All => true,
            Panels::Visited => entry.visited,
            Panels::Current => current,
        };
        let named = self.steps.len() > 1 && entry.status.is_some();
        let by_header = named && self.shape.is_navigable();
        let id = self.page.panel_id(entry.serial);
        let panel = el!("div",
            "id" => &id,
            // A class of the app's could show a hidden panel.
            "class" => if current { self.classes.of(Part::Panel) } else { ClassMap::default().of(Part::Panel) },
            "role" => named.then_some(match (self.shape.has_tabs(), by_header) {
                (true, _) => "tabpanel",
                (false, true) => "region",
                (false, false) => "group",
            }),
            "aria-labelledby" => by_header.then(|| self.page.header_id(entry.serial)),
            "aria-label" => (named && !by_header, &entry.props.label),
            "aria-describedby" => (named && current).then(|| self.position_id()),
            "aria-busy" => aria(current && self.page.handle().is_busy()),
            "hidden" => flag(!current),
        )
        .key(&id);
        if !rendered {
            return panel.html(Html::default());
        }
        let content = entry.props.children.clone();
        let Some(provide) = entry.props.provide else { return panel.html(content) };
        let (handle, step) = (self.page.handle().clone(), entry.props.id().clone());
        panel.html(provide(StepScope { handle, step, options: self.options.clone() }, content))
    }

    /// It is always there, since a screen reader speaks only changes to a region that it knows.
    fn status(&self) -> El {
        let state = self.page.handle().0.state();
        let words = match &state.notice {
            _ if state.is_busy() => Some(self.strings.get(Phrase::Wait)),
            Some(Notice::Refused(refused)) => self.explain(refused.reason, refused.step.as_ref()),
            _ => None,
        };
        // A new element is spoken even if its words are those of the last.
        let message = words.map(|words| el!("span").key(&numbered("", "", state.notices)).text(words));
        el!("div", "class" => self.classes.of(Part::Status), "aria-live" => "polite").maybe(message)
    }

    fn explain(&self, reason: Reason, step: Option<&AttrValue>) -> Option<AttrValue> {
        let step = self.steps.iter().find(|entry| Some(entry.props.id()) == step)?.props;
        match (reason, &step.error) {
            (Reason::Invalid, Some(error)) => Some(self.strings.fill(Phrase::About, &[&step.label, error])),
            (Reason::Invalid | Reason::Unvisited | Reason::NotOptional, _) => {
                Some(self.strings.fill(Phrase::CompleteFirst, &[&step.label]))
            }
            _ => Some(self.strings.fill(Phrase::CannotOpen, &[&step.label])),
        }
    }

    fn alert(&self) -> Option<El> {
        let key = numbered("", "", self.page.handle().0.state().notices);
        let message = self.page.handle().error()?;
        Some(el!("div", "class" => self.classes.of(Part::Alert), "role" => "alert").key(&key).text(message))
    }
}
