use std::cell::{Cell, RefCell};
use std::fmt;
use std::rc::{Rc, Weak};

use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::dom::{self, focused_element};
use super::modality::{FocusOrigin, Modality};
use super::{flat_tree, key_press};
use crate::util::timeout::{self, Timeout};

/// What a focus monitor watches.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum FocusScope {
    /// The element alone.
    #[default]
    Element,
    /// The element and everything in it.
    Subtree,
}

struct Watch {
    element: Element,
    modality: Rc<Modality>,
    _listeners: [EventListener; 3],
}

struct Monitor {
    scope: Cell<FocusScope>,
    /// The element in scope that has focus, and why.
    focus: RefCell<Option<(Element, FocusOrigin)>>,
    watch: RefCell<Option<Rc<Watch>>>,
    stopped: Cell<bool>,
    render: UseForceUpdateHandle,
    listener: RefCell<Option<Callback<Option<FocusOrigin>>>>,
    late_refresh: Cell<Option<Timeout>>,
}

impl Monitor {
    fn watch(&self) -> Option<Rc<Watch>> {
        self.watch.borrow().clone()
    }

    fn origin(&self) -> Option<FocusOrigin> {
        self.focus.borrow().as_ref().map(|(_, origin)| *origin)
    }

    fn focused_in_scope(&self) -> Option<Element> {
        focused_element().filter(|focused| self.covers(focused))
    }

    fn covers(&self, element: &Element) -> bool {
        self.watch().is_some_and(|watch| match self.scope.get() {
            FocusScope::Element => watch.element == *element,
            FocusScope::Subtree => flat_tree::contains(&watch.element, element),
        })
    }

    fn record(&self, origin: FocusOrigin) {
        let (origin_before, now) = (self.origin(), self.focused_in_scope().map(|focused| (focused, origin)));
        if self.focus.replace(now.clone()) == now {
            return;
        }
        if self.origin() != origin_before {
            self.render.force_update();
        }
        let listener = self.listener.borrow().clone();
        if let Some(listener) = listener {
            listener.emit(self.origin());
        }
    }

    /// Records a move. Leaving the window and coming back is none, so the origin outlasts it.
    fn refresh(&self) {
        let known = self.focus.borrow().as_ref().map(|(element, _)| element.clone());
        if known != self.focused_in_scope() {
            self.record(self.watch().map_or(FocusOrigin::Program, |watch| watch.modality.current()));
        }
    }

    fn stays_in_scope(&self, focus_out: &FocusEvent) -> bool {
        focus_out.related_target().and_then(|next| next.dyn_into().ok()).is_some_and(|next| self.covers(&next))
    }

    fn observe(self: &Rc<Self>, event: &Event) {
        if event.type_() == "focusout" && self.stays_in_scope(event.unchecked_ref()) {
            // A move within the scope is no loss of focus, unless a listener keeps it from arriving.
            let this = Rc::downgrade(self);
            self.late_refresh.set(Some(timeout::after(0, move || this.upgrade().iter().for_each(|it| it.refresh()))));
        } else if event.type_() != "keyup" {
            self.refresh();
        } else if self.origin() == Some(FocusOrigin::Program)
            && key_press(event.unchecked_ref()).is_some_and(|press| press.key() == "Tab")
        {
            // Of a Tab from the address bar or a frame, the page sees only the end.
            self.record(FocusOrigin::Keyboard);
        }
    }

    fn attach(self: &Rc<Self>, element: Option<Element>) {
        let element = if self.stopped.get() { None } else { element };
        if self.watch().map(|watch| watch.element.clone()) != element {
            let watch = element.zip(Modality::shared()).map(|(element, modality)| {
                let listen = |name| {
                    let this = Rc::downgrade(self);
                    let options = EventListenerOptions::run_in_capture_phase();
                    EventListener::new_with_options(&element, name, options, move |event| {
                        if let Some(this) = this.upgrade() {
                            this.observe(event);
                        }
                    })
                };
                Rc::new(Watch { _listeners: ["focusin", "focusout", "keyup"].map(listen), element, modality })
            });
            self.watch.replace(watch);
        }
        self.refresh();
    }
}

