//! A focus trap while it is switched on.
//!
//! The browser moves focus inside the region, since only it knows the stops within a date field or a frame. A guard
//! on either side catches focus on its way out and sends it to the other end.

use std::cell::{Cell, RefCell};
use std::rc::{Rc, Weak};

use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{Document, Element, Event, EventTarget, FocusEvent, HtmlElement, KeyboardEvent};

use super::change_watch::ChangeWatch;
use super::dom::{self, focused_element};
use super::flat_tree::{contains, descendants, lineage};
use super::interactivity::{in_one_radio_group, stops_within, tabindex};
use super::{is_focusable, key_press};
use crate::keys::Modifiers;
use crate::util::timeout::{self, Timeout};

const GUARD_STYLE: &str = "position:fixed;top:0;left:0;width:1px;height:1px;opacity:0;pointer-events:none";

thread_local! {
    /// The traps that are on. Only the last acts.
    static STACK: RefCell<Vec<Weak<Trap>>> = const { RefCell::new(Vec::new()) };
}

fn stack() -> Vec<Rc<Trap>> {
    STACK.with_borrow(|stack| stack.iter().filter_map(Weak::upgrade).collect())
}

#[derive(Clone, Copy, PartialEq)]
enum End {
    First,
    Last,
}

pub(super) struct Trap {
    pub(super) region: Element,
    /// Cleared as soon as a render switches the trap off, which can be some time before it is dropped.
    pub(super) wanted: Cell<bool>,
    pub(super) restore: Cell<bool>,
    opener: RefCell<Option<Element>>,
    last_inside: RefCell<Option<Element>>,
    guards: [Element; 2],
    lent_tabindex: bool,
    pending_check: Cell<Option<Timeout>>,
    _changes: Option<ChangeWatch>,
    listeners: Vec<EventListener>,
}

impl Trap {
    /// `opener` is what had focus before the render that switched the trap on.
    pub(super) fn start(region: Element, opener: Option<Element>, capture: bool) -> Option<Rc<Self>> {
        let document = dom::document()?;
        let guards = [guard(&document)?, guard(&document)?];
        // The region itself takes focus when it has no stop, or when its plain text is clicked.
        let lent_tabindex = !region.has_attribute("tabindex");
        if lent_tabindex {
            dom::set_attribute(&region, "tabindex", "-1");
        }
        let outside = focused_element().filter(|focused| !contains(&region, focused));
        let trap = Rc::new_cyclic(|this: &Weak<Self>| Self {
            listeners: Self::listen(this, &document, &guards),
            // Not every browser sends an event when the focused element is removed, hidden or disabled.
            _changes: {
                let this = this.clone();
                ChangeWatch::new(&region, move || Self::if_on_top(&this, Self::check_soon))
            },
            region,
            wanted: Cell::new(true),
            restore: Cell::new(false),
            opener: RefCell::new(outside.or(opener)),
            last_inside: RefCell::default(),
            guards,
            lent_tabindex,
            pending_check: Cell::default(),
        });
        trap.join_stack();
        trap.place_guards();
        if capture && trap.is_on_top() && trap.focused_inside().is_none() {
            let initial = trap.marked("data-focus-initial", End::First);
            dom::focus(&initial.unwrap_or_else(|| trap.end(End::First)));
        }
        trap.last_inside.replace(trap.focused_inside());
        Some(trap)
    }

