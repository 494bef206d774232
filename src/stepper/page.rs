//! What a stepper does to the page after it renders: focus, scrolling, speech, and watching its own width.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{Element, Event, ResizeObserver};
use yew::{AttrValue, NodeRef};

use super::hooks::Attachment;
use super::late_focus::LateFocus;
use super::view::Shape;
use super::{Focus, Identity, Narrow, StepPanelProps, StepperHandle};
use crate::a11y::dom::{find_beside, focus, set_tab_stop, window};
use crate::a11y::{Announcer, ListHandle, focused_element};
use crate::keys::Target;
use crate::strings::Phrase;
use crate::util::listener::DirectListener;
use crate::util::markup::numbered;
use crate::util::timeout::{self, Timeout};

const DEFAULT_NARROW_BELOW: u32 = 480;
const TAKES_FOCUS: &str = "a[href],button,input,select,textarea,summary,[tabindex],[contenteditable]";

struct WidthWatch {
    observer: ResizeObserver,
    _listener: Closure<dyn FnMut()>,
}

impl Drop for WidthWatch {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

pub(crate) struct Page {
    pub root: NodeRef,
    pub tablist: NodeRef,
    tablist_events: DirectListener,
    identity: Identity,
    attachment: Attachment,
    announcer: Announcer,
    had_focus: Cell<bool>,
    late_focus: Cell<Option<Rc<LateFocus>>>,
    activated: RefCell<Option<AttrValue>>,
    /// The last width that was not zero.
    width: Cell<Option<u32>>,
    width_watch: RefCell<Option<WidthWatch>>,
    adapt_soon: Cell<Option<Timeout>>,
}

impl Page {
    pub(super) fn new(attachment: Attachment, identity: Identity, announcer: Announcer) -> Self {
        Self {
            root: NodeRef::default(),
            tablist: NodeRef::default(),
            tablist_events: DirectListener::default(),
            identity,
            attachment,
            announcer,
            had_focus: Cell::new(false),
            late_focus: Cell::new(None),
            activated: RefCell::new(None),
            width: Cell::new(None),
            width_watch: RefCell::new(None),
            adapt_soon: Cell::new(None),
        }
    }

    pub fn handle(&self) -> &StepperHandle {
        &self.attachment.0
    }

    pub fn id(&self) -> &AttrValue {
        &self.identity.base
    }

    pub fn header_id(&self, serial: usize) -> AttrValue {
        numbered(self.id(), "-header", serial)
    }

    pub fn panel_id(&self, serial: usize) -> AttrValue {
        numbered(self.id(), "-panel", serial)
    }

    pub fn is_narrow(&self) -> bool {
        let settings = &self.handle().0.state().wiring.options.0;
        settings.narrow != Some(Narrow::Unchanged)
            && self.width.get().is_some_and(|width| width < settings.narrow_below.unwrap_or(DEFAULT_NARROW_BELOW))
    }

    pub fn before_render(&self) {
        if let Some(root) = self.root.get() {
            self.had_focus.set(self.had_focus.get() || root.contains(focused_element().as_deref()));
        }
    }

