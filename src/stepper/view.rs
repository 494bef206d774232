//! A stepper's markup around the headers.

use std::cell::Cell;
use std::rc::Rc;

use yew::prelude::*;

use super::addon::{Addon, AddonContext};
use super::choices::{Headers, HeadersPosition, LabelPosition, Layout, Panels};
use super::dom_effects::DomEffects;
use super::handle::StepperHandle;
use super::header::HeaderView;
use super::holds::Holds;
use super::machine::{Direction, Machine, Notice};
use super::options::StepperOptions;
use super::panel::StepPanelProps;
use super::scope::StepScope;
use super::shape::Shape;
use crate::a11y::{ListHandle, unlike_last_spoken};
use crate::class_names::{ClassMap, Part};
use crate::flow::{Reason, Serial, StepStatus};
use crate::strings::{Phrase, Strings};
use crate::util::in_use::VARIATIONS;
use crate::util::markup::{El, On, aria, el, flag, join, list, numbered};

/// One step's props, with what the flow knows of it.
pub(super) struct Entry<'a> {
    props: &'a StepPanelProps,
    /// Absent while the step is hidden.
    status: Option<&'a StepStatus>,
    serial: Serial,
    visited: bool,
}

impl<'a> Entry<'a> {
    /// The flow has the same order as the props, less any step whose id was taken.
    pub fn all(steps: &'a [Rc<StepPanelProps>], statuses: &'a [StepStatus], machine: &Machine) -> Vec<Self> {
        let mut known = machine.flow().known_steps().peekable();
        let mut shown = statuses.iter().peekable();
        let mut entries = Vec::new();
        for props in steps {
            if let Some(step) = known.next_if(|step| step.id == props.id()) {
                let status = shown.next_if(|status| status.serial == step.serial);
                entries.push(Self { props, status, serial: step.serial, visited: step.visited });
            }
        }
        entries
    }

    fn is_current(&self) -> bool {
        self.status.is_some_and(|status| status.current)
    }
}

/// The message in the status line, which the component keeps so that a mere render doesn't have it spoken again.
pub(super) struct StatusMessage {
    notice_count: usize,
    words: AttrValue,
    /// The words, made to differ from the message before.
    text: AttrValue,
}

/// All that one render draws from. It lasts for that render, and holds no borrow of the machine.
pub(super) struct View<'a> {
    pub handle: &'a StepperHandle,
    pub dom: &'a DomEffects,
    pub holds: &'a Rc<Holds>,
    pub status_message: &'a Cell<Option<StatusMessage>>,
    pub options: &'a StepperOptions,
    pub labelled_by: Option<&'a AttrValue>,
    pub strings: Strings,
    pub classes: ClassMap,
    pub shape: Shape,
    pub headers: &'a ListHandle,
    pub steps: Vec<Entry<'a>>,
}