    fn listen(this: &Weak<Self>, document: &Document, [before, after]: &[Element; 2]) -> Vec<EventListener> {
        let on = |target: &EventTarget, name: &'static str, options, action: fn(&Rc<Self>, &Event)| {
            let this = this.clone();
            EventListener::new_with_options(target, name, options, move |event| {
                Self::if_on_top(&this, |trap| action(trap, event));
            })
        };
        let first = EventListenerOptions::run_in_capture_phase();
        // A widget inside may want Tab for itself.
        let last = EventListenerOptions::enable_prevent_default();
        vec![
            on(before, "focus", first, |trap, event| trap.pass_guard(event, End::Last)),
            on(after, "focus", first, |trap, event| trap.pass_guard(event, End::First)),
            on(document, "keydown", last, |trap, event| trap.key_down(event.unchecked_ref())),
            on(document, "focusin", first, |trap, _| trap.check_soon()),
            on(document, "focusout", first, |trap, _| trap.check_soon()),
        ]
    }

    fn if_on_top(this: &Weak<Self>, action: impl FnOnce(&Rc<Self>)) {
        if let Some(trap) = this.upgrade().filter(Self::is_on_top) {
            action(&trap);
        }
    }

    /// When two traps start together the inner one starts first, and has to stay on top.
    fn join_stack(self: &Rc<Self>) {
        let mut traps = stack();
        let place = traps.iter().position(|other| contains(&self.region, &other.region)).unwrap_or(traps.len());
        traps.insert(place, self.clone());
        STACK.set(traps.iter().map(Rc::downgrade).collect());
    }

    fn is_on_top(self: &Rc<Self>) -> bool {
        stack().iter().rfind(|trap| trap.wanted.get()).is_some_and(|top| Rc::ptr_eq(top, self))
    }

    /// Yew doesn't know of the guards, and may have put something between them and the region.
    fn place_guards(&self) {
        let [before, after] = &self.guards;
        if self.region.previous_element_sibling().as_ref() != Some(before) {
            let _ = self.region.before_with_node_1(before);
        }
        if self.region.next_element_sibling().as_ref() != Some(after) {
            let _ = self.region.after_with_node_1(after);
        }
    }

    fn focused_inside(&self) -> Option<Element> {
        focused_element().filter(|focused| contains(&self.region, focused))
    }

    /// The element with `marker`, or the stop at one end of it if it can't take focus itself.
    fn marked(&self, marker: &str, end: End) -> Option<Element> {
        let inner: Vec<_> = stack().into_iter().filter(|other| !contains(&other.region, &self.region)).collect();
        descendants(&self.region)
            .filter(|element| element.has_attribute(marker))
            .filter(|element| !inner.iter().any(|other| contains(&other.region, element)))
            .find_map(|element| if is_focusable(&element) { Some(element) } else { stop_at(&element, end) })
    }

    fn marked_end(&self, end: End) -> Option<Element> {
        self.marked(if end == End::First { "data-focus-start" } else { "data-focus-end" }, end)
    }

    fn end(&self, end: End) -> Element {
        self.marked_end(end).or_else(|| stop_at(&self.region, end)).unwrap_or_else(|| self.region.clone())
    }

    /// Focus that leaves goes to the `far` end. Focus that comes from outside goes to the near one.
    fn pass_guard(&self, event: &Event, far: End) {
        let from = event.dyn_ref().and_then(FocusEvent::related_target);
        let entering = from.and_then(|from| from.dyn_into().ok()).is_some_and(|from| !contains(&self.region, &from));
        dom::focus(&self.end(if entering { far.other() } else { far }));
    }

    fn key_down(&self, event: &KeyboardEvent) {
        let backwards = match key_press(event).filter(|press| press.key() == "Tab").map(|press| press.modifiers()) {
            Some(Modifiers::NONE) => false,
            Some(Modifiers::SHIFT) => true,
            _ => return,
        };
        self.place_guards();
        // Under a modal dialog that isn't ours, the region is inert and Tab is the browser's.
        if let Some(next) = self.forced_stop(backwards).filter(is_focusable) {
            event.prevent_default();
            dom::focus(&next);
        }
    }

    /// Where Tab has to go, in the cases where the browser wouldn't reach a guard or the right stop by itself.
    fn forced_stop(&self, backwards: bool) -> Option<Element> {
        let entry = if backwards { End::Last } else { End::First };
        let Some(focused) = self.focused_inside().filter(|focused| *focused != self.region) else {
            return Some(self.end(entry));
        };
        let is_here = |stop: &Element| *stop == focused || in_one_radio_group(stop, &focused);
        if self.marked_end(entry.other()).is_some_and(|exit| is_here(&exit)) {
            return Some(self.end(entry));
        }
        // A positive tabindex ranks an element, and any scope that it owns, among those of the whole page.
        let mut stops = stops_within(&self.region);
        if backwards {
            stops.reverse();
        }
        let next = stops.get(stops.iter().position(is_here)? + 1).cloned();
        let is_ranked = |stop: &Element| lineage(stop).any(|outer| tabindex(&outer).is_some_and(|index| index > 0));
        (is_ranked(&focused) || next.as_ref().is_some_and(is_ranked)).then(|| next.unwrap_or_else(|| self.end(entry)))
    }

    /// Waits, because an app that closes the trap may place focus outside first.
    fn check_soon(self: &Rc<Self>) {
        if let Some(focused) = self.focused_inside() {
            self.last_inside.replace(Some(focused));
        }
        let this = Rc::downgrade(self);
        self.pending_check.set(Some(timeout::after(0, move || Self::if_on_top(&this, |trap| trap.recapture()))));
    }

    fn recapture(&self) {
        if self.focused_inside().is_some_and(|focused| is_focusable(&focused)) {
            return;
        }
        let last_inside = self.last_inside.borrow().clone();
        match last_inside {
            Some(last) if is_focusable(&last) && contains(&self.region, &last) => dom::focus_in_place(&last),
            Some(_) => dom::focus(&self.end(End::First)),
            // Focus hasn't been in yet, and the app didn't ask for it to be captured.
            None => {}
        }
    }

    fn restore_focus(&self) {
        let Some(opener) = self.opener.take() else { return };
        for other in stack() {
            let mut theirs = other.opener.borrow_mut();
            if theirs.as_ref().is_some_and(|theirs| contains(&self.region, theirs)) {
                *theirs = Some(opener.clone());
            }
        }
        let region = self.region.clone();
        let restore = move || {
            if focused_element().is_none_or(|focused| contains(&region, &focused)) {
                dom::focus(&opener);
            }
            focused_element().is_some_and(|focused| !contains(&region, &focused))
        };
        if self.restore.get() && !restore() {
            // The opener may be inert or disabled until the rest of this render is done.
            wasm_bindgen_futures::spawn_local(async move {
                restore();
            });
        }
    }
}

