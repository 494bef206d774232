//! The state of one menu with all its submenus, and the moves that keys, pointer and code share.
//!
//! No borrow is held while focus moves or the app is called, since both can call back.

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;

use web_sys::{Element, Event};
use yew::prelude::*;

use super::MenuOptions;
use super::checks::Checks;
use super::item::{Role, Source, Value};
use super::outside::Outside;
use super::pointer::Hover;
use super::popups::Anchor;
use super::sheet::{Row, Sheet};
use crate::a11y::{ListHandle, dom, focused_element};
use crate::keys::Target;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Kind {
    #[default]
    Button,
    Context,
    Inline,
    HorizontalBar,
    VerticalBar,
}

impl Kind {
    /// The depth of the first level that is a popup. A level before it is always on the page.
    pub fn first_popup(self) -> usize {
        usize::from(!matches!(self, Self::Button | Self::Context))
    }
}

/// What the component's latest props say.
#[derive(Default)]
pub(super) struct Config {
    pub kind: Kind,
    pub items: Source,
    pub options: MenuOptions,
    pub disabled: bool,
    pub id: Option<AttrValue>,
    pub label: Option<AttrValue>,
    pub on_choose: Callback<(Value, Option<bool>)>,
    pub on_open_change: Callback<bool>,
    pub redraw: Option<UseForceUpdateHandle>,
}

#[derive(Default)]
pub(super) struct State {
    /// A menubar stays engaged while it passes over an item that has no submenu.
    pub engaged: bool,
    /// The ids of the items whose submenus are open.
    pub path: Vec<AttrValue>,
    /// The item of the deepest level that gets focus once it is on the page.
    pub entry: Option<Target<'static>>,
    /// Where the first popup is, if not by its trigger.
    pub anchor: Option<Anchor>,
    /// What had focus before the menu opened.
    pub opener: Option<Element>,
}

/// A level that is on the page.
#[derive(Clone)]
pub(super) struct Layer {
    pub sheet: Rc<Sheet>,
    pub list: ListHandle,
    pub node: NodeRef,
}

impl Layer {
    pub fn depth(&self) -> usize {
        self.sheet.path.len()
    }

    pub fn item(&self, index: usize) -> Option<Element> {
        self.list.item_ref(index).cast()
    }

    /// Whether `event` comes from this level itself. Those of its submenus bubble through it too.
    pub fn owns(&self, event: &Event) -> bool {
        let menu = dom::target(event).and_then(|target| target.closest("[role=menu],[role=menubar]").ok()?);
        menu.is_some() && menu == self.node.cast()
    }
}

#[derive(Default)]
pub(super) struct Controller {
    pub config: RefCell<Rc<Config>>,
    pub state: RefCell<State>,
    pub checks: RefCell<Checks>,
    pub layers: RefCell<Vec<Layer>>,
    pub hover: RefCell<Hover>,
    pub outside: Outside,
    /// The button, or the area of a context menu.
    pub trigger: NodeRef,
    /// Renders the component that holds the handle.
    pub owner: RefCell<Option<UseForceUpdateHandle>>,
    /// The state has changed since the last render.
    pub stale: Cell<bool>,
    /// A render has not reached the deepest level yet. Yew can pause a slow one between two levels.
    pub drawing: Cell<bool>,
    /// Focus was in a popup when the last render began.
    pub held_focus: Cell<bool>,
    pub reported_open: Cell<bool>,
    serial: OnceCell<usize>,
}

impl Controller {
    pub fn config(&self) -> Rc<Config> {
        self.config.borrow().clone()
    }

    pub fn layer(&self, depth: usize) -> Option<Layer> {
        self.layers.borrow().get(depth).cloned()
    }

    /// Called by each level as it renders, outermost first.
    pub fn register(&self, layer: Layer) {
        let (depth, is_deepest) = (layer.depth(), layer.sheet.expanded.is_none());
        let mut layers = self.layers.borrow_mut();
        match layers.get_mut(depth) {
            Some(earlier) => *earlier = layer,
            None => layers.push(layer),
        }
        if is_deepest {
            layers.truncate(depth + 1);
            self.drawing.set(false);
        }
    }

    pub fn is_engaged(&self) -> bool {
        self.state.borrow().engaged
    }

    pub fn is_open(&self) -> bool {
        self.is_engaged() && self.state.borrow().path.len() >= self.config().kind.first_popup()
    }

    pub fn is_popup(&self, layer: &Layer) -> bool {
        layer.depth() >= self.config().kind.first_popup()
    }

    /// A popup that has closed stays on the page until the next render, and must not act in that time.
    pub fn is_live(&self, layer: &Layer) -> bool {
        !self.is_popup(layer) || self.is_engaged() && self.state.borrow().path.starts_with(&layer.sheet.path)
    }

    pub fn is_expanded(&self, layer: &Layer, row: &Row) -> bool {
        self.state.borrow().path.get(layer.depth()) == Some(&row.id)
    }

    /// An id for a part of an open menu. Nothing is open on a server, so the counter can't upset hydration.
    pub fn element_id(&self, part: &str, depth: usize) -> AttrValue {
        thread_local!(static MENUS: Cell<usize> = const { Cell::new(0) });
        let serial = self.serial.get_or_init(|| MENUS.replace(MENUS.get() + 1));
        format!("yfs-menu-{serial}-{part}{depth}").into()
    }

