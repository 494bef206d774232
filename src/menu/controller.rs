//! The state of one menu with all its submenus, and the moves that keys, pointer and code share.
//!
//! No borrow is held while focus moves or the app is called, since both can call back.

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use super::MenuOptions;
use super::anchor::Anchor;
use super::checks::CheckedItems;
use super::content::{LevelContent, Row};
use super::hover::Hover;
use super::item::{ItemRole, ItemSource, ItemValue};
use super::kind::MenuKind;
use super::mounted::MountedLevel;
use crate::a11y::{dom, focused_element};
use crate::keys::Target;

/// An item that a person has chosen.
pub(super) struct Chosen {
    pub value: ItemValue,
    /// The state that is asked for, if the item is a checkbox or a radio.
    pub checked: Option<bool>,
}

/// What the component's latest props say.
#[derive(Default)]
pub(super) struct MenuConfig {
    pub kind: MenuKind,
    pub items: ItemSource,
    pub options: MenuOptions,
    pub disabled: bool,
    pub id: Option<AttrValue>,
    pub label: Option<AttrValue>,
    pub labelled_by: Option<AttrValue>,
    /// Whether the trigger is an element of the app's, inside one of ours.
    pub has_own_trigger: bool,
    pub on_link: Option<Callback<AttrValue>>,
    pub on_choose: Callback<Chosen>,
    pub on_open_change: Callback<bool>,
    /// Renders the component again. It is `None` while no component has the controller.
    pub redraw: Option<Callback<()>>,
}

/// Which popups are open. The default is a closed menu.
#[derive(Default)]
struct OpenState {
    /// The menu is in use. A menubar stays engaged while it passes over an item that has no submenu.
    engaged: bool,
    /// The ids of the items whose submenus are open.
    path: Vec<AttrValue>,
    /// The item of the deepest level that gets focus once it is on the page.
    focus_target: Option<Target<'static>>,
    /// Where the first popup is, if not by its trigger.
    anchor: Option<Anchor>,
    /// What had focus before the menu opened.
    opener: Option<Element>,
}

/// How far the page is from showing the state.
#[derive(Clone, Copy, Default, PartialEq)]
enum RenderPhase {
    #[default]
    Done,
    /// The state has changed since the last render began.
    Due,
    /// A render has not reached the deepest level yet. Yew can pause a slow one between two levels.
    UnderWay,
}

/// The state of one menu with all its submenus. A [`MenuHandle`](super::MenuHandle) owns it, and the component that is
/// given the handle shares it.
///
/// What is open changes only through its methods, and each change asks the component to render.
#[derive(Default)]
pub(super) struct Controller {
    config: RefCell<Rc<MenuConfig>>,
    state: RefCell<OpenState>,
    checks: RefCell<CheckedItems>,
    levels: RefCell<Vec<MountedLevel>>,
    hover: Hover,
    trigger: NodeRef,
    /// Renders the component that holds the handle.
    owner: RefCell<Option<UseForceUpdateHandle>>,
    phase: Cell<RenderPhase>,
    /// Focus was in a popup when the last render began.
    held_focus: Cell<bool>,
    /// The click under way began by closing the menu. A toggle button of the app's must not undo that.
    closing_click: Cell<bool>,
    /// Tells this menu's element ids from those of other menus.
    serial: OnceCell<usize>,
}

impl Controller {
    pub fn config(&self) -> Rc<MenuConfig> {
        self.config.borrow().clone()
    }

    pub fn level(&self, depth: usize) -> Option<MountedLevel> {
        self.levels.borrow().get(depth).cloned()
    }

    /// The levels that are on the page, outermost first.
    pub fn levels(&self) -> Vec<MountedLevel> {
        self.levels.borrow().clone()
    }

    pub fn hover(&self) -> &Hover {
        &self.hover
    }

    /// The ref for the button, for what holds a trigger of the app's own, or for the area of a context menu.
    pub fn trigger(&self) -> &NodeRef {
        &self.trigger
    }

    /// The button, the app's own trigger, or the area of a context menu.
    pub fn trigger_element(&self) -> Option<Element> {
        let element: Element = self.trigger.cast()?;
        if self.config().has_own_trigger { element.first_element_child() } else { Some(element) }
    }

    /// The ids of the items whose submenus are open, outermost first.
    pub fn open_path(&self) -> Vec<AttrValue> {
        self.state.borrow().path.clone()
    }