impl View<'_> {
    pub fn current(&self) -> Option<&StepPanelProps> {
        Some(self.steps.iter().find(|entry| entry.is_current())?.props)
    }

    pub fn render(&self, label: Option<&AttrValue>) -> Html {
        let (settings, shape, handle) = (self.options.settings(), self.shape, self.handle);
        let label = label.cloned().unwrap_or_else(|| self.strings.get(Phrase::Steps));
        let header_view = HeaderView {
            identity: self.dom.identity(),
            options: self.options,
            strings: &self.strings,
            classes: &self.classes,
            shape,
            list: self.headers,
            is_plain: handle.is_plain(),
        };

        // Panels and headers are keyed siblings in every layout, so that a change of layout never rebuilds a panel.
        let mut body: Vec<Html> = Vec::new();
        let mut headers: Vec<Html> = Vec::new();
        for entry in &self.steps {
            let beside = if shape.has_header_list() { &mut headers } else { &mut body };
            if let Some(status) = entry.status
                && shape.headers != Headers::Hidden
            {
                if status.index > 0 && settings.connector != Some(false) {
                    beside.push(header_view.connector(status).into());
                }
                beside.push(header_view.header(entry.props, status).into());
            }
            body.push(self.panel(entry).into());
        }
        let headers = match &settings.compact_header {
            Some(template) if shape.is_replaced() => {
                Some(el!("div", "class" => self.classes.of(Part::Headers)).html(template.emit(handle.clone())))
            }
            _ => shape.has_header_list().then(|| self.header_list(headers, &label)),
        };
        let after = settings.headers_position == Some(HeadersPosition::After);
        let (headers_before, headers_after) = if after { (None, headers) } else { (headers, None) };

        let on_discard = self.current().and_then(|step| step.on_discard.as_ref());
        let context = AddonContext { handle, classes: &self.classes, id: self.dom.identity().base(), on_discard };
        let addon = |addon: Option<&Addon>| addon.map(|addon| addon(&context)).unwrap_or_default();
        let root = self
            .root(&label)
            .maybe(self.position())
            .maybe(headers_before)
            .html(list(body))
            .child(self.status())
            .maybe(self.alert())
            .maybe(headers_after)
            .html(addon(settings.leave_dialog.as_ref().and_then(Option::as_ref)))
            .html(addon(settings.step_in_url.as_ref()));
        let Some(on_key_down) = (if VARIATIONS.is_on() { settings.on_key_down.flatten() } else { None }) else {
            return root.into();
        };
        let (handle, node) = (handle.clone(), self.dom.root().clone());
        root.on(On::KeyDown, move |event| on_key_down(&handle, &node, &event)).into()
    }

    fn root(&self, label: &AttrValue) -> El {
        let (settings, shape) = (self.options.settings(), self.shape);
        let stacked = shape.is_stacked();
        el!("div",
            "id" => self.dom.identity().base(),
            "class" => self.classes.of(Part::Stepper),
            "role" => (stacked, "group"),
            "aria-label" => (stacked, label),
            "aria-labelledby" => self.labelled_by.filter(|_| stacked),
            "data-layout" => match shape.layout() {
                Layout::Horizontal => "horizontal",
                Layout::Vertical => "vertical",
                Layout::Stacked => "stacked",
            },
            "data-headers" => match (shape.headers, settings.headers_position) {
                (Headers::Hidden, _) if !shape.is_replaced() => "none",
                (_, Some(HeadersPosition::After)) => "after",
                _ => "before",
            },
            "data-label-position" => match shape.label_position {
                LabelPosition::End => "end",
                LabelPosition::Start => "start",
                LabelPosition::Top => "top",
                LabelPosition::Bottom => "bottom",
            },
            "data-compact" => flag(shape.compact),
            "data-direction" => self.handle.driver().read(Machine::direction).map(|direction| match direction {
                Direction::Forward => "forward",
                Direction::Backward => "backward",
            }),
            "data-state" => if self.handle.is_busy() {
                "busy"
            } else if self.handle.is_finished() {
                "finished"
            } else {
                "idle"
            },
        )
        .style(settings.style.as_ref())
        .node(self.dom.root())
    }

    fn position_id(&self) -> AttrValue {
        join(&[self.dom.identity().base(), "-position"])
    }

    /// It describes the current panel in every layout, and shows in the compact one. In the others screen readers still
    /// find it: when a panel goes, Orca falls back to what comes first, and doesn't name the panel of a tab there.
    fn position(&self) -> Option<El> {
        if self.steps.len() < 2 || self.options.is_unordered() {
            return None;
        }
        let status = self.handle.current()?;
        let shows = self.shape.compact && !self.shape.is_replaced();
        let position =
            el!("span", "id" => self.position_id()).text(self.strings.position(status.index, self.handle.count()));
        let needs_name = shows && self.options.settings().steps_have_titles.is_none();
        let name = needs_name.then(|| el!("strong").text(join(&[" ", &status.label])));
        let line = el!("p", "class" => (shows, self.classes.of(Part::Position))).visually_hidden(!shows);
        Some(line.child(position).maybe(name))
    }

    fn header_list(&self, headers: Vec<Html>, label: &AttrValue) -> El {
        let tabs = self.shape.draws_buttons() && !self.handle.is_plain();
        let element = el!("div",
            "class" => self.classes.of(Part::Headers),
            "role" => if tabs { "tablist" } else if self.shape.draws_buttons() { "group" } else { "list" },
            "aria-label" => label,
            "aria-labelledby" => self.labelled_by,
            // Firefox would make a list that scrolls a tab stop of its own.
            "tabindex" => (tabs, "-1"),
            "aria-orientation" => (tabs && self.shape.layout() == Layout::Vertical).then_some("vertical"),
        );
        let element = if tabs { element.node(self.dom.tablist()) } else { element };
        element.html(list(headers))
    }

    /// Every step has a panel, if only an empty one, so that `aria-controls` always names something.
    fn panel(&self, entry: &Entry<'_>) -> El {
        let current = entry.is_current();
        let rendered = match self.options.settings().panels.unwrap_or_default() {
            Panels::All => true,
            Panels::Visited => entry.visited,
            Panels::Current => current,
        };
        let named = self.steps.len() > 1 && entry.status.is_some();
        let by_header = named && self.shape.is_navigable();
        let has_tabs = self.shape.has_tabs() && !self.handle.is_plain();
        let id = self.dom.identity().panel(entry.serial);
        let panel = el!("div",
            "id" => &id,
            // A class of the app's could show a hidden panel.
            "class" => if current { self.classes.of(Part::Panel) } else { ClassMap::default().of(Part::Panel) },
            "role" => named.then_some(match (has_tabs, by_header) {
                (true, _) => "tabpanel",
                (false, true) => "region",
                (false, false) => "group",
            }),
            // Orca would call a tab panel a "scroll pane".
            "aria-roledescription" => (named && has_tabs).then(|| self.strings.get(Phrase::Step)),
            "aria-labelledby" => by_header.then(|| self.dom.identity().header(entry.serial)),
            "aria-label" => (named && !by_header, entry.props.spoken_label().unwrap_or(&entry.props.label)),
            "aria-describedby" => (named && current && !self.options.is_unordered()).then(|| self.position_id()),
            "aria-busy" => aria(current && self.handle.is_busy()),
            "hidden" => flag(!current),
        )
        .key(&id);
        if !rendered {
            return panel.html(Html::default());
        }
        let content = entry.props.children.clone();
        let Some(provide) = entry.props.scope_provider else { return panel.html(content) };
        let (handle, step) = (self.handle.clone(), entry.props.id().clone());
        panel.html(provide(
            StepScope { handle, step, options: self.options.clone(), holds: self.holds.clone() },
            content,
        ))
    }

    /// It is always there, since a screen reader speaks only changes to a region that it knows.
    fn status(&self) -> El {
        let region = el!("div", "class" => self.classes.of(Part::Status), "aria-live" => "polite");
        let notice_count = self.notice_count();
        let words = match self.handle.driver().read(|machine| machine.notice().cloned()) {
            _ if self.handle.is_busy() => Some(self.strings.get(Phrase::Wait)),
            Some(Notice::Refused(refused)) => self.explain(refused.reason, refused.step.as_ref()),
            _ => None,
        };
        let shown = self.status_message.take();
        let Some(words) = words else { return region.maybe(None) };
        let text = match shown {
            Some(shown) if shown.notice_count == notice_count && shown.words == words => shown.text,
            _ => unlike_last_spoken(words.clone()),
        };
        self.status_message.set(Some(StatusMessage { notice_count, words, text: text.clone() }));
        // A new element is spoken in full, where a change to its text might be spoken in part.
        region.child(el!("span").key(&numbered("", "", notice_count)).text(text))
    }

    fn notice_count(&self) -> usize {
        self.handle.driver().read(Machine::notice_count)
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
        let key = numbered("", "", self.notice_count());
        let message = self.handle.error()?;
        Some(el!("div", "class" => self.classes.of(Part::Alert), "role" => "alert").key(&key).text(message))
    }
}