    /// The id of the button or item that opens the popup at `depth`.
    pub fn opener_id(&self, depth: usize) -> AttrValue {
        self.config().id.clone().filter(|_| depth == 0).unwrap_or_else(|| self.element_id("opener", depth))
    }

    pub fn notify_owner(&self) {
        self.owner.borrow().iter().for_each(UseForceUpdateHandle::force_update);
    }

    fn changed(self: &Rc<Self>) {
        self.stale.set(true);
        self.hover.borrow_mut().cancel();
        self.config().redraw.iter().for_each(UseForceUpdateHandle::force_update);
        self.notify_owner();
        if dom::window().is_some() {
            // After a slow render Yew puts effects off to a later task, and the next key could come before them.
            let this = self.clone();
            wasm_bindgen_futures::spawn_local(async move { this.present() });
        }
    }

    /// Opens exactly the submenus of `path`. With an `entry`, focus goes into the deepest.
    pub fn show(self: &Rc<Self>, path: Vec<AttrValue>, entry: Option<Target<'static>>) {
        let mut state = self.state.borrow_mut();
        if self.config().disabled || state.engaged && state.path == path && entry.is_none() {
            return;
        }
        if !state.engaged {
            state.opener = focused_element();
        }
        (state.engaged, state.path, state.entry) = (true, path, entry);
        drop(state);
        self.changed();
    }

    /// Opens the first popup: that of the trigger, or of the active item of a menubar or inline menu.
    pub fn open(self: &Rc<Self>, anchor: Option<Anchor>, entry: Target<'static>) {
        let config = self.config();
        if config.kind.first_popup() == 0 {
            self.state.borrow_mut().anchor = anchor.filter(|_| !config.disabled);
            self.show(Vec::new(), Some(entry));
        } else if let Some(bar) = self.layer(0) {
            let rows = bar.sheet.rows.iter();
            let mut from_active = rows.clone().skip(bar.list.active_index().unwrap_or(0)).chain(rows);
            if let Some(row) = from_active.find(|row| row.submenu().is_some()) {
                self.expand(&bar, row, Some(entry));
            }
        }
    }

    /// Opens the submenu of `row`, if it has one, and closes every other beyond `layer`.
    pub fn expand(self: &Rc<Self>, layer: &Layer, row: &Row, entry: Option<Target<'static>>) {
        let mut path = layer.sheet.path.clone();
        path.extend(row.submenu().map(|_| row.id.clone()));
        self.show(path, entry);
    }

    /// Closes whatever is open beyond `layer`. Focus that was there goes to the item that opened it.
    pub fn collapse(self: &Rc<Self>, layer: &Layer) {
        if self.has_focus_from(layer.depth() + 1) {
            layer.list.focus(Target::Active);
        }
        if self.is_popup(layer) {
            self.show(layer.sheet.path.clone(), None);
        } else {
            self.close();
        }
    }

    /// Closes every popup. Focus returns at once, so that the app can still place it elsewhere.
    pub fn close(self: &Rc<Self>) {
        let config = self.config();
        if self.has_focus_from(config.kind.first_popup())
            && let Some(home) = self.home()
        {
            // Scrolling to a large area would move the page under the reader.
            if config.kind == Kind::Context { dom::focus_in_place(&home) } else { dom::focus(&home) }
        }
        if self.state.take().engaged {
            self.changed();
        }
    }

    /// Where focus returns to.
    pub fn home(&self) -> Option<Element> {
        let opener = || self.state.borrow().opener.clone().filter(|opener| opener.is_connected());
        match self.config().kind {
            Kind::Button => self.trigger.cast(),
            Kind::Context => opener().or_else(|| self.trigger.cast()),
            _ => self.layer(0).and_then(|bar| bar.item(bar.list.active_index()?)),
        }
    }

    /// The element of the level at `depth`, which has all deeper ones inside it.
    pub fn menu_element(&self, depth: usize) -> Option<Element> {
        self.layer(depth)?.node.cast()
    }

    pub fn has_focus_from(&self, depth: usize) -> bool {
        self.menu_element(depth).is_some_and(|menu| menu.contains(focused_element().as_deref()))
    }

    /// Does what an enabled item is for.
    pub fn activate(self: &Rc<Self>, layer: &Layer, row: &Row, by_space: bool) {
        let (value, checked) = match &row.entry.role {
            Role::Command(value) => (value, None),
            Role::Radio(value) => (value, Some(true)),
            Role::Checkbox(value) => {
                let stored = self.checks.borrow().get(&row.entry);
                (value, Some(row.entry.checked.or(stored).or(row.checked) != Some(true)))
            }
            _ => return self.expand(layer, row, Some(Target::First)),
        };
        let config = self.config();
        if let Some(checked) = checked {
            self.checks.borrow_mut().set(&row.entry, checked);
            self.changed();
        }
        let closes = row.entry.close_on_select.or(config.options.close_on_select);
        if closes.unwrap_or(!by_space || checked.is_none()) {
            self.close();
        }
        config.on_choose.emit((value.clone(), checked));
    }

    /// Lets go of the page and of the app's callbacks, which often hold the handle.
    pub fn detach(&self) {
        self.outside.stop();
        self.hover.take();
        self.layers.take();
        self.config.take();
        self.reported_open.set(false);
        if self.state.take().engaged {
            self.notify_owner();
        }
    }
}