    pub(super) fn after_render(self: Rc<Self>, step: Option<Rc<StepPanelProps>>, list: &ListHandle, shape: Shape) {
        self.watch_width();
        let headers = list.clone();
        let events = &["keydown", "click", "focusin", "focusout"];
        self.tablist_events.follow(&self.tablist, events, Rc::new(move |event| pass_on(&headers, event)));
        let handle = self.handle();
        let mut state = handle.0.state_mut();
        // An element in a step that has only been proposed gets focus once that step is open.
        let too_soon = state.proposed.is_some() && matches!(state.focus, Some(Focus::Element(..)));
        let (wanted, finished) = (state.focus.take_if(|_| !too_soon), std::mem::take(&mut state.just_finished));
        drop(state);
        if finished {
            self.announcer.announce(handle.strings().get(Phrase::Finished));
        }
        let had_focus = self.had_focus.take();
        let Some((step, status)) = step.zip(handle.current()) else { return };
        let Some(panel) = self.find(&self.panel_id(status.serial)) else { return };

        let before = self.activated.replace(Some(status.id.clone()));
        let arrived = before.as_ref() != Some(&status.id);
        // A panel with nothing to focus is a tab stop itself, or a keyboard could not reach its text.
        let has_controls = matches!(panel.query_selector(TAKES_FOCUS), Ok(Some(_)));
        set_tab_stop(&panel, !has_controls);

        let dropped = || focused_element().is_none_or(|focused| matches!(focused.closest("[hidden]"), Ok(Some(_))));
        if wanted.is_some() || arrived {
            self.late_focus.take();
        }
        if arrived && wanted == Some(Focus::Panel) {
            // Chromium would lay out the hidden panel again for a caret that is left in it.
            window().and_then(|window| window.get_selection().ok()?).map(|caret| caret.remove_all_ranges());
        }
        match wanted {
            Some(Focus::Element(id, Some(words))) if !arrived => self.focus_error(&id, words, &panel),
            Some(Focus::Element(id, _)) => focus(self.find(&id).as_ref().unwrap_or(&panel)),
            Some(Focus::Header) if list.focus(Target::Id(&status.id)) => {}
            Some(_) => focus(&panel),
            None if had_focus && dropped() => focus(&panel),
            None => {}
        }
        if arrived {
            if shape.has_header_list() && (before.is_some() || status.index > 0) {
                self.find(&self.header_id(status.serial)).as_ref().and_then(keep_in_view);
            }
            step.on_activate.iter().for_each(|listener| listener.emit(()));
        }
    }

    fn find(&self, id: &str) -> Option<Element> {
        find_beside(&self.root.get()?, id)
    }

    fn focus_error(&self, id: &str, words: AttrValue, panel: &Element) {
        match (focused_element(), self.find(id)) {
            // Focus that doesn't move says nothing.
            (Some(from), Some(to)) if from == to => self.announcer.announce(words),
            (Some(from), Some(to)) => self.late_focus.set(Some(LateFocus::start(from, to))),
            (_, to) => focus(to.as_ref().unwrap_or(panel)),
        }
    }

    fn watch_width(self: &Rc<Self>) -> Option<()> {
        let mut watch = self.width_watch.borrow_mut();
        let root = self.root.cast::<Element>().filter(|_| watch.is_none())?;
        let page = Rc::downgrade(self);
        let listener = Closure::<dyn FnMut()>::new(move || {
            page.upgrade().and_then(|page| page.measure());
        });
        let observer = ResizeObserver::new(listener.as_ref().unchecked_ref()).ok()?;
        observer.observe(&root);
        *watch = Some(WidthWatch { observer, _listener: listener });
        Some(())
    }

    fn measure(&self) -> Option<()> {
        let width = u32::try_from(self.root.cast::<Element>()?.client_width()).ok().filter(|width| *width > 0)?;
        let was_narrow = self.is_narrow();
        self.width.set(Some(width));
        if self.is_narrow() != was_narrow {
            // Changing size while sizes are being reported raises an error on the window.
            let handle = self.handle().clone();
            self.adapt_soon.set(Some(timeout::after(0, move || handle.0.redraw())));
        }
        Some(())
    }
}

/// Scrolls the list of headers, and never the page, until `header` shows.
fn keep_in_view(header: &Element) -> Option<()> {
    let list = header.parent_element()?;
    let (inner, outer) = (header.get_bounding_client_rect(), list.get_bounding_client_rect());
    let overhang = |start: f64, end: f64| if start < 0.0 { start } else { end.max(0.0) };
    let across = overhang(inner.left() - outer.left(), inner.right() - outer.right());
    let down = overhang(inner.top() - outer.top(), inner.bottom() - outer.bottom());
    if across != 0.0 || down != 0.0 {
        list.scroll_by_with_x_and_y(across, down);
    }
    Some(())
}

/// Gives an event on the headers to their key manager.
pub(super) fn pass_on(headers: &ListHandle, event: Event) {
    if headers.handle_event(&event) {
        // Focus doesn't scroll to a header of which a part shows.
        focused_element().filter(|header| header.has_attribute("role")).as_ref().and_then(keep_in_view);
    }
}
