use yew::prelude::*;

use super::class_names::Part;
use super::controller::{Controller, MenuConfig, open_state};
use super::keyboard::button_key;
use super::kind::MenuKind;
use super::own_trigger::use_own_trigger;
use super::text::lone_text;
use super::widget::{Widget, menu_props, use_widget};
use crate::a11y::dom::{self, bool_text};
use crate::util::markup::el;

menu_props! {
    /// The properties of [`MenuButton`].
    MenuButtonProps {
        /// What the button shows. It names the menu too.
        #[prop_or_default]
        pub children: Html,
        /// The name of a button that shows only an icon.
        #[prop_or_default]
        pub label: Option<AttrValue>,
        /// An element of your own, or a component that renders one, in place of the button and its `children`. It is
        /// given a button's role, states and keys.
        #[prop_or_default]
        pub trigger: Option<Html>,
        /// Like `disabled`, but by the `disabled` attribute, so that Tab passes over the button.
        #[prop_or_default]
        pub hard_disabled: bool,
    }
}

/// A button that opens a menu.
///
/// ```
/// use yew::prelude::*;
/// use yew_form_stepper::menu::{MenuButton, MenuItem};
///
/// #[component]
/// fn Actions() -> Html {
///     let items = [MenuItem::new("copy", "Copy"), MenuItem::new("delete", "Delete")];
///     html! {
///         <MenuButton<&str> {items} on_select={|_action| { /* run it */ }}>{ "Actions" }</MenuButton<&str>>
///     }
/// }
/// ```
///
/// # Styling
///
/// The button is `yfs-menu-button`, with a `data-state` (`open`, `closed`), and its menu is `yfs-menu-popup`.
/// [`MenuClassNames`](super::MenuClassNames) adds your classes, and the manual lists
/// [every part](crate::manual::menus#styling).
#[component]
pub fn MenuButton<V: Clone + PartialEq + 'static>(props: &MenuButtonProps<V>) -> Html {
    let disabled = props.disabled || props.hard_disabled;
    let config = MenuConfig { disabled, has_own_trigger: props.trigger.is_some(), ..props.config(MenuKind::Button) };
    let Widget { controller, first_level: popup } = use_widget(props.handle.clone(), config);
    let open = controller.is_open();
    use_own_trigger(&controller, props.hard_disabled);

    let listener = |action: fn(&Controller, &MouseEvent)| {
        let controller = controller.clone();
        Callback::from(move |event| action(&controller, &event))
    };
    let (onclick, onmousedown) = (listener(click), listener(mouse_down));
    let onkeydown = {
        let controller = controller.clone();
        move |event| button_key(&controller, &event)
    };
    let trigger = match props.trigger.clone() {
        Some(own) => html! {
            <span ref={controller.trigger()} class="yfs-menu-trigger" {onclick} {onmousedown} {onkeydown}>{ own }</span>
        },
        None => html! {
            <button
                ref={controller.trigger()}
                type="button"
                id={if open { Some(controller.opener_id(0)) } else { props.id.clone() }}
                class={props.options.classes.of(Part::Button)}
                disabled={props.hard_disabled}
                aria-label={props.label.clone()}
                aria-labelledby={&props.labelled_by}
                aria-haspopup="menu"
                aria-expanded={bool_text(open)}
                aria-controls={open.then(|| controller.element_id("popup", 0))}
                aria-disabled={(props.disabled && !props.hard_disabled).then_some("true")}
                data-state={open_state(open)}
                {onclick}
                {onmousedown}
                {onkeydown}
            >
                { content_of(&props.children) }
            </button>
        },
    };
    html! { <>{ trigger }{ popup }</> }
}

fn content_of(children: &Html) -> Html {
    match lone_text(children) {
        Some(text) => el!("span").ignore_pointer().text(text).into(),
        None => children.clone(),
    }
}

/// The menu opens on a click and not on pointer-down, since a press that is dragged off the button must open nothing.
fn click(menu: &Controller, event: &MouseEvent) {
    if menu.config().has_own_trigger {
        // It may be a link.
        event.prevent_default();
    }
    menu.toggle();
}

/// Safari gives a pressed button no focus, and would send it to something around the button.
fn mouse_down(menu: &Controller, event: &MouseEvent) {
    if let Some(button) = menu.trigger_element().filter(|_| menu.is_open()) {
        event.prevent_default();
        dom::focus_in_place(&button);
    }
}