    /// Takes the latest props and works out what this render shows, which is nothing for a popup that is closed.
    /// Submenus that are gone from the items, or are now disabled, close.
    pub fn begin_render(&self, config: MenuConfig) -> Option<Rc<LevelContent>> {
        self.config.replace(Rc::new(config));
        let config = self.config();
        let first_popup = config.kind.first_popup();
        self.held_focus.set(self.has_focus_from(first_popup));
        if first_popup == 0 && !self.is_engaged() {
            self.phase.set(RenderPhase::Done);
            self.levels.take();
            return None;
        }
        self.phase.set(RenderPhase::UnderWay);
        let path = self.open_path();
        let content = LevelContent::resolve(&config.items, &path, 0, config.disabled, &self.checks.borrow());
        if content.deepest() < path.len() {
            let mut state = self.state.borrow_mut();
            state.path.truncate(content.deepest());
            if state.path.len() < first_popup {
                (state.engaged, state.focus_target) = (false, None);
            }
            drop(state);
            self.notify_owner();
        }
        Some(content)
    }

    /// Called by each level as it renders, outermost first.
    pub fn register(&self, level: MountedLevel) {
        let (depth, is_deepest) = (level.depth(), level.content.expanded.is_none());
        let mut levels = self.levels.borrow_mut();
        match levels.get_mut(depth) {
            Some(earlier) => *earlier = level,
            None => levels.push(level),
        }
        if is_deepest {
            levels.truncate(depth + 1);
            if self.phase.get() == RenderPhase::UnderWay {
                self.phase.set(RenderPhase::Done);
            }
        }
    }

    /// Whether a component has rendered the present state, down to the deepest level.
    pub fn is_rendered(&self) -> bool {
        self.phase.get() == RenderPhase::Done && self.config().redraw.is_some()
    }

    pub fn is_focus_due(&self) -> bool {
        self.state.borrow().focus_target.is_some()
    }

