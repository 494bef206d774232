use std::fmt;
use std::rc::Rc;

use yew::html::ImplicitClone;
use yew::prelude::*;

use super::anchor::Anchor;
use super::controller::Controller;
use super::geometry::Point;
use crate::keys::Target;

/// Reads and drives one menu. Get it from [`use_menu`] and pass it as the `handle` prop.
///
/// Items are named by their [id](super::MenuItem::id), which is their label unless you set one.
#[derive(Clone, Default)]
pub struct MenuHandle(pub(super) Rc<Controller>);

impl MenuHandle {
    /// Opens the menu and focuses its first item. A menubar or inline menu opens its active item's submenu, or the
    /// next that there is.
    pub fn open(&self) {
        self.0.open(None, Target::First);
    }

    /// Like [`open`](Self::open). The popup of a button or a context menu opens at this point of the viewport.
    pub fn open_at(&self, x: f64, y: f64) {
        self.0.open(self.0.trigger_element().map(|trigger| Anchor::point(trigger, Point { x, y })), Target::First);
    }

    /// Opens the submenus with these ids, outermost first, for as far as they exist. Focus goes into the deepest.
    pub fn expand(&self, path: impl IntoIterator<Item: Into<AttrValue>>) {
        self.0.show(path.into_iter().map(Into::into).collect(), Some(Target::First));
    }

    /// Closes every popup. If one has focus, focus returns to the trigger.
    pub fn close(&self) {
        self.0.close();
    }

    /// Closes the menu if it is open, and opens it if not. From the click that has just closed it, does nothing.
    pub fn toggle(&self) {
        if self.is_open() {
            self.close();
        } else if !self.0.is_closing_click() {
            self.open();
        }
    }

    /// Whether a popup is open.
    pub fn is_open(&self) -> bool {
        self.0.is_open()
    }

    /// The ids of the items whose submenus are open, outermost first.
    pub fn expanded(&self) -> Vec<AttrValue> {
        self.0.open_path()
    }

    /// The id of the item that has focus.
    pub fn active_id(&self) -> Option<AttrValue> {
        self.0.levels().iter().find(|level| level.list.has_focus())?.list.active_id()
    }
}

impl PartialEq for MenuHandle {
    fn eq(&self, other: &Self) -> bool {
        Rc::as_ptr(&self.0) == Rc::as_ptr(&other.0)
    }
}

impl ImplicitClone for MenuHandle {}

impl fmt::Debug for MenuHandle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("MenuHandle").field("open", &self.is_open()).field("expanded", &self.expanded()).finish()
    }
}

/// The hook's own copy of its handle. Once the component has gone, other copies no longer ask it to render.
struct OwnedHandle(MenuHandle);

impl Drop for OwnedHandle {
    fn drop(&mut self) {
        self.0.0.set_owner(None);
    }
}

/// A handle for a menu that this component renders. The component renders again when what the handle reads changes.
#[hook]
pub fn use_menu() -> MenuHandle {
    let handle = use_ref(|| OwnedHandle(MenuHandle::default())).0.clone();
    handle.0.set_owner(Some(use_force_update()));
    handle
}