impl Drop for Trap {
    fn drop(&mut self) {
        self.listeners.clear();
        self.guards.iter().for_each(Element::remove);
        STACK.with_borrow_mut(|stack| stack.retain(|trap| trap.strong_count() > 0));
        self.restore_focus();
        if self.lent_tabindex {
            dom::set_flag(&self.region, "tabindex", false);
        }
        if let Some(next) = stack().last() {
            // It may have started beneath this trap, and never have held focus.
            if self.last_inside.borrow().is_some() {
                next.last_inside.borrow_mut().get_or_insert_with(|| next.end(End::First));
            }
            next.check_soon();
        }
    }
}

impl End {
    fn other(self) -> Self {
        if self == Self::First { Self::Last } else { Self::First }
    }
}

fn stop_at(root: &Element, end: End) -> Option<Element> {
    let mut stops =
        stops_within(root).into_iter().filter(|stop| is_focusable(stop) && !stop.has_attribute("data-focus-guard"));
    if end == End::First { stops.next() } else { stops.next_back() }
}

fn guard(document: &Document) -> Option<Element> {
    let guard = document.create_element("span").ok()?;
    dom::set_attribute(&guard, "tabindex", "0");
    dom::set_flag(&guard, "data-focus-guard", true);
    guard.unchecked_ref::<HtmlElement>().style().set_css_text(GUARD_STYLE);
    Some(guard)
}