/// What [`use_focus_monitor`] returns.
#[derive(Clone)]
pub struct FocusMonitor(Weak<Monitor>);

impl fmt::Debug for FocusMonitor {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FocusMonitor").field("origin", &self.origin()).finish_non_exhaustive()
    }
}

impl PartialEq for FocusMonitor {
    fn eq(&self, other: &Self) -> bool {
        self.0.ptr_eq(&other.0)
    }
}

impl FocusMonitor {
    /// Until the next render, reports the [`origin`](Self::origin) when focus arrives, moves within the scope or
    /// leaves, and when its origin changes.
    pub fn on_change(self, listener: impl Into<Callback<Option<FocusOrigin>>>) -> Self {
        if let Some(monitor) = self.0.upgrade() {
            monitor.listener.replace(Some(listener.into()));
        }
        self
    }

    /// What put focus there, or `None` while focus is elsewhere.
    pub fn origin(&self) -> Option<FocusOrigin> {
        self.0.upgrade()?.origin()
    }

    /// While there is focus, `yfs-focused` and one of `yfs-mouse-focused`, `yfs-keyboard-focused`,
    /// `yfs-touch-focused` and `yfs-program-focused`.
    pub fn classes(&self) -> Classes {
        let by_origin = self.origin().map(|origin| match origin {
            FocusOrigin::Mouse => "yfs-mouse-focused",
            FocusOrigin::Keyboard => "yfs-keyboard-focused",
            FocusOrigin::Touch => "yfs-touch-focused",
            FocusOrigin::Program => "yfs-program-focused",
        });
        classes!(by_origin.map(|_| "yfs-focused"), by_origin)
    }

    /// Focuses the watched element, as if `origin` had.
    pub fn focus(&self, origin: FocusOrigin) {
        if let Some(watch) = self.0.upgrade().and_then(|monitor| monitor.watch()) {
            self.focus_element(&watch.element, origin);
        }
    }

    /// Focuses any element, such as one in the watched subtree, as if `origin` had.
    pub fn focus_element(&self, element: &Element, origin: FocusOrigin) {
        if let Some(modality) = Modality::shared() {
            modality.acting_as(origin, || dom::focus(element));
        }
        // No event is sent if it had focus already.
        if let Some(monitor) = self.0.upgrade()
            && focused_element().as_ref() == Some(element)
        {
            monitor.record(origin);
        }
    }

    /// Stops watching for good. The origin becomes `None`.
    pub fn stop(&self) {
        if let Some(monitor) = self.0.upgrade() {
            monitor.stopped.set(true);
            monitor.attach(None);
        }
    }
}

/// Tells how an element, or anything in it, got focus. The component renders again when the answer changes.
///
/// ```
/// use yew::prelude::*;
/// use yew_form_stepper::a11y::{FocusScope, use_focus_monitor};
///
/// #[component]
/// fn Search() -> Html {
///     let field = use_node_ref();
///     let monitor = use_focus_monitor(field.clone(), FocusScope::Subtree);
///     html! { <label ref={field} class={monitor.classes()}>{ "Search" }<input /></label> }
/// }
/// ```
#[hook]
pub fn use_focus_monitor(element: NodeRef, scope: FocusScope) -> FocusMonitor {
    let render = use_force_update();
    let monitor = use_ref(|| Monitor {
        scope: Cell::new(scope),
        focus: RefCell::default(),
        watch: RefCell::default(),
        stopped: Cell::new(false),
        render,
        listener: RefCell::default(),
        late_refresh: Cell::default(),
    });
    monitor.listener.take();
    monitor.scope.set(scope);
    let handle = FocusMonitor(Rc::downgrade(&monitor));
    use_effect(move || monitor.attach(element.cast()));
    handle
}
