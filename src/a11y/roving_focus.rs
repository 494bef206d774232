use web_sys::Element;
use yew::prelude::*;

use super::composite::{FocusMode, use_composite};
use super::{ItemsHandle, ListHandle, dom};
use crate::keys::{Item, ListKeyManager, ListOptions};

pub(super) struct Roving;

impl Roving {
    pub(super) fn boxed() -> Box<dyn FocusMode> {
        Box::new(Self)
    }
}

impl FocusMode for Roving {
    fn holder(&self, item: Option<Element>) -> Option<Element> {
        item
    }

    fn paint(&self, item: &Element, active: bool) {
        dom::set_tab_stop(item, active);
    }
}

/// Keyboard navigation for a list whose active item has DOM focus and is its only tab stop.
///
/// ```
/// use yew::prelude::*;
/// use yew_form_stepper::a11y::use_roving_focus;
/// use yew_form_stepper::keys::{Item, ListOptions, Orientation};
///
/// #[component]
/// fn Toolbar() -> Html {
///     let tools = ["Cut", "Copy", "Paste"];
///     let options = ListOptions::new().orientation(Orientation::Horizontal).wrap(true);
///     let list = use_roving_focus(tools.map(Item::new).into(), options).on_activate(|_id| { /* use the tool */ });
///     list.connect(html! {
///         <div role="toolbar" aria-label="Edit">
///             for (index, tool) in tools.into_iter().enumerate() {
///                 <button key={tool} ref={list.item_ref(index)} tabindex={list.tabindex(index)}>{ tool }</button>
///             }
///         </div>
///     })
/// }
/// ```
#[hook]
pub fn use_roving_focus(items: Vec<Item>, options: ListOptions) -> ListHandle {
    let widget = use_composite::<ListKeyManager, _>(Roving::boxed);
    widget.before_render(|list| list.update(items, options));
    ItemsHandle(widget)
}
