//! Items that are links. Every way of choosing one ends in a click on it, which is what browsers and routers act on.

use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlElement, KeyboardEvent, MouseEvent};

use super::content::Row;
use super::controller::Controller;
use super::kind::MenuKind;
use super::mounted::MountedLevel;
use crate::util::links::is_plain_click;

/// Chooses a link, unless the click asks for another tab or window, or for a download.
pub(super) fn click(menu: &Controller, level: &MountedLevel, row: &Row, event: &MouseEvent) {
    if event.button() != 0 || !is_plain_click(event) {
        return;
    }
    // A router that listens to the whole page may have taken the click already.
    let is_free = row.item.target.is_none() && !event.default_prevented();
    let router = menu.config().on_link.clone().filter(|_| is_free);
    menu.activate(level, row, false);
    if let Some((router, href)) = router.zip(row.href()) {
        event.prevent_default();
        router.emit(href.clone());
    }
}

/// Whether the browser will click a link for this key. An Enter that is still held from opening the menu must not.
pub(super) fn is_followed_by(level: &MountedLevel, event: &KeyboardEvent) -> bool {
    is_on_link(level, event) && event.key() == "Enter" && !event.repeat()
}

/// Clicks the active item, since a browser does not follow a link for Space.
pub(super) fn follow_active(level: &MountedLevel) {
    if let Some(link) = level.list.active_index().and_then(|index| level.item(index)) {
        link.unchecked_ref::<HtmlElement>().click();
    }
}

/// Whether a request for a context menu is left to the browser, whose own can copy a link's address. In a context menu
/// it is not, since the press that opened that menu can end on one of its items.
pub(super) fn has_browser_menu(menu: &Controller, level: &MountedLevel, event: &Event) -> bool {
    menu.is_popup(level) && menu.config().kind != MenuKind::Context && is_on_link(level, event)
}

fn is_on_link(level: &MountedLevel, event: &Event) -> bool {
    level.row_of(event).and_then(Row::href).is_some()
}
