use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use super::anchor::Anchor;
use super::class_names::Part;
use super::controller::{Controller, open_state};
use super::geometry::Point;
use super::keyboard::context_keys;
use super::kind::MenuKind;
use super::long_press::LongPress;
use super::widget::{Widget, menu_props, use_widget};
use crate::a11y::{dom, key_action};
use crate::keys::{KeyMap, Target};

menu_props! {
    /// The properties of [`ContextMenu`].
    ContextMenuProps {
        /// The content of the area.
        #[prop_or_default]
        pub children: Html,
        /// The name of the area and of its menu. Give this or `labelled_by`.
        #[prop_or_default]
        pub label: AttrValue,
        /// The area is a tab stop by default, so that the keyboard can open its menu. Give -1 if its content has one.
        #[prop_or_default]
        pub tabindex: i16,
    }
}

/// An area whose menu opens on a right click, a long press, Shift+F10 or the menu key. The innermost enabled area wins.
///
/// ```
/// use yew::prelude::*;
/// use yew_form_stepper::menu::{ContextMenu, MenuItem};
///
/// #[component]
/// fn Note() -> Html {
///     let items = [MenuItem::new("pin", "Pin"), MenuItem::new("delete", "Delete")];
///     html! { <ContextMenu<&str> label="Note" {items}>{ "Buy milk" }</ContextMenu<&str>> }
/// }
/// ```
///
/// # Styling
///
/// The area is `yfs-menu-area`, with a `data-state` (`open`, `closed`, `disabled`), and its menu is `yfs-menu-popup`.
/// [`MenuClassNames`](super::MenuClassNames) adds your classes, and the manual lists
/// [every part](crate::manual::menus#styling).
#[component]
pub fn ContextMenu<V: Clone + PartialEq + 'static>(props: &ContextMenuProps<V>) -> Html {
    let Widget { controller, first_level: popup } = use_widget(props.handle.clone(), props.config(MenuKind::Context));
    let area = Area { controller, press: use_ref(LongPress::default) };
    let (open, enabled) = (area.controller.is_open(), !props.disabled);
    html! {
        <>
            <div
                ref={area.controller.trigger()}
                id={props.id.clone()}
                class={props.options.classes.of(Part::Area)}
                role="group"
                tabindex={props.tabindex.to_string()}
                aria-label={area.controller.config().label.clone()}
                aria-labelledby={&props.labelled_by}
                aria-keyshortcuts={enabled.then_some("Shift+F10")}
                aria-controls={open.then(|| area.controller.element_id("popup", 0))}
                data-state={if enabled { open_state(open) } else { "disabled" }}
                oncontextmenu={area.listener(Area::context_menu)}
                onkeydown={area.listener(Area::key_down)}
                onpointerdown={area.listener(Area::pointer_down)}
                onpointermove={area.listener(|area, event| area.press.track(event))}
                onpointerup={area.listener(|area, _: &PointerEvent| area.press.cancel())}
                onpointercancel={area.listener(|area, _: &PointerEvent| area.press.cancel())}
                ontouchend={area.listener(|area, event| area.press.lift(event))}
            >
                { props.children.clone() }
            </div>
            { popup }
        </>
    }
}

/// The listeners of a context menu's area. None of them acts while the menu is disabled.
#[derive(Clone)]
struct Area {
    controller: Rc<Controller>,
    press: Rc<LongPress>,
}

impl Area {
    fn listener<E: 'static>(&self, action: fn(&Self, &E)) -> Callback<E> {
        let area = self.clone();
        Callback::from(move |event| {
            if !area.controller.config().disabled {
                action(&area, &event);
            }
        })
    }

    fn element(&self) -> Option<Element> {
        self.controller.trigger_element()
    }

    /// An event whose default is prevented was taken by an inner area or by a popup, and opens nothing here.
    fn context_menu(&self, event: &MouseEvent) {
        self.press.cancel();
        if !event.default_prevented() {
            event.prevent_default();
            let anchor = self.element().map(|area| Anchor::point(area, Point::of(event)));
            self.controller.open(anchor, Target::First);
        }
    }

    fn key_down(&self, event: &KeyboardEvent) {
        if key_action(&context_keys(KeyMap::new(), ()), event).is_some() {
            let inner = dom::target(event).filter(|focused| Some(focused) != self.element().as_ref());
            self.controller.open(inner.map(Anchor::element), Target::First);
        }
    }

    fn pointer_down(&self, event: &PointerEvent) {
        let taker = ".yfs-menu-area:not([data-state=disabled]),.yfs-menu-popup";
        let innermost = dom::target(event).and_then(|target| dom::closest(&target, taker));
        if let Some(area) = self.element().filter(|area| Some(area) == innermost.as_ref()) {
            let (controller, point) = (self.controller.clone(), Point::of(event));
            self.press.start(event, move || controller.open(Some(Anchor::point(area, point)), Target::First));
        }
    }
}
