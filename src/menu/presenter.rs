//! Brings the page in line with a menu's state after a render.

use std::cell::Cell;
use std::rc::Rc;

use web_sys::Element;

use super::controller::Controller;
use super::outside::OutsideListeners;
use super::popup;
use crate::a11y::{dom, focused_element};
use crate::keys::Target;

/// Does what markup can't: it places popups, moves focus, listens to the page and reports that the menu has opened.
///
/// The menu's component owns it. Dropping it detaches the controller, which a handle may keep for another component.
pub(super) struct Presenter {
    menu: Rc<Controller>,
    outside: Rc<OutsideListeners>,
    reported_open: Cell<bool>,
}

impl Presenter {
    pub fn new(menu: Rc<Controller>) -> Self {
        Self { outside: OutsideListeners::new(menu.clone()), menu, reported_open: Cell::new(false) }
    }

    pub fn controller(&self) -> &Rc<Controller> {
        &self.menu
    }

    /// Does nothing while a render is due, and may be called again.
    pub fn present(&self) {
        let (menu, config) = (&self.menu, self.menu.config());
        if !menu.is_rendered() {
            return;
        }
        if config.disabled && menu.is_engaged() {
            return menu.close();
        }
        popup::arrange(menu, None);
        self.place_focus();
        self.outside.update();
        let open = menu.is_open();
        if self.reported_open.replace(open) != open {
            config.on_open_change.emit(open);
        }
    }

    fn place_focus(&self) {
        let levels = self.menu.levels();
        let Some(deepest) = levels.last() else { return };
        // Code can open a submenu whose item isn't active, and focus has to find its way back there.
        for level in &levels {
            if let Some(submenu) = &level.content.expanded {
                level.list.set_active(Target::Index(submenu.row));
            }
        }
        let Some(element) = deepest.node.cast::<Element>() else { return };
        let held_focus = self.menu.take_held_focus();
        // The render removed what had focus, or gave items to a menu that had none.
        let astray = focused_element().map_or(held_focus, |focused| focused == element && self.menu.is_popup(deepest));
        let target = self.menu.take_focus_target().or(astray.then_some(Target::Active));
        if target.is_some_and(|target| !deepest.list.focus(target)) {
            dom::focus(&element);
        }
    }
}

impl Drop for Presenter {
    fn drop(&mut self) {
        self.outside.stop();
        self.menu.detach();
    }
}
