use std::cell::RefCell;
use std::rc::Rc;

use web_sys::{Element, ScrollIntoViewOptions, ScrollLogicalPosition};
use yew::prelude::*;

use super::composite::{FocusMode, use_composite};
use super::{ItemsHandle, ListHandle, dom};
use crate::keys::{Item, KeyPress, ListKeyManager, ListOptions};

const POINTER: &str = "aria-activedescendant";

struct Descendant {
    holder: Rc<RefCell<NodeRef>>,
}

impl FocusMode for Descendant {
    fn holder(&self, _item: Option<Element>) -> Option<Element> {
        self.holder.borrow().cast()
    }

    fn paint(&self, item: &Element, active: bool) {
        dom::set_flag(item, "data-active", active);
        if active && let Some(holder) = self.holder(None) {
            dom::set_attribute(&holder, POINTER, &dom::ensure_id(item, "yfs-descendant"));
        }
    }

    fn reveal(&self, item: &Element) {
        let options = ScrollIntoViewOptions::new();
        options.set_block(ScrollLogicalPosition::Nearest);
        options.set_inline(ScrollLogicalPosition::Nearest);
        item.scroll_into_view_with_scroll_into_view_options(&options);
    }

    fn keeps(&self, press: &KeyPress) -> bool {
        !matches!(press.key(), "ArrowUp" | "ArrowDown" | "PageUp" | "PageDown" | "Enter" | "Tab")
            && self.holder(None).is_some_and(|holder| dom::matches(&holder, ":read-write"))
    }
}

/// Keyboard navigation for a list where DOM focus stays on `holder`, which names the active item in its
/// `aria-activedescendant`.
///
/// The holder is the list itself, with `tabindex="0"`, or the text box of a combobox, which keeps the keys that edit
/// text. The active item is scrolled into view, has a `data-active` attribute, and is given an `id` if it has none.
#[hook]
pub fn use_active_descendant(holder: NodeRef, items: Vec<Item>, options: ListOptions) -> ListHandle {
    let latest = use_mut_ref(NodeRef::default);
    let widget = use_composite::<ListKeyManager, _>(|| Box::new(Descendant { holder: latest.clone() }));
    widget.before_render(|list| list.update(items, options));
    latest.replace(holder.clone());
    use_effect({
        let widget = widget.clone();
        move || {
            if let (Some(holder), None) = (holder.cast::<Element>(), widget.element(widget.active())) {
                dom::set_flag(&holder, POINTER, false);
            }
        }
    });
    ItemsHandle(widget)
}