    pub fn take_focus_target(&self) -> Option<Target<'static>> {
        self.state.borrow_mut().focus_target.take()
    }

    /// Whether focus was in a popup when the last render began. It is true only once for each render.
    pub fn take_held_focus(&self) -> bool {
        self.held_focus.take()
    }

    /// What the popup of a button or a context menu is placed by. A context menu keeps the point that it first gets.
    pub fn first_anchor(&self) -> Option<Anchor> {
        let (trigger, mut state) = (self.trigger_element()?, self.state.borrow_mut());
        if self.config().kind == MenuKind::Button && state.anchor.is_none() {
            return Some(Anchor::element(trigger));
        }
        Some(state.anchor.get_or_insert_with(|| Anchor::middle(trigger)).clone())
    }

    pub fn is_closing_click(&self) -> bool {
        self.closing_click.get()
    }

    pub fn set_closing_click(&self, closing: bool) {
        self.closing_click.set(closing);
    }

    pub fn is_engaged(&self) -> bool {
        self.state.borrow().engaged
    }

    pub fn is_open(&self) -> bool {
        self.is_engaged() && self.state.borrow().path.len() >= self.config().kind.first_popup()
    }

    pub fn is_popup(&self, level: &MountedLevel) -> bool {
        level.depth() >= self.config().kind.first_popup()
    }

    /// A popup that has closed stays on the page until the next render, and must not act in that time.
    pub fn is_live(&self, level: &MountedLevel) -> bool {
        !self.is_popup(level) || self.is_engaged() && self.state.borrow().path.starts_with(&level.content.path)
    }

    pub fn is_expanded(&self, level: &MountedLevel, row: &Row) -> bool {
        self.state.borrow().path.get(level.depth()) == Some(&row.id)
    }

    /// An id for a part of an open menu. Nothing is open on a server, so the counter can't upset hydration.
    pub fn element_id(&self, part: &str, depth: usize) -> AttrValue {
        thread_local!(static MENUS: Cell<usize> = const { Cell::new(0) });
        let serial = self.serial.get_or_init(|| MENUS.replace(MENUS.get() + 1));
        format!("yfs-menu-{serial}-{part}{depth}").into()
    }

    /// The id of the button or item that opens the popup at `depth`.
    pub fn opener_id(&self, depth: usize) -> AttrValue {
        let config = self.config();
        let own_trigger = self.trigger_element().filter(|_| config.has_own_trigger);
        let given = config.id.clone().or_else(|| Some(own_trigger?.get_attribute("id")?.into()));
        given.filter(|_| depth == 0).unwrap_or_else(|| self.element_id("opener", depth))
    }

    pub fn set_owner(&self, owner: Option<UseForceUpdateHandle>) {
        self.owner.replace(owner);
    }

    pub fn notify_owner(&self) {
        self.owner.borrow().iter().for_each(UseForceUpdateHandle::force_update);
    }

    fn changed(&self) {
        self.phase.set(RenderPhase::Due);
        self.hover.cancel();
        if let Some(redraw) = &self.config().redraw {
            redraw.emit(());
        }
        self.notify_owner();
    }

    /// Opens exactly the submenus of `path`. With a `focus_target`, focus goes into the deepest.
    pub fn show(&self, path: Vec<AttrValue>, focus_target: Option<Target<'static>>) {
        let mut state = self.state.borrow_mut();
        if self.config().disabled || state.engaged && state.path == path && focus_target.is_none() {
            return;
        }
        if !state.engaged {
            state.opener = focused_element();
        }
        (state.engaged, state.path, state.focus_target) = (true, path, focus_target);
        drop(state);
        self.changed();
    }

    /// Opens the first popup: that of the trigger, or of the active item of a menubar or inline menu.
    pub fn open(&self, anchor: Option<Anchor>, focus_target: Target<'static>) {
        let config = self.config();
        if config.kind.first_popup() == 0 {
            self.state.borrow_mut().anchor = anchor.filter(|_| !config.disabled);
            self.show(Vec::new(), Some(focus_target));
        } else if let Some(bar) = self.level(0) {
            let rows = bar.content.rows.iter();
            let mut from_active = rows.clone().skip(bar.list.active_index().unwrap_or(0)).chain(rows);
            if let Some(row) = from_active.find(|row| row.submenu().is_some()) {
                self.expand(&bar, row, Some(focus_target));
            }
        }
    }

    pub fn toggle(&self) {
        if self.is_open() { self.close() } else { self.open(None, Target::First) }
    }

    /// Opens the submenu of `row`, if it has one, and closes every other beyond `level`.
    pub fn expand(&self, level: &MountedLevel, row: &Row, focus_target: Option<Target<'static>>) {
        let mut path = level.content.path.clone();
        path.extend(row.submenu().map(|_| row.id.clone()));
        self.show(path, focus_target);
    }

    /// Closes whatever is open beyond `level`. Focus that was there goes to the item that opened it.
    pub fn collapse(&self, level: &MountedLevel) {
        if self.has_focus_from(level.depth() + 1) {
            level.list.focus(Target::Active);
        }
        if self.is_popup(level) {
            self.show(level.content.path.clone(), None);
        } else {
            self.close();
        }
    }

    /// Closes every popup. Focus returns at once, so that the app can still place it elsewhere.
    pub fn close(&self) {
        let config = self.config();
        if self.has_focus_from(config.kind.first_popup())
            && let Some(home) = self.home()
        {
            // Scrolling to a large area would move the page under the reader.
            if config.kind == MenuKind::Context { dom::focus_in_place(&home) } else { dom::focus(&home) }
        }
        if self.state.take().engaged {
            self.changed();
        }
    }

    /// Where focus returns to.
    pub fn home(&self) -> Option<Element> {
        let opener = || self.state.borrow().opener.clone().filter(|opener| opener.is_connected());
        match self.config().kind {
            MenuKind::Button => self.trigger_element(),
            MenuKind::Context => opener().or_else(|| self.trigger_element()),
            _ => self.level(0).and_then(|bar| bar.item(bar.list.active_index()?)),
        }
    }

    /// The element of the level at `depth`, which has all deeper ones inside it.
    pub fn menu_element(&self, depth: usize) -> Option<Element> {
        self.level(depth)?.node.cast()
    }

    pub fn has_focus_from(&self, depth: usize) -> bool {
        self.menu_element(depth).is_some_and(|menu| menu.contains(focused_element().as_deref()))
    }

    /// Does what an enabled item is for.
    pub fn activate(&self, level: &MountedLevel, row: &Row, by_space: bool) {
        let (value, checked) = match &row.item.role {
            ItemRole::Command(value) => (value, None),
            ItemRole::Radio(value) => (value, Some(true)),
            ItemRole::Checkbox(value) => {
                let stored = self.checks.borrow().get(&row.item);
                (value, Some(row.item.checked.or(stored).or(row.checked) != Some(true)))
            }
            _ => return self.expand(level, row, Some(Target::First)),
        };
        let config = self.config();
        if let Some(checked) = checked {
            self.checks.borrow_mut().set(&row.item, checked);
            self.changed();
        }
        let closes = row.item.close_on_select.or(config.options.close_on_select);
        if closes.unwrap_or(!by_space || checked.is_none()) {
            self.close();
        }
        config.on_choose.emit(Chosen { value: value.clone(), checked });
    }

    /// Lets go of the page and of the app's callbacks, which often hold the handle.
    pub fn detach(&self) {
        self.hover.reset();
        self.levels.take();
        self.config.take();
        if self.state.take().engaged {
            self.notify_owner();
        }
    }
}

/// The `data-state` of whatever opens a popup.
pub(super) fn open_state(open: bool) -> &'static str {
    if open { "open" } else { "closed" }
}
