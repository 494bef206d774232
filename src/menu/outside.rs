//! What happens on the rest of the page while a menu is open. A closed menu listens to nothing.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use web_sys::{Element, Event, EventTarget};

use super::controller::Controller;
use super::kind::MenuKind;
use super::popup;
use crate::a11y::{dom, focused_element};
use crate::util::timeout::{self, Timeout};

/// Events after which a popup or its trigger may have another place or size.
const LAYOUT_EVENTS: [&str; 4] = ["scroll", "load", "transitionend", "animationend"];
/// Events that show that a press is over, with or without a click.
const PRESS_ENDS: [&str; 5] = ["click", "auxclick", "pointercancel", "pointerdown", "keydown"];

/// The listeners on the window that close a menu or keep its popups in place. The presenter owns them.
pub(super) struct OutsideListeners {
    menu: Rc<Controller>,
    while_open: RefCell<Vec<EventListener>>,
    until_press_ends: RefCell<Vec<EventListener>>,
    timer: Cell<Option<Timeout>>,
}

impl OutsideListeners {
    pub fn new(menu: Rc<Controller>) -> Rc<Self> {
        Rc::new(Self {
            menu,
            while_open: RefCell::default(),
            until_press_ends: RefCell::default(),
            timer: Cell::new(None),
        })
    }

    pub fn stop(&self) {
        self.while_open.take();
        self.until_press_ends.take();
        self.timer.take();
        self.menu.set_closing_click(false);
    }

    /// Starts to listen if the menu has opened, and stops if it has closed.
    pub fn update(self: &Rc<Self>) {
        if !self.menu.is_engaged() {
            self.while_open.take();
            return;
        }
        let (Some(window), Some(menu)) = (dom::window(), self.menu.menu_element(0)) else { return };
        if !self.while_open.borrow().is_empty() {
            return;
        }
        self.stop();
        let mut listeners = vec![
            self.listen(&window, "pointerdown", Self::press),
            self.listen(&window, "focusin", |this, _| this.close_if_focus_left()),
            // Focus that goes into a frame shows only as the window's blur, and only afterwards.
            self.listen(&window, "blur", |this, _| this.soon(Self::close_if_focus_left)),
            self.listen(&window, "resize", |this, _| popup::arrange(&this.menu, None)),
        ];
        // These events don't leave a shadow root.
        let (document, root) = (menu.owner_document().map(EventTarget::from), menu.get_root_node().into());
        for root in document.filter(|document| *document != root).into_iter().chain([root]) {
            let arrange = |this: &Rc<Self>, event: &Event| popup::arrange(&this.menu, dom::target(event));
            listeners.extend(LAYOUT_EVENTS.map(|name| self.listen(&root, name, arrange)));
        }
        self.while_open.replace(listeners);
    }

    fn listen(
        self: &Rc<Self>,
        target: &EventTarget,
        name: &'static str,
        action: impl Fn(&Rc<Self>, &Event) + 'static,
    ) -> EventListener {
        let this = Rc::downgrade(self);
        EventListener::new_with_options(target, name, EventListenerOptions::run_in_capture_phase(), move |event| {
            if let Some(this) = this.upgrade() {
                action(&this, event);
            }
        })
    }

    fn soon(self: &Rc<Self>, action: impl FnOnce(&Rc<Self>) + 'static) {
        let this = Rc::downgrade(self);
        self.timer.set(Some(timeout::after(0, move || {
            if let Some(this) = this.upgrade() {
                action(&this);
            }
        })));
    }

    /// The menu with its popups, and its button.
    fn own_elements(&self) -> impl Iterator<Item = Element> {
        let button = self.menu.trigger_element().filter(|_| self.menu.config().kind == MenuKind::Button);
        self.menu.menu_element(0).into_iter().chain(button)
    }

    fn close_if_focus_left(self: &Rc<Self>) {
        let has_left = |focused: Element| !self.own_elements().any(|own| own.contains(Some(&focused)));
        // Until it has entered the menu, focus may still be on its way to where the opening press sends it.
        let entered = !self.menu.is_focus_due();
        if entered && focused_element().is_some_and(has_left) {
            self.menu.close();
        }
    }

    /// A press outside closes the menu. If its click then leaves focus nowhere, focus goes back to the trigger.
    fn press(self: &Rc<Self>, event: &Event) {
        let path = event.composed_path();
        if !self.menu.is_engaged() || self.own_elements().any(|own| path.includes(&own, 0)) {
            return;
        }
        let home = self.menu.home();
        // Scrolling back to the trigger now would send the click to something else.
        home.iter().for_each(dom::focus_in_place);
        self.menu.close();
        let end = move |this: &Rc<Self>, event: &Event| {
            this.until_press_ends.take();
            if event.type_() == "click" {
                this.menu.set_closing_click(true);
                let home = home.clone();
                this.soon(move |this| {
                    this.menu.set_closing_click(false);
                    home.filter(|_| focused_element().is_none()).iter().for_each(dom::focus_in_place);
                });
            }
        };
        if let Some(window) = dom::window() {
            self.until_press_ends.replace(PRESS_ENDS.map(|name| self.listen(&window, name, end.clone())).into());
        }
    }
}
