//! What a stepper does to the page after it renders: focus, scrolling and speech.

use std::cell::Cell;
use std::rc::Rc;

use web_sys::{Element, Event};
use yew::{AttrValue, Callback, NodeRef};

use super::events::Cause;
use super::handle::StepperHandle;
use super::identity::Identity;
use super::late_focus::LateFocus;
use super::machine::{Focus, Machine};
use super::panel_focus::PanelFocus;
use super::scroll::{StepTop, is_in_window, reveal_in_list};
use super::shape::Shape;
use crate::a11y::dom::{closest, find_beside, focus, may_be_orca};
use crate::a11y::{Announcer, ListHandle, focused_element};
use crate::flow::StepStatus;
use crate::keys::Target;
use crate::strings::Phrase;
use crate::util::listener::DirectListener;

/// What one render has drawn.
pub(super) struct Rendered {
    pub shape: Shape,
    pub headers: ListHandle,
    /// That of the current step.
    pub on_activate: Option<Callback<()>>,
}

/// Does what the machine has left for after a render, to the elements of one stepper. The component owns it.
///
/// It never takes focus or scrolls the page on the first render. Dropping it removes its listeners and timers.
pub(super) struct DomEffects {
    handle: StepperHandle,
    identity: Identity,
    announcer: Announcer,
    root: NodeRef,
    tablist: NodeRef,
    tablist_events: DirectListener,
    panel_clicks: DirectListener,
    panel_focus: PanelFocus,
    /// Whether focus was in the stepper before the render.
    had_focus: Cell<bool>,
    /// The step that was open after the last render.
    open_step: Cell<Option<AttrValue>>,
    late_focus: Cell<Option<Rc<LateFocus>>>,
}

impl DomEffects {
    pub fn new(handle: StepperHandle, identity: Identity, announcer: Announcer) -> Self {
        Self {
            handle,
            identity,
            announcer,
            root: NodeRef::default(),
            tablist: NodeRef::default(),
            tablist_events: DirectListener::default(),
            panel_clicks: DirectListener::default(),
            panel_focus: PanelFocus::default(),
            had_focus: Cell::new(false),
            open_step: Cell::new(None),
            late_focus: Cell::new(None),
        }
    }

    pub fn identity(&self) -> &Identity {
        &self.identity
    }

    pub fn root(&self) -> &NodeRef {
        &self.root
    }

    pub fn tablist(&self) -> &NodeRef {
        &self.tablist
    }

    pub fn before_render(&self) {
        if self.root.get().is_some_and(|root| root.contains(focused_element().as_deref())) {
            self.had_focus.set(true);
        }
    }

    pub fn after_render(self: &Rc<Self>, rendered: Rendered) {
        let Rendered { shape, headers, on_activate } = rendered;
        self.listen(&headers);
        let due = self.handle.driver().take_due();
        if due.finished {
            self.announcer.announce(self.handle.strings().get(Phrase::Finished));
        }
        let had_focus = self.had_focus.take();
        let Some(step) = self.handle.current() else { return };
        let Some(panel) = self.panel(&step) else { return };
        let before = self.open_step.replace(Some(step.id.clone()));
        let arrived = before.as_ref() != Some(&step.id);

        if may_be_orca() {
            // Orca 43 calls a focused element "clickable" if an ancestor listens for clicks, as Yew's root does, and
            // the element itself doesn't. NVDA is said to do the opposite, so this is for Linux alone.
            self.panel_clicks.follow_node(Some(panel.clone().into()), &["click"], Rc::new(|_| {}));
        }
        if due.focus.is_some() || arrived {
            self.late_focus.take();
        }
        // This comes before focus is placed, so that a field far down the step has the last word on what shows.
        if due.moved && before.is_some() {
            self.show_top(&step, &panel, shape, had_focus || due.focus.is_some());
        }
        match due.focus {
            Some(Focus::Error { id, words }) if !arrived => self.focus_error(&id, words, &panel),
            Some(Focus::Element(id) | Focus::Error { id, .. }) => focus(self.find(&id).as_ref().unwrap_or(&panel)),
            Some(Focus::Header) if headers.focus(Target::Id(&step.id)) => {}
            None if !had_focus || focused_element().is_some_and(|kept| closest(&kept, "[hidden]").is_none()) => {}
            _ => self.panel_focus.give(&panel, !due.moved),
        }
        if arrived {
            if shape.has_header_list()
                && (before.is_some() || step.index > 0)
                && let Some(header) = self.header(&step)
            {
                reveal_in_list(&header);
            }
            if let Some(listener) = on_activate {
                listener.emit(());
            }
        }
    }

    fn listen(self: &Rc<Self>, headers: &ListHandle) {
        let headers = headers.clone();
        let events = &["keydown", "click", "focusin", "focusout"];
        self.tablist_events.follow(&self.tablist, events, Rc::new(move |event| pass_to_headers(&headers, &event)));
        let effects = Rc::downgrade(self);
        self.panel_focus.follow(move || {
            let effects = effects.upgrade()?;
            effects.panel(&effects.handle.current()?)
        });
    }

    /// `in_use` says that the person is at work in the stepper, or is being taken to it.
    fn show_top(&self, step: &StepStatus, panel: &Element, shape: Shape, in_use: bool) {
        let Some(root) = self.root.cast::<Element>() else { return };
        let cause = self.handle.driver().read(Machine::last_cause);
        // Neither the page's loading nor news from the app may pull a person away from what they are reading.
        if cause == Some(Cause::Restore) || !(in_use || is_in_window(&root)) {
            return;
        }
        let stacked = shape.is_stacked();
        let own_header = if stacked { self.header(step) } else { None };
        let top = StepTop {
            panel: panel.clone(),
            start: own_header.unwrap_or_else(|| panel.clone()),
            headed: if stacked { None } else { Some(root) },
        };
        top.reveal();
    }

    fn focus_error(&self, id: &str, words: AttrValue, panel: &Element) {
        match (focused_element(), self.find(id)) {
            // Focus that doesn't move says nothing.
            (Some(from), Some(to)) if from == to => self.announcer.announce(words),
            (Some(from), Some(to)) => self.late_focus.set(Some(LateFocus::start(from, to))),
            (_, to) => focus(to.as_ref().unwrap_or(panel)),
        }
    }

    fn panel(&self, step: &StepStatus) -> Option<Element> {
        self.find(&self.identity.panel(step.serial))
    }

    fn header(&self, step: &StepStatus) -> Option<Element> {
        self.find(&self.identity.header(step.serial))
    }

    fn find(&self, id: &str) -> Option<Element> {
        find_beside(&self.root.get()?, id)
    }
}

/// Gives an event on the headers to their key manager.
pub(super) fn pass_to_headers(headers: &ListHandle, event: &Event) {
    // Focus doesn't scroll to a header of which a part shows.
    if headers.handle_event(event)
        && let Some(header) = focused_element()
        && header.has_attribute("role")
    {
        reveal_in_list(&header);
    }
}
